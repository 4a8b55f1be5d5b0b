// Package native runs graph algorithms on all of the host's cores, straight from the flat edge arrays.
// It is the engine for large graphs: it simulates nothing, counts no costs and records no steps.
//
// Each function takes any multigraph, even an empty or disconnected one, and ignores directions.
// It returns fresh slices, indexed by vertex or by edge. It only reads the graph, so calls may run side
// by side, but nothing may change the graph meanwhile.
//
// The work is spread over GOMAXPROCS goroutines. No answer depends on their number or their timing.
// A graph of up to about 16,000 vertices and edges together is handed to package serial.
// Costs are for n vertices and m edges, and leave out the memory of the graph itself.
package native

import (
	"runtime"
	"sync/atomic"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/cores"
)

const none = -1

// The sizes in which work is dealt out, in vertices or edges.
const (
	batch    = 256       // stays in the first-level cache between two passes, and a uint8 indexes it unchecked
	hugePage = 512 << 10 // fills a huge page, so that two cores do not both clear it
)

// grain is what one core takes at a time. Tests lower it, so that small graphs are shared out too.
var grain = 32 << 10

// isSmall reports whether setting up would take longer than a plain sequential algorithm.
func isSmall(g *graph.Graph) bool { return g.NumVertices()+g.NumEdges() <= grain/2 }

// hasFewCores reports whether at most four cores can share so many items. Some steps are then faster
// on one of them, without atomic operations.
func hasFewCores(items int) bool { return chunks(items) <= 4 || runtime.GOMAXPROCS(0) <= 4 }

// edgeList is all of a graph that the algorithms read.
type edgeList struct {
	vertices       int
	source, target []int32
}

func edgesOf(g *graph.Graph) edgeList {
	source, target := g.Ends()
	return edgeList{g.NumVertices(), source, target}
}

// oneIf compiles to a flag test rather than a branch.
func oneIf(condition bool) int {
	if condition {
		return 1
	}
	return 0
}

// writeMin sets *cell to x if x is less.
func writeMin(cell *int32, x int32) {
	for {
		old := atomic.LoadInt32(cell)
		if x >= old {
			return
		}
		if atomic.CompareAndSwapInt32(cell, old, x) {
			return
		}
	}
}

// writeMax sets *cell to x if x is greater.
func writeMax(cell *int32, x int32) {
	for {
		old := atomic.LoadInt32(cell)
		if x <= old {
			return
		}
		if atomic.CompareAndSwapInt32(cell, old, x) {
			return
		}
	}
}

// exclusiveScan replaces counts by the sums of those before each.
func exclusiveScan(counts []int32) {
	var total int32
	for i, count := range counts {
		counts[i] = total
		total += count
	}
}

// chunks returns how many grains cover n.
func chunks(n int) int { return (n + grain - 1) / grain }

// inBatches calls body on all cores, with batches that cover the edges from first to end and a buffer for each.
func inBatches(first, end int, body func(buffer *[batch]pair, lo, hi int)) {
	cores.Chunks(end-first, grain, func(lo, hi int) {
		var buffer [batch]pair
		for ; lo < hi; lo += batch {
			body(&buffer, first+lo, first+min(lo+batch, hi))
		}
	})
}

// inBatchesInTurn is inBatches on one core.
func inBatchesInTurn(first, end int, body func(buffer *[batch]pair, lo, hi int)) {
	var buffer [batch]pair
	for lo := first; lo < end; lo += batch {
		body(&buffer, lo, min(lo+batch, end))
	}
}
