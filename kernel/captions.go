package kernel

import "github.com/netpad-go/netpad/maspar"

// What a viewer sees of each step. A show function captions one step, and a watch function keeps variables in view
// until the caller's scope ends. Any instruction here is counted in the run's cost like the algorithm's own.

// List ranking.

func watchList(m *maspar.Machine, next, rank maspar.Int) {
	m.Watch("next", next, maspar.Pointer)
	m.Watch("rank", rank, maspar.Label)
}

func showLinks(linked maspar.Bool) maspar.Caption {
	return maspar.Say("A rank counts the links that the arrow spans. {element points|elements point} one link ahead.",
		linked)
}

func showAdding(busy maspar.Bool) maspar.Caption {
	return maspar.Say("All at once, {element adds|elements add} the rank at the far end of the arrow.", busy)
}

func showJumps(round int, busy maspar.Bool) maspar.Caption {
	return maspar.Say("Each arrow jumps on along the one that it met, to span {} links. "+
		"Any that passes the tail is done, so {arrow is|arrows are} left.",
		maspar.N(2<<round), busy)
}

func showRanked(n, rounds int) maspar.Caption {
	return maspar.Say("The arrows doubled each time, so {element needed|elements needed} only {round|rounds}.",
		maspar.N(n), maspar.N(rounds))
}

// Range tables.

func showRow(j int, row maspar.Variable, partner maspar.Int) maspar.Caption {
	return maspar.Say("Each entry reads along its arrow and covers {} places; {entry changes|entries change}.",
		maspar.N(2<<j), maspar.Changed(row)).
		Show("2^j places on", partner, maspar.Pointer)
}

func watchLayout(m *maspar.Machine, vertexAt maspar.Int, value maspar.Variable) {
	m.Watch("vertex", vertexAt, maspar.From)
	m.Watch("value", value, maspar.Label)
}

func showLayout(vertices *maspar.Shape) maspar.Caption {
	return maspar.Say("{value moves|values move} so that every subtree lies on consecutive PEs.",
		maspar.N(vertices.Len()))
}

func showExtremes(noun string, best maspar.Variable, vertices *maspar.Shape) maspar.Caption {
	return maspar.Say("A subtree is one run in preorder, so two reads answer each of {vertex|vertices}.",
		maspar.N(vertices.Len())).
		Show("subtree "+noun, best, maspar.Label)
}

// The Euler tour.

func watchArcs(m *maspar.Machine, t Tour) {
	m.Watch("tail", t.Tail, maspar.From)
	m.Watch("head", t.Head, maspar.To)
}

func showArcs(numEdges int) maspar.Caption {
	return maspar.Say("{arc runs|arcs run} along the edges, and two more join each root to an imaginary top vertex.",
		maspar.N(2*numEdges))
}

func showSuccessors(t Tour, succ maspar.Int) maspar.Caption {
	return maspar.Say("Each arc finds its successor by itself, and together they make one list of {}.",
		maspar.N(t.Arcs.Len())).
		Show("successor", succ, maspar.Pointer)
}

func showPositions(t Tour, numEdges int) maspar.Caption {
	return maspar.Say("The tour goes down each of {edge|edges} and comes back up it.", maspar.N(numEdges)).
		Show("position", t.Position, maspar.Order)
}

// Preorder numbering.

func showParents(f Forest, vertices *maspar.Shape) maspar.Caption {
	return maspar.Say("Each of {vertex|vertices} now points to its parent, or to itself if it is a root.",
		maspar.N(vertices.Len())).
		Show("parent", f.Parent, maspar.Pointer)
}

func showPreorder(t Tour, f Forest, down maspar.Bool) maspar.Caption {
	return maspar.Say("One scan numbers {vertex|vertices} in the order that the tour meets them.", down).
		Show("tail", t.Tail, maspar.From).
		Show("head", t.Head, maspar.To).
		Show("position", t.Position, maspar.Order).
		Show("preorder", f.Preorder, maspar.Label)
}

func watchSizes(m *maspar.Machine, f Forest) {
	m.Watch("parent", f.Parent, maspar.Pointer)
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
		Show("parent", f.Parent, maspar.Pointer).
		Show("one branch", towardsA, maspar.Plain).
		Show("the other branch", towardsB, maspar.Plain).
		Show("asks", asks, maspar.Highlight)
}
