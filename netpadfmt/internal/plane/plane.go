// Package plane has the geometry that the formats of drawings share. y grows downwards.
package plane

import (
	"math"

	"github.com/netpad-go/netpad/internal/drawn"
)

// Distance returns how far apart two points are.
func Distance(p, q drawn.Point) float64 { return math.Hypot(p.X-q.X, p.Y-q.Y) }

// Between returns the point that is the fraction t of the way from p to q.
func Between(p, q drawn.Point, t float64) drawn.Point {
	return drawn.Point{X: p.X + t*(q.X-p.X), Y: p.Y + t*(q.Y-p.Y)}
}

// DistanceToSegment returns how far p is from the segment between a and b.
func DistanceToSegment(p, a, b drawn.Point) float64 {
	dx, dy := b.X-a.X, b.Y-a.Y
	t := 0.0
	if squared := dx*dx + dy*dy; squared > 0 {
		t = min(max(((p.X-a.X)*dx+(p.Y-a.Y)*dy)/squared, 0), 1)
	}
	nearest := Between(a, b, t)
	dx, dy = p.X-nearest.X, p.Y-nearest.Y
	return math.Sqrt(dx*dx + dy*dy)
}

// Polyline is drawn.Spline for a line that runs straight between its points.
func Polyline(through []drawn.Point) []drawn.Cubic {
	pieces := make([]drawn.Cubic, len(through)-1)
	for i := range pieces {
		from, to := through[i], through[i+1]
		pieces[i] = drawn.Cubic{from, Between(from, to, 1.0/3), Between(from, to, 2.0/3), to}
	}
	return pieces
}

// Hundredths rounds a coordinate.
func Hundredths(x float64) float64 { return math.Round(100*x)/100 + 0 }
