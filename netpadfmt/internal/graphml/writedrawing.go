package graphml

import (
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt/internal/diagram"
	"github.com/netpad-go/netpad/netpadfmt/internal/xmltext"
	"github.com/netpad-go/netpad/netpadfmt/internal/yed"
)

func (w writer) number(name string, x float64) {
	xmltext.WriteAttr(w.Output, name, graph.FloatValue(x))
}
func (w writer) word(name, text string) { xmltext.WriteAttr(w.Output, name, graph.TextValue(text)) }

func (w writer) drawNode(n *diagram.Node) {
	w.Text(`<data key="nodegraphics">`)
	model, position := yed.Position(n.Labels[0], n)
	if shape := yed.ShapeName(n); yed.IsConfiguration(shape) {
		w.Text("<y:GenericNode")
		w.word("configuration", shape)
		w.Text(">")
		w.nodeParts(n, model, position)
		w.Text("</y:GenericNode>")
	} else {
		w.Text("<y:ShapeNode>")
		w.nodeParts(n, model, position)
		w.Text("<y:Shape")
		w.word("type", shape)
		w.Text("/></y:ShapeNode>")
	}
	w.Text("</data>")
}

// drawGroup ends the start tag of a group's node, and draws it both open and closed.
func (w writer) drawGroup(item yed.Item) {
	kind, active := "group", "0"
	if item.Node.Collapsed {
		kind, active = "folder", "1"
	}
	w.Text(` yfiles.foldertype="`, kind, `"><data key="nodegraphics">`)
	w.Text(`<y:ProxyAutoBoundsNode><y:Realizers active="`, active, `">`)
	state := func(n *diagram.Node, closed string) {
		w.Text("<y:GroupNode>")
		w.nodeParts(n, "internal", "t")
		w.Text(`<y:Shape type="roundrectangle"/><y:State closed="`, closed, `"/>`)
		w.Text(`<y:Insets bottom="15" left="15" right="15" top="15"/></y:GroupNode>`)
	}
	state(item.Node, "false")
	state(item.Closed(), "true")
	w.Text("</y:Realizers></y:ProxyAutoBoundsNode></data>")
}

func (w writer) nodeParts(n *diagram.Node, model, position string) {
	w.Text("<y:Geometry")
	if n.Placed {
		w.number("x", n.Left())
		w.number("y", n.Top())
	}
	w.number("width", n.Width)
	w.number("height", n.Height)
	w.Text("/>")
	w.paint("Fill", n.Fill, ` transparent="false"`)
	w.paint("BorderStyle", n.Outline, ` type="line" width="1.0"`)
	w.label("NodeLabel", n.Labels[0], model, position)
}

func (w writer) paint(element, color, more string) {
	if color == diagram.Clear {
		w.Text("<y:", element, ` hasColor="false"`, more, "/>")
	} else if color != "" {
		w.Text("<y:", element, ` color="`, color, `"`, more, "/>")
	}
}

func (w writer) label(element string, l diagram.Label, model, position string) {
	w.Text("<y:", element)
	w.word("modelName", model)
	w.word("modelPosition", position)
	if l.Size > 0 {
		w.Text(` fontSize="`).Int(int(l.Size)).Text(`"`)
	}
	w.word("textColor", l.Color)
	if l.Wraps {
		w.Text(` autoSizePolicy="node_size" configuration="CroppingLabel"`)
	}
	xmltext.Write(w.Text(">"), yed.Literal(l.Text)).Text("</y:", element, ">")
}

func (w writer) drawEdge(l *diagram.Link) {
	realizer := edgeRealizers[l.Curve]
	w.Text(`<data key="edgegraphics"><y:`, realizer, "><y:Path")
	w.number("sx", l.Ports[0].Offset.X)
	w.number("sy", l.Ports[0].Offset.Y)
	w.number("tx", l.Ports[1].Offset.X)
	w.number("ty", l.Ports[1].Offset.Y)
	w.Text(">")
	for _, p := range l.Points {
		w.Text("<y:Point")
		w.number("x", p.X)
		w.number("y", p.Y)
		w.Text("/>")
	}
	style := l.Dash
	if style == "solid" {
		style = "line"
	}
	w.Text(`</y:Path><y:LineStyle color="`, l.Color, `" type="`, style, `"`)
	w.number("width", l.Width)
	w.Text("/><y:Arrows")
	w.word("source", l.Heads[0])
	w.word("target", l.Heads[1])
	w.Text("/>")
	for _, label := range l.Labels {
		w.label("EdgeLabel", label, "", "")
	}
	w.Text("</y:", realizer, "></data>")
}
