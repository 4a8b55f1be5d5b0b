package dot

import (
	"cmp"
	"math"
	"slices"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/look"
)

// nodeLooks holds the vertices' drawn columns, any of which may be nil.
type nodeLooks struct {
	g                                      *graph.Graph
	x, y, label, side, fontSize, fontColor *graph.Column
	shape, size, width, height, fit        *graph.Column
	fill, outline, hidden                  *graph.Column

	crowded bool // some label that netpad places by itself is too large for its vertex
}

func nodeLooksOf(g *graph.Graph) nodeLooks {
	t := &g.Vertices
	n := nodeLooks{
		g:     g,
		label: drawn.Label.In(t), side: drawn.LabelSide.In(t),
		fontSize: drawn.LabelSize.In(t), fontColor: drawn.LabelColor.In(t),
		shape: drawn.Shape.In(t), size: drawn.Size.In(t),
		width: drawn.BoxWidth.In(t), height: drawn.BoxHeight.In(t), fit: drawn.FitLabel.In(t),
		fill: drawn.Color.In(t), outline: drawn.OutlineColor.In(t), hidden: drawn.Hidden.In(t),
	}
	n.x, n.y = look.Positions(t)
	for v := 0; n.x != nil && v < g.NumVertices() && !n.crowded; v++ {
		width, height := n.extent(v)
		across, down := n.labelSize(v)
		n.crowded = look.At(n.side, v).Missing() && !n.boxed(v) && (across > width || down > height)
	}
	return n
}

func (n *nodeLooks) centre(v int) (at drawn.Point, placed bool) {
	return drawn.Point{X: look.At(n.x, v).Float(), Y: look.At(n.y, v).Float()}, !look.At(n.x, v).Missing()
}

func (n *nodeLooks) boxed(v int) bool {
	return !look.At(n.width, v).Missing() || !look.At(n.height, v).Missing()
}

func (n *nodeLooks) fitted(v int) bool {
	if side := look.At(n.side, v).String(); side != "" && side != "inside" {
		return false
	}
	bare := look.At(n.shape, v).String() == "none" && !n.boxed(v)
	return cmp.Or(look.At(n.fit, v), graph.BoolValue(bare)).Bool()
}

// statedSize returns the sides that the columns give a vertex, each of which may be 0.
func (n *nodeLooks) statedSize(v int) (width, height float64) {
	size := look.At(n.size, v).Float()
	if !n.boxed(v) && look.At(n.shape, v).String() == "ellipse" {
		size = cmp.Or(size, drawn.DefaultSize)
		return drawn.EllipseWidth * size, drawn.EllipseHeight * size
	}
	return cmp.Or(look.At(n.width, v).Float(), size), cmp.Or(look.At(n.height, v).Float(), size)
}

func (n *nodeLooks) labelSize(v int) (width, height float64) {
	return look.TextSize(look.LabelOrID(n.g, n.label, v), look.At(n.fontSize, v).Float())
}

// extent returns the sides of a vertex, which are an estimate if it grows round its label.
func (n *nodeLooks) extent(v int) (width, height float64) {
	width, height = n.statedSize(v)
	width, height = cmp.Or(width, drawn.DefaultSize), cmp.Or(height, drawn.DefaultSize)
	if !n.fitted(v) {
		return width, height
	}
	const margin = 9
	across, down := n.labelSize(v)
	growth := math.Sqrt2
	if n.isBox(v) {
		growth = 1
	}
	return max(width, growth*(across+margin)), max(height, growth*(down+margin))
}

func (n *nodeLooks) isBox(v int) bool {
	return slices.Contains([]string{"square", "rounded", "none"}, look.At(n.shape, v).String())
}

// holds reports whether a point lies within a vertex's outline.
func (n *nodeLooks) holds(v int) func(drawn.Point) bool {
	centre, _ := n.centre(v)
	width, height := n.extent(v)
	shape, isBox := look.At(n.shape, v).String(), n.isBox(v)
	return func(p drawn.Point) bool {
		across, down := 2*math.Abs(p.X-centre.X)/width, 2*(p.Y-centre.Y)/height
		switch {
		case isBox:
			return max(across, math.Abs(down)) < 1
		case shape == "diamond":
			return across+math.Abs(down) < 1
		case shape == "triangle":
			return down < 1 && 2*across < 1+down
		}
		return math.Hypot(across, down) < 1
	}
}

