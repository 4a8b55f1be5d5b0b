package apps

import (
	"github.com/netpad-go/netpad/kernel"
	"github.com/netpad-go/netpad/maspar"
)

// CutEdges marks the edges that lie on no cycle. A tree edge is one of them exactly when no other edge
// leaves the subtree below it, that is, when all that the subtree reaches is within its own preorder numbers.
//
// Cost: that of [RootedForest], two range tables and a constant number of concurrent accesses.
// Reference: R. E. Tarjan, "A Note on Finding the Bridges of a Graph", 1974.
func CutEdges(g Graph) maspar.Bool {
	m := g.Vertices.Machine()
	defer m.Phase("Cut edges").End()
	f := RootedForest(g)
	low, high := lowHigh(g, f)

	// Tarjan's test: low(v) = preorder(v) and high(v) < preorder(v) + size(v).
	sealed := low.Eq(f.Preorder).AndNot(f.isRoot())
	m.Watch("sealed", sealed, maspar.Highlight)
	m.Scope(func() {
		watchSubtrees(m, f, low)
		m.Mark("sealed ← the subtree's low is its top's own number", showLowTest(sealed))
		sealed.Set(sealed.And(high.Lt(f.subtreeEnd())))
		m.Mark("sealed ← sealed, and its high is below preorder + size", showHighTest(sealed, high))
	})

	cut := g.Edges.Flag(false)
	g.Vertices.Where(sealed, func() { cut.Send(f.ParentEdge, sealed) })
	m.Mark("the tree edge above a sealed subtree is a cut edge", showCutEdges(cut))
	return cut.Keep()
}

// lowHigh finds Tarjan and Vishkin's low and high: the least and greatest preorder numbers in each subtree
// or one non-tree edge away from it.
func lowHigh(g Graph, f Rooted) (low, high maspar.Int) {
	m := g.Vertices.Machine()
	low, high = f.Preorder.Clone(), f.Preorder.Clone()
	g.Edges.Where(f.InForest.Not(), func() {
		watchLowHigh(m, f, low, high)
		m.Mark("low ← high ← preorder", showOwnNumbers(g))

		// Only the later end can lower its low, and only the earlier can raise its high.
		u, v := f.Preorder.At(g.U), f.Preorder.At(g.V)
		forwards := u.Lt(v)
		m.Watch("low", low, maspar.Label)
		low.SendWith(maspar.Min, maspar.Select(forwards, g.V, g.U), u.Min(v))
		m.Mark("low ← the least preorder number at the vertex or across a non-tree edge", showLow(low))
		high.SendWith(maspar.Max, maspar.Select(forwards, g.U, g.V), u.Max(v))
		m.Mark("high ← the greatest such number", showHigh(high))
	})
	return kernel.SubtreeMin(f.Forest, low), kernel.SubtreeMax(f.Forest, high)
}
