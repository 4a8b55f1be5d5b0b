package generate

import (
	"fmt"
	"math"
	"math/bits"
	"math/rand/v2"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/internal/memory"
	"github.com/netpad-go/netpad/internal/words"
)

// spacing is the length of a typical edge in a natural drawing.
const spacing = 100.0

// builder collects a graph.
type builder struct {
	random         *rand.Rand
	bytesPerEdge   int64
	n              int
	source, target []int32
	x, y           []float64       // nil without a natural drawing
	bends          map[int]float64 // by edge
}

// reserve sets the number of vertices and makes room for m edges.
func (b *builder) reserve(n, m int) error {
	if n > sizeLimit {
		return tooLarge(n, "vertex")
	}
	if m > sizeLimit {
		return tooLarge(m, "edge")
	}
	shortage := memory.Check(b.bytesPerEdge*int64(m), func() string { return "a graph of " + words.Count(m, "edge") })
	if shortage != nil {
		return fmt.Errorf("%w; allow more memory, or ask for a smaller graph", shortage)
	}
	b.n = n
	b.source = make([]int32, 0, m)
	b.target = make([]int32, 0, m)
	return nil
}

func (b *builder) join(u, v int) {
	b.source = append(b.source, int32(u))
	b.target = append(b.target, int32(v))
}

// bendLast bows the latest edge sideways, clear of the vertices that it would pass through.
func (b *builder) bendLast(by float64) {
	if b.bends == nil {
		b.bends = map[int]float64{}
	}
	b.bends[len(b.source)-1] = by
}

func (b *builder) place(v int, x, y float64) {
	if b.x == nil {
		b.x, b.y = make([]float64, b.n), make([]float64, b.n)
	}
	// Two decimals keep files short, and adding 0 turns -0 into 0.
	b.x[v], b.y[v] = math.Round(x*100)/100+0, math.Round(y*100)/100+0
}

// ring places k vertices, from first on, clockwise from the top of a circle about the origin.
func (b *builder) ring(first, k int, radius float64) {
	for i := range k {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / float64(k))
		b.place(first+i, radius*sin, -radius*cos)
	}
}

// ringRadius returns the radius at which k vertices on a circle stand the usual distance apart.
func ringRadius(k int) float64 { return spacing / 2 / math.Sin(math.Pi/float64(max(k, 2))) }

func (b *builder) graph(weighted bool) *graph.Graph {
	g := graph.New(b.n, b.source, b.target)
	if b.x != nil {
		g.SetPositions(b.x, b.y)
	}
	if weighted {
		cells := make([]int64, g.NumEdges())
		for e := range cells {
			cells[e] = b.random.Int64N(1000)
		}
		g.Edges.Put(graph.IntColumn(drawn.Weight.Name, cells))
	}
	if b.bends != nil {
		column := graph.NewColumn(drawn.Bend.Name, drawn.Bend.Kind(), g.NumEdges())
		for e, by := range b.bends {
			column.Set(e, graph.FloatValue(by))
		}
		g.Edges.Put(column)
	}
	return g
}

// sampler returns a function to be called once for each of total candidates. It says yes to exactly
// wanted of them, all subsets being equally likely (Knuth's selection sampling).
func (b *builder) sampler(wanted, total int) func() bool {
	return func() bool {
		take := wanted == total || b.random.IntN(total) < wanted
		total--
		if take {
			wanted--
		}
		return take
	}
}

// pairSet is a set of unordered pairs of distinct vertices. Open addressing in one flat slice keeps
// millions of pairs to one cache miss each.
type pairSet []uint64

func newPairSet(capacity int) pairSet { return make(pairSet, capacity+capacity/2+1) }

// add inserts the pair and reports whether it is new. A self-loop is never new.
func (s pairSet) add(u, v int) bool {
	if u == v {
		return false
	}
	key := uint64(min(u, v))<<32 | uint64(max(u, v))
	hash := key * 0x9e3779b97f4a7c15
	slot, _ := bits.Mul64((hash^hash>>32)*0x9e3779b97f4a7c15, uint64(len(s)))
	for s[slot] != 0 {
		if s[slot] == key {
			return false
		}
		slot++
		if slot == uint64(len(s)) {
			slot = 0
		}
	}
	s[slot] = key
	return true
}

// pairs returns the pairs joined so far, with room for capacity in all.
func (b *builder) pairs(capacity int) pairSet {
	set := newPairSet(capacity)
	for e, u := range b.source {
		set.add(int(u), int(b.target[e]))
	}
	return set
}

// joinIfNew joins two vertices unless they are one, or are already among the joined pairs.
func (b *builder) joinIfNew(joined pairSet, u, v int) {
	isNew := joined.add(u, v)
	if isNew {
		b.join(u, v)
	}
}
