package apps

import (
	"github.com/netpad-go/netpad/apps/internal/caption"
	"github.com/netpad-go/netpad/maspar"
)

// ConnectedComponents gives each vertex the least vertex in its component, by hooking and pointer jumping.
//
// It departs from the printed algorithm in three ways. Each edge is stored once, and serves whichever
// end can use it. An edge is dropped once its ends share a parent. And the second hook is only for stars
// that the first left untouched, since two stars made in the first round could otherwise hook onto each other.
//
// Cost: O(log n) rounds on n + m processors of a CRCW PRAM.
// Reference: B. Awerbuch and Y. Shiloach, "New Connectivity and MSF Algorithms for Shuffle-Exchange
// Network and PRAM", 1987.
func ConnectedComponents(g Graph) maspar.Int {
	defer g.Vertices.Machine().Phase("Connected components").End()
	return hookAndJump(g, nil).Keep()
}

// SpanningForest is [ConnectedComponents] that also marks the edge behind each hook.
func SpanningForest(g Graph) (inForest maspar.Bool, component maspar.Int) {
	m := g.Vertices.Machine()
	defer m.Phase("Spanning forest").End()
	inForest = g.Edges.Flag(false)
	m.Watch("in forest", inForest, maspar.Highlight)
	component = hookAndJump(g, func(hooked maspar.Bool, parent, root, onto maspar.Int) {
		edge := g.Vertices.Const(int32(g.Edges.Len()))
		won := parent.At(root).Eq(onto)
		g.Edges.Where(won, func() { edge.SendWith(maspar.Min, root, g.Edges.IProc()) })
		g.Vertices.Where(hooked, func() { inForest.Send(edge, hooked) })
	})
	return inForest.Keep(), component.Keep()
}

// hookListener hears of each hook while the edges that asked for it, of root onto onto, are still active.
type hookListener func(hooked maspar.Bool, parent, root, onto maspar.Int)

// hookAndJump merges trees until each component is one star. onHook may be nil.
func hookAndJump(g Graph, onHook hookListener) (component maspar.Int) {
	m := g.Vertices.Machine()
	component = g.Vertices.Const(int32(g.Vertices.Len()))
	m.Scope(func() {
		t := singletons(g)
		for range t.rounds() {
			g.Edges.Where(t.live, func() { t.hookStars(onHook) })
			t.jump()
		}
		component.SendWith(maspar.Min, t.parent, g.Vertices.IProc())
		component.Set(component.At(t.parent))
	})
	m.Mark("name each star after its least vertex", caption.Components(component, g.Vertices))
	return component
}

// hookStars does a round's conditional and unconditional star hooking, along the active edges.
func (t *trees) hookStars(onHook hookListener) {
	g := t.g
	m := g.Vertices.Machine()
	var hooked maspar.Bool
	hook := func(op maspar.Op, root, onto maspar.Int) {
		before := t.parent.Clone()
		t.parent.SendWith(op, root, onto)
		hooked = t.parent.Ne(before)
		if onHook != nil {
			onHook(hooked, t.parent, root, onto)
		}
		hooked.Keep()
	}
	g.Edges.Where(t.star.At(t.high), func() { hook(maspar.Min, t.high, t.low) })
	m.Mark("each star hooks onto its lowest-numbered neighbour, if that is lower", showConditionalHooks(hooked))

	// No two stagnant stars are adjacent, or the higher would have hooked. So this makes no cycle.
	stagnant := t.star.AndNot(hooked)
	g.Vertices.Where(hooked, func() { stagnant.SendWith(maspar.Min, t.parent, hooked.Not()) })
	g.Edges.Where(stagnant.At(t.low), func() { hook(maspar.Max, t.low, t.high) })
	m.Mark("each star that is still untouched hooks onto any neighbour", showUnconditionalHooks(hooked))
}
