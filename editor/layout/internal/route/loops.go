package route

import (
	"math"

	"github.com/netpad-go/netpad/editor/layout/internal/plane"
)

// sides lists the ways that a loop can point, best first.
var sides = [4]plane.Point{{Y: -1}, {X: 1}, {X: -1}, {Y: 1}}

// addLoops gives each loop among some edges its line, on the side of its vertex that is clear and that the other
// edges use least. Several loops nest.
func (f *field) addLoops(edges []int32, lines [][]plane.Point, style Style) {
	crowding := map[int32]*[4]float64{}
	for _, e := range edges {
		if f.Source[e] == f.Target[e] {
			crowding[f.Source[e]] = new([4]float64)
		}
	}
	leave := func(u, v int32) {
		way := f.places[v].Sub(f.places[u])
		if crowding[u] == nil || way.Square() == 0 {
			return
		}
		for i, side := range sides {
			crowding[u][i] += math.Pow((1+way.Dot(side)/way.Length())/2, 4)
		}
	}
	for e, u := range f.Source {
		leave(u, f.Target[e])
		leave(f.Target[e], u)
	}
	nested := map[int32]int{}
	for i, e := range edges {
		v := f.Source[e]
		if v != f.Target[e] {
			continue
		}
		least := math.Inf(1)
		for shrinking := range 6 {
			for k, side := range sides {
				line := f.loop(v, side, nested[v], math.Pow(0.5, float64(shrinking)), style)
				cost := crowding[v][k] + 0.01*float64(k) + 10*float64(shrinking)
				if !f.clear(e, line, 0.45) {
					cost += 1e9
				}
				if cost < least {
					least, lines[i] = cost, line
				}
			}
		}
		nested[v]++
	}
}

// loop returns the line of a loop at v that has so many others within it.
func (f *field) loop(v int32, side plane.Point, within int, scale float64, style Style) []plane.Point {
	const reach = 22
	centre, half := f.places[v], f.Shapes[v].Max
	out, wide := math.Abs(half.Dot(side)), math.Abs(half.Cross(side))
	tip := out + scale*(reach+runGap*float64(within))
	at := func(forward, aside float64) plane.Point { return centre.Add(plane.Pt(forward, aside).Turned(side)) }
	if style == Orthogonal {
		aside := 0.8 * min(wide, 24) * float64(within+1) / float64(within+2)
		return []plane.Point{centre, at(0, -aside), at(tip, -aside), at(tip, aside), at(0, aside), centre}
	}
	aside := max(min(0.6*wide, 14), 9) + scale*runGap*float64(within)/2
	shoulder := tip - 0.7*scale*aside
	return []plane.Point{centre, at(shoulder, -aside), at(tip, 0), at(shoulder, aside), centre}
}
