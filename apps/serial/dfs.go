package serial

import (
	"slices"

	"github.com/netpad-go/netpad/graph"
)

// dfsForest is a depth-first forest, rooted at the least vertex of each component. Directions are ignored.
// The search keeps its own stack, so no graph is too deep for it.
//
// Reference: R. E. Tarjan, "Depth-First Search and Linear Graph Algorithms", 1972.
type dfsForest struct {
	adjacency          *graph.Adjacency
	order              []int32 // the vertices in preorder
	preorder           []int32
	parent, parentEdge []int32 // none at a root
}

func newDFSForest(g *graph.Graph) dfsForest {
	n := g.NumVertices()
	s := dfsForest{
		adjacency:  g.Adjacency(),
		order:      make([]int32, 0, n),
		preorder:   make([]int32, n),
		parent:     make([]int32, n),
		parentEdge: make([]int32, n),
	}
	seen := make([]bool, n)
	tried := make([]int32, n)
	visit := func(v, parent, edge int32) {
		seen[v] = true
		s.preorder[v] = int32(len(s.order))
		s.parent[v] = parent
		s.parentEdge[v] = edge
		s.order = append(s.order, v)
	}
	for root := range int32(n) {
		if seen[root] {
			continue
		}
		visit(root, none, none)
		for v := root; v != none; { // the parent pointers are the stack
			neighbours, edges := s.adjacency.At(int(v))
			i := int(tried[v])
			for i < len(neighbours) && seen[neighbours[i]] {
				i++
			}
			if i == len(neighbours) {
				v = s.parent[v]
				continue
			}
			tried[v] = int32(i + 1)
			visit(neighbours[i], v, edges[i])
			v = neighbours[i]
		}
	}
	return s
}

func (s dfsForest) isTreeEdge(e, u, v int32) bool {
	return s.parentEdge[u] == e || s.parentEdge[v] == e
}

// lowPoints gives each vertex the least preorder number in its subtree or one edge away from it.
func (s dfsForest) lowPoints(g *graph.Graph) []int32 {
	low := slices.Clone(s.preorder)
	source, target := g.Ends()
	for e, u := range source {
		v := target[e]
		low[u] = min(low[u], s.preorder[v])
		low[v] = min(low[v], s.preorder[u])
	}
	for _, v := range slices.Backward(s.order) {
		if parent := s.parent[v]; parent != none {
			low[parent] = min(low[parent], low[v])
		}
	}
	return low
}
