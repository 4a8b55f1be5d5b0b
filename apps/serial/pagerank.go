package serial

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/netpad-go/netpad/graph"
)

// PageRank gives the share of its time that a random walk spends at each vertex, so the ranks sum to 1. With
// probability damping, the walk follows an edge in proportion to its weight. Otherwise, or if there is none, it
// jumps to any vertex. The usual damping is 0.85; it must be at least 0 and below 1. No weight may be negative.
// An undirected self-loop is two ways out. The errors sum to about 10⁻¹² at most.
//
// Cost: at most 29 / (1 − damping) rounds of O(n + m) time. It stops when ctx ends.
//
// Reference: S. Brin and L. Page, "The Anatomy of a Large-Scale Hypertextual Web Search Engine", 1998.
func PageRank(ctx context.Context, g *graph.Graph, damping float64, o Options) ([]float64, error) {
	weights, err := o.weights(g, noNegativeWeights)
	if err := cmp.Or(err, ctx.Err()); err != nil {
		return nil, err
	}
	if !(0 <= damping && damping < 1) {
		return nil, fmt.Errorf("the damping must be at least 0 and below 1, not %g", damping)
	}

	// Gonum's starts from a random vector that cannot be seeded, so equal runs would write different files.
	const tolerance = 1e-12
	n := g.NumVertices()
	g, weights = asArcs(g, weights)
	source, target := g.Ends()
	leaving := make([]float64, n)
	chance := make([]float64, len(source))
	for e, u := range source {
		leaving[u] += weights[e]
	}
	for e, u := range source {
		if leaving[u] > 0 {
			chance[e] = damping * (weights[e] / leaving[u])
		}
	}

	rank := slices.Repeat([]float64{1 / float64(n)}, n)
	next := make([]float64, n)
	// Each round multiplies the error by damping at most.
	for bound := 2.0; bound > tolerance; rank, next = next, rank {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		clear(next)
		for e, u := range source {
			next[target[e]] += chance[e] * rank[u]
		}
		floats.AddConst(math.Max(1-floats.Sum(next), 0)/float64(n), next)
		bound = damping * min(bound, floats.Distance(rank, next, 1)/(1-damping))
	}
	return rank, nil
}
