package serial

import (
	"runtime"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/cores"
	"github.com/netpad-go/netpad/internal/hugepage"
)

// verticesPerChunk is the share of a loop over the vertices that a core takes at a time.
const verticesPerChunk = 1 << 12

// way says which of the edges at a vertex count. One that is no arc always does.
type way int

const (
	forwards way = iota
	backwards
	bothWays
)

// adjacency lists the ways out of each vertex in the order of the edges, self-loops left out.
// An entry holds only what its algorithm reads, since the time goes on fetching entries.
type adjacency[Entry any] struct {
	start []int32
	all   []Entry
}

// newAdjacency sorts the edges by vertex, by counting, in O(n + m) time. Each core takes a run of the edges and has
// its own places in every list, so the result does not depend on the number of cores.
func newAdjacency[Entry any](g *graph.Graph, w way, entry func(head, edge int32) Entry) adjacency[Entry] {
	const leastRun = 1 << 14
	n, m := g.NumVertices(), g.NumEdges()
	tails, heads := g.Ends()
	if w == backwards {
		tails, heads = heads, tails
	}
	directions := g.Directions()
	runs := max(1, min(runtime.GOMAXPROCS(0), m/leastRun, 2+2*m/(n+1))) // each needs n counters

	next := make([][]int32, runs)
	cores.Each(runs, func(run int) {
		count := hugepage.Make[int32](n)
		for e, end := m*run/runs, m*(run+1)/runs; e < end; e++ {
			if u, v := tails[e], heads[e]; u != v {
				count[u]++
				if w == bothWays || !directions.IsArc(e) {
					count[v]++
				}
			}
		}
		next[run] = count
	})

	start := make([]int32, n+1)
	var total int32
	for v := range n {
		for _, place := range next {
			place[v], total = total, total+place[v]
		}
		start[v+1] = total
	}

	all := hugepage.Make[Entry](int(total))
	cores.Each(runs, func(run int) {
		place := next[run]
		for e, end := m*run/runs, m*(run+1)/runs; e < end; e++ {
			if u, v := tails[e], heads[e]; u != v {
				all[place[u]] = entry(v, int32(e))
				place[u]++
				if w == bothWays || !directions.IsArc(e) {
					all[place[v]] = entry(u, int32(e))
					place[v]++
				}
			}
		}
	})
	return adjacency[Entry]{start, all}
}

func (a adjacency[Entry]) numVertices() int { return len(a.start) - 1 }

func (a adjacency[Entry]) from(v int32) []Entry { return a.all[a.start[v]:a.start[v+1]] }

// prefetchBatch is the number of lists that are worth fetching ahead at once.
const prefetchBatch = 64

// prefetch reads both ends of some vertices' lists. These loads overlap, where those of a search wait for each other.
func (a adjacency[Entry]) prefetch(vertices []int32, into *[2]Entry) {
	for _, v := range vertices {
		if first, end := a.start[v], a.start[v+1]; first < end {
			into[0] = a.all[first]
			into[1] = a.all[end-1]
		}
	}
}

// newNeighbours lists just the far ends.
func newNeighbours(g *graph.Graph, w way) adjacency[int32] {
	return newAdjacency(g, w, func(head, _ int32) int32 { return head })
}

// weightedArc carries its edge's weight, which spares a search one fetch from afar.
type weightedArc struct {
	arc
	weight float64
}

func newWeightedArcs(g *graph.Graph, w way, weights []float64) adjacency[weightedArc] {
	return newAdjacency(g, w, func(head, edge int32) weightedArc { return weightedArc{arc{head, edge}, weights[edge]} })
}

// oneIf compiles to no branch. The inner loops write an item past the end of a list and then add this to its length,
// because a processor cannot predict their tests.
func oneIf(condition bool) int {
	if condition {
		return 1
	}
	return 0
}
