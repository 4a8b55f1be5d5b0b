package native

import (
	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/hugepage"
)

// SpanningForest marks each edge that joins two vertices which no earlier edges join. That makes one tree
// for each component. A self-loop is never marked, and of parallel edges only the first may be.
//
// It is the [MinimumSpanningForest] for equal weights, and costs the same at most.
func SpanningForest(g *graph.Graph) []bool {
	if !hasFewCores(g.NumEdges()) {
		return lightestForest(g, order{})
	}
	inForest := hugepage.Make[bool](g.NumEdges())
	if !isSmall(g) {
		connect(edgesOf(g), nil, forest{inForest: inForest, inOrder: true})
		return inForest
	}
	trees := singletons(g.NumVertices())
	source, target := g.Ends()
	for e, u := range source {
		inForest[e] = trees.unite(u, target[e]) != none
	}
	return inForest
}

// MinimumSpanningForest marks the edges of the lightest spanning forest, with one tree for each component.
// Of equal weights, the earlier edge is lighter, so the forest is unique. A self-loop is never marked.
//
// weight holds a value for each edge, of either sign, and is left unchanged. If it is empty, all edges weigh
// the same; if it is otherwise too short, the program panics. apps.Keys turns other numbers into weights
// that compare alike.
//
// It runs Borůvka's algorithm on the lightest edges, a few more than there are vertices, and then on
// those of the others that still join two trees.
//
// Cost: O(log n) rounds and O((n + m) log n) work at worst; 20 bytes a vertex and 16 for each edge in play.
// Reference: P. Sanders and M. Schimek, "Engineering Massively Parallel MST Algorithms", 2023.
func MinimumSpanningForest(g *graph.Graph, weight []int64) []bool {
	if len(weight) == 0 {
		return SpanningForest(g)
	}
	if isSmall(g) {
		return serial.MinimumSpanningForest(g, weight[:g.NumEdges()])
	}
	return lightestForest(g, orderBy(weight))
}

func lightestForest(g *graph.Graph, o order) []bool {
	b := newBoruvka(edgesOf(g), o)
	n, m := g.NumVertices(), g.NumEdges()
	if m <= 2*n {
		// Most edges do not outlast the first round, so it goes without the memory for their links.
		first := b.merge(n)
		b.listLinks(0, noKey, first.into)
		b.grow(first.live)
		return b.inForest
	}
	heavy := o.quantile(m, 1.25*float64(n)/float64(m))
	b.listLinks(0, heavy, nil)
	light := merger{trees: n}
	if rounds := b.grow(n); len(rounds) > 0 {
		light = compose(rounds)
	}
	b.listLinks(heavy, noKey, light.into)
	b.grow(light.trees)
	return b.inForest
}
