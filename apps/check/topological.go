package check

import (
	"errors"
	"fmt"
	"slices"

	"github.com/netpad-go/netpad/graph"
)

// TopologicalOrder checks that the places run from 0 without a gap, and that every edge leads to a later one.
func TopologicalOrder(g *graph.Graph, place []int32) error {
	if err := haveLength("places", place, g.NumVertices()); err != nil {
		return err
	}
	for i, p := range slices.Sorted(slices.Values(place)) {
		if int(p) != i {
			return errors.New("the places are not all different and consecutive")
		}
	}
	for c := range arcs(g) {
		if place[c.to] <= place[c.from] {
			return fmt.Errorf("edge %d does not lead to a later vertex", c.edge+1)
		}
	}
	return nil
}
