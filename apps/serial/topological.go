package serial

import (
	"context"
	"fmt"
	"slices"

	"github.com/netpad-go/netpad/graph"
)

// CycleError says that there is no topological order, because the graph has a cycle.
type CycleError struct {
	Vertices []int32 // in order round the cycle, each once
}

func (e *CycleError) Error() string {
	return fmt.Sprintf("there is no topological order, because vertex %d lies on a cycle", e.Vertices[0]+1)
}

// TopologicalOrder gives each vertex a place from 0, such that every edge leads to a later one, or else returns a
// [*CycleError]. A self-loop is a cycle, and so is an undirected edge.
//
// Cost: that of [StronglyConnectedComponents].
func TopologicalOrder(ctx context.Context, g *graph.Graph, o Options) (place []int32, err error) {
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	place = numberStrongComponents(g)
	source, target := g.Ends()
	for e, u := range source {
		if place[u] == place[target[e]] {
			return nil, &CycleError{Vertices: fewestEdgesPath(g, target[e], u)}
		}
	}
	return place, nil
}

// fewestEdgesPath returns the vertices of a path from start to goal, which it must be able to reach.
func fewestEdgesPath(g *graph.Graph, start, goal int32) (vertices []int32) {
	parent := breadthFirst(g, forwards, start).Parent
	for v := goal; v != none; v = parent[v] {
		vertices = append(vertices, v)
	}
	slices.Reverse(vertices)
	return vertices
}
