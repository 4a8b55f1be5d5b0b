// Package plane is the geometry that the layouts share: points, boxes, an index of boxes, and the
// diagram that a layout is given. y grows downwards.
package plane

import "math"

// Point is a place, an offset or a size.
type Point struct{ X, Y float64 }

// Pt returns the point (x, y).
func Pt(x, y float64) Point { return Point{x, y} }

func (p Point) Add(q Point) Point     { return Point{p.X + q.X, p.Y + q.Y} }
func (p Point) Sub(q Point) Point     { return Point{p.X - q.X, p.Y - q.Y} }
func (p Point) Times(k float64) Point { return Point{p.X * k, p.Y * k} }
func (p Point) Dot(q Point) float64   { return p.X*q.X + p.Y*q.Y }
func (p Point) Cross(q Point) float64 { return p.X*q.Y - p.Y*q.X }
func (p Point) Square() float64       { return p.X*p.X + p.Y*p.Y }
func (p Point) Length() float64       { return math.Sqrt(p.Square()) }

// Towards returns the point that is a fraction of the way to q.
func (p Point) Towards(q Point, fraction float64) Point { return p.Add(q.Sub(p).Times(fraction)) }

// Turned multiplies p and q as complex numbers.
func (p Point) Turned(q Point) Point { return Point{p.X*q.X - p.Y*q.Y, p.X*q.Y + p.Y*q.X} }

// Transposed exchanges x and y.
func (p Point) Transposed() Point { return Point{p.Y, p.X} }

// Polar measures its angle clockwise from the x axis.
func Polar(radius, angle float64) Point {
	sin, cos := math.Sincos(angle)
	return Point{radius * cos, radius * sin}
}

// Sunflower returns the i-th point of a spiral that fills the plane evenly, about 1 apart.
func Sunflower(i int) Point { return Polar(0.6*math.Sqrt(float64(i)), 2.399963*float64(i)) }

// Centroid returns the mean of some points, or the origin if there are none.
func Centroid(points []Point) (c Point) {
	for _, p := range points {
		c = c.Add(p)
	}
	return c.Times(1 / float64(max(len(points), 1)))
}

// Crosses reports whether the segments ab and cd cross at a point inside both.
func Crosses(a, b, c, d Point) bool {
	ab, cd := b.Sub(a), d.Sub(c)
	return ab.Cross(c.Sub(a))*ab.Cross(d.Sub(a)) < 0 && cd.Cross(a.Sub(c))*cd.Cross(b.Sub(c)) < 0
}

// DistanceTo returns how far p is from the segment ab.
func (p Point) DistanceTo(a, b Point) float64 {
	along := b.Sub(a)
	fraction := min(max(p.Sub(a).Dot(along)/max(along.Square(), 1e-300), 0), 1)
	return p.Sub(a.Towards(b, fraction)).Length()
}
