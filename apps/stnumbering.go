package apps

import (
	"github.com/netpad-go/netpad/kernel"
	"github.com/netpad-go/netpad/maspar"
)

// Obstacle shows that a graph has no st-numbering: every path from Stranded to s or t passes through InTheWay.
// If there is no such path at all, InTheWay is −1.
type Obstacle struct{ Stranded, InTheWay int }

// STNumbering numbers the vertices from 1 at s to n at t, so that every other vertex has a lower and a higher
// neighbour. s and t must differ, but need not be adjacent. If there is no such numbering, it says why.
//
// Think of the open ears arriving in turn, and of each new vertex taking the place next to its parent in
// the tree, on the side towards the far end of its ear. That side is the same as, or opposite to, the side of
// one vertex on an earlier ear. So pointer jumping finds all the sides at once.
//
// Cost: that of [OpenEarDecomposition], a sort and O(log n) rounds of pointer jumping.
// Reference: Y. Maon, B. Schieber and U. Vishkin, "Parallel Ear Decomposition Search (EDS) and
// st-Numbering in Graphs", 1986.
func STNumbering(g Graph, s, t int) (maspar.Int, *Obstacle) {
	m := g.Vertices.Machine()
	defer m.Phase("st-numbering").End()
	self := g.Vertices.IProc()

	// With t contracted into s, a spanning tree of the graph comes apart into one tree for each.
	inForest, component := SpanningForest(g.contract(t, s))
	isT := self.Is(int32(t))
	apart := component.Is(component.Get(s)).Or(isT).Not()
	if apart.Any() {
		return maspar.Int{}, &Obstacle{Stranded: leastWhere(apart, self), InTheWay: -1}
	}
	m.Watch("in forest", inForest, maspar.Live)
	tour := kernel.EulerTour(g.U, g.V, inForest, self.Is(int32(s)).Or(isT))
	f := Rooted{Forest: kernel.Preorder(tour), InForest: inForest}

	e := findOpenEars(g, f, escapesParent(g, f))
	if e.startsBlock.Any() {
		stranded := leastWhere(e.startsBlock, self)
		return maspar.Int{}, &Obstacle{Stranded: stranded, InTheWay: int(f.Parent.Get(stranded))}
	}
	after := sidesOfParents(g, e, isT)
	number := placeBesideParents(f, e.parentEar, after)
	m.Mark("number ← the vertices that come before, summed down the tree", showSTNumbers(g, number))
	return number.Keep(), nil
}

// contract returns g with the edges at the vertex from moved to the vertex into.
func (g Graph) contract(from, into int) Graph {
	move := func(end maspar.Int) maspar.Int {
		moved := g.Edges.Const(int32(into))
		return maspar.Select(end.Is(int32(from)), moved, end)
	}
	return g.withEnds(move(g.U), move(g.V))
}

// leastWhere returns the least of the vertices at which condition holds.
func leastWhere(condition maspar.Bool, vertex maspar.Int) int {
	vertices := vertex.Shape()
	beyond := vertices.Const(int32(vertices.Len()))
	return int(maspar.Select(condition, vertex, beyond).Reduce(maspar.Min))
}

// sidesOfParents marks the vertices that come after their parents. t counts as one, and s does not.
//
// next, the hinge in a trace, is the vertex on an earlier ear whose side decides this one's.
func sidesOfParents(g Graph, e *openEars, isT maspar.Bool) (after maspar.Bool) {
	m := g.Vertices.Machine()
	defer m.Phase("Sides").End()
	next := g.Vertices.Const(maspar.None)
	opposite := isT.Clone()
	g.Vertices.Where(e.covered, func() {
		// The earlier of the two branches lies further from their ancestor, and so tells which end is higher.
		near, far := e.branchesOfEar(g)
		nearIsEarlier := e.parentEar.At(near).Lt(e.parentEar.At(far))
		opposite.Set(nearIsEarlier.Or(near.Eq(far)))
		next.Set(maspar.Select(opposite, near, far))
	})
	busy := e.covered.Clone()
	watchSides(m, next, opposite)
	m.Mark("hinge ← the earlier branch of the vertex's ear; opposite ← whether that is its own", showSides(busy))

	for range m.While("while some vertex has a hinge", busy.Any) {
		g.Vertices.Where(busy, func() {
			opposite.Set(opposite.Xor(opposite.At(next)))
			next.Set(next.At(next))
			busy.Set(next.IsNot(maspar.None))
			m.Mark("opposite ← opposite ≠ opposite[hinge]; hinge ← hinge[hinge]", showWaiting(busy))
		})
	}
	return opposite.Keep()
}

// branchesOfEar gives each active vertex the branches of its ear's master edge: the one above the vertex, and
// the other. Where the other end is the ancestor itself, the two are the same.
func (e *openEars) branchesOfEar(g Graph) (near, far maspar.Int) {
	aboveU := e.aboveU(g)
	a, b := e.branchU.At(e.master), e.branchV.At(e.master)
	near, far = maspar.Select(aboveU, a, b), maspar.Select(aboveU, b, a)
	return near, orElse(far, near)
}

// placeBesideParents numbers the vertices when each subtree takes consecutive numbers on its own side of its
// parent, the later ears nearer to it.
func placeBesideParents(f Rooted, ear maspar.Int, after maspar.Bool) maspar.Int {
	vertices := ear.Shape()
	m := vertices.Machine()
	zero := vertices.Const(0)
	isRoot := f.isRoot()
	parent := maspar.Select(isRoot, vertices.Const(-1), f.Parent)

	// Among siblings, those that go before the parent come first, by ear; the others follow in reverse.
	byParent := maspar.Major(parent)
	reversed := ear.Long().Neg().Plus(maspar.MaxMinor)
	place := byParent.Minor(maspar.Select(after, reversed, ear.Long())).Rank()
	sortedSize, sortedParent := zero.Clone(), zero.Clone()
	sortedSize.Send(place, f.Size)
	sortedParent.Send(place, parent)

	firstChild := sortedParent.Ne(kernel.Rotate(sortedParent, 1))
	through := sortedSize.SegmentedScan(maspar.Sum, firstChild)
	m.Mark("sort each vertex's children, later ears nearer to it; scan their sizes",
		showSiblingScan(f, sortedSize, through, firstChild))
	inEarlierSiblings := through.At(place).Sub(f.Size)
	offset := inEarlierSiblings.Add(after.AndNot(isRoot).Int())
	m.Mark("offset ← the sizes of the earlier siblings", showOffsets(f, after, offset))

	withinSubtree := vertices.Const(1)
	vertices.Where(after.Or(isRoot).Not(), func() { withinSubtree.SendWith(maspar.Sum, f.Parent, f.Size) })
	return kernel.PathTotal(f.Forest, maspar.Sum, offset).Add(withinSubtree)
}
