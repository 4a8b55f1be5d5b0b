package kernel

import (
	"strconv"

	"github.com/netpad-go/netpad/maspar"
)

// What a viewer sees of each step. A show function captions one step, and a watch function keeps variables in view
// until the caller's scope ends. Any instruction here is counted in the run's cost like the algorithm's own.

// List ranking.

func watchList(m *maspar.Machine, next, rank maspar.Int) {
	m.Watch("next", next, maspar.Pointer.InRow())
	m.Watch("rank", rank, maspar.Label.InRow())
}

func showLinks(linked maspar.Bool) maspar.Caption {
	return maspar.Say("A rank counts the links that the arrow spans. {element points|elements point} one link ahead.",
		linked)
}

func showAdding(rank maspar.Int, busy maspar.Bool) maspar.Caption {
	return maspar.Say("All at once, {element adds|elements add} the rank at the far end of the arrow.", busy).
		Own(rank, rank).
		Routed(rank, rank)
}

func showGrowing(rank maspar.Int) maspar.Caption {
	return maspar.Say("{rank grows|ranks grow} by the rank at the far end of the arrow.", maspar.Changed(rank)).
		Own(rank, rank).
		Routed(rank, rank)
}

func showJumpsToTail(round int, next maspar.Int) maspar.Caption {
	return maspar.Say("{arrow jumps|arrows jump}, to span {} links or stop at the tail.",
		maspar.Changed(next), maspar.N(2<<round)).
		Routed(next, next)
}

func showJumps(round int, next maspar.Int, busy maspar.Bool) maspar.Caption {
	return maspar.Say("Each arrow jumps on along the one that it met, to span {} links. "+
		"Any that passes the tail is done, so {arrow is|arrows are} left.",
		maspar.N(2<<round), busy).
		Routed(next, next)
}

func showRanked(n, rounds int) maspar.Caption {
	return maspar.Say("The arrows doubled each time, so {element needed|elements needed} only {round|rounds}.",
		maspar.N(n), maspar.N(rounds))
}

// Range tables.

func showRow(j int, row maspar.Variable, partner maspar.Int) maspar.Caption {
	return maspar.Say("Each entry reads the one {place|places} on, and so covers {} places; "+
		"{entry changes|entries change}.",
		maspar.N(1<<j), maspar.N(2<<j), maspar.Changed(row)).
		Own(row, row).
		Read(row, partner, row)
}

func watchLayout(m *maspar.Machine, vertexAt maspar.Int, value maspar.Variable) {
	m.Watch("vertex", vertexAt, maspar.From)
	m.Watch("value", value, maspar.Label)
}

func showLayout(a, laidOut maspar.Variable, vertices *maspar.Shape) maspar.Caption {
	return maspar.Say("{value moves|values move} so that every subtree lies on consecutive PEs.",
		maspar.N(vertices.Len())).
		Show("at its vertex", a, maspar.Plain).
		Routed(a, laidOut)
}

func showExtremes[T maspar.Number](
	noun string, table Ranges[T], best maspar.Plural[T], vertices *maspar.Shape,
) maspar.Caption {
	c := maspar.Say("A subtree is one run in preorder, so two reads answer each of {vertex|vertices}.",
		maspar.N(vertices.Len())).
		Show("subtree "+noun, best, maspar.Label)
	if vertices.Len() > maspar.MaxFlow {
		return c
	}
	for j, row := range table.rows {
		c = c.Show(noun+" of "+strconv.Itoa(1<<j), row, maspar.Plain).Routed(row, best)
	}
	return c
}

// The Euler tour.

func watchArcs(m *maspar.Machine, t Tour) {
	m.Watch("tail", t.Tail, maspar.From)
	m.Watch("head", t.Head, maspar.To)
}

func showArcs(t Tour, unsorted maspar.Int, numEdges int) maspar.Caption {
	return maspar.Say("{arc runs|arcs run} along the edges, and two more join each root to an imaginary top vertex.",
		maspar.N(2*numEdges)).
		Show("unsorted", unsorted, maspar.From).
		Show("tail", t.Tail, maspar.From).
		Routed(unsorted, t.Tail)
}

