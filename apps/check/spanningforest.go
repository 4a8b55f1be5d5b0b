package check

import (
	"fmt"

	"github.com/netpad-go/netpad/graph"
)

// SpanningForest checks that the marked edges have no cycle and join the ends of every edge.
func SpanningForest(g *graph.Graph, inForest []bool) error {
	if len(inForest) != g.NumEdges() {
		return wrongLength("forest marks", len(inForest), g.NumEdges())
	}
	f := breadthFirst(g, func(e, _ int32) bool { return inForest[e] })
	source, target := g.Ends()
	for e, u := range source {
		v := target[e]
		if f.root[u] != f.root[v] {
			return fmt.Errorf("the forest does not join the ends of edge %d", e+1)
		}
		if inForest[e] && f.parentEdge[u] != int32(e) && f.parentEdge[v] != int32(e) {
			return fmt.Errorf("forest edge %d closes a cycle", e+1)
		}
	}
	return nil
}
