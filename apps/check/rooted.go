package check

import (
	"fmt"
	"slices"

	"github.com/netpad-go/netpad/graph"
)

// topDown checks that parent is a spanning forest of g, and lists the vertices with parents before children.
func topDown(g *graph.Graph, parent []int32) ([]int32, error) {
	if len(parent) != g.NumVertices() {
		return nil, wrongLength("parents", len(parent), g.NumVertices())
	}
	order := make([]int32, 0, len(parent))
	adjacency := g.Adjacency()
	placed := make([]bool, len(parent))
	for v, p := range parent {
		if p == int32(v) {
			order = append(order, p)
			placed[v] = true
		}
	}
	if components := breadthFirst(g, anyEdge).trees; len(order) != components {
		return nil, wrongLength("roots", len(order), components)
	}
	for i := 0; i < len(order); i++ {
		neighbours, _ := adjacency.At(int(order[i]))
		for _, v := range neighbours {
			if parent[v] == order[i] && !placed[v] {
				order = append(order, v)
				placed[v] = true
			}
		}
	}
	if v := slices.Index(placed, false); v >= 0 {
		return nil, fmt.Errorf("the parents of vertex %d do not lead along edges to a root", v+1)
	}
	return order, nil
}
