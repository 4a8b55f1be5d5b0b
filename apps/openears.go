package apps

import (
	"github.com/netpad-go/netpad/kernel"
	"github.com/netpad-go/netpad/maspar"
)

// OpenEarDecomposition gives each edge its ear, from 1, or 0 if it is a cut edge or a self-loop. The blocks
// take their turns in the order of [BiconnectedComponents]. In each, the first ear is a cycle, and every
// later one is a path that meets the earlier ears at just its two ends, which differ.
//
// It is [EarDecomposition] with a finer order among the non-tree edges that share an ancestor.
//
// Cost: that of [BiconnectedComponents] and a second [RootedForest], two sorts and two more range tables.
// Reference: Y. Maon, B. Schieber and U. Vishkin, "Parallel Ear Decomposition Search (EDS) and
// st-Numbering in Graphs", 1986.
func OpenEarDecomposition(g Graph) maspar.Int {
	m := g.Vertices.Machine()
	defer m.Phase("Open ear decomposition").End()
	f := RootedForest(g)
	escapes := escapesParent(g, f)
	e := findOpenEars(g, f, escapes)
	block := numberBlocks(g, f, escapes)

	ear := g.Edges.Const(0)
	g.Edges.Where(e.isMaster, func() {
		place := maspar.Major(block).Minor(e.number.Long()).Rank()
		ear.Set(place.Plus(1))
	})
	g.Vertices.Where(e.covered, func() { ear.Send(f.ParentEdge, ear.At(e.master)) })
	m.Mark("sort the ears by block", showEarsByBlock(g, ear, e.isMaster))
	return ear.Keep()
}

// openEars is an open decomposition in the making.
type openEars struct {
	ears

	// On the edges.
	isMaster         maspar.Bool // the non-tree edges, but for self-loops
	branchU, branchV maspar.Int  // of a master edge, as [kernel.Branches] gives them

	// On the vertices.
	parentEar   maspar.Int  // the ear of the edge to the parent, or 0
	startsBlock maspar.Bool // that edge is the first of a block, which hangs from the parent alone
}

// findOpenEars takes an edge between two of f's trees to have an ancestor above all the roots.
func findOpenEars(g Graph, f Rooted, escapes maspar.Bool) *openEars {
	e := &openEars{ears: ears{Rooted: f}}
	e.isMaster = g.U.Ne(g.V).AndNot(f.InForest)
	e.number = g.Edges.Const(maspar.None)
	e.master = g.Vertices.Const(0)
	e.first = g.Vertices.Const(noEar)
	isRoot := f.isRoot()
	e.orderMasters(g, escapes, isRoot)
	e.first = kernel.SubtreeMin(f.Forest, e.first)

	e.covered = e.first.Below(noEar).AndNot(isRoot)
	e.joinTreeEdges(g)
	e.parentEar = maspar.Select(e.covered, e.first, g.Vertices.Const(0))
	g.Vertices.Machine().Mark(joinTreeEdgesLine, showOpenEars(e))
	return e
}

// orderMasters numbers the master edges by their ancestors, and those that share one by their branches' turns.
// Whatever first reaches a branch then comes from one that had its turn earlier, so that ear is open.
func (e *openEars) orderMasters(g Graph, escapes, isRoot maspar.Bool) {
	m := g.Vertices.Machine()
	parentPreorder := maspar.Select(isRoot, g.Vertices.Const(0), e.Preorder.At(e.Parent))
	e.lca = g.Edges.Const(0)
	e.masterOf = g.Edges.Const(0)
	g.Edges.Where(e.isMaster, func() {
		e.branchU, e.branchV = kernel.Branches(e.Forest, g.U, g.V)
		a, b := orElse(e.branchU, e.branchV), orElse(e.branchV, e.branchU)
		turn, leads := orderBranches(g.withEnds(a, b), escapes)
		e.startsBlock = leads.AndNot(escapes).AndNot(isRoot).Keep()

		e.lca.Set(parentPreorder.At(a))
		byAncestor := maspar.Major(e.lca)
		turns := turn.At(a).Long().Add(turn.At(b).Long())
		e.numberMasters(g, byAncestor.Minor(turns).Rank())
		e.sendToEnds(g)
		m.Mark("number the non-tree edges by their ancestors, then by their branches' turns", showOpenMasters(e))
		e.branchU.Keep()
		e.branchV.Keep()
	})
}

// orElse is a, or b where a is None.
func orElse(a, b maspar.Int) maspar.Int { return maspar.Select(a.Is(maspar.None), b, a) }

// orderBranches gives each vertex a turn, such that all but the leader of each component of siblings have a
// neighbour with an earlier one. A leader escapes if any in its component does, being on an earlier ear already.
func orderBranches(siblings Graph, escapes maspar.Bool) (turn maspar.Int, leads maspar.Bool) {
	m := siblings.Vertices.Machine()
	defer m.Phase("Order the branches").End()
	m.Mark("let each non-tree edge join its two branches", showJoinedBranches(siblings))
	inForest, component := SpanningForest(siblings)
	self := siblings.Vertices.IProc()
	leader := component.Clone()
	siblings.Vertices.Where(escapes, func() { leader.SendWith(maspar.Max, component, self) })
	leads = leader.At(component).Eq(self)
	turn = kernel.Preorder(kernel.EulerTour(siblings.U, siblings.V, inForest, leads)).Preorder
	m.Mark("turn ← preorder among the joined branches, from one that escapes", showTurns(turn, leads))
	return turn.Keep(), leads.Keep()
}
