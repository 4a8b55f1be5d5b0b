// Package paint defines the few figures from which every picture is made. The screen and each file
// format are a Canvas, so they cannot drift apart.
package paint

import (
	"image/color"
	"math"
)

// Canvas receives a picture from back to front, in logical units. It keeps none of the pointers.
type Canvas interface {
	Stroke(*Stroke)
	Node(*Node)
	Box(*Box)
	Text(*Text)

	// Parts has body paint parts 0 to n−1, which lie in that order but may be painted at the same time.
	Parts(n int, body func(part int, c Canvas))
}

// InTurn implements Canvas.Parts one part after another.
func InTurn(c Canvas, n int, body func(part int, c Canvas)) {
	for part := range n {
		body(part, c)
	}
}

// Dash is a line pattern.
type Dash uint8

// The patterns.
const (
	Solid Dash = iota
	Dashed
	Dotted
)

// Stroke is a line with round ends, and perhaps an arrowhead.
type Stroke struct {
	Curve
	Color color.NRGBA
	Width float64
	Dash  Dash

	// Head is the length of the arrowhead, or 0. Its tip stops Gap short of the curve's end.
	Head, Gap float64

	// Edge, Source and Target are numbers from 1 if the stroke shows an edge, for formats that name things.
	Edge, Source, Target int32
}

// Pattern returns the lengths of a dash, without its round ends, and of the space after it.
func (s *Stroke) Pattern() (on, off float64) {
	w := max(s.Width, 1)
	if s.Dash == Dotted {
		return 0.01, 1.6*w + 1.5
	}
	return 2*w + 3, 2*w + 2.5
}

// Arrow splits a stroke that has a Head into its shaft and the corners of the head.
func (s *Stroke) Arrow() (shaft Curve, head [4]Point) {
	tip := s.At(s.Approach(s.Gap))
	notch := s.Approach(s.Gap + 0.76*s.Head)
	back := s.At(notch).Sub(tip).Unit().Times(s.Head)
	wing := back.Right().Times(0.4)
	base := tip.Add(back)
	return s.Between(0, notch), [4]Point{tip, base.Add(wing), tip.Add(back.Times(0.76)), base.Sub(wing)}
}

// Shape is the outline of a node.
type Shape uint8

// The shapes.
const (
	Circle Shape = iota
	Square
	Diamond
	Triangle
	Hexagon
	Star
	Rounded
	Ellipse
	None
)

// Symbols is the number of shapes, from the first, that are told apart at any size.
const Symbols = int(Star) + 1

// The radii make the shapes look about as heavy as a circle of radius 1.
var corners = [...][]Point{
	Square: regular(4, 0.5, 1.27, 1.27), Diamond: regular(4, 0, 1.25, 1.25), Triangle: regular(3, 0, 1.4, 1.4),
	Hexagon: regular(6, 0.5, 1.1, 1.1), Star: regular(10, 0, 1.4, 0.72),
	Rounded: regular(4, 0.5, 1.27, 1.27), Ellipse: regular(24, 0, 1, 1), None: regular(4, 0.5, 1.27, 1.27),
}

// ShapeReach is the farthest that any shape extends, in radii.
const ShapeReach = 1.4

func regular(n int, phase, even, odd float64) []Point {
	points := make([]Point, n)
	for i := range points {
		sin, cos := math.Sincos(2 * math.Pi * (float64(i) + phase) / float64(n))
		points[i] = Point{sin, -cos}.Times([2]float64{even, odd}[i%2])
	}
	return points
}

// Corners returns the shape's polygon at radius 1, for reading only. A circle has none.
func (s Shape) Corners() []Point { return corners[s] }

// Reach returns how far the outline is from the centre, in radii, along a direction of length 1.
func (s Shape) Reach(direction Point) float64 {
	points := corners[s]
	for i, a := range points {
		b := points[(i+1)%len(points)]
		if a.Right().Dot(direction) >= 0 && b.Right().Dot(direction) <= 0 {
			normal := b.Sub(a).Right()
			return a.Dot(normal) / direction.Dot(normal)
		}
	}
	return 1
}

// Node is a filled shape with a rim along its outline.
type Node struct {
	Centre    Point
	Radius    float64
	Shape     Shape
	Fill, Rim color.NRGBA
	RimWidth  float64
	Vertex    int32 // the number from 1 of the vertex shown, or 0
}

// Bounds returns a rectangle that holds the node.
func (n *Node) Bounds() Rect {
	reach := n.Radius
	if n.Shape != Circle {
		reach *= ShapeReach
	}
	return Around(n.Centre, 2*reach+n.RimWidth, 2*reach+n.RimWidth)
}

// Box is a rectangle with rounded corners and, unless Rim is transparent, a rim of width 1.
type Box struct {
	Rect
	Corner    float64
	Fill, Rim color.NRGBA
	Edge      int32 // the number from 1 of the edge whose label lies on the box, or 0
}

// Page is a picture with its paper.
type Page struct {
	Title      string
	Area       Rect
	Scale      float64 // the size of a logical unit, in pixels of 1/96 inch
	Background color.NRGBA
	Elements   int // the vertices and edges in the picture
	Picture    func(Canvas)
}
