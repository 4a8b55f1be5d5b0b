package serial

import "github.com/netpad-go/netpad/graph"

// EarDecomposition gives each edge its ear, from 1, or 0 if it is a cut edge, in O(n + m) time.
// It takes the non-tree edges in the preorder of their upper ends, and follows each up the tree from its
// lower end until it meets an earlier ear.
//
// Reference: J. M. Schmidt, "A Simple Test on 2-Vertex- and 2-Edge-Connectivity", 2013.
func EarDecomposition(g *graph.Graph) []int32 {
	s := newDFSForest(g)
	ear := make([]int32, g.NumEdges())
	var ears int32
	for _, top := range s.order {
		neighbours, edges := s.adjacency.At(int(top))
		for i, e := range edges {
			v := neighbours[i]
			if ear[e] != 0 || s.isTreeEdge(e, top, v) {
				continue
			}
			ears++
			ear[e] = ears
			for ; v != top && ear[s.parentEdge[v]] == 0; v = s.parent[v] {
				ear[s.parentEdge[v]] = ears
			}
		}
	}
	return ear
}
