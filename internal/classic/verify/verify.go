// Package verify tests the answers of package classic against their definitions. It shares no code with that
// package, and none with gonum. Errors number vertices and edges from 1, and slices must have their proper lengths.
package verify

import (
	"iter"
	"math"

	"github.com/netpad-go/netpad/graph"
)

const none = -1

// crossing is an edge as it may be travelled.
type crossing struct{ from, to, edge int32 }

// crossings yields each edge, and each undirected one backwards too.
func crossings(g *graph.Graph) iter.Seq[crossing] {
	return func(yield func(crossing) bool) {
		source, target := g.Ends()
		for e, u := range source {
			if !yield(crossing{u, target[e], int32(e)}) || !g.Directed && !yield(crossing{target[e], u, int32(e)}) {
				return
			}
		}
	}
}

// lists groups the crossings by where they leave from and, turned round, by where they arrive.
func lists(g *graph.Graph) (leaving, arriving [][]crossing) {
	leaving, arriving = make([][]crossing, g.NumVertices()), make([][]crossing, g.NumVertices())
	for c := range crossings(g) {
		leaving[c.from], arriving[c.to] = append(leaving[c.from], c), append(arriving[c.to], crossing{c.to, c.from, c.edge})
	}
	return leaving, arriving
}

// reach marks what can be reached from some vertices along the crossings that are open, or along all.
func reach(ways [][]crossing, open func(crossing) bool, from ...int32) []bool {
	reached := make([]bool, len(ways))
	for len(from) > 0 {
		u := from[len(from)-1]
		from = from[:len(from)-1]
		if reached[u] {
			continue
		}
		reached[u] = true
		for _, c := range ways[u] {
			if open == nil || open(c) {
				from = append(from, c.to)
			}
		}
	}
	return reached
}

// agree allows for rounding in sums as large as scale.
func agree(a, b, scale float64) bool { return a == b || math.Abs(a-b) <= 1e-9*scale }

// pairsOf returns the pairs of different vertices that a crossing joins, or with both, that one joins either way.
func pairsOf(g *graph.Graph, both bool) map[[2]int32]bool {
	pairs := make(map[[2]int32]bool, g.NumEdges())
	for c := range crossings(g) {
		if c.from != c.to {
			pairs[[2]int32{c.from, c.to}] = true
			if both {
				pairs[[2]int32{c.to, c.from}] = true
			}
		}
	}
	return pairs
}
