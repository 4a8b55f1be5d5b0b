package kernel

import "github.com/netpad-go/netpad/maspar"

// Forest is a rooted forest. The variables are on its vertices.
type Forest struct {
	Parent     maspar.Int // a root is its own parent
	ParentEdge maspar.Int // None at a root
	Preorder   maspar.Int // from 1 to n; a subtree takes Size consecutive numbers, its top first
	Size       maspar.Int // of the subtree
	Depth      maspar.Int // 0 at a root
}

// Keep lets f outlive the current scope. It returns f.
func (f Forest) Keep() Forest {
	return Forest{f.Parent.Keep(), f.ParentEdge.Keep(), f.Preorder.Keep(), f.Size.Keep(), f.Depth.Keep()}
}

// Preorder roots a forest and numbers its vertices in the order that a tour first reaches them.
//
// Cost: a scan and a constant number of exclusive router accesses, the tour being ranked already.
func Preorder(t Tour) Forest {
	vertices, arcs := t.Vertices, t.Arcs
	m := vertices.Machine()
	defer m.Phase("Preorder numbering").End()
	blank := func() maspar.Int { return vertices.Const(maspar.None) }
	f := Forest{Parent: vertices.IProc(), ParentEdge: blank(), Preorder: blank(), Size: blank(), Depth: blank()}

	back := t.Position.At(t.Twin)
	down := t.Position.Lt(back)
	arcs.Where(down.AndNot(t.Edge.Is(maspar.None)), func() {
		f.Parent.Send(t.Head, t.Tail)
		f.ParentEdge.Send(t.Head, t.Edge)
	})
	m.Mark("an arc that comes before its twin goes down, from parent to child", showParents(f, vertices))

	downInOrder := arcs.Flag(false)
	downInOrder.Send(t.Position, down)
	downSoFar := downInOrder.Int().Scan(maspar.Sum)
	m.Scope(func() {
		watchWalk(m, t)
		m.Mark("count the down arcs by a scan along the tour", showDownScan(down, downInOrder, downSoFar))
		arcs.Where(down, func() { f.Preorder.Send(t.Head, downSoFar.At(t.Position)) })
		m.Mark("preorder ← the down arcs so far", showPreorder(f, down))
	})

	arcs.Where(down, func() {
		arcsWalked := back.Sub(t.Position).Plus(1)
		f.Size.Send(t.Head, arcsWalked.Div(2))
	})
	watchSizes(m, f)
	m.Mark("size ← half the arcs from going down to coming back", showSizes(vertices))

	arcs.Where(down, func() {
		depth := downSoFar.At(t.Position).Times(2).Sub(t.Position).Plus(-2)
		f.Depth.Send(t.Head, depth)
	})
	m.Mark("depth ← down arcs so far − up arcs so far", showDepths(f, vertices))
	return f.Keep()
}

// SubtreeMin gives each vertex the least value of a in its subtree, which is a range in preorder.
// All vertices must be active.
//
// Cost: a range table and a query.
func SubtreeMin[T maspar.Number](f Forest, a maspar.Plural[T]) maspar.Plural[T] {
	return overSubtrees(f, a, "minimum", RangeMin)
}

// SubtreeMax is [SubtreeMin] for the greatest value.
func SubtreeMax[T maspar.Number](f Forest, a maspar.Plural[T]) maspar.Plural[T] {
	return overSubtrees(f, a, "maximum", RangeMax)
}

// builder is [RangeMin] or [RangeMax].
type builder[T maspar.Number] func(maspar.Plural[T]) Ranges[T]

func overSubtrees[T maspar.Number](f Forest, a maspar.Plural[T], noun string, build builder[T]) maspar.Plural[T] {
	m := a.Shape().Machine()
	defer m.Phase("Subtree " + noun).End()
	table, _ := preorderTable(f, a, build)
	first := f.Preorder.Plus(-1)
	last := first.Add(f.Size).Plus(-1)
	best := table.Query(first, last)
	m.Mark("each vertex reads the two entries that cover its subtree", showExtremes(noun, table, best, a.Shape()))
	return best.Keep()
}

// preorderTable lays a out in preorder and builds a range table on it. It also returns the vertex at each place.
func preorderTable[T maspar.Number](f Forest, a maspar.Plural[T], build builder[T]) (Ranges[T], maspar.Int) {
	var table Ranges[T]
	var vertexAt maspar.Int
	vertices := a.Shape()
	m := vertices.Machine()
	m.Scope(func() {
		places := m.Shape("places", vertices.Len())
		place := f.Preorder.Plus(-1)
		laidOut := maspar.Const[T](places, 0)
		laidOut.Send(place, a)
		vertexAt = places.Const(0).Keep()
		vertexAt.Send(place, vertices.IProc())
		watchLayout(m, vertexAt, laidOut)
		m.Mark("lay the values out in preorder", showLayout(a, laidOut, vertices))
		table = build(laidOut)
		table.keep()
	})
	return table, vertexAt
}

// LowestCommonAncestor answers a question in each active PE of a's shape: the deepest vertex that has
// both a and b in its subtree, or None if they are in different trees. Inactive PEs get None too.
// All vertices must be active.
//
// The vertices after the earlier of the two in preorder, up to the later, all lie below that ancestor,
// and one is its child. So the ancestor is the earliest of their parents.
//
// Cost: a range table and a query.
func LowestCommonAncestor(f Forest, a, b maspar.Int) maspar.Int {
	vertices, pairs := f.Parent.Shape(), a.Shape()
	m := vertices.Machine()
	defer m.Phase("Lowest common ancestor").End()
	above := vertices.Const(0)
	vertices.Where(f.Depth.IsNot(0), func() { above.Set(f.Preorder.At(f.Parent)) })
	m.Mark("value ← the parent's preorder number, or 0 at a root", showParentNumbers(above, vertices))
	table, vertexAt := preorderTable(f, above, RangeMin)

	ancestor := noneEverywhere(pairs)
	ancestor.Set(a)
	pairs.Where(a.Ne(b), func() {
		x, y := f.Preorder.At(a), f.Preorder.At(b)
		preorder := table.Query(x.Min(y), x.Max(y).Plus(-1))
		ancestor.Fill(maspar.None)
		pairs.Where(preorder.IsNot(0), func() { ancestor.Set(vertexAt.At(preorder.Plus(-1))) })
	})
	m.Mark("ancestor ← the least value between the two in preorder", showAncestors(ancestor, pairs))
	return ancestor.Keep()
}

// noneEverywhere returns a variable that holds None in the inactive PEs too.
func noneEverywhere(s *maspar.Shape) (none maspar.Int) {
	s.Everywhere(func() { none = s.Const(maspar.None).Keep() })
	return none
}
