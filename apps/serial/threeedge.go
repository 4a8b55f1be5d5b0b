package serial

import (
	"slices"

	"github.com/netpad-go/netpad/graph"
)

// ThreeEdgeConnectedComponents gives each vertex the least vertex that the loss of no two edges can part from
// it, in O(n + m) time and with no randomness.
//
// From the leaves up, each subtree shrinks to one path, Tsin's w-path, that leads down towards its lowest-reaching
// back edge.
// A vertex absorbs those that three paths join to it, and one that is left with two edges or fewer is ejected.
//
// Reference: Y. H. Tsin, "A Simple 3-Edge-Connected Component Algorithm", 2007.
func ThreeEdgeConnectedComponents(g *graph.Graph) []int32 {
	s := newDFSForest(g)
	n := g.NumVertices()
	low := slices.Clone(s.preorder)
	size := make([]int32, n)
	degree := make([]int32, n)
	below := slices.Repeat([]int32{none}, n)
	absorber := slices.Repeat([]int32{none}, n)
	absorb := func(w, v int32) (next int32) {
		degree[w] += degree[v] - 2
		absorber[v] = w
		return below[v]
	}
	isAncestor := func(u, v int32) bool {
		return s.preorder[u] <= s.preorder[v] && s.preorder[v] < s.preorder[u]+size[u]
	}
	// offer lets w keep the path that reaches higher, and absorb the other.
	offer := func(w, path, reach int32) {
		if reach < low[w] {
			low[w] = reach
			below[w], path = path, below[w]
		}
		for path != none {
			path = absorb(w, path)
		}
	}
	for _, w := range slices.Backward(s.order) {
		neighbours, edges := s.adjacency.At(int(w))
		size[w] = 1
		for i, v := range neighbours {
			if v == w {
				continue
			}
			degree[w]++
			switch {
			case s.parentEdge[v] == edges[i] && degree[v] <= 2:
				size[w] += size[v]
				degree[w] += degree[v] - 2
				offer(w, below[v], low[v])
			case s.parentEdge[v] == edges[i]:
				size[w] += size[v]
				offer(w, v, low[v])
			case s.parentEdge[w] != edges[i] && s.preorder[v] < s.preorder[w]:
				offer(w, none, s.preorder[v])
			}
		}
		for i, v := range neighbours {
			if s.preorder[v] <= s.preorder[w] || s.parentEdge[v] == edges[i] {
				continue
			}
			degree[w] -= 2 // a back edge from below has become a loop
			for below[w] != none && isAncestor(below[w], v) {
				below[w] = absorb(w, below[w])
			}
		}
	}

	component := make([]int32, n)
	least := slices.Repeat([]int32{int32(n)}, n)
	for _, v := range s.order {
		component[v] = v
		if absorber[v] != none {
			component[v] = component[absorber[v]]
		}
		least[component[v]] = min(least[component[v]], v)
	}
	for v, top := range component {
		component[v] = least[top]
	}
	return component
}
