package apps

import (
	"slices"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/kernel"
	"github.com/netpad-go/netpad/maspar"
)

// LowestCommonAncestors roots a spanning forest of g, which must be loaded as on. It answers a question in each PE of
// a shape of its own: first for the ends of each edge, and then for each of the extra pairs of vertices. The answer
// is the deepest vertex that has both in its subtree, or None if they are in different trees.
//
// Cost: that of [RootedForest] and [kernel.LowestCommonAncestor].
func LowestCommonAncestors(on Graph, g *graph.Graph, extra ...[2]int32) (f Rooted, ancestor maspar.Int) {
	a, b := g.Ends()
	a, b = slices.Clip(a), slices.Clip(b)
	for _, pair := range extra {
		a = append(a, pair[0])
		b = append(b, pair[1])
	}

	m := on.Vertices.Machine()
	f = RootedForest(on)
	pairs := m.Shape("pairs", len(a))
	m.Watch("parent", f.Parent, maspar.Forest)
	ancestor = kernel.LowestCommonAncestor(f.Forest, pairs.BlockIn(a), pairs.BlockIn(b))

	onEdges := on.Edges.Const(maspar.None)
	on.Edges.Where(f.InForest.Not(), func() { onEdges.Set(ancestor.At(on.Edges.IProc())) })
	m.Watch("ancestor", onEdges, maspar.Name)
	m.Step("give each non-tree edge the ancestor of its ends",
		"{edge outside the forest shows|edges outside the forest show} where the paths to the root meet.",
		f.InForest.Not())
	return f, ancestor
}
