package planar

import (
	"cmp"
	"math"
	"math/big"
	"slices"
	"sort"

	"github.com/netpad-go/netpad/graph"
)

// IsPlaneDrawing reports whether the vertices lie apart, and straight edges meet only at shared ends. Self-loops
// are left out, parallel edges count as one, and the positions must be finite. The arithmetic is exact.
//
// A level line moves down the drawing, with a sorted list of the edges that it cuts. The first two edges to cross
// must be neighbours in that list at some time.
//
// Cost: O((n + m) log n) comparisons, and a copy of part of the list at each vertex.
func IsPlaneDrawing(g *graph.Graph, x, y []float64) bool {
	d := drawing{x, y}
	downwards := make([]int32, g.NumVertices())
	for v := range downwards {
		downwards[v] = int32(v)
	}
	slices.SortFunc(downwards, d.compare)
	adjacency := g.Adjacency()
	var cut, leaving []stroke
	for i, v := range downwards {
		if i > 0 && d.compare(downwards[i-1], v) == 0 {
			return false
		}
		first := sort.Search(len(cut), func(k int) bool { return d.turn(cut[k], v) >= 0 })
		end := first
		for ; end < len(cut) && d.turn(cut[end], v) == 0; end++ {
			if cut[end].bottom != v {
				return false
			}
		}

		leaving = leaving[:0]
		neighbours, _ := adjacency.At(int(v))
		for _, w := range neighbours {
			if d.compare(v, w) < 0 {
				leaving = append(leaving, stroke{v, w})
			}
		}
		slices.SortFunc(leaving, func(a, b stroke) int { return d.turn(a, b.bottom) })
		leaving = slices.Compact(leaving)
		cut = slices.Replace(cut, first, end, leaving...)
		for _, k := range [...]int{first, first + len(leaving)} {
			if k > 0 && k < len(cut) && d.cross(cut[k-1], cut[k]) {
				return false
			}
		}
	}
	return true
}

// stroke is an edge from the end that the line meets first.
type stroke struct{ top, bottom int32 }

type drawing struct{ x, y []float64 }

func (d drawing) compare(u, v int32) int {
	return cmp.Or(cmp.Compare(d.y[u], d.y[v]), cmp.Compare(d.x[u], d.x[v]))
}

func (d drawing) cross(a, b stroke) bool {
	return d.turn(a, b.top)*d.turn(a, b.bottom) < 0 && d.turn(b, a.top)*d.turn(b, a.bottom) < 0
}

// turn is positive if v lies to the left of the line through s, negative to the right, and 0 on it.
func (d drawing) turn(s stroke, v int32) int {
	if v == s.top || v == s.bottom {
		return 0
	}
	// Twice the triangle's area is the difference of these, each good to a few parts in 10¹⁶.
	plus := (d.x[s.top] - d.x[v]) * (d.y[s.bottom] - d.y[v])
	minus := (d.x[s.bottom] - d.x[v]) * (d.y[s.top] - d.y[v])
	if area := plus - minus; math.Abs(area) > 1e-12*max(math.Abs(plus), math.Abs(minus), 1e-280) {
		return cmp.Compare(area, 0)
	}
	const exact = 4400 // bits, which span the products of the least and the greatest floats
	area := new(big.Float).SetPrec(exact)
	corners := [...]int32{s.top, s.bottom, v}
	for i, p := range corners {
		rise := big.NewFloat(d.y[corners[(i+1)%3]]).SetPrec(exact)
		rise.Sub(rise, big.NewFloat(d.y[corners[(i+2)%3]]))
		area.Add(area, rise.Mul(rise, big.NewFloat(d.x[p])))
	}
	return area.Sign()
}
