package serial

import (
	"cmp"
	"context"
	"slices"

	"github.com/netpad-go/netpad/apps/serial/internal/mincut"
	"github.com/netpad-go/netpad/graph"
)

// Cut is a split of the vertices in two.
type Cut struct {
	Value float64 // the capacity of the edges
	Edges []int32 // those between the sides, in order
	Side  []bool  // marks the side that has no more vertices than the other
}

// MinimumCut finds the edges of least total capacity whose loss splits the graph. The weights are capacities, and none
// may be negative. It ignores directions. A graph that is split already gives a cut of no edges, and one of fewer than
// two vertices marks no side.
//
// Cost: near-linear on most graphs, and a maximum flow for each vertex at worst. It stops when ctx ends.
//
// Reference: H. Nagamochi, T. Ono and T. Ibaraki, "Implementing an Efficient Minimum Capacity Cut Algorithm", 1994.
func MinimumCut(ctx context.Context, g *graph.Graph, o Options) (Cut, error) {
	capacity, err := o.weights(g, noNegativeWeights)
	if err := cmp.Or(err, ctx.Err()); err != nil {
		return Cut{}, err
	}
	n := g.NumVertices()
	cut := Cut{Side: make([]bool, n)}
	for v, least := range ConnectedComponents(g) {
		cut.Side[v] = least != 0
	}
	if n >= 2 && !slices.Contains(cut.Side, true) {
		cut.Side, err = mincut.Side(g, capacity, o.ticker(ctx))
		if err != nil {
			return Cut{}, err
		}
	}
	if 2*len(marked(cut.Side)) > n {
		for v := range cut.Side {
			cut.Side[v] = !cut.Side[v]
		}
	}
	source, target := g.Ends()
	for e, u := range source {
		if cut.Side[u] != cut.Side[target[e]] {
			cut.Edges = append(cut.Edges, int32(e))
			cut.Value += capacity[e]
		}
	}
	return cut, nil
}

// marked lists the places of the marks.
func marked(marks []bool) (places []int32) {
	for i, mark := range marks {
		if mark {
			places = append(places, int32(i))
		}
	}
	return places
}
