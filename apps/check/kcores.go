package check

import (
	"fmt"

	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/graph"
)

// CoreNumbers checks that each vertex has as many neighbours in its core as its number, so that none is too high,
// and that all can be removed in turn with no more than that left, so that none is too low.
func CoreNumbers(g *graph.Graph, counted serial.Neighbours, core []int32) error {
	if err := haveLength("core numbers", core, g.NumVertices()); err != nil {
		return err
	}
	support := make([]int32, len(core))
	supports := make([][]int32, len(core))
	for pair := range pairsOf(g, counted == serial.AllNeighbours) {
		v, neighbour := pair[0], pair[1]
		if counted == serial.InNeighbours {
			v, neighbour = neighbour, v
		}
		if core[neighbour] >= core[v] {
			support[v]++
			supports[neighbour] = append(supports[neighbour], v)
		}
	}
	var removed []int32
	for v, k := range core {
		if support[v] < k {
			return fmt.Errorf("vertex %d has only %d neighbours in the %d-core", v+1, support[v], k)
		}
		if support[v] == k {
			removed = append(removed, int32(v))
		}
	}
	for i := 0; i < len(removed); i++ {
		for _, v := range supports[removed[i]] {
			support[v]--
			if support[v] == core[v] {
				removed = append(removed, v)
			}
		}
	}
	for v, k := range core {
		if support[v] > k {
			return fmt.Errorf("vertex %d lies in a deeper core than the %d-core, or beside one that does", v+1, k)
		}
	}
	return nil
}
