package check

import (
	"fmt"

	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/graph"
)

// BreadthFirstOrder checks that each vertex was queued by the first to have an edge to it, and left the queue
// in turn.
func BreadthFirstOrder(g *graph.Graph, start int, s serial.Search) error {
	place, err := places(g, start, s)
	if err != nil {
		return err
	}
	order, parent := s.Order, s.Parent
	for i := 1; i < len(order); i++ {
		if u, v := parent[order[i-1]], parent[order[i]]; u != none && v != none && place[v] < place[u] {
			return fmt.Errorf("vertex %d was queued before vertex %d, but comes after it", order[i]+1, order[i-1]+1)
		}
	}
	for c := range arcs(g) {
		if place[c.to] > place[c.from] && (parent[c.to] == none || place[parent[c.to]] > place[c.from]) {
			return fmt.Errorf("edge %d would have reached vertex %d sooner", c.edge+1, c.to+1)
		}
	}
	return nil
}
