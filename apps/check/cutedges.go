package check

import (
	"fmt"

	"github.com/netpad-go/netpad/graph"
)

// onCycles finds the edges that lie on a cycle, by walking the cycle that each non-tree edge closes in a
// breadth-first forest. Stretches that were walked before are skipped.
func onCycles(g *graph.Graph) (onCycle []bool, components int) {
	f := breadthFirst(g, anyEdge)
	skip := newSets(g.NumVertices())
	onCycle = make([]bool, g.NumEdges())
	source, target := g.Ends()
	for e, u := range source {
		v := target[e]
		if f.parentEdge[u] == int32(e) || f.parentEdge[v] == int32(e) {
			continue
		}
		onCycle[e] = true
		for u, v = skip.find(u), skip.find(v); u != v; u = skip.find(u) {
			if f.depth[u] < f.depth[v] {
				u, v = v, u
			}
			onCycle[f.parentEdge[u]] = true
			skip[u] = f.parent[u]
		}
	}
	return onCycle, f.trees
}

// CutEdges checks that the marked edges are exactly those that lie on no cycle.
func CutEdges(g *graph.Graph, cut []bool) error {
	if len(cut) != g.NumEdges() {
		return wrongLength("cut marks", len(cut), g.NumEdges())
	}
	onCycle, _ := onCycles(g)
	for e, marked := range cut {
		if marked && onCycle[e] {
			return fmt.Errorf("edge %d is marked as a cut edge, but it lies on a cycle", e+1)
		}
		if !marked && !onCycle[e] {
			return fmt.Errorf("edge %d lies on no cycle, but it is not marked as a cut edge", e+1)
		}
	}
	return nil
}
