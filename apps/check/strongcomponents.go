package check

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/graph"
)

// StronglyConnectedComponents checks that each component is strongly connected, that no edge leads to an earlier
// one, and that each is labelled with its least vertex.
func StronglyConnectedComponents(g *graph.Graph, answer serial.Condensation) error {
	err := cmp.Or(
		haveLength("places", answer.Place, g.NumVertices()),
		haveLength("component labels", answer.Least, g.NumVertices()),
	)
	if err != nil {
		return err
	}
	component := answer.Place
	for c := range arcs(g) {
		if component[c.to] < component[c.from] {
			return fmt.Errorf("edge %d leads back to an earlier component", c.edge+1)
		}
	}
	var firsts []int32
	least := map[int32]int32{}
	for v, number := range component {
		if _, seen := least[number]; !seen {
			least[number] = int32(v)
			firsts = append(firsts, int32(v))
		}
		if got := answer.Least[v]; got != least[number] {
			return fmt.Errorf("vertex %d is labelled %d, want %d", v+1, got+1, least[number]+1)
		}
	}
	within := func(c arc) bool { return component[c.from] == component[c.to] }
	leaving, arriving := arcLists(g)
	for _, ways := range [][][]arc{leaving, arriving} {
		reached := reach(ways, within, slices.Clone(firsts)...)
		if v := slices.Index(reached, false); v >= 0 {
			return fmt.Errorf("vertex %d is not joined both ways to the rest of its component", v+1)
		}
	}
	return nil
}
