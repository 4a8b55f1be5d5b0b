package apps

import (
	"github.com/netpad-go/netpad/kernel"
	"github.com/netpad-go/netpad/maspar"
)

// Successors turns a graph whose components are all paths into lists for [kernel.ListRank].
// Where the edges already run head to tail it follows them, and followed is true. Otherwise each
// list's tail is the higher-numbered end of its path.
//
// Cost: two concurrent writes if the edges can be followed, and otherwise that of [RootedForest].
func Successors(g Graph) (succ maspar.Int, followed bool) {
	m := g.Vertices.Machine()
	defer m.Phase("Link the lists").End()
	self := g.Vertices.IProc()
	one := g.Edges.Const(1)
	out, in := g.Vertices.Const(0), g.Vertices.Const(0)
	out.SendWith(maspar.Sum, g.U, one)
	in.SendWith(maspar.Sum, g.V, one)
	followed = out.Max(in).Below(2).All()
	if followed {
		succ = self.Clone()
		succ.Send(g.U, g.V)
	} else {
		inForest, component := SpanningForest(g)
		tail := g.Vertices.Const(0)
		g.Vertices.Where(out.Add(in).Below(2), func() { tail.SendWith(maspar.Max, component, self) })
		isTail := tail.At(component).Eq(self)
		succ = kernel.Preorder(kernel.EulerTour(g.U, g.V, inForest, isTail)).Parent
	}
	m.Mark("successor ← the next vertex along the path", showLists(succ, self))
	return succ.Keep(), followed
}
