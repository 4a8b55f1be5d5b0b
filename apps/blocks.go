package apps

import "github.com/netpad-go/netpad/maspar"

// BiconnectedComponents gives each edge its block, and marks the vertices that lie in more than one.
// Two edges share a block when some cycle passes through both. Blocks are numbered from 1 in the order
// of their first edges, and a self-loop gets 0.
//
// Each vertex stands for the tree edge above it. Two rules link tree edges that share a cycle, and the
// blocks are the components of those links. Every link runs along an edge of g, so they need no new PEs.
//
// Cost: that of [CutEdges] and [ConnectedComponents].
// Reference: R. E. Tarjan and U. Vishkin, "An Efficient Parallel Biconnectivity Algorithm", 1985.
func BiconnectedComponents(g Graph) (block maspar.Int, articulation maspar.Bool) {
	m := g.Vertices.Machine()
	defer m.Phase("Biconnected components").End()
	f := RootedForest(g)
	block = numberBlocks(g, f, escapesParent(g, f))

	least := g.Vertices.Const(int32(g.Edges.Len()))
	greatest := g.Vertices.Const(0)
	inBlock := block.IsNot(0)
	g.Edges.Where(inBlock, func() {
		for _, end := range []maspar.Int{g.U, g.V} {
			least.SendWith(maspar.Min, end, block)
			greatest.SendWith(maspar.Max, end, block)
		}
	})
	articulation = least.Lt(greatest)
	m.Mark("a vertex whose edges lie in different blocks is an articulation point",
		showArticulation(inBlock, block, articulation))
	return block.Keep(), articulation.Keep()
}

// escapesParent marks the vertices from whose subtree an edge leads out of their parent's subtree.
func escapesParent(g Graph, f Rooted) maspar.Bool {
	m := g.Vertices.Machine()
	low, high := lowHigh(g, f)
	first := f.Preorder.At(f.Parent)
	escapesLow := low.Lt(first)
	end := first.Add(f.Size.At(f.Parent))
	escapes := escapesLow.Or(high.Ge(end))
	m.Mark("a vertex escapes if low or high is outside its parent's subtree", showEscapes(f, low, high, escapes))
	return escapes
}

// numberBlocks finds the components of Tarjan and Vishkin's auxiliary graph, and numbers them from 1.
func numberBlocks(g Graph, f Rooted, escapes maspar.Bool) maspar.Int {
	m := g.Vertices.Machine()
	defer m.Phase("Blocks").End()
	forwards := f.Preorder.At(g.U).Lt(f.Preorder.At(g.V))
	earlier, later := maspar.Select(forwards, g.U, g.V), maspar.Select(forwards, g.V, g.U)

	link := f.Preorder.At(later).Ge(f.subtreeEnd().At(earlier))
	m.Scope(func() {
		m.Watch("link", link, maspar.Highlight)
		m.Mark("link the ends of each edge that runs between two branches", showCrossLinks(link))
		link.Set(link.Or(f.InForest.And(escapes.At(later))))
		m.Mark("link each vertex that escapes to its parent", showTreeLinks(link))
	})
	var class maspar.Int
	g.Edges.Where(link, func() { class = ConnectedComponents(g).Keep() })

	block := g.Edges.Const(0)
	g.Edges.Where(g.U.Ne(g.V), func() {
		own := class.At(later)
		first := g.Vertices.Const(int32(g.Edges.Len()))
		first.SendWith(maspar.Min, own, g.Edges.IProc())
		leader := first.At(own)
		leads := leader.Eq(g.Edges.IProc())
		block.Set(leads.Int().Scan(maspar.Sum).At(leader))
		m.Mark("each edge joins the block of the tree edge above its later end", showBlocks(g, block, leads))
	})
	return block.Keep()
}
