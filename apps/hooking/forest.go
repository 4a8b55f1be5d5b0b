package hooking

import (
	"github.com/netpad-go/netpad/apps"
	"github.com/netpad-go/netpad/maspar"
)

// forest is the state of a run: parent pointers whose trees each lie within one component.
// A star is a tree whose vertices all point at its root.
type forest struct {
	Code
	m         *maspar.Machine
	iteration int // from 1

	vertices     *maspar.Shape
	self, parent maspar.Int
	active       maspar.Bool // false once a vertex has been set aside, as a leaf or for having no edge
	finished     maspar.Bool // on roots whose star is known to be a whole component

	edges    *maspar.Shape
	u, v     end
	live     maspar.Bool // the edges that still read their ends' parents
	crossing maspar.Bool // the live edges whose ends had different parents when last read
}

// end is one end of every edge, with the parent that it last read. That lasts until the iteration ends.
type end struct{ vertex, parent maspar.Int }

// singletons makes each vertex a tree of its own.
func singletons(c Code, g apps.Graph) *forest {
	m := g.Vertices.Machine()
	f := &forest{
		Code:     c,
		m:        m,
		vertices: g.Vertices,
		self:     g.Vertices.IProc(),
		parent:   g.Vertices.IProc(),
		active:   g.Vertices.Flag(true),
		finished: g.Vertices.Flag(false),
	}
	u, v := g.U, g.V
	if !c.OneCopy {
		u, v = bothWays(g)
	} else if c.Condense || c.DeferJumping { // the ends will move
		u, v = u.Clone(), v.Clone()
	}
	f.edges = u.Shape()
	f.u, f.v = end{u, u}, end{v, v}
	f.live = u.Ne(v)
	f.crossing = f.live.Clone()
	f.watch()
	m.Step("parent ← itself", "Each of {vertex|vertices} is a star of its own.", f.active)
	return f
}

// bothWays stores each edge twice, on adjacent PEs, with its ends swapped. An inactive edge becomes a loop.
func bothWays(g apps.Graph) (u, v maspar.Int) {
	arcs := g.Edges.Machine().Shape("arcs", 2*g.Edges.Len())
	u, v = arcs.Const(0), arcs.Const(0)
	forth := g.Edges.IProc().Times(2)
	back := forth.Plus(1)
	u.Send(forth, g.U)
	v.Send(forth, g.V)
	u.Send(back, g.V)
	v.Send(back, g.U)
	return u, v
}

// isFirst reports whether the special routine for the first iteration applies.
func (f *forest) isFirst() bool { return f.FirstIteration && f.iteration == 1 }

// begin starts an iteration by bringing the edges up to date.
func (f *forest) begin() {
	f.iteration++
	if f.isFirst() {
		return
	}
	if f.DeferJumping {
		f.setLeavesAside()
		if f.resumesJumping() {
			f.jump()
		}
	}
	f.readParents()
}

func (f *forest) roots() maspar.Bool { return f.parent.Eq(f.self) }

// stars marks the vertices of stars, by two concurrent reads and a concurrent write (§2.1).
func (f *forest) stars() maspar.Bool {
	switch {
	case f.isFirst():
		return f.active
	case f.DeferJumping: // a star whose leaves are set aside is a single vertex
		return f.singles()
	}
	grandparent := f.parent.At(f.parent)
	star := grandparent.Eq(f.parent)
	f.vertices.Where(star.Not(), func() { star.RSend(grandparent, star) })
	f.vertices.Where(star, func() { star.Set(star.At(grandparent)) })
	f.m.Mark("find the stars", showStars(star))
	return star
}

// childless marks the active vertices at which no other active one points, by one concurrent write.
func (f *forest) childless() maspar.Bool {
	childless := f.active.Clone()
	f.vertices.Where(f.active.AndNot(f.roots()), func() { childless.RSend(f.parent, f.vertices.Flag(false)) })
	return childless
}

// singles marks the vertices that are a tree by themselves.
func (f *forest) singles() maspar.Bool { return f.childless().And(f.roots()) }
