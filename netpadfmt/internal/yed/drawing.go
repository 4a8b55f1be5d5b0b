package yed

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt/internal/diagram"
	"github.com/netpad-go/netpad/netpadfmt/internal/look"
	"github.com/netpad-go/netpad/netpadfmt/internal/plane"
)

// Drawing gives the nodes and links with which yEd draws a graph's columns.
type Drawing struct {
	g               *graph.Graph
	vertices, edges looks
}

// looks holds those drawn columns of the vertices or of the edges that yEd can show, by name.
type looks map[string]*graph.Column

func looksOf(t *graph.Table, wanted ...drawn.Column) looks {
	found := looks{}
	for _, column := range wanted {
		if c := look.Column(t, column); c != nil {
			found[column.Name] = c
		}
	}
	return found
}

func (l looks) text(c drawn.Column, row int) string    { return look.At(l[c.Name], row).String() }
func (l looks) number(c drawn.Column, row int) float64 { return look.At(l[c.Name], row).Float() }

func (l looks) label(text string, row int) diagram.Label {
	size := fontSize(l.number(drawn.LabelSize, row))
	return diagram.Label{Text: text, Size: size, Color: l.text(drawn.LabelColor, row)}
}

// fontSize returns the whole number that yEd wants, or 0 for no size.
func fontSize(size float64) float64 {
	if size > 0 {
		return min(max(math.Round(size), 1), drawn.LabelSize.Limit)
	}
	return 0
}

// beyondLabels reports whether there is anything to draw but labels, which alone make no drawing.
func (l looks) beyondLabels() bool { return len(l) > 1 || len(l) == 1 && l[drawn.Label.Name] == nil }

// Of returns g's drawing.
func Of(g *graph.Graph) *Drawing {
	return &Drawing{
		g: g,
		vertices: looksOf(&g.Vertices,
			drawn.X, drawn.Y, drawn.Label, drawn.Color, drawn.OutlineColor, drawn.Size, drawn.Shape, drawn.BoxWidth,
			drawn.BoxHeight, drawn.FitLabel, drawn.LabelSide, drawn.LabelSize, drawn.LabelColor, diagram.OwnShape),
		edges: looksOf(&g.Edges,
			drawn.EdgeLabel, drawn.EdgeColor, drawn.Width, drawn.Dash, drawn.BendPoints, drawn.LineStyle,
			drawn.LabelSize, drawn.LabelColor, diagram.OwnCurve, diagram.OwnHeads),
	}
}

// Plain reports whether the columns draw nothing.
func (d *Drawing) Plain() bool { return !d.vertices.beyondLabels() && !d.edges.beyondLabels() }

// Node draws a vertex.
func (d *Drawing) Node(v int) *diagram.Node {
	l := d.vertices
	label := l.label(look.LabelOrID(d.g, l[drawn.Label.Name], v), v)
	n := &diagram.Node{
		Box:      d.box(v),
		Placed:   !look.At(l[drawn.X.Name], v).Missing(),
		Shape:    cmp.Or(l.text(drawn.Shape, v), "circle"),
		Fill:     l.text(drawn.Color, v),
		Outline:  l.text(drawn.OutlineColor, v),
		Labelled: true,
	}
	if n.Shape == "none" {
		n.Fill, n.Outline = diagram.Clear, diagram.Clear
	}
	n.Shape, _ = Shape(ShapeName(n))
	if own := l.text(diagram.OwnShape, v); own != "" {
		if nearest, _ := Shape(own); nearest == n.Shape {
			n.OwnShape = own
		}
	}
	position := positions[l.text(drawn.LabelSide, v)]
	if width, _ := look.TextSize(label.Text, label.Size); position == "" && !d.boxed(v) && width > n.Width {
		position = positions["below"]
	}
	Place(&label, n, position)
	n.Labels = []diagram.Label{label}
	return n
}

func (d *Drawing) boxed(v int) bool {
	return d.vertices.number(drawn.BoxWidth, v)+d.vertices.number(drawn.BoxHeight, v) > 0 || d.fitted(v)
}

func (d *Drawing) fitted(v int) bool {
	l := d.vertices
	bare := l.text(drawn.Shape, v) == "none" && l.number(drawn.BoxWidth, v)+l.number(drawn.BoxHeight, v) == 0
	inside := cmp.Or(l.text(drawn.LabelSide, v), "inside") == "inside"
	return inside && cmp.Or(look.At(l[drawn.FitLabel.Name], v), graph.BoolValue(bare)).Bool()
}

