package apps

import "github.com/netpad-go/netpad/maspar"

// MinimumSpanningForest marks the edges of the lightest spanning forest. Of equal weights, the earlier edge is lighter.
//
// One sort ranks the edges at the start, so that each round's sendwith compares distinct 32-bit ranks.
//
// Cost: a sort, then O(log n) rounds on n + m processors of a priority CRCW PRAM.
// Reference: B. Awerbuch and Y. Shiloach, "New Connectivity and MSF Algorithms for Shuffle-Exchange
// Network and PRAM", 1987.
func MinimumSpanningForest(g Graph, weight maspar.Long) maspar.Bool {
	m := g.Vertices.Machine()
	defer m.Phase("Minimum spanning forest").End()
	rank := weight.Rank()
	edgeOfRank := g.Edges.Const(0)
	edgeOfRank.Send(rank, g.Edges.IProc())
	inForest := g.Edges.Flag(false)
	m.Watch("in forest", inForest, maspar.Highlight)
	m.Mark("rank the edges by weight", showRanks(g, rank, edgeOfRank))
	m.Watch("rank", rank, maspar.Plain)

	m.Scope(func() { hookAlongLightest(g, rank, edgeOfRank, inForest) })
	m.Step("the edges hooked along are the forest", "The lightest spanning forest has {edge|edges}.", inForest)
	return inForest.Keep()
}

// hookAlongLightest repeats Borůvka's step on the stars until each component is one.
func hookAlongLightest(g Graph, rank, edgeOfRank maspar.Int, inForest maspar.Bool) {
	m := g.Vertices.Machine()
	t := singletons(g)
	self := g.Vertices.IProc()
	unranked := int32(g.Edges.Len())
	for range t.rounds() {
		lightest := g.Vertices.Const(unranked)
		g.Edges.Where(t.live, func() {
			lightest.SendWith(maspar.Min, t.low, rank)
			lightest.SendWith(maspar.Min, t.high, rank)
		})
		hooking := t.star.And(lightest.Below(unranked))
		g.Vertices.Where(hooking, func() {
			edge := edgeOfRank.At(lightest)
			inForest.RSend(edge, hooking)
			otherEnd := t.low.At(edge).Xor(t.high.At(edge)).Xor(self)
			t.parent.Set(otherEnd)
			m.Mark("each star hooks along the lightest edge that leaves it", showLightestHooks(hooking, inForest))

			// Ranks are distinct, so the only cycles are two stars that chose the same edge.
			mutual := t.parent.At(t.parent).Eq(self)
			staysRoot := mutual.And(self.Lt(t.parent))
			t.parent.Set(maspar.Select(staysRoot, self, t.parent))
			m.Mark("where two stars chose each other, the lower stays a root", showMutualHooks(t))
		})
		t.jump()
	}
}
