package hanwagner

import (
	"math/bits"

	"github.com/netpad-go/netpad/maspar"
)

// A tree-loop is a piece of the graph in which every supernode has one pointer: trees that hang from a cycle.

// treeLoopRoots is CONNECTED_TREELOOP: it gives each supernode the least one on the cycle of its tree-loop.
//
// Cost: 2⌈log₂ m⌉ rounds on m supernodes.
func treeLoopRoots(onto maspar.Int) maspar.Int {
	m := onto.Shape().Machine()
	defer m.Phase("Tree-loops").End()
	least, ahead := onto.Clone(), onto.Clone()
	rounds := bits.Len(uint(onto.Shape().Len() - 1))
	m.Watch("least ahead", least, maspar.Pointer)
	// Invariant: least is the least supernode within 2^round links, and ahead the one at that distance.
	for range m.Repeat("repeat ⌈log₂ m⌉ times", rounds) {
		least.Set(least.Min(least.At(ahead)))
		ahead.Set(ahead.At(ahead))
		m.Step("look twice as far ahead for a lower supernode",
			"{supernode finds|supernodes find} a lower one.", maspar.Changed(least))
	}
	for range m.Repeat("then ⌈log₂ m⌉ times more", rounds) {
		least.Set(least.At(least))
		m.Step("least ← least[least]",
			"{pointer jumps|pointers jump} towards the least supernode on the cycle.", maspar.Changed(least))
	}
	return least.Keep()
}

// pairUp is TREELOOP: it groups each supernode that has a neighbour with at least one other.
// Each keeps one of its children, which leaves paths and cycles. Those are matched, and the rest join a pair.
//
// Cost: two sorts, and O(m/p + log m) steps on m supernodes.
func pairUp(father maspar.Int) maspar.Int {
	shape := father.Shape()
	m := shape.Machine()
	defer m.Phase("Matching").End()
	self := shape.IProc()
	child, group := self.Clone(), self.Clone()
	matched := shape.Flag(false)
	shape.Where(father.Ne(self), func() {
		shape.Where(father.Distinct(), func() { child.Send(father, self) })
	})
	m.Watch("group", group, maspar.Forest)
	m.Watch("matched", matched, maspar.Highlight)

	hasChild := child.Ne(self)
	for _, links := range disjointLinks(child, hasChild) {
		links.a.Shape().Where(matched.At(links.a).Or(matched.At(links.b)).Not(), func() {
			yes := links.a.Shape().Flag(true)
			matched.Send(links.a, yes)
			matched.Send(links.b, yes)
			group.Send(links.a, links.b)
		})
	}
	m.Step("match the links, one class at a time", "{supernode is|supernodes are} matched in pairs.", matched)

	// No link is left between two unmatched supernodes, so an unmatched one's child is matched.
	shape.Where(hasChild.AndNot(matched), func() { group.Set(group.At(child)) })
	shape.Where(hasChild.Or(matched).Not(), func() { group.Set(group.At(father)) })
	m.Step("each of the rest joins the pair of its child or its father",
		"{supernode joins|supernodes join} a pair.", maspar.Changed(group))
	return group.Keep()
}

// links are some pointers a → b.
type links struct{ a, b maspar.Int }

// disjointLinks sorts the links from each supernode's child to itself into 2 log m classes, by the lowest bit
// in which their ends differ and its value. No two links of a class share an end.
func disjointLinks(child maspar.Int, hasChild maspar.Bool) (classes []links) {
	shape := child.Shape()
	m := shape.Machine()
	var sorted links
	var class maspar.Int
	shape.Where(hasChild, func() {
		self := shape.IProc()
		differ := child.Xor(self)
		lowest := differ.And(differ.Neg())
		own := lowest.Log2().Times(2).Add(child.And(lowest).Is(0).Int())
		place := own.Rank()
		to := m.Shape("links", shape.NumActive())
		sorted.a = scatter(child, place, to).Keep()
		sorted.b = scatter(self, place, to).Keep()
		class = scatter(own, place, to).Keep()
	})
	ends := m.Shape("classes", 2*bits.Len(uint(shape.Len()))).Const(0)
	_, last := runEnds(class)
	class.Shape().Where(last, func() { ends.Send(class, class.Shape().IProc().Plus(1)) })

	var first int32
	for c := range ends.Shape().Len() {
		if end := ends.Get(c); end > first {
			at := m.Shape("links of a class", int(end-first)).IProc().Plus(first)
			classes = append(classes, links{sorted.a.At(at), sorted.b.At(at)})
			first = end
		}
	}
	return classes
}
