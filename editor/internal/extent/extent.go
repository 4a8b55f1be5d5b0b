// Package extent measures a drawing in the units of x and y, so that the layouts leave the room that the
// scene fills.
package extent

import (
	"cmp"
	"math"
	"strings"

	"github.com/netpad-go/netpad/editor/internal/typeface"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
)

// Size is a width and a height.
type Size struct{ Width, Height float64 }

// Sizes measures the vertices and labels of a graph. It does not follow later changes to the graph.
type Sizes struct {
	// Unit multiplies the sizes that the file leaves to netpad. It starts at 1.
	Unit float64

	graph *graph.Graph
	math  bool

	label, size, shape                 *graph.Column
	width, height, fit, side, fontSize *graph.Column
	edgeLabel, edgeFontSize            *graph.Column
}

// Of returns the sizes in g. With math, text between $ signs is maths.
func Of(g *graph.Graph, math bool) *Sizes {
	return &Sizes{
		Unit:         1,
		graph:        g,
		math:         math,
		label:        g.Vertices.Column(drawn.Label.Name),
		size:         g.Vertices.Column(drawn.Size.Name),
		shape:        g.Vertices.Column(drawn.Shape.Name),
		width:        drawn.BoxWidth.In(&g.Vertices),
		height:       drawn.BoxHeight.In(&g.Vertices),
		fit:          drawn.FitLabel.In(&g.Vertices),
		side:         drawn.LabelSide.In(&g.Vertices),
		fontSize:     drawn.LabelSize.In(&g.Vertices),
		edgeLabel:    g.Edges.Column(drawn.EdgeLabel.Name),
		edgeFontSize: drawn.LabelSize.In(&g.Edges),
	}
}

func at(c *graph.Column, row int) graph.Value {
	if c == nil {
		return graph.Value{}
	}
	return c.At(row)
}

// length returns a cell within its column's limit, or 0 if it is not a positive number.
func length(c *graph.Column, row int, column drawn.Column) float64 {
	if v := at(c, row); !v.Missing() {
		return Within(v.Float(), column)
	}
	return 0
}

// Within returns a length within its column's limit, and large enough to divide by, or 0 if it is not positive.
func Within(length float64, column drawn.Column) float64 {
	const least = 1e-12
	if length > 0 {
		return min(max(length, least), column.Limit)
	}
	return 0
}

func (s *Sizes) shapeOf(v int) string { return strings.ToLower(at(s.shape, v).String()) }

func (s *Sizes) font(sizes *graph.Column, row int) typeface.Font {
	return typeface.Font{Size: cmp.Or(length(sizes, row, drawn.LabelSize), drawn.FontSize*s.Unit), Math: s.math}
}

// text returns a vertex's label, or else its id.
func (s *Sizes) text(v int) string { return cmp.Or(at(s.label, v).String(), s.graph.ID(v)) }

// Boxed reports whether vertex v has a box of its own, which scales exactly with the drawing.
func (s *Sizes) Boxed(v int) bool {
	return !at(s.width, v).Missing() || !at(s.height, v).Missing() || s.fitted(v)
}

// fitted reports whether v grows round its label. One with no shape and no box is nothing but its label.
func (s *Sizes) fitted(v int) bool {
	if side := at(s.side, v).String(); side != "" && side != "inside" {
		return false
	}
	if fit := at(s.fit, v); !fit.Missing() {
		return fit.Bool()
	}
	return s.shapeOf(v) == "none" && at(s.width, v).Missing() && at(s.height, v).Missing()
}

// Given returns the width and height in v's cells, each of which is 0 if its cell is empty.
func (s *Sizes) Given(v int) Size {
	return Size{length(s.width, v, drawn.BoxWidth), length(s.height, v, drawn.BoxHeight)}
}

// Vertex returns the box about its centre that vertex v fills.
//
// A fitted vertex is at least as large as its columns say. Given a width alone, it wraps its label there.
func (s *Sizes) Vertex(v int) Size {
	diameter := cmp.Or(length(s.size, v, drawn.Size), drawn.DefaultSize) * s.Unit
	shape := s.shapeOf(v)
	given := s.Given(v)
	width, height := given.Width, given.Height
	box := Size{cmp.Or(width, diameter), cmp.Or(height, diameter)}
	if !s.Boxed(v) && shape == "ellipse" {
		return Size{drawn.EllipseWidth * diameter, drawn.EllipseHeight * diameter}
	}
	if !s.fitted(v) {
		return box
	}
	font := s.font(s.fontSize, v)
	wrapAt := 0.0
	if width > 0 && height == 0 {
		wrapAt = TextRoom(shape, box).Width - font.Size
	}
	block := font.Block(s.text(v), wrapAt)
	if (shape == "" || shape == "circle") && width == height {
		across := max(box.Width, math.Hypot(block.Width, block.Height)+0.5*font.Size)
		return Size{across, across}
	}
	room := TextRoom(shape, Size{1, 1})
	margin := font.Size * room.Width * room.Height // a slanting outline leaves room of its own
	if shape == "none" {
		margin /= 2
	}
	return Size{
		max(box.Width, (block.Width+margin)/room.Width),
		max(box.Height, (block.Height+0.8*margin)/room.Height),
	}
}

// TextRoom returns the largest block of text that a shape holds when it fills a box.
func TextRoom(shape string, box Size) Size {
	across, down := 0.76, 0.72
	switch shape {
	case "square", "rounded", "none":
		across, down = 1, 1
	case "hexagon":
		across, down = 0.7, 0.8
	case "diamond":
		across, down = 0.58, 0.48
	case "triangle":
		across, down = 0.5, 0.45
	case "star":
		across, down = 0.45, 0.36
	}
	return Size{across * box.Width, down * box.Height}
}

// SideLabel returns the label of a vertex whose label_side is above, below, left or right, with that side.
// For any other vertex it returns nothing.
func (s *Sizes) SideLabel(v int) (size Size, side string) {
	side = at(s.side, v).String()
	if side == "" || side == "inside" {
		return Size{}, ""
	}
	block := s.font(s.fontSize, v).Block(s.text(v), 0)
	return Size{block.Width, block.Height}, side
}

// EdgeLabel returns the size of edge e's label, which is zero if it has none.
func (s *Sizes) EdgeLabel(e int) Size {
	block := s.font(s.edgeFontSize, e).Block(at(s.edgeLabel, e).String(), 0)
	return Size{block.Width, block.Height}
}

// Title returns the size of a group's label, which is zero if it has none. The group's box is at least as wide,
// with its padding.
func (s *Sizes) Title(group drawn.Group) Size {
	block := TitleFont(s.Unit, s.math).Block(group.Label, 0)
	return Size{block.Width, block.Height}
}

// TitleFont is the font of a group's label.
func TitleFont(unit float64, math bool) typeface.Font {
	return typeface.Font{Size: drawn.FontSize * unit, Bold: true, Math: math}
}
