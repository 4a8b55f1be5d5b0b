package check

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/graph"
)

// places checks what any search must satisfy, and returns each vertex's place in the order.
func places(g *graph.Graph, start int, s serial.Search) ([]int, error) {
	n := g.NumVertices()
	err := cmp.Or(
		haveLength("parents", s.Parent, n),
		haveLength("depths", s.Depth, n),
		inRange("vertex", 0, n, s.Order...),
		inRange("vertex", none, n, s.Parent...),
	)
	if err != nil {
		return nil, err
	}
	place := slices.Repeat([]int{none}, g.NumVertices())
	joined := pairsOf(g, false)
	if len(s.Order) != len(place) || len(s.Order) > 0 && int(s.Order[0]) != start {
		return nil, fmt.Errorf("the order must have every vertex, and begin with vertex %d", start+1)
	}
	root := 0
	for i, v := range s.Order {
		switch u := s.Parent[v]; {
		case place[v] != none:
			return nil, fmt.Errorf("vertex %d is visited twice", v+1)
		case u == none && s.Depth[v] == 0:
			root = i
		case u == none || place[u] < root || !joined[[2]int32{u, v}] || s.Depth[v] != s.Depth[u]+1:
			return nil, fmt.Errorf("vertex %d cannot have the parent %d and the depth %d", v+1, u+1, s.Depth[v])
		}
		place[v] = i
	}
	return place, nil
}
