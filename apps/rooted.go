package apps

import (
	"github.com/netpad-go/netpad/kernel"
	"github.com/netpad-go/netpad/maspar"
)

// Rooted is a spanning forest with each tree rooted at its least vertex and numbered in preorder.
type Rooted struct {
	kernel.Forest
	InForest maspar.Bool // on the edges
	Root     maspar.Int  // of each vertex's tree
}

// RootedForest finds a spanning forest, tours it and numbers it: the start of every algorithm that
// stands in for depth-first search. The forest stays in view for the rest of the caller's scope.
//
// Cost: that of [SpanningForest] and [kernel.EulerTour].
func RootedForest(g Graph) Rooted {
	inForest, root := SpanningForest(g)
	g.Vertices.Machine().Watch("in forest", inForest, maspar.Live)
	tour := kernel.EulerTour(g.U, g.V, inForest, root.Eq(g.Vertices.IProc()))
	return Rooted{Forest: kernel.Preorder(tour), InForest: inForest, Root: root}
}

func (r Rooted) isRoot() maspar.Bool { return r.Depth.Is(0) }

func (r Rooted) hasParent() maspar.Bool { return r.Depth.IsNot(0) }

// subtreeEnd is the first preorder number after each vertex's subtree.
func (r Rooted) subtreeEnd() maspar.Int { return r.Preorder.Add(r.Size) }

// inSubtree reports where a vertex's subtree holds the given preorder number.
func (r Rooted) inSubtree(preorder maspar.Int) maspar.Bool {
	return preorder.Ge(r.Preorder).And(preorder.Lt(r.subtreeEnd()))
}

// TourPositions gives each forest edge its two places, from 1, in the Euler tour of its tree:
// on the way down and on the way back up. Other edges get 0.
func (r Rooted) TourPositions() (down, up maspar.Int) {
	vertices, edges := r.Parent.Shape(), r.InForest.Shape()
	down, up = edges.Const(0), edges.Const(0)
	vertices.Where(r.hasParent(), func() {
		withinTree := r.Preorder.Sub(r.Preorder.At(r.Root))
		position := withinTree.Times(2).Sub(r.Depth)
		down.Send(r.ParentEdge, position)
		up.Send(r.ParentEdge, position.Add(r.Size.Times(2)).Plus(-1))
	})
	m := vertices.Machine()
	watchTour(m, r, down, up)
	m.Mark("give each tree edge its two positions in the tour", showTour(r))
	return down, up
}
