package serial

import "github.com/netpad-go/netpad/graph"

// SpanningForest marks the edges of a depth-first forest, in O(n + m) time.
func SpanningForest(g *graph.Graph) []bool {
	inForest := make([]bool, g.NumEdges())
	for _, e := range newDFSForest(g).parentEdge {
		if e != none {
			inForest[e] = true
		}
	}
	return inForest
}
