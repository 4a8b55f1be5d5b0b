package check

import (
	"fmt"
	"slices"

	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/graph"
)

// DepthFirstOrder checks that the search went on from its current path, and left no vertex with an unvisited
// neighbour.
func DepthFirstOrder(g *graph.Graph, start int, s serial.Search) error {
	place, err := places(g, start, s)
	if err != nil {
		return err
	}
	order, parent := s.Order, s.Parent
	left := slices.Repeat([]int{len(order)}, len(order))
	for i := 1; i < len(order); i++ {
		for u := order[i-1]; u != parent[order[i]]; u = parent[u] {
			if u == none {
				return fmt.Errorf("the search had left the parent of vertex %d", order[i]+1)
			}
			left[u] = i
		}
	}
	for c := range arcs(g) {
		if place[c.to] >= left[c.from] {
			return fmt.Errorf("the search left vertex %d without following edge %d", c.from+1, c.edge+1)
		}
	}
	return nil
}