// labelIsInside reports whether netpad draws a vertex's label within it.
func (n *nodeLooks) labelIsInside(v int) bool {
	if side := look.At(n.side, v); !side.Missing() {
		return side.String() == "inside"
	}
	return n.boxed(v) || n.fitted(v) || !n.crowded
}

func (n *nodeLooks) anyLabelIsOutside() bool {
	for v := range n.g.NumVertices() {
		if _, placed := n.centre(v); placed && !n.labelIsInside(v) {
			return true
		}
	}
	return false
}

func (w *writer) writeNodes() {
	n, t := &w.nodes, &w.g.Vertices
	said := []*graph.Column{
		n.x, n.y, n.label, n.fontSize, n.fontColor, n.shape, n.size, n.width, n.height, n.fill, n.outline, n.hidden,
	}
	reserved := nodeNames
	if t.Column("xlabel") != nil && n.anyLabelIsOutside() {
		reserved = append(slices.Clone(reserved), "xlabel")
	}
	if w.groupsHoldColumn() {
		said = append(said, t.Column(drawn.GroupColumn))
	}
	rest := w.data(codec.Except(t, said...), reserved...)
	for v := range w.g.NumVertices() {
		w.Text("  ")
		w.id(v)
		if at, placed := n.centre(v); placed {
			w.text("pos", formatPoint(at)+"!")
		}
		w.writeLabel(v)
		w.writeShape(v)
		w.attribute("fillcolor", look.At(n.fill, v))
		w.attribute("color", look.At(n.outline, v))
		w.attribute("fontsize", look.At(n.fontSize, v))
		w.attribute("fontcolor", look.At(n.fontColor, v))
		w.writeData(rest, v)
		w.endStatement()
	}
}

// writeLabel writes a label that stands beside its vertex as an xlabel.
func (w *writer) writeLabel(v int) {
	n := &w.nodes
	text := escapeLabel(look.LabelOrID(w.g, n.label, v))
	centre, placed := n.centre(v)
	if !placed || n.labelIsInside(v) {
		if text != w.g.ID(v) || w.numbered {
			w.text("label", text)
		}
		return
	}
	w.startAttribute("label").Text(`""`)
	w.text("xlabel", text)
	const gap = 3
	width, height := n.extent(v)
	across, down := n.labelSize(v)
	switch look.At(n.side, v).String() {
	case "above":
		centre.Y -= (height+down)/2 + gap
	case "below":
		centre.Y += (height+down)/2 + gap
	case "left":
		centre.X -= (width+across)/2 + gap
	case "right":
		centre.X += (width+across)/2 + gap
	default:
		return // Graphviz finds it a place
	}
	w.text("xlp", formatRounded(centre))
}

func (w *writer) writeShape(v int) {
	n := &w.nodes
	width, height := n.statedSize(v)
	shape, filled, rounded := look.At(n.shape, v).String(), "", ""
	switch {
	case shape == "rounded":
		shape, rounded = "box", "rounded"
	case shape == "square":
		shape = "box"
	case (shape == "" || shape == "circle") && width != height:
		shape = "ellipse"
	}
	w.text("shape", shape)
	hidden := look.At(n.hidden, v)
	switch {
	case shape == "none" && n.x != nil:
		filled = "solid" // in place of the preamble's fill
	case n.x == nil && !look.At(n.fill, v).Missing(), n.x != nil && (rounded != "" || hidden.Bool()):
		filled = "filled"
	}
	w.styles(hidden, filled, rounded)
	if width > 0 {
		w.attribute("width", graph.FloatValue(width/pointsPerInch))
	}
	if height > 0 {
		w.attribute("height", graph.FloatValue(height/pointsPerInch))
	}
	if size := look.At(n.size, v); n.boxed(v) || width != height {
		w.attribute(drawn.Size.Name, size)
	}
	if n.x != nil && n.fitted(v) {
		w.text("fixedsize", "false")
	}
}
