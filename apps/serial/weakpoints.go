package serial

import (
	"slices"

	"github.com/netpad-go/netpad/graph"
)

// WeakPoints counts the vertices that the loss of each vertex, and of each edge, would cut off from the largest
// part left of its component, in O(n + m) time. That is 0 but for articulation points and cut edges.
func WeakPoints(g *graph.Graph) (byVertex, byEdge []int32) {
	s := newDFSForest(g)
	n := g.NumVertices()
	low := s.lowPoints(g)
	cut := s.cutEdges(g)
	size := slices.Repeat([]int32{1}, n)
	hanging := make([]int32, n)
	largest := make([]int32, n) // of the subtrees that have no way round a vertex
	for _, v := range slices.Backward(s.order) {
		if parent := s.parent[v]; parent != none {
			size[parent] += size[v]
			if low[v] >= s.preorder[parent] {
				hanging[parent] += size[v]
				largest[parent] = max(largest[parent], size[v])
			}
		}
	}

	byVertex = make([]int32, n)
	byEdge = make([]int32, g.NumEdges())
	var component int32
	for _, v := range s.order {
		if s.parent[v] == none {
			component = size[v]
		} else if e := s.parentEdge[v]; cut[e] {
			byEdge[e] = min(size[v], component-size[v])
		}
		byVertex[v] = component - 1 - max(largest[v], component-1-hanging[v])
	}
	return byVertex, byEdge
}
