package serial

import (
	"cmp"
	"slices"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/unionfind"
)

// MinimumSpanningForest marks the edges of the lightest spanning forest, in O(n + m log m) time.
// Of equal weights, the earlier edge is lighter. No weight may be NaN.
//
// Reference: J. B. Kruskal, "On the Shortest Spanning Subtree of a Graph and the Traveling Salesman Problem", 1956.
func MinimumSpanningForest[W int64 | float64](g *graph.Graph, weight []W) []bool {
	type weighted struct {
		weight W
		edge   int
	}
	edges := make([]weighted, len(weight))
	for e, w := range weight {
		edges[e] = weighted{w, e}
	}
	slices.SortFunc(edges, func(a, b weighted) int { return cmp.Or(cmp.Compare(a.weight, b.weight), a.edge-b.edge) })

	trees := unionfind.New(g.NumVertices())
	inForest := make([]bool, g.NumEdges())
	source, target := g.Ends()
	for _, e := range edges {
		inForest[e.edge] = trees.Join(source[e.edge], target[e.edge])
	}
	return inForest
}
