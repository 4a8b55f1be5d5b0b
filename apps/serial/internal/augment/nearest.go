package augment

import (
	"cmp"
	"math"
	"slices"
)

type (
	vertexTest func(v int32) bool
	pairTest   func(u, v int32) bool
)

func (a *augmenter) distance(u, v int32) float64 { return math.Hypot(a.x[u]-a.x[v], a.y[u]-a.y[v]) }

// joinNearest adds so many edges between vertices that are free, where that helps, and tells joined of each.
//
// It works in rounds. Each tries the vertices that lie close along a space-filling curve, which is every pair if
// there are few, and takes the shorter half of those edges that still help when their turn comes.
func (a *augmenter) joinNearest(edges int, free vertexTest, helps pairTest, joined func(u, v int32)) {
	const leastReach, pairsPerRound = 3, 200_000
	type pair struct {
		u, v   int32
		length float64
	}
	if edges <= 0 {
		return
	}
	var pairs []pair
	for curve := a.alongCurve(free); edges > 0; curve = slices.DeleteFunc(curve, func(v int32) bool {
		return !free(v)
	}) {
		reach := max(leastReach, pairsPerRound/len(curve))
		pairs = pairs[:0]
		for i, u := range curve {
			for _, v := range curve[i+1 : min(i+1+reach, len(curve))] {
				if helps(u, v) {
					pairs = append(pairs, pair{u, v, a.distance(u, v)})
				}
			}
		}
		slices.SortFunc(pairs, func(p, q pair) int {
			if p.length != q.length {
				return cmp.Compare(p.length, q.length)
			}
			return cmp.Or(cmp.Compare(p.u, q.u), cmp.Compare(p.v, q.v))
		})
		for _, p := range pairs[:len(pairs)/2+1] {
			if edges > 0 && free(p.u) && free(p.v) && helps(p.u, p.v) {
				a.AddEdge(int(p.u), int(p.v))
				joined(p.u, p.v)
				edges--
			}
		}
	}
}

// alongCurve returns the wanted vertices in their order along a Hilbert curve.
func (a *augmenter) alongCurve(wanted vertexTest) (vertices []int32) {
	const side = 1 << 16
	left, top := slices.Min(a.x)/2, slices.Min(a.y)/2 // halves cannot overflow
	extent := max(slices.Max(a.x)/2-left, slices.Max(a.y)/2-top, math.SmallestNonzeroFloat64)
	var keys []uint64
	for v := range int32(len(a.x)) {
		if !wanted(v) {
			continue
		}
		x := uint32((a.x[v]/2 - left) / extent * (side - 1))
		y := uint32((a.y[v]/2 - top) / extent * (side - 1))
		var place uint32
		for half := uint32(side / 2); half > 0; half /= 2 {
			right, low := x/half&1, y/half&1
			place = place*4 + (3*right ^ low)
			if low == 0 {
				x, y = y^-right, x^-right // the quarter is transposed, and on the right turned round too
			}
		}
		keys = append(keys, uint64(place)<<32|uint64(v))
	}
	slices.Sort(keys)
	for _, key := range keys {
		vertices = append(vertices, int32(uint32(key)))
	}
	return vertices
}
