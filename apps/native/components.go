package native

import "github.com/netpad-go/netpad/graph"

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
	return connect(g, nil).flatten()
}

// connect unites the ends of every edge; see uniteAll for hookedBy. It works in stages that double, and
// after each looks for a giant component, whose own edges can be skipped from then on.
func connect(g *graph.Graph, hookedBy []int32) sets {
	n, m := g.NumVertices(), g.NumEdges()
	source, target := g.Ends()
	s := singletons(n)
	var largest *giant
	done := 0
	for end := n - n/4; done < m; end *= 2 {
		if done > 0 {
			largest = s.findGiant()
		}
		if m-end < n {
			end = m
		}
		inBatches(done, end, func(buffer *[batch]pair, lo, hi int) {
			var pairs []pair
			if largest == nil {
				pairs = s.sieveEdges(buffer, lo, source[lo:hi], target[lo:hi])
			} else {
				pairs = largest.outsiders(buffer, lo, source[lo:hi], target[lo:hi])
				pairs = s.sieve(pairs)
			}
			s.uniteAll(pairs, hookedBy)
		})
		done = end
	}
	return s
}
