package serial

import (
	"slices"

	"github.com/netpad-go/netpad/graph"
)

// CutEdges marks the edges that lie on no cycle, in O(n + m) time.
func CutEdges(g *graph.Graph) []bool { return newDFSForest(g).cutEdges(g) }

func (s dfsForest) cutEdges(g *graph.Graph) []bool {
	cut := make([]bool, g.NumEdges())
	low := slices.Clone(s.preorder) // the earliest vertex that a subtree reaches by a non-tree edge
	source, target := g.Ends()
	for e, u := range source {
		if v := target[e]; !s.isTreeEdge(int32(e), u, v) {
			low[u] = min(low[u], s.preorder[v])
			low[v] = min(low[v], s.preorder[u])
		}
	}
	for _, v := range slices.Backward(s.order) {
		if parent := s.parent[v]; parent != none {
			cut[s.parentEdge[v]] = low[v] == s.preorder[v]
			low[parent] = min(low[parent], low[v])
		}
	}
	return cut
}
