package reliability

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/netpad-go/netpad/apps/serial/internal/minheap"
)

// filling is a simple graph from which vertices are eliminated: each leaves its neighbours joined to each other.
type filling struct {
	neighbours [][]int32 // with eliminated ones among them
	degree     []int
	joined     map[[2]int32]bool
	gone       []bool
}

func (f *filling) join(u, v int32) {
	pair := [2]int32{min(u, v), max(u, v)}
	if !f.joined[pair] {
		f.joined[pair] = true
		f.neighbours[u] = append(f.neighbours[u], v)
		f.neighbours[v] = append(f.neighbours[v], u)
		f.degree[u]++
		f.degree[v]++
	}
}

func (f *filling) around(v int32) []int32 {
	f.neighbours[v] = slices.DeleteFunc(f.neighbours[v], func(w int32) bool { return f.gone[w] })
	return f.neighbours[v]
}

// fill counts the edges that v's elimination would add.
func (f *filling) fill(v int32) (missing int) {
	around := f.around(v)
	for i, u := range around {
		for _, w := range around[:i] {
			if !f.joined[[2]int32{min(u, w), max(u, w)}] {
				missing++
			}
		}
	}
	return missing
}

// eliminationOrder orders all the vertices but one terminal by the least fill, with ties broken by the seed.
// Its cost grows as the work of [Network.exact] does, and is infinite if some vertex has too many neighbours.
//
// Reference: H. L. Bodlaender and A. M. C. A. Koster, "Treewidth Computations I. Upper Bounds", 2010.
func (n Network) eliminationOrder(seed uint64) (order []int32, cost float64) {
	size := len(n.Terminal)
	f := filling{
		neighbours: make([][]int32, size),
		degree:     make([]int, size),
		joined:     make(map[[2]int32]bool, size),
		gone:       make([]bool, size),
	}
	for _, l := range n.Links {
		f.join(l.U, l.V)
	}
	random := rand.New(rand.NewPCG(seed, 0))
	var heap minheap.Heap
	key := make([]float64, size)
	offer := func(v int32) {
		key[v] = math.Inf(1)
		if f.degree[v] < widestScope {
			key[v] = float64(2*f.fill(v)+f.degree[v]) + 2*random.Float64()
			heap.Push(key[v], v)
		}
	}
	for v := range int32(size) {
		offer(v)
	}
	for terminals := n.terminals(); len(heap) > 0; {
		next := heap.Pop()
		v := next.Item
		if f.gone[v] || next.Key != key[v] || n.Terminal[v] && terminals == 1 {
			continue
		}
		if n.Terminal[v] {
			terminals--
		}
		f.gone[v] = true
		order = append(order, v)
		around := f.around(v)
		cost += math.Ldexp(1, 3*len(around))
		for i, u := range around {
			f.degree[u]--
			for _, w := range around[:i] {
				f.join(u, w)
			}
		}
		for _, u := range around {
			offer(u)
		}
	}
	if len(order) < size-1 {
		return nil, math.Inf(1)
	}
	return order, cost
}
