package apps

import (
	"math"

	"github.com/netpad-go/netpad/kernel"
	"github.com/netpad-go/netpad/maspar"
)

// EarDecomposition numbers the ears from 1 to m − n + c and gives each edge its ear, or 0 if it is a
// cut edge. Within each 2-edge-connected piece the first ear is a cycle, and every later one is a
// path or cycle that meets the earlier ears only at its ends.
//
// Each non-tree edge starts an ear, in the order of its ends' lowest common ancestor, and each tree edge
// joins the first ear whose cycle passes through it.
//
// Cost: that of [RootedForest], a sort, two range tables and a constant number of concurrent accesses.
// Reference: V. Ramachandran, "Parallel Open Ear Decomposition with Applications to Graph
// Biconnectivity and Triconnectivity", 1993.
func EarDecomposition(g Graph) maspar.Int {
	m := g.Vertices.Machine()
	defer m.Phase("Ear decomposition").End()
	e := findEars(g)
	return e.number.Max(g.Edges.Const(0)).Keep()
}

// ears is a decomposition in the making. Each ear has one non-tree edge, its master edge.
type ears struct {
	Rooted

	// On the edges.
	number   maspar.Int // the edge's ear, or None
	lca      maspar.Int // the preorder number of the lowest common ancestor of a master edge's ends
	masterOf maspar.Int // at PE i, the master edge of ear i + 1

	// On the vertices.
	first   maspar.Int  // the first ear whose master edge ends here, and later anywhere in the subtree; or noEar
	covered maspar.Bool // whether the edge to the parent is in an ear, which is then first
	master  maspar.Int  // that ear's master edge
}

const noEar = math.MaxInt32

func findEars(g Graph) *ears {
	m := g.Vertices.Machine()
	e := &ears{
		Rooted:   RootedForest(g),
		number:   g.Edges.Const(maspar.None),
		lca:      g.Edges.Const(0),
		masterOf: g.Edges.Const(0),
		first:    g.Vertices.Const(noEar),
	}
	nonTree := e.InForest.Not()
	g.Edges.Where(nonTree, func() {
		e.lca.Set(e.Preorder.At(kernel.LowestCommonAncestor(e.Forest, g.U, g.V)))
		e.numberMasters(g, e.lca.Rank())
		watchMasters(m, e, nonTree)
		m.Mark("number the non-tree edges in the preorder of their ancestors", showMasters(nonTree))
		m.Watch("first ear", e.first, maspar.Label)
		e.sendToEnds(g)
		m.Mark("first ← the lowest-numbered of those edges at the vertex", showFirstEars(e))
	})
	e.first = kernel.SubtreeMin(e.Forest, e.first)

	e.covered = e.first.Below(noEar)
	e.master = g.Vertices.Const(0)
	e.joinTreeEdges(g)
	watchEars(m, e)
	m.Mark(joinTreeEdgesLine, showEars(e, nonTree))
	return e
}

// numberMasters starts an ear at each active edge, in the order of their places from 0.
func (e *ears) numberMasters(g Graph, place maspar.Int) {
	e.masterOf.Send(place, g.Edges.IProc())
	e.number.Set(place.Plus(1))
}

// sendToEnds tells each vertex the first ear among its active edges.
func (e *ears) sendToEnds(g Graph) {
	e.first.SendWith(maspar.Min, g.U, e.number)
	e.first.SendWith(maspar.Min, g.V, e.number)
}

const joinTreeEdgesLine = "each tree edge joins the first ear that leaves the subtree below it"

// joinTreeEdges narrows covered to the vertices whose subtree's first ear leaves that subtree, and gives
// that ear to the edge above each of them.
func (e *ears) joinTreeEdges(g Graph) {
	g.Vertices.Where(e.covered, func() {
		e.master.Set(e.masterOf.At(e.first.Plus(-1)))
		e.covered.Set(e.lca.At(e.master).Lt(e.Preorder))
		g.Vertices.Where(e.covered, func() { e.number.Send(e.ParentEdge, e.first) })
	})
}

// aboveU reports where a vertex's subtree holds the U end of its master edge, and so not the V end.
func (e *ears) aboveU(g Graph) maspar.Bool {
	return e.inSubtree(e.Preorder.At(g.U.At(e.master)))
}

// StrongOrientation directs the edges so that each 2-edge-connected piece is strongly connected.
// An edge runs from U to V unless reversed holds. Cut edges are marked, and keep their direction.
// strong says whether the whole graph is one piece.
//
// Each non-tree edge keeps its direction, and the tree edges of its ear follow it: down to its U and
// up from its V. Every ear is then a directed path or cycle.
//
// Cost: that of [EarDecomposition] and a constant number of router accesses.
// Reference: U. Vishkin, "On Efficient Parallel Strong Orientation", 1985.
func StrongOrientation(g Graph) (reversed, cut maspar.Bool, strong bool) {
	m := g.Vertices.Machine()
	defer m.Phase("Strong orientation").End()
	e := findEars(g)
	direction := e.InForest.Not().Int()
	watchDirections(m, e, direction)
	m.Mark("direct each non-tree edge as it was drawn", showMasterDirections(direction))

	g.Vertices.Where(e.covered, func() {
		down := e.aboveU(g)
		drawnDown := g.U.At(e.ParentEdge).Eq(e.Parent)
		backwards := down.Xor(drawnDown)
		direction.Send(e.ParentEdge, backwards.Int().Times(-2).Plus(1))
	})
	m.Mark("direct each tree edge the same way round as its ear", showTreeDirections(e))
	cut = e.number.Is(maspar.None).Keep()
	reversed = direction.Is(-1).Keep()
	strong = !cut.Any() && e.Root.Is(0).All()
	return reversed, cut, strong
}
