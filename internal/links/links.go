// Package links relates the edges that join the same two vertices, with regard to their directions.
package links

import (
	"cmp"
	"iter"
	"math"

	"github.com/netpad-go/netpad/graph"
)

// WithEdges returns a copy of g with all its vertices and the listed edges.
func WithEdges(g *graph.Graph, edges []int32) *graph.Graph {
	return g.Subgraph(upTo(g.NumVertices()), edges)
}

func upTo(n int) []int32 {
	indices := make([]int32, n)
	for i := range indices {
		indices[i] = int32(i)
	}
	return indices
}

// AsArcs returns a directed copy of g that also has the opposite of each undirected edge, with the same attributes.
// Those come last. A self-loop is its own opposite.
func AsArcs(g *graph.Graph) *graph.Graph {
	source, target := g.Ends()
	directions := g.Directions()
	edges := upTo(len(source))
	for e, u := range source {
		if !directions.IsArc(e) && u != target[e] {
			edges = append(edges, int32(e))
		}
	}
	arcs := WithEdges(g, edges)
	from, to := arcs.Ends()
	for e := len(source); e < len(edges); e++ {
		from[e], to[e] = to[e], from[e]
	}
	arcs.SetDirected(true)
	return arcs
}

// bundles yields, for each two different vertices that are joined, the edges between them in order.
// The slice is reused. It takes O(n + m) time.
func bundles(g *graph.Graph) iter.Seq[[]int32] {
	return func(yield func([]int32) bool) {
		adjacency := g.Adjacency()
		head := make([]int32, g.NumVertices()) // one more than the first edge from u to this vertex
		next := make([]int32, g.NumEdges())    // one more than the next edge in the bundle
		var bundle []int32
		for u := range int32(g.NumVertices()) {
			neighbours, edges := adjacency.At(int(u))
			for i := len(edges) - 1; i >= 0; i-- {
				if v := neighbours[i]; v > u {
					next[edges[i]] = head[v]
					head[v] = edges[i] + 1
				}
			}
			for _, v := range neighbours {
				bundle = bundle[:0]
				for ; head[v] != 0; head[v] = next[head[v]-1] {
					bundle = append(bundle, head[v]-1)
				}
				if len(bundle) > 0 && !yield(bundle) {
					return
				}
			}
		}
	}
}

const none = -1

// lightestEachWay returns the edges of a bundle that lead from its first edge's source, and back; either may be none.
// Of equal weights it prefers an edge that runs both ways, and then the earliest.
func lightestEachWay(g *graph.Graph, directions graph.Directions, weight *graph.Column, bundle []int32) [2]int32 {
	source, _ := g.Ends()
	best := [2]int32{none, none}
	better := func(e, than int32) bool {
		order := compareWeights(weight, e, than)
		return order < 0 || order == 0 && !directions.IsArc(int(e)) && directions.IsArc(int(than))
	}
	for _, e := range bundle {
		forwards := source[e] == source[bundle[0]]
		for way, old := range best {
			leads := !directions.IsArc(int(e)) || forwards == (way == 0)
			if leads && (old == none || better(e, old)) {
				best[way] = e
			}
		}
	}
	return best
}

// compareWeights puts missing weights and NaN last. All are equal in a column that is nil or not numeric.
func compareWeights(weight *graph.Column, e, f int32) int {
	if weight == nil || weight.Kind() != graph.Int && weight.Kind() != graph.Float {
		return 0
	}
	a, b := weight.At(int(e)), weight.At(int(f))
	lacksA := a.Missing() || math.IsNaN(a.Float())
	lacksB := b.Missing() || math.IsNaN(b.Float())
	switch {
	case lacksA && lacksB:
		return 0
	case lacksA:
		return 1
	case lacksB:
		return -1
	case weight.Kind() == graph.Int:
		return cmp.Compare(a.Int(), b.Int())
	}
	return cmp.Compare(a.Float(), b.Float())
}

// Simple lists, in order, the edges that are the lightest way from one vertex to another.
// They keep every direction and every distance. weight may be nil.
func Simple(g *graph.Graph, weight *graph.Column) (edges []int32) {
	directions := g.Directions()
	kept := make([]bool, g.NumEdges())
	for bundle := range bundles(g) {
		for _, e := range lightestEachWay(g, directions, weight, bundle) {
			if e != none {
				kept[e] = true
			}
		}
	}
	for e, isKept := range kept {
		if isKept {
			edges = append(edges, int32(e))
		}
	}
	return edges
}

// HasOneWay reports whether some two vertices are joined in one direction only.
func HasOneWay(g *graph.Graph) bool {
	directions := g.Directions()
	for bundle := range bundles(g) {
		if lightestEachWay(g, directions, nil, bundle)[1] == none {
			return true
		}
	}
	return false
}
