// Package curve decides which bent edges can be drawn as curves without coming to harm.
package curve

import (
	"context"

	"github.com/netpad-go/netpad/editor/layout/internal/plane"
	"github.com/netpad-go/netpad/internal/drawn"
)

// Blocked reports whether a segment of the i-th line would run through something that it must avoid.
type Blocked func(i int, p, q plane.Point) bool

// cornerCuts are the shapes that a line tries in turn: how far before and after each corner it has a point,
// in place of the corner itself. The nearer those are, the less its curve swings out.
var cornerCuts = [...]float64{0, 16, 6}

// fitting is a line with the shape that it has got to.
type fitting struct {
	polyline []plane.Point // as given
	tried    int           // how many of the cornerCuts
	through  []plane.Point
	course   []plane.Point // as drawn
	curved   bool
}

// Fit rounds the lines, each of which runs from centre to centre, and reports which are then to be curved.
// A curve is not blocked, nor is the polyline through its points. If careful, no two curves cross more often
// than their polylines did.
func Fit(ctx context.Context, lines [][]plane.Point, blocked Blocked, careful bool) (curved []bool) {
	fittings := make([]fitting, len(lines))
	var changed []int
	for i, line := range lines {
		fittings[i] = fitting{polyline: line, through: line, course: line}
		if len(line) > 2 && ctx.Err() == nil {
			fittings[i].advance(i, blocked)
			changed = append(changed, i)
		}
	}
	for careful && len(changed) > 0 && ctx.Err() == nil {
		changed = entangled(fittings, changed)
		for _, i := range changed {
			fittings[i].advance(i, blocked)
		}
	}
	curved = make([]bool, len(lines))
	for i, f := range fittings {
		lines[i], curved[i] = f.through, f.curved
	}
	return curved
}

// advance takes the next shape that is not blocked, or else the polyline.
func (f *fitting) advance(i int, blocked Blocked) {
	free := func(points []plane.Point) bool {
		for k := range points[1:] {
			if blocked(i, points[k], points[k+1]) {
				return false
			}
		}
		return true
	}
	for f.tried < len(cornerCuts) {
		f.through = cutCorners(f.polyline, cornerCuts[f.tried])
		f.course = Flatten(f.through)
		f.curved = free(f.course) && free(f.through)
		f.tried++
		if f.curved {
			return
		}
	}
	f.through, f.course, f.curved = f.polyline, f.polyline, false
}

func cutCorners(line []plane.Point, by float64) []plane.Point {
	if by == 0 {
		return line
	}
	cut := []plane.Point{line[0]}
	for k := 1; k < len(line)-1; k++ {
		for _, neighbour := range []plane.Point{line[k-1], line[k+1]} {
			cut = append(cut, line[k].Towards(neighbour, min(by/neighbour.Sub(line[k]).Length(), 0.3)))
		}
	}
	return append(cut, line[len(line)-1])
}

// Flatten returns a polyline that follows the curve through some points.
func Flatten(through []plane.Point) []plane.Point {
	const steps = 6
	points := make([]drawn.Point, len(through))
	for i, p := range through {
		points[i] = drawn.Point(p)
	}
	flat := append(make([]plane.Point, 0, steps*len(through)), through[0])
	for _, piece := range drawn.Spline(points) {
		for step := 1.0; step <= steps; step++ {
			flat = append(flat, plane.Point(piece.At(step/steps)))
		}
	}
	return flat
}

// entangled returns the lines that must give way, because one of those that changed crosses another too often.
func entangled(fittings []fitting, changed []int) (yielding []int) {
	boxes := make([]plane.Box, len(fittings))
	for i, f := range fittings {
		if len(f.course) > 0 {
			boxes[i] = plane.Bounds(f.course...)
		}
	}
	index := plane.IndexOf(boxes)
	yields := make([]bool, len(fittings))
	for _, i := range changed {
		for other := range index.In(boxes[i]) {
			k := int(other)
			f, g := &fittings[i], &fittings[k]
			if i == k || yields[i] || yields[k] || !f.curved && !g.curved || !boxes[i].Grown(1).Overlaps(boxes[k]) {
				continue
			}
			if count := crossings(f.course, g.course, boxes[k]); count == 0 ||
				count <= crossings(f.polyline, g.polyline, plane.Bounds(g.polyline...)) {
				continue
			}
			// The one that swings more freely gives way.
			if !f.curved || g.curved && g.tried < f.tried {
				yields[k] = true
				yielding = append(yielding, k)
			} else {
				yields[i] = true
				yielding = append(yielding, i)
			}
		}
	}
	return yielding
}

// crossings counts where line a crosses line b, which lies within some bounds.
func crossings(a, b []plane.Point, bounds plane.Box) (count int) {
	bounds = bounds.Grown(1)
	for i := 1; i < len(a); i++ {
		near := plane.Bounds(a[i-1], a[i])
		for k := 1; k < len(b) && bounds.Overlaps(near); k++ {
			apart := b[k-1].Y < near.Min.Y && b[k].Y < near.Min.Y || b[k-1].Y > near.Max.Y && b[k].Y > near.Max.Y
			if !apart && plane.Crosses(a[i-1], a[i], b[k-1], b[k]) {
				count++
			}
		}
	}
	return count
}