// box returns a vertex's box, which is an estimate if it grows round its label.
func (d *Drawing) box(v int) plane.Box {
	const margin = 10
	l := d.vertices
	size, shape := cmp.Or(l.number(drawn.Size, v), drawn.DefaultSize), l.text(drawn.Shape, v)
	box := plane.Box{
		Centre: drawn.Point{X: l.number(drawn.X, v), Y: l.number(drawn.Y, v)},
		Width:  cmp.Or(l.number(drawn.BoxWidth, v), size),
		Height: cmp.Or(l.number(drawn.BoxHeight, v), size),
	}
	if shape == "ellipse" && !d.boxed(v) {
		box.Width, box.Height = drawn.EllipseWidth*size, drawn.EllipseHeight*size
	}
	if !d.fitted(v) {
		return box
	}
	width, height := look.TextSize(look.LabelOrID(d.g, l[drawn.Label.Name], v), l.number(drawn.LabelSize, v))
	if shape == "" || shape == "circle" {
		width = math.Hypot(width, height)
		height = width
	} else if shape != "square" && shape != "rounded" && shape != "none" {
		width, height = math.Sqrt2*width, math.Sqrt2*height
	}
	box.Width, box.Height = max(box.Width, math.Ceil(width+margin)), max(box.Height, math.Ceil(height+margin))
	return box
}

// Link draws an edge.
func (d *Drawing) Link(e int) *diagram.Link {
	l := d.edges
	link := &diagram.Link{
		Color: cmp.Or(l.text(drawn.EdgeColor, e), "#000000"),
		Dash:  cmp.Or(l.text(drawn.Dash, e), "solid"),
		Width: cmp.Or(l.number(drawn.Width, e), diagram.LineWidth),
		Heads: d.heads(e),
	}
	if text := l.text(drawn.EdgeLabel, e); text != "" {
		link.Labels = []diagram.Label{l.label(text, e)}
	}
	bends, _ := drawn.ParsePoints(l.text(drawn.BendPoints, e))
	if len(bends) == 0 {
		return link
	}
	from, to := d.Ends(e)
	if l.text(drawn.LineStyle, e) == "curved" {
		if own := d.ownCurve(e, *link, bends); own != nil {
			return own
		}
		link.Curve = diagram.Spline
	}
	link.Through(bends, from, to)
	return link
}

// Ends returns the boxes of an edge's source and target.
func (d *Drawing) Ends(e int) (from, to plane.Box) {
	source, target := d.g.Ends()
	return d.box(int(source[e])), d.box(int(target[e]))
}

// heads returns the arrowheads that the edge had in yEd, if they still give its direction, or else plain ones.
func (d *Drawing) heads(e int) [2]string {
	isArc := d.g.Directions().IsArc(e)
	if source, target, found := strings.Cut(d.edges.text(diagram.OwnHeads, e), " "); found && source != "" {
		if head(source) <= head(target) && isArc == (head(source) < head(target)) {
			return [2]string{source, target}
		}
	}
	if isArc {
		return [2]string{"none", "standard"}
	}
	return [2]string{"none", "none"}
}

// ownCurve returns the link with the control points that it had in yEd, if they still give its bends, or else nil.
func (d *Drawing) ownCurve(e int, link diagram.Link, bends []drawn.Point) *diagram.Link {
	kind, numbers, _ := strings.Cut(d.edges.text(diagram.OwnCurve, e), " ")
	path, _ := drawn.ParsePoints(numbers)
	link.Curve = diagram.Curve(kind)
	if len(path) < 3 || link.Curve != diagram.Bezier && link.Curve != diagram.Quadratic {
		return nil
	}
	from, to := d.Ends(e)
	link.Ports[0].Offset = plane.Way(from.Centre, path[0])
	link.Ports[1].Offset = plane.Way(to.Centre, path[len(path)-1])
	link.Points = path[1 : len(path)-1]
	given, _ := link.Bends(from, to)
	if !slices.EqualFunc(given, bends, func(p, q drawn.Point) bool { return plane.Distance(p, q) < 0.1 }) {
		return nil
	}
	return &link
}
