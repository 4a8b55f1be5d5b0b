package check

import (
	"fmt"

	"github.com/netpad-go/netpad/graph"
)

// ListRank checks that every edge joins ranks that differ by 1, and that each path of g counts up from 0
// at one end. With directed set, ranks must fall along each edge, except those that run both ways in a mixed graph.
func ListRank(g *graph.Graph, rank []int32, directed bool) error {
	if len(rank) != g.NumVertices() {
		return wrongLength("ranks", len(rank), g.NumVertices())
	}
	hasNext := make([]bool, len(rank))
	hasPrevious := make([]bool, len(rank))
	source, target := g.Ends()
	directions := g.Directions()
	for e, u := range source {
		v := target[e]
		eitherWay := !directed || g.Directed && !directions.IsArc(e)
		if eitherWay && rank[u] < rank[v] {
			u, v = v, u
		}
		if rank[u] != rank[v]+1 {
			return fmt.Errorf("edge %d joins ranks %d and %d; want a drop of 1", e+1, rank[u], rank[v])
		}
		if hasNext[u] || hasPrevious[v] {
			return fmt.Errorf("the ranks turn back at an end of edge %d", e+1)
		}
		hasNext[u] = true
		hasPrevious[v] = true
	}
	for v, linked := range hasNext {
		if !linked && rank[v] != 0 {
			return fmt.Errorf("vertex %d is a tail with rank %d, want 0", v+1, rank[v])
		}
	}
	return nil
}
