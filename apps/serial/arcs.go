package serial

import (
	"slices"

	"github.com/netpad-go/netpad/graph"
)

// arc is a way to leave a vertex.
type arc struct{ head, edge int32 }

// arcs is the adjacency of the algorithms that need to know the edges.
type arcs struct{ adjacency[arc] }

func newArcs(g *graph.Graph, w way) arcs {
	return arcs{newAdjacency(g, w, func(head, edge int32) arc { return arc{head, edge} })}
}

// distinct keeps one arc of each parallel set.
func (a arcs) distinct() arcs {
	kept := arcs{adjacency[arc]{make([]int32, len(a.start)), make([]arc, 0, len(a.all))}}
	listedBy := make([]int32, len(a.start))
	for u := range int32(len(a.start) - 1) {
		for _, out := range a.from(u) {
			if listedBy[out.head] != u+1 {
				listedBy[out.head] = u + 1
				kept.all = append(kept.all, out)
			}
		}
		kept.start[u+1] = int32(len(kept.all))
	}
	return kept
}

// asArcs returns a bare directed graph with g's edges and then the opposite of each that is no arc, and its weights.
// Both are for reading only.
func asArcs(g *graph.Graph, weights []float64) (*graph.Graph, []float64) {
	source, target := g.Ends()
	twoWay := g.NumEdges() - g.NumArcs()
	source = slices.Grow(slices.Clip(source), twoWay)
	target = slices.Grow(slices.Clip(target), twoWay)
	weights = slices.Grow(slices.Clip(weights), twoWay)
	directions := g.Directions()
	for e := range g.NumEdges() {
		if !directions.IsArc(e) {
			source = append(source, target[e])
			target = append(target, source[e])
			weights = append(weights, weights[e])
		}
	}
	directed := graph.New(g.NumVertices(), source, target)
	directed.Directed = true
	return directed, weights
}
