// Package serial holds the sequential baselines: depth-first search and Kruskal's algorithm.
//
// Each takes any multigraph, ignores directions, and answers as its namesake in package apps does.
// The search keeps its own stack, so no graph is too deep for it.
//
// It serves the netpad command and is not part of the library.
//
// Reference: R. E. Tarjan, "Depth-First Search and Linear Graph Algorithms", 1972.
package serial

import "github.com/netpad-go/netpad/graph"

const none = -1

// search is a depth-first forest, rooted at the least vertex of each component.
type search struct {
	adjacency          *graph.Adjacency
	order              []int32 // the vertices in preorder
	preorder           []int32
	parent, parentEdge []int32 // none at a root
}

func depthFirst(g *graph.Graph) search {
	n := g.NumVertices()
	s := search{g.Adjacency(), make([]int32, 0, n), make([]int32, n), make([]int32, n), make([]int32, n)}
	seen, tried := make([]bool, n), make([]int32, n)
	visit := func(v, parent, edge int32) {
		seen[v], s.preorder[v], s.parent[v], s.parentEdge[v] = true, int32(len(s.order)), parent, edge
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

// ConnectedComponents gives each vertex the least vertex in its component, in O(n + m) time.
func ConnectedComponents(g *graph.Graph) []int32 {
	s, component := depthFirst(g), make([]int32, g.NumVertices())
	for _, v := range s.order {
		component[v] = v
		if s.parent[v] != none {
			component[v] = component[s.parent[v]]
		}
	}
	return component
}

// SpanningForest marks the edges of a depth-first forest, in O(n + m) time.
func SpanningForest(g *graph.Graph) []bool {
	inForest := make([]bool, g.NumEdges())
	for _, e := range depthFirst(g).parentEdge {
		if e != none {
			inForest[e] = true
		}
	}
	return inForest
}
