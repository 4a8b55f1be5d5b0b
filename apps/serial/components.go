package serial

import "github.com/netpad-go/netpad/graph"

// ConnectedComponents gives each vertex the least vertex in its component, in O(n + m) time.
func ConnectedComponents(g *graph.Graph) []int32 {
	s := newDFSForest(g)
	component := make([]int32, g.NumVertices())
	for _, v := range s.order {
		component[v] = v
		if s.parent[v] != none {
			component[v] = component[s.parent[v]]
		}
	}
	return component
}
