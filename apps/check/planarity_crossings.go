package check

import (
	"cmp"
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"

	"github.com/netpad-go/netpad/graph"
)

// CrossingFree checks that no two vertices share a place, and that straight edges meet only at shared ends.
// Self-loops are left out, and parallel edges count as one. The arithmetic is exact.
//
// Reference: M. I. Shamos and D. Hoey, "Geometric Intersection Problems", 1976.
func CrossingFree(g *graph.Graph, x, y []float64) error {
	n := g.NumVertices()
	if len(x) != n || len(y) != n {
		return wrongLength("coordinates", len(x)+len(y), 2*n)
	}
	s := sweep{x: x, y: y}
	order := make([]int32, n)
	for v := range order {
		if !isFinite(x[v]) || !isFinite(y[v]) {
			return fmt.Errorf("vertex %d is at (%g, %g), which is no place", v+1, x[v], y[v])
		}
		order[v] = int32(v)
	}
	slices.SortFunc(order, s.compare)
	adjacency := g.Adjacency()
	random := rand.New(rand.NewPCG(1976, 0))
	var line *segment
	var starting []*segment
	for i, v := range order {
		if i > 0 && s.compare(order[i-1], v) == 0 {
			return fmt.Errorf("vertices %d and %d are in the same place", order[i-1]+1, v+1)
		}
		below, rest := split(line, func(e *segment) bool { return s.side(e.from, e.to, v) > 0 })
		through, above := split(rest, func(e *segment) bool { return s.side(e.from, e.to, v) == 0 })
		if e := through.find(func(e *segment) bool { return e.to != v }); e != nil {
			return fmt.Errorf("edge %d passes through vertex %d", e.edge+1, v+1)
		}

		starting = starting[:0]
		neighbours, edges := adjacency.At(int(v))
		for k, w := range neighbours {
			if s.compare(v, w) < 0 {
				starting = append(starting, &segment{from: v, to: w, edge: edges[k], priority: random.Uint32()})
			}
		}
		slices.SortFunc(starting, func(a, b *segment) int { return s.side(v, b.to, a.to) })
		starting = slices.CompactFunc(starting, func(a, b *segment) bool { return a.to == b.to })
		lower := below.outermost(1)
		for _, e := range append(starting, above.outermost(0)) {
			if lower != nil && e != nil && s.cross(lower, e) {
				return fmt.Errorf("edges %d and %d cross", lower.edge+1, e.edge+1)
			}
			lower = e
		}
		for _, e := range starting {
			below = join(below, e)
		}
		line = join(below, above)
	}
	return nil
}

type sweep struct{ x, y []float64 }

func (s sweep) compare(u, v int32) int {
	return cmp.Or(cmp.Compare(s.x[u], s.x[v]), cmp.Compare(s.y[u], s.y[v]))
}

// side is the sign of the turn from a through b to c.
func (s sweep) side(a, b, c int32) int {
	if c == a || c == b {
		return 0
	}
	left := (s.x[b] - s.x[a]) * (s.y[c] - s.y[a])
	right := (s.y[b] - s.y[a]) * (s.x[c] - s.x[a])
	if math.Abs(left-right) > 1e-14*(math.Abs(left)+math.Abs(right))+1e-300 {
		return cmp.Compare(left, right)
	}
	from := func(coordinate []float64, v int32) *big.Rat {
		d := new(big.Rat).SetFloat64(coordinate[v])
		return d.Sub(d, new(big.Rat).SetFloat64(coordinate[a]))
	}
	return new(big.Rat).Mul(from(s.x, b), from(s.y, c)).Cmp(new(big.Rat).Mul(from(s.y, b), from(s.x, c)))
}

// cross leaves out edges that only touch or overlap, since one of those passes through a vertex.
func (s sweep) cross(e, f *segment) bool {
	return s.straddles(e, f) && s.straddles(f, e)
}

// straddles reports whether the ends of f lie on opposite sides of the line through e.
func (s sweep) straddles(e, f *segment) bool {
	return s.side(e.from, e.to, f.from)*s.side(e.from, e.to, f.to) < 0
}

// segment is an edge that the sweep line cuts, and the root of a treap of them in order along the line.
type segment struct {
	from, to, edge int32
	priority       uint32
	child          [2]*segment
}

// split parts a treap into the first segments, of which early holds, and the rest.
func split(t *segment, early func(*segment) bool) (first, rest *segment) {
	switch {
	case t == nil:
		return nil, nil
	case early(t):
		t.child[1], rest = split(t.child[1], early)
		return t, rest
	}
	first, t.child[0] = split(t.child[0], early)
	return first, t
}

func join(first, rest *segment) *segment {
	switch {
	case first == nil || rest == nil:
		return cmp.Or(first, rest)
	case first.priority > rest.priority:
		first.child[1] = join(first.child[1], rest)
		return first
	}
	rest.child[0] = join(first, rest.child[0])
	return rest
}

func (t *segment) outermost(side int) *segment {
	for t != nil && t.child[side] != nil {
		t = t.child[side]
	}
	return t
}

func (t *segment) find(wanted func(*segment) bool) *segment {
	if t == nil || wanted(t) {
		return t
	}
	return cmp.Or(t.child[0].find(wanted), t.child[1].find(wanted))
}
