package check

import (
	"fmt"

	"github.com/netpad-go/netpad/graph"
)

// Colouring checks that only a self-loop has one colour at both ends.
func Colouring(g *graph.Graph, colour []int32) error {
	if err := haveLength("colours", colour, g.NumVertices()); err != nil {
		return err
	}
	for c := range arcs(g) {
		if c.from != c.to && colour[c.from] == colour[c.to] {
			return fmt.Errorf("both ends of edge %d have the colour %d", c.edge+1, colour[c.to]+1)
		}
	}
	return nil
}
