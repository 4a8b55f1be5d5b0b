package drawn

import (
	"math"
	"strconv"
	"strings"

	"github.com/netpad-go/netpad/graph"
)

// Point is a place in the units of x and y.
type Point struct{ X, Y float64 }

// Tidy keeps 12 significant digits, and so drops those that only rounding errors have made.
func (p Point) Tidy() Point {
	tidy := func(x float64) float64 {
		x, _ = strconv.ParseFloat(strconv.FormatFloat(x, 'e', 11, 64), 64)
		return x + 0 // which turns -0 into 0
	}
	return Point{tidy(p.X), tidy(p.Y)}
}

// ParsePoints reads a cell of bend_points, "x y x y …". It fails unless that is pairs of finite numbers.
func ParsePoints(cell string) (points []Point, ok bool) {
	fields := strings.Fields(cell)
	if len(fields)%2 != 0 {
		return nil, false
	}
	for i := 0; i < len(fields); i += 2 {
		x, okX := finite(fields[i])
		y, okY := finite(fields[i+1])
		if !okX || !okY {
			return nil, false
		}
		points = append(points, Point{x, y})
	}
	return points, true
}

func finite(text string) (x float64, ok bool) {
	v, err := graph.ParseValue(graph.Float, text)
	return v.Float(), err == nil && !math.IsNaN(v.Float()) && !math.IsInf(v.Float(), 0)
}

// FormatPoints returns the cell that ParsePoints reads back as points.
func FormatPoints(points []Point) string {
	var cell []byte
	for i, p := range points {
		if i > 0 {
			cell = append(cell, ' ')
		}
		cell = graph.FloatValue(p.X).Append(cell)
		cell = append(cell, ' ')
		cell = graph.FloatValue(p.Y).Append(cell)
	}
	return string(cell)
}

// Cubic is a cubic Bézier curve: its start, two control points and its end.
type Cubic [4]Point

// At returns the point at t, from 0 to 1.
func (c Cubic) At(t float64) Point {
	s := 1 - t
	w0, w1, w2, w3 := s*s*s, 3*s*s*t, 3*s*t*t, t*t*t
	return Point{
		w0*c[0].X + w1*c[1].X + w2*c[2].X + w3*c[3].X,
		w0*c[0].Y + w1*c[1].Y + w2*c[2].Y + w3*c[3].Y,
	}
}

// Spline returns the line that a curved edge takes through its source's centre, its bend points and its target's
// centre, as one piece between each two neighbours.
//
// It is the centripetal Catmull-Rom spline, which has no cusp or loop within a piece (C. Yuksel, S. Schaefer and
// J. Keyser, "Parameterization and applications of Catmull-Rom curves", 2011), and no curvature at its two ends.
func Spline(through []Point) []Cubic {
	if len(through) < 2 {
		return nil
	}
	pieces := make([]Cubic, len(through)-1)
	for i := range pieces {
		from, to := through[i], through[i+1]
		pieces[i] = Cubic{from, between(from, to, 1.0/3), between(from, to, 2.0/3), to}
	}
	for i := 1; i < len(pieces); i++ {
		pieces[i-1][2] = control(through[i+1], through[i], through[i-1])
		pieces[i][1] = control(through[i-1], through[i], through[i+1])
	}
	if last := len(pieces) - 1; last > 0 {
		pieces[0][1] = between(pieces[0][0], pieces[0][2], 0.5)
		pieces[last][2] = between(pieces[last][3], pieces[last][1], 0.5)
	}
	return pieces
}

// control returns the control point with which the curve that comes from before leaves at for next.
func control(before, at, next Point) Point {
	behind := math.Sqrt(math.Hypot(at.X-before.X, at.Y-before.Y))
	ahead := math.Sqrt(math.Hypot(next.X-at.X, next.Y-at.Y))
	if behind == 0 || ahead == 0 {
		return between(at, next, 1.0/3)
	}
	incoming := ahead * ahead / (3 * behind * (behind + ahead))
	outgoing := behind / (3 * (behind + ahead))
	return Point{
		at.X + incoming*(at.X-before.X) + outgoing*(next.X-at.X),
		at.Y + incoming*(at.Y-before.Y) + outgoing*(next.Y-at.Y),
	}
}

func between(p, q Point, t float64) Point { return Point{p.X + t*(q.X-p.X), p.Y + t*(q.Y-p.Y)} }
