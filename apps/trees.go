package apps

import (
	"iter"

	"github.com/netpad-go/netpad/apps/internal/caption"
	"github.com/netpad-go/netpad/maspar"
)

// trees is the state of a hooking algorithm: a forest of parent pointers in which each tree lies within
// one component. A star is a tree whose vertices all point at its root.
type trees struct {
	g      Graph
	parent maspar.Int
	star   maspar.Bool // on the vertices of stars

	live      maspar.Bool // on the edges whose ends have never shared a parent
	low, high maspar.Int  // the parents of a live edge's ends
}

// singletons makes each vertex a tree of its own.
func singletons(g Graph) *trees {
	t := &trees{
		g:      g,
		parent: g.Vertices.IProc(),
		star:   g.Vertices.Flag(true),
		live:   g.U.Ne(g.V),
		low:    g.U.Min(g.V),
		high:   g.U.Max(g.V),
	}
	m := g.Vertices.Machine()
	watchTrees(m, t)
	m.Mark("parent ← itself", showSingletons(t))
	return t
}

func (t *trees) rounds() iter.Seq[int] {
	return t.g.Vertices.Machine().While("while an edge is live or a tree is not a star", func() bool {
		return t.live.Any() || !t.star.All()
	})
}

// jump halves the height of every tree, and brings the rest of t up to date.
func (t *trees) jump() {
	g := t.g
	m := g.Vertices.Machine()
	t.parent.Set(t.parent.At(t.parent))
	m.Mark("parent ← parent[parent]", caption.Jump(t.parent))

	// A vertex two or more links from its root tells its grandparent, so the root of every such tree hears.
	grandparent := t.parent.At(t.parent)
	t.star.Set(grandparent.Eq(t.parent))
	g.Vertices.Where(t.star.Not(), func() { t.star.SendWith(maspar.Min, grandparent, t.star) })
	t.star.Set(t.star.And(t.star.At(t.parent)))

	g.Edges.Where(t.live, func() {
		u, v := t.parent.At(g.U), t.parent.At(g.V)
		t.low.Set(u.Min(v))
		t.high.Set(u.Max(v))
		t.live.Set(u.Ne(v))
	})
	m.Mark("find the stars; drop each edge whose ends share a parent", showStars(t))
}
