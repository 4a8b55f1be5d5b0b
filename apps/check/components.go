package check

import (
	"fmt"

	"github.com/netpad-go/netpad/graph"
)

// ConnectedComponents checks that each vertex is labelled with the index of the least vertex in its component.
func ConnectedComponents(g *graph.Graph, component []int32) error {
	if len(component) != g.NumVertices() {
		return wrongLength("component labels", len(component), g.NumVertices())
	}
	for v, root := range breadthFirst(g, anyEdge).root {
		if component[v] != root {
			return fmt.Errorf("vertex %d is labelled %d, but the least vertex in its component is %d",
				v+1, component[v]+1, root+1)
		}
	}
	return nil
}
