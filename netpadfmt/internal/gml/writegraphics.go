package gml

import (
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt/internal/diagram"
	"github.com/netpad-go/netpad/netpadfmt/internal/yed"
)

const inSection = "      "

func (w *writer) number(key string, x float64) { w.entry(inSection, key, graph.FloatValue(x)) }
func (w *writer) word(key, text string)        { w.entry(inSection, key, graph.TextValue(text)) }

func (w *writer) drawItem(item yed.Item) {
	switch {
	case item.Members != nil && item.Node.Collapsed:
		w.drawNode(item.Closed(), "t")
		w.Line("    isGroup 0")
	case item.Members != nil:
		w.drawNode(item.Node, "t")
		w.Line("    isGroup 1")
	case item.Node != nil:
		w.drawNode(item.Node, "c")
	case w.drawing != nil:
		n := w.drawing.Node(item.Vertex)
		_, position := yed.Position(n.Labels[0], n)
		w.drawNode(n, position)
	}
}

func (w *writer) drawNode(n *diagram.Node, anchor string) {
	w.Line("    graphics [")
	if n.Placed {
		w.number("x", n.Centre.X)
		w.number("y", n.Centre.Y)
	}
	w.number("w", n.Width)
	w.number("h", n.Height)
	if shape := yed.ShapeName(n); yed.IsConfiguration(shape) {
		w.word("customconfiguration", shape)
	} else {
		w.word("type", shape)
	}
	w.paint("fill", "hasFill", n.Fill)
	w.paint("outline", "hasOutline", n.Outline)
	w.Line("    ]")
	w.label(n.Labels[0], anchor)
}

func (w *writer) paint(key, flag, color string) {
	if color == diagram.Clear {
		w.Line(inSection, flag, " 0")
	} else {
		w.word(key, color)
	}
}

func (w *writer) label(l diagram.Label, anchor string) {
	w.Text("    LabelGraphics [\n", inSection, "text ")
	w.quote(yed.Literal(l.Text))
	w.Line()
	if l.Size > 0 {
		w.Text(inSection, "fontSize ").Int(int(l.Size)).Line()
	}
	w.word("color", l.Color)
	w.word("anchor", anchor)
	if l.Wraps {
		w.word("autoSizePolicy", "node_size")
		w.word("configuration", "CroppingLabel")
	}
	w.Line("    ]")
}

func (w *writer) drawEdge(e int) {
	l := w.drawing.Link(e)
	from, to := w.drawing.Ends(e)
	w.Line("    graphics [")
	w.word("type", curveTypes[l.Curve])
	w.word("fill", l.Color)
	w.number("width", l.Width)
	if l.Dash != "solid" {
		w.word("style", l.Dash)
	}
	for end, key := range []string{"sourceArrow", "targetArrow"} {
		if l.Heads[end] != "none" {
			w.word(key, l.Heads[end])
		}
	}
	if len(l.Points) > 0 {
		w.Line(inSection, "Line [")
		w.point(from.Centre)
		for _, p := range l.Points {
			w.point(p)
		}
		w.point(to.Centre)
		w.Line(inSection, "]")
	}
	w.Line("    ]")
	if l.Ports != [2]diagram.Port{} {
		w.Line("    edgeAnchor [")
		w.number("xSource", 2*l.Ports[0].Offset.X/from.Width)
		w.number("ySource", 2*l.Ports[0].Offset.Y/from.Height)
		w.number("xTarget", 2*l.Ports[1].Offset.X/to.Width)
		w.number("yTarget", 2*l.Ports[1].Offset.Y/to.Height)
		w.Line("    ]")
	}
	for _, label := range l.Labels {
		w.label(label, "")
	}
}

func (w *writer) point(p drawn.Point) {
	w.Line(inSection, "  point [")
	w.entry(inSection+"    ", "x", graph.FloatValue(p.X))
	w.entry(inSection+"    ", "y", graph.FloatValue(p.Y))
	w.Line(inSection, "  ]")
}
