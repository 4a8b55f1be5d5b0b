package check

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"slices"

	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/graph"
)

// MinimumCut checks that the edges are those between two sides, and that no cut has less capacity: each vertex, in a
// random order, can send that much to those before it. That takes a maximum flow for each vertex, mostly a small one.
func MinimumCut(g *graph.Graph, capacities []float64, cut serial.Cut) error {
	n := g.NumVertices()
	capacities, err := weightsOrOnes(g, capacities, 0)
	if err := cmp.Or(err, haveLength("sides", cut.Side, n)); err != nil {
		return err
	}
	if n >= 2 && !slices.Contains(cut.Side, !cut.Side[0]) {
		return fmt.Errorf("all %d vertices are on one side", n)
	}
	network := newResidual(n)
	var between []int32
	value := 0.0
	source, target := g.Ends()
	for e, u := range source {
		network.join(u, target[e], capacities[e], capacities[e])
		if cut.Side[u] != cut.Side[target[e]] {
			between = append(between, int32(e))
			value += capacities[e]
		}
	}
	if !slices.Equal(between, cut.Edges) {
		return fmt.Errorf("the %d edges of the cut are not the %d between its sides", len(cut.Edges), len(between))
	}
	if !agree(value, cut.Value, value) {
		return fmt.Errorf("the cut has the capacity %g, not %g", value, cut.Value)
	}
	enough := value * (1 - 1e-9)
	for i, v := range rand.New(rand.NewPCG(1, 1)).Perm(n) {
		if i > 0 {
			if sent := network.flow(int32(v), enough); sent < enough {
				return fmt.Errorf("a cut that holds vertex %d has the capacity %g, less than %g", v+1, sent, value)
			}
		}
		network.isSink[v] = true
	}
	return nil
}
