package plane

import (
	"math"
	"slices"

	"github.com/netpad-go/netpad/internal/drawn"
)

// tolerance is how far an edge may stray from another tool's curve.
const tolerance = 1.0

// SampleCurves returns points along cubic curves that share their ends, and whether any of them is not straight.
func SampleCurves(controls []drawn.Point) (samples []drawn.Point, curved bool) {
	const spacing, fewest, most = 6, 4, 32
	samples = append(samples, controls[0])
	for i := 0; i+3 < len(controls); i += 3 {
		c := drawn.Cubic(controls[i : i+4])
		curved = curved || max(DistanceToSegment(c[1], c[0], c[3]), DistanceToSegment(c[2], c[0], c[3])) > tolerance/4
		length := Distance(c[0], c[1]) + Distance(c[1], c[2]) + Distance(c[2], c[3])
		steps := min(max(math.Ceil(length/spacing), fewest), most)
		for step := 1.0; step <= steps; step++ {
			samples = append(samples, c.At(step/steps))
		}
	}
	return samples, curved
}

// Fit picks bend points from the samples, so that the line through them from the first to the last passes near all.
// Each round splits every piece that strays at its farthest sample, as in D. Douglas and T. Peucker, "Algorithms for
// the reduction of the number of points required to represent a digitized line or its caricature", 1973.
func Fit(samples []drawn.Point, curved bool) []drawn.Point {
	const mostRounds = 16
	last := len(samples) - 1
	chosen := []int{0, last}
	if samples[0] == samples[last] { // a loop with a single bend point has a shape of netpad's choosing
		chosen = []int{0, last / 3, last - last/3, last}
	}
	join := Polyline
	if curved {
		join = drawn.Spline
	}
	through := func() []drawn.Point {
		points := make([]drawn.Point, len(chosen))
		for i, at := range chosen {
			points[i] = drawn.Point{X: Hundredths(samples[at].X), Y: Hundredths(samples[at].Y)}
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
			gap = min(gap, DistanceToSegment(p, flat[j-1], flat[j]))
		}
		if gap > worst {
			at, worst = i, gap
		}
	}
	return at, worst > tolerance
}
