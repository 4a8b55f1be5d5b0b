package serial

import (
	"slices"

	"github.com/netpad-go/netpad/graph"
)

// arc is a way to leave a vertex.
type arc struct{ head, edge int32 }

// arcs lists the ways out of each vertex in the order of the edges, self-loops left out.
type arcs struct {
	start []int32
	all   []arc
}

// way says which of the edges at a vertex count. One that is no arc always does.
type way int

const (
	forwards way = iota
	backwards
	bothWays
)

func newArcs(g *graph.Graph, w way) arcs {
	n := g.NumVertices()
	adjacency := g.Adjacency()
	a := arcs{make([]int32, n+1), make([]arc, 0, 2*g.NumEdges())}
	source, _ := g.Ends()
	directions := g.Directions()
	for u := range int32(n) {
		neighbours, edges := adjacency.At(int(u))
		for i, v := range neighbours {
			e := edges[i]
			if u != v && (w == bothWays || !directions.IsArc(int(e)) || (source[e] == u) == (w == forwards)) {
				a.all = append(a.all, arc{v, e})
			}
		}
		a.start[u+1] = int32(len(a.all))
	}
	return a
}

func (a arcs) from(v int32) []arc { return a.all[a.start[v]:a.start[v+1]] }

// distinct keeps one arc of each parallel set.
func (a arcs) distinct() arcs {
	kept := arcs{make([]int32, len(a.start)), make([]arc, 0, len(a.all))}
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

// reversed shares g's edges, turned round.
func reversed(g *graph.Graph) *graph.Graph {
	source, target := g.Ends()
	r := graph.New(g.NumVertices(), target, source)
	r.Directed = g.Directed
	if own := g.Directions().Column(); own != nil {
		r.Edges.Put(own)
	}
	return r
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

func add(a, b float64) float64 { return a + b }
