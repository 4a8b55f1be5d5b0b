package dot

import (
	"math"

	"github.com/netpad-go/netpad/internal/drawn"
)

// box is a rectangle, in which y grows downwards.
type box struct{ left, top, right, bottom float64 }

var emptyBox = box{math.Inf(1), math.Inf(1), math.Inf(-1), math.Inf(-1)}

func boxAt(centre drawn.Point, width, height float64) box {
	return box{centre.X - width/2, centre.Y - height/2, centre.X + width/2, centre.Y + height/2}
}

func (b box) with(c box) box {
	return box{min(b.left, c.left), min(b.top, c.top), max(b.right, c.right), max(b.bottom, c.bottom)}
}

func distance(p, q drawn.Point) float64 { return math.Hypot(p.X-q.X, p.Y-q.Y) }

func between(p, q drawn.Point, t float64) drawn.Point {
	return drawn.Point{X: p.X + t*(q.X-p.X), Y: p.Y + t*(q.Y-p.Y)}
}

// distanceToSegment returns how far p is from the segment between a and b.
func distanceToSegment(p, a, b drawn.Point) float64 {
	dx, dy := b.X-a.X, b.Y-a.Y
	t := 0.0
	if squared := dx*dx + dy*dy; squared > 0 {
		t = min(max(((p.X-a.X)*dx+(p.Y-a.Y)*dy)/squared, 0), 1)
	}
	nearest := between(a, b, t)
	dx, dy = p.X-nearest.X, p.Y-nearest.Y
	return math.Sqrt(dx*dx + dy*dy)
}

// polyline is drawn.Spline for a line that runs straight between its points.
func polyline(through []drawn.Point) []drawn.Cubic {
	pieces := make([]drawn.Cubic, len(through)-1)
	for i := range pieces {
		from, to := through[i], through[i+1]
		pieces[i] = drawn.Cubic{from, between(from, to, 1.0/3), between(from, to, 2.0/3), to}
	}
	return pieces
}

// part returns the stretch of a curve between two values of its parameter, by its blossom.
func part(c drawn.Cubic, from, to float64) drawn.Cubic {
	blossom := func(r, s, t float64) drawn.Point {
		p, q, u := between(c[0], c[1], r), between(c[1], c[2], r), between(c[2], c[3], r)
		return between(between(p, q, s), between(q, u, s), t)
	}
	return drawn.Cubic{blossom(from, from, from), blossom(from, from, to), blossom(from, to, to), blossom(to, to, to)}
}

func hundredths(x float64) float64 { return math.Round(100*x)/100 + 0 }
