package check

import (
	"cmp"
	"fmt"

	"github.com/netpad-go/netpad/graph"
)

// PageRank checks that the ranks sum to 1, and that one more step of the walk leaves them as they are.
func PageRank(g *graph.Graph, weights []float64, damping float64, rank []float64) error {
	weights, err := weightsOrOnes(g, weights, 0)
	if err := cmp.Or(err, haveLength("ranks", rank, g.NumVertices())); err != nil {
		return err
	}
	leaving, arriving := arcLists(g)
	strength := make([]float64, len(rank))
	var total, jumping float64
	for u, ways := range leaving {
		for _, c := range ways {
			strength[u] += weights[c.edge]
		}
		total += rank[u]
		jumping += rank[u]
		if strength[u] > 0 {
			jumping -= damping * rank[u]
		}
	}
	if len(rank) > 0 && !agree(total, 1, 1) {
		return fmt.Errorf("the ranks sum to %g, not 1", total)
	}
	for v, ways := range arriving {
		want := jumping / float64(len(rank))
		for _, c := range ways {
			if weights[c.edge] > 0 {
				want += damping * rank[c.to] * (weights[c.edge] / strength[c.to])
			}
		}
		if !agree(rank[v], want, want+0.01) {
			return fmt.Errorf("vertex %d has the rank %g, but is sent %g", v+1, rank[v], want)
		}
	}
	return nil
}
