package dot

import (
	"math"
	"slices"
	"strings"

	"github.com/netpad-go/netpad/internal/drawn"
)

// tolerance is how far, in points, an edge may stray from Graphviz's spline.
const tolerance = 1.0

// readRoutes gives each edge that Graphviz has routed the bend points with which netpad follows it.
func (d *picture) readRoutes(swapped map[int]bool) {
	s := &d.edges
	if len(d.places) == 0 || !s.says("pos") {
		return
	}
	splines, ownBends, ownBows := s.take("pos"), s.peek(drawn.BendPoints.Name), s.peek(drawn.Bend.Name)
	source, target := d.g.Ends()
	for e := range source {
		from, placedFrom := d.places[source[e]]
		to, placedTo := d.places[target[e]]
		if splines.at(e) == "" || !placedFrom || !placedTo || d.asWritten && (ownBends.stated(e) || ownBows.stated(e)) {
			continue
		}
		samples, curved := sampleSpline(splines.at(e))
		if samples == nil {
			d.in.WarnOnce("pos=%.40q is not a spline; such edges are drawn straight", splines.at(e))
			continue
		}
		if swapped[e] {
			slices.Reverse(samples)
		}
		bends := fit(slices.Concat([]drawn.Point{from}, samples, []drawn.Point{to}), curved)
		s.setText(drawn.BendPoints, e, drawn.FormatPoints(bends))
		if curved && len(bends) > 0 {
			s.setText(drawn.LineStyle, e, "curved")
		}
	}
}

// sampleSpline returns points along an edge's pos, from tail to head, or nil if it is not a spline. That is the tips
// of its arrows, as s,x,y and e,x,y, and the control points of cubic curves. Merged edges have one after another.
func sampleSpline(pos string) (samples []drawn.Point, curved bool) {
	for spline := range strings.SplitSeq(pos, ";") {
		var start, controls, end []drawn.Point
		for field := range strings.FieldsSeq(spline) {
			list := &controls
			if rest, found := strings.CutPrefix(field, "s,"); found {
				list, field = &start, rest
			} else if rest, found := strings.CutPrefix(field, "e,"); found {
				list, field = &end, rest
			}
			p, ok := parsePoint(field)
			if !ok {
				return nil, false
			}
			*list = append(*list, p)
		}
		if len(controls) < 4 || len(controls)%3 != 1 {
			return nil, false
		}
		along, bent := sampleCurves(controls)
		curved = curved || bent
		along = slices.Concat(start, along, end)
		if len(samples) > 0 && distance(along[len(along)-1], samples[0]) < distance(samples[len(samples)-1], along[0]) {
			samples = append(along, samples...)
		} else {
			samples = append(samples, along...)
		}
	}
	return samples, curved
}

func sampleCurves(controls []drawn.Point) (samples []drawn.Point, curved bool) {
	const spacing, fewest, most = 6, 4, 32
	samples = append(samples, controls[0])
	for i := 0; i+3 < len(controls); i += 3 {
		c := drawn.Cubic(controls[i : i+4])
		curved = curved || max(distanceToSegment(c[1], c[0], c[3]), distanceToSegment(c[2], c[0], c[3])) > tolerance/4
		length := distance(c[0], c[1]) + distance(c[1], c[2]) + distance(c[2], c[3])
		steps := min(max(math.Ceil(length/spacing), fewest), most)
		for step := 1.0; step <= steps; step++ {
			samples = append(samples, c.At(step/steps))
		}
	}
	return samples, curved
}

// fit picks bend points from the samples, so that the line through them from the first to the last passes near all.
// Each round splits every piece that strays at its farthest sample, as in D. Douglas and T. Peucker, "Algorithms for
// the reduction of the number of points required to represent a digitized line or its caricature", 1973.
func fit(samples []drawn.Point, curved bool) []drawn.Point {
	const mostRounds = 16
	last := len(samples) - 1
	chosen := []int{0, last}
	if samples[0] == samples[last] { // a loop with a single bend point has a shape of netpad's choosing
		chosen = []int{0, last / 3, last - last/3, last}
	}
	join := polyline
	if curved {
		join = drawn.Spline
	}
	through := func() []drawn.Point {
		points := make([]drawn.Point, len(chosen))
		for i, at := range chosen {
			points[i] = drawn.Point{X: hundredths(samples[at].X), Y: hundredths(samples[at].Y)}
		}
		return points
	}
	for range mostRounds {
		var splits []int
		for i, piece := range join(through()) {
			if at, strays := farthest(piece, samples[chosen[i]+1:chosen[i+1]]); strays {
				splits = append(splits, chosen[i]+1+at)
			}
		}
		if len(splits) == 0 {
			break
		}
		chosen = append(chosen, splits...)
		slices.Sort(chosen)
	}
	return through()[1 : len(chosen)-1]
}

// farthest returns the sample that lies farthest from a curve, and whether it is beyond the tolerance.
func farthest(c drawn.Cubic, samples []drawn.Point) (at int, strays bool) {
	var flat [17]drawn.Point
	for i := range flat {
		flat[i] = c.At(float64(i) / float64(len(flat)-1))
	}
	worst := tolerance
	for i, p := range samples {
		gap := math.Inf(1)
		for j := 1; j < len(flat) && gap > worst; j++ {
			gap = min(gap, distanceToSegment(p, flat[j-1], flat[j]))
		}
		if gap > worst {
			at, worst = i, gap
		}
	}
	return at, worst > tolerance
}
