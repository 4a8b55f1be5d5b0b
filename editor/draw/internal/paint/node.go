package paint

import (
	"image/color"
	"math"
)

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
var corners = [None + 1][]Point{
	Square: regular(4, 0.5, 1.27, 1.27), Diamond: regular(4, 0, 1.25, 1.25), Triangle: regular(3, 0, 1.4, 1.4),
	Hexagon: regular(6, 0.5, 1.1, 1.1), Star: regular(10, 0, 1.4, 0.72),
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

// Corners returns the shape's polygon at radius 1, for reading only. Only the symbols but the circle have one.
func (s Shape) Corners() []Point { return corners[s] }

// Reach returns how far a symbol's outline is from the centre, in radii, along a direction of length 1.
func (s Shape) Reach(direction Point) float64 { return reachOf(corners[s], direction) }

// reachOf returns the multiple of a direction that lies on a polygon round the origin, or 1 if there is none.
func reachOf(points []Point, direction Point) float64 {
	for i, a := range points {
		b := points[(i+1)%len(points)]
		if a.Right().Dot(direction) >= 0 && b.Right().Dot(direction) <= 0 {
			normal := b.Sub(a).Right()
			return a.Dot(normal) / direction.Dot(normal)
		}
	}
	return 1
}

// filling has the polygons stretched to fill the square from −1 to 1.
var filling = func() (stretched [len(corners)][]Point) {
	for shape, points := range corners {
		box := BoundsOf(points)
		for _, p := range points {
			p = p.Sub(box.Centre())
			stretched[shape] = append(stretched[shape], Point{2 * p.X / box.Width(), 2 * p.Y / box.Height()})
		}
	}
	return stretched
}()

// Node is a filled shape with a rim along its outline. It is a symbol of some Radius or, given Half, fills a box.
type Node struct {
	Centre    Point
	Radius    float64
	Shape     Shape
	Fill, Rim color.NRGBA
	RimWidth  float64
	Vertex    int32 // the number from 1 of the vertex shown, or 0
	Behind    bool  // the vertex lies under the edges

	Half   Point   // of the box's width and height
	Corner float64 // the radius of a Rounded box's corners
}

// Boxed reports whether the node fills a box.
func (n *Node) Boxed() bool { return n.Half.X > 0 }

// Round reports whether the outline is a circle or an ellipse.
func (n *Node) Round() bool { return n.Shape == Circle || n.Shape == Ellipse }

// Rectangular reports whether the outline is the node's box, perhaps with rounded corners.
func (n *Node) Rectangular() bool {
	return n.Boxed() && (n.Shape == Square || n.Shape == Rounded || n.Shape == None)
}

// Box returns the node's box, or the square of a symbol's diameter.
func (n *Node) Box() Rect {
	if n.Boxed() {
		return Rect{n.Centre.Sub(n.Half), n.Centre.Add(n.Half)}
	}
	return Around(n.Centre, 2*n.Radius, 2*n.Radius)
}

// Bounds returns a rectangle that holds the node.
func (n *Node) Bounds() Rect {
	if n.Boxed() {
		return n.Box().Grown(n.RimWidth / 2)
	}
	reach := n.Radius
	if n.Shape != Circle {
		reach *= ShapeReach
	}
	return Around(n.Centre, 2*reach+n.RimWidth, 2*reach+n.RimWidth)
}

// Polygon returns the corners of a node that is not Round.
func (n *Node) Polygon() []Point {
	unit, by := corners[n.Shape], Point{n.Radius, n.Radius}
	if n.Boxed() {
		unit, by = filling[n.Shape], n.Half
	}
	points := make([]Point, len(unit))
	for i, p := range unit {
		points[i] = n.Centre.Add(Point{p.X * by.X, p.Y * by.Y})
	}
	return points
}

// Reach returns how far the outline is from the centre, along a direction of length 1.
func (n *Node) Reach(direction Point) float64 {
	if !n.Boxed() {
		return n.Radius * n.Shape.Reach(direction)
	}
	relative := Point{direction.X / n.Half.X, direction.Y / n.Half.Y}
	if n.Round() {
		return 1 / relative.Length()
	}
	if !n.Rectangular() {
		return reachOf(filling[n.Shape], relative)
	}
	reach := 1 / max(math.Abs(relative.X), math.Abs(relative.Y))
	way := Point{math.Abs(direction.X), math.Abs(direction.Y)}
	hub := n.Half.Sub(Point{n.Corner, n.Corner}) // the centre of the corner's arc
	if n.Corner > 0 && reach*way.X > hub.X && reach*way.Y > hub.Y {
		aside := way.Right().Dot(hub)
		return way.Dot(hub) + math.Sqrt(max(n.Corner*n.Corner-aside*aside, 0))
	}
	return reach
}

// Contains reports whether a point is inside the outline or on it.
func (n *Node) Contains(p Point) bool {
	offset := p.Sub(n.Centre)
	return offset.Length() <= n.Reach(offset.Unit())
}
