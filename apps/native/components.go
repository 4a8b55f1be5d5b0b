package native

import (
	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/graph"
)

// ConnectedComponents gives each vertex the least vertex in its component. So two vertices are connected
// if their labels are equal, and each component has just one vertex that is its own label.
//
// It unites the ends of the edges in a concurrent union-find structure, and skips those inside a giant
// component once a sample shows one.
//
// Cost: O(n + m log n) work at worst and close to O(n + m) in practice; 4 bytes a vertex.
// References: L. Dhulipala, C. Hong and J. Shun, "ConnectIt: A Framework for Static and Incremental Parallel
// Graph Connectivity Algorithms", 2020; M. Sutton, T. Ben-Nun and A. Barak, "Optimizing Parallel Graph
// Connectivity Computation via Subgraph Sampling", 2018.
func ConnectedComponents(g *graph.Graph) []int32 {
	if isSmall(g) {
		return serial.ConnectedComponents(g)
	}
	return connect(edgesOf(g), nil, forest{}).flatten()
}

// connect unites the ends of every edge that leftOut, which may be nil, does not mark. It works in stages that
// double, and after each looks for a giant component, whose own edges can be skipped from then on.
func connect(g edgeList, leftOut []bool, record forest) sets {
	n, m := g.vertices, len(g.source)
	s := singletons(n)
	spread := inBatches
	if record.inOrder {
		spread = inBatchesInTurn
	}
	var largest *giant
	done := 0
	for end := n - n/4; done < m; end *= 2 {
		if done > 0 {
			largest = s.findGiant()
		}
		if m-end < max(n, end/2) {
			end = m
		}
		spread(done, end, func(buffer *[batch]pair, lo, hi int) {
			pairs := s.apart(buffer, g, lo, hi, largest)
			if leftOut != nil {
				pairs = without(pairs, leftOut)
			}
			s.uniteAll(pairs, record)
		})
		done = end
	}
	return s
}

// apart fills buffer with the edges from lo to hi whose ends have different parents, as those parents.
// largest may be nil.
func (s sets) apart(buffer *[batch]pair, g edgeList, lo, hi int, largest *giant) []pair {
	if largest == nil {
		return s.sieveEdges(buffer, lo, g.source[lo:hi], g.target[lo:hi])
	}
	return s.sieve(largest.outsiders(buffer, lo, g.source[lo:hi], g.target[lo:hi]))
}

func without(pairs []pair, leftOut []bool) []pair {
	kept := 0
	for _, p := range pairs {
		pairs[kept] = p
		kept += oneIf(!leftOut[p.edge])
	}
	return pairs[:kept]
}
