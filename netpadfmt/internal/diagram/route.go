package diagram

import (
	"math"
	"slices"

	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt/internal/plane"
)

// Curve says how a link follows its points.
type Curve string

// The curves. The points of the last three only pull at the line.
const (
	Polyline  Curve = ""
	Spline    Curve = "spline" // through the points
	Arc       Curve = "arc"    // through one point, its apex
	Bezier    Curve = "bezier" // yEd's
	Quadratic Curve = "quad"   // yEd's: straight to the middle of the first leg, and from that of the last
	Smooth    Curve = "smooth" // draw.io's: the same, but curved from end to end
)

// Path returns the link's points with its ports at either end.
func (l *Link) Path(from, to plane.Box) []drawn.Point {
	start, end := tidy(l.Ports[0].On(from)), tidy(l.Ports[1].On(to))
	points := l.Points
	if chord := plane.Distance(start, end); l.Curve == Arc && len(points) == 0 && chord > 0 {
		way, rise := plane.Way(start, end), l.ArcHeight/chord+l.ArcRatio
		aside := drawn.Point{X: rise * way.Y, Y: -rise * way.X}
		points = []drawn.Point{plane.Sum(plane.Between(start, end, 0.5), aside)}
	}
	return slices.Concat([]drawn.Point{start}, points, []drawn.Point{end})
}

// tidy rounds away what adding and halving leave in the last digits.
func tidy(p drawn.Point) drawn.Point {
	return drawn.Point{X: math.Round(p.X*1e6)/1e6 + 0, Y: math.Round(p.Y*1e6)/1e6 + 0}
}

// Bends returns the bend points with which netpad draws the link between two boxes. netpad's line starts at a centre,
// so a port is one more point, unless the line passes through it anyway.
func (l *Link) Bends(from, to plane.Box) (bends []drawn.Point, curved bool) {
	const near = 0.2
	path := l.Path(from, to)
	curved = l.Curve != Polyline && len(path) > 2
	if curved && l.Curve != Spline && l.Curve != Arc {
		return fitted(path, l.Curve, from, to), true
	}
	// A bend that lies in a box keeps its port, or Through would take it for one.
	needs := func(box plane.Box, port, next drawn.Point) bool {
		return plane.DistanceToSegment(port, box.Centre, next) > near || len(l.Points) > 0 && atPort(box, next)
	}
	last := len(path) - 1
	first, end := 0, len(path)
	if !needs(from, path[0], path[1]) {
		path[0] = from.Centre
		first++
	}
	if !needs(to, path[last], path[last-1]) {
		end--
	}
	return path[first:end], curved
}

func atPort(box plane.Box, p drawn.Point) bool { return box.Grown(1).Holds(p) }

// Through gives the link the ports and points for netpad's bend points. It is the inverse of Bends.
func (l *Link) Through(bends []drawn.Point, from, to plane.Box) {
	if len(bends) > 0 && atPort(from, bends[0]) {
		l.Ports[0].Offset = tidy(plane.Way(from.Centre, bends[0]))
		bends = bends[1:]
	}
	if last := len(bends) - 1; last >= 0 && atPort(to, bends[last]) {
		l.Ports[1].Offset = tidy(plane.Way(to.Centre, bends[last]))
		bends = bends[:last]
	}
	l.Points = bends
}

// fitted returns points through which netpad's spline follows what shows of a curve between two boxes.
func fitted(path []drawn.Point, curve Curve, from, to plane.Box) []drawn.Point {
	samples, _ := plane.SampleCurves(cubics(path, curve))
	for len(samples) > 0 && from.Grown(-1).Holds(samples[0]) && !from.Holds(to.Centre) {
		samples = samples[1:]
	}
	for len(samples) > 0 && to.Grown(-1).Holds(samples[len(samples)-1]) && !to.Holds(from.Centre) {
		samples = samples[:len(samples)-1]
	}
	if len(samples) < 2 {
		return samples
	}
	return plane.Fit(slices.Concat([]drawn.Point{from.Centre}, samples, []drawn.Point{to.Centre}), true)
}

// cubics returns a curve as cubic pieces that share their ends.
func cubics(path []drawn.Point, curve Curve) []drawn.Point {
	if curve == Bezier && len(path) == 4 {
		return path
	}
	controls := []drawn.Point{path[0]}
	pull := func(towards, end drawn.Point) {
		start := controls[len(controls)-1]
		controls = append(controls, plane.Between(start, towards, 2.0/3), plane.Between(end, towards, 2.0/3), end)
	}
	middle := func(leg int) drawn.Point { return plane.Between(path[leg], path[leg+1], 0.5) }
	last := len(path) - 1
	if curve == Quadratic {
		pull(middle(0), middle(0))
	}
	for i := 1; i < last-1; i++ {
		pull(path[i], middle(i))
	}
	if curve == Quadratic {
		pull(path[last-1], middle(last-1))
		pull(path[last], path[last])
	} else {
		pull(path[last-1], path[last])
	}
	return controls
}
