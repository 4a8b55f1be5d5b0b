package serial

import (
	"slices"

	"github.com/netpad-go/netpad/graph"
)

// StrongOrientation directs tree edges down and all others up, in O(n + m) time. An edge runs from
// source to target unless reversed holds. Cut edges are marked, and keep their direction.
// strong says whether the whole graph is now strongly connected.
//
// Reference: H. E. Robbins, "A Theorem on Graphs, with an Application to a Problem of Traffic Control", 1939.
func StrongOrientation(g *graph.Graph) (reversed, cut []bool, strong bool) {
	s := newDFSForest(g)
	reversed = make([]bool, g.NumEdges())
	cut = s.cutEdges(g)
	source, target := g.Ends()
	for e, u := range source {
		v := target[e]
		down := s.preorder[u] < s.preorder[v]
		reversed[e] = u != v && !cut[e] && down != s.isTreeEdge(int32(e), u, v)
	}
	connected := len(s.parent) == 0 || !slices.Contains(s.parent[1:], none)
	return reversed, cut, connected && !slices.Contains(cut, true)
}