func showRotation(arc, after maspar.Int) maspar.Caption {
	return maspar.Say("The arcs that leave one vertex lie side by side. Each learns the next, and the last the first.").
		Show("arc", arc, maspar.Plain).
		Show("arc after", after, maspar.Plain).
		Read(arc, after, after)
}

func showSuccessors(t Tour, after, succ maspar.Int) maspar.Caption {
	return maspar.Say("Each arc finds its successor by itself, and together they make one list of {}.",
		maspar.N(t.Arcs.Len())).
		Show("successor", succ, maspar.Pointer).
		Show("twin", t.Twin, maspar.Plain.InRow()).
		Show("arc after", after, maspar.Plain).
		Show("successor", succ, maspar.Plain).
		Routed(after, succ)
}

func showPositions(t Tour, numEdges int) maspar.Caption {
	return maspar.Say("The tour goes down each of {edge|edges} and comes back up it.", maspar.N(numEdges)).
		Show("position", t.Position, maspar.Order.InRow())
}

// Preorder numbering.

func showParents(f Forest, vertices *maspar.Shape) maspar.Caption {
	return maspar.Say("Each of {vertex|vertices} now points to its parent, or to itself if it is a root.",
		maspar.N(vertices.Len())).
		Show("parent", f.Parent, maspar.Forest)
}

func showDownScan(down, downInOrder maspar.Bool, downSoFar maspar.Int) maspar.Caption {
	return maspar.Say("Each arc tells the PE at its position if it goes down. A scan counts the {} that do.", down).
		Show("goes down", down, maspar.Plain).
		Show("in tour order", downInOrder, maspar.Plain).
		Show("down so far", downSoFar, maspar.Plain.InRow()).
		Routed(down, downInOrder)
}

func watchWalk(m *maspar.Machine, t Tour) {
	watchArcs(m, t)
	m.Watch("position", t.Position, maspar.Order)
}

func showPreorder(f Forest, down maspar.Bool) maspar.Caption {
	return maspar.Say("That numbers {vertex|vertices} in the order that the tour meets them.", down).
		Show("preorder", f.Preorder, maspar.Label)
}

func watchSizes(m *maspar.Machine, f Forest) {
	m.Watch("parent", f.Parent, maspar.Forest)
	m.Watch("preorder", f.Preorder, maspar.Plain)
	m.Watch("size", f.Size, maspar.Label)
}

func showSizes(vertices *maspar.Shape) maspar.Caption {
	return maspar.Say("Each of {vertex|vertices} knows the size of its subtree.", maspar.N(vertices.Len()))
}

func showDepths(f Forest, vertices *maspar.Shape) maspar.Caption {
	return maspar.Say("Each of {vertex|vertices} knows how far it is from its root.", maspar.N(vertices.Len())).
		Show("depth", f.Depth, maspar.Label)
}

// Lowest common ancestors and their branches.

func showParentNumbers(above maspar.Int, vertices *maspar.Shape) maspar.Caption {
	return maspar.Say("Each of {vertex|vertices} notes its parent's number.", maspar.N(vertices.Len())).
		Show("parent's preorder", above, maspar.Label)
}

func showAncestors(ancestor maspar.Int, pairs *maspar.Shape) maspar.Caption {
	return maspar.Say("{pair finds its|pairs find their} lowest common ancestor with two reads each.",
		maspar.N(pairs.NumActive())).
		Show("ancestor", ancestor, maspar.Name)
}

func showKeys(key maspar.Long) maspar.Caption {
	return maspar.Say("Among {vertex|vertices}, the least key in a range belongs to the last of the shallowest.",
		maspar.N(key.Shape().Len())).
		Show("key", key, maspar.Label)
}

func showBranches(f Forest, pairs *maspar.Shape, towardsA, towardsB maspar.Int) maspar.Caption {
	asks := pairs.Flag(true)
	return maspar.Say("{pair finds|pairs find} where the ways down to the two ends part.", maspar.N(pairs.NumActive())).
		Show("parent", f.Parent, maspar.Forest).
		Show("one branch", towardsA, maspar.Plain).
		Show("the other branch", towardsB, maspar.Plain).
		Show("asks", asks, maspar.Highlight)
}
