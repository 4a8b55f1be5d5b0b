package apps

import "github.com/netpad-go/netpad/maspar"

// What a viewer sees of each step. A show function captions one step, and a watch function keeps variables in view
// until the caller's scope ends. Any instruction here is counted in the run's cost like the algorithm's own.

// Hooking and spanning forests.

func watchTrees(m *maspar.Machine, t *trees) {
	m.Watch("parent", t.parent, maspar.Forest)
	m.Watch("found in a star", t.star, maspar.Highlight)
	m.Watch("live", t.live, maspar.Live)
}

func showSingletons(t *trees) maspar.Caption {
	return maspar.Say("A star is a tree whose vertices all point at its root. "+
		"Each of {vertex|vertices} starts as one, and {edge is|edges are} live.",
		t.star, t.live)
}

func showConditionalHooks(hooked maspar.Bool) maspar.Caption {
	return maspar.Say("{star hooks its root|stars hook their roots} onto a lower-numbered tree.", hooked)
}

func showUnconditionalHooks(hooked maspar.Bool) maspar.Caption {
	return maspar.Say("{star that was left out hooks|stars that were left out hook} now.", hooked)
}

func showStars(t *trees) maspar.Caption {
	return maspar.Say("{vertex is|vertices are} in stars. {edge drops|edges drop} out, which leaves {} live.",
		t.star, maspar.Changed(t.live), t.live)
}

func showRanks(g Graph, rank, edgeOfRank maspar.Int) maspar.Caption {
	return maspar.Say("A sort ranks {edge|edges} from 0, the lightest.", maspar.N(g.Edges.Len())).
		Show("rank", rank, maspar.Label).
		Show("PEs by weight", edgeOfRank, maspar.Plain).
		Routed(rank, edgeOfRank)
}

func showLightestHooks(hooking, inForest maspar.Bool) maspar.Caption {
	return maspar.Say("{star hooks|stars hook}, and {edge joins|edges join} the forest.",
		hooking, maspar.Changed(inForest))
}

func showMutualHooks(t *trees) maspar.Caption {
	return maspar.Say("{pair|pairs} of stars chose the same edge.", maspar.Changed(t.parent))
}

// Lists and tours.

func showLists(succ, self maspar.Int) maspar.Caption {
	return maspar.Say("The vertices form {list|lists}.", succ.Eq(self)).
		Show("successor", succ, maspar.Pointer.InRow())
}

func watchTour(m *maspar.Machine, r Rooted, down, up maspar.Int) {
	m.Watch("preorder", r.Preorder, maspar.Label)
	m.Watch("parent", r.Parent, maspar.Forest)
	m.Watch("position going down", down, maspar.Plain)
	m.Watch("position coming up", up, maspar.Plain)
}

func showTour(r Rooted) maspar.Caption {
	return maspar.Say("{edge is|edges are} each walked twice. The vertices show their preorder numbers.", r.InForest)
}

// Cut edges.

func watchLowHigh(m *maspar.Machine, f Rooted, low, high maspar.Int) {
	m.Watch("preorder", f.Preorder, maspar.Label)
	m.Watch("low", low, maspar.Plain)
	m.Watch("high", high, maspar.Plain)
}

func showOwnNumbers(g Graph) maspar.Caption {
	return maspar.Say("Each of {vertex|vertices} starts by reaching only itself.", maspar.N(g.Vertices.Len()))
}

func showLow(low maspar.Int) maspar.Caption {
	return maspar.Say("{vertex reaches|vertices reach} an earlier one.", maspar.Changed(low))
}

func showHigh(high maspar.Int) maspar.Caption {
	return maspar.Say("{vertex reaches|vertices reach} a later one.", maspar.Changed(high)).
		Show("high", high, maspar.Label)
}

func watchSubtrees(m *maspar.Machine, f Rooted, low maspar.Int) {
	m.Watch("preorder", f.Preorder, maspar.Plain)
	m.Watch("size", f.Size, maspar.Plain)
	m.Watch("parent", f.Parent, maspar.Forest)
	m.Watch("subtree low", low, maspar.Label)
}

func showLowTest(sealed maspar.Bool) maspar.Caption {
	return maspar.Say("{subtree has|subtrees have} no non-tree edge to an earlier vertex.", sealed)
}

func showHighTest(sealed maspar.Bool, high maspar.Int) maspar.Caption {
	return maspar.Say("{subtree has|subtrees have} no non-tree edge to a later vertex either.", sealed).
		Show("subtree high", high, maspar.Label)
}

func showCutEdges(cut maspar.Bool) maspar.Caption {
	return maspar.Say("It is the subtree's only way out. The graph has {cut edge|cut edges}.", cut).
		Show("cut", cut, maspar.Highlight)
}

// Blocks.

func showEscapes(f Rooted, low, high maspar.Int, escapes maspar.Bool) maspar.Caption {
	return maspar.Say("{vertex has|vertices have} a way round the parent.", escapes).
		Show("subtree low", low, maspar.Plain).
		Show("subtree high", high, maspar.Plain).
		Show("preorder", f.Preorder, maspar.Label).
		Show("parent", f.Parent, maspar.Forest).
		Show("escapes", escapes, maspar.Highlight)
}

func showCrossLinks(link maspar.Bool) maspar.Caption {
	return maspar.Say("{edge closes|edges each close} a cycle through the tree edges above both ends.", link)
}

func showTreeLinks(link maspar.Bool) maspar.Caption {
	return maspar.Say("{more link joins|more links join} a tree edge to the one above it.", maspar.Changed(link))
}

func showBlocks(g Graph, block maspar.Int, leads maspar.Bool) maspar.Caption {
	return maspar.Say("The edges fall into {block|blocks}.", leads).
		Show("in a block", g.Edges.Flag(true), maspar.Live).
		Show("block", block, maspar.Colour)
}

func showArticulation(inBlock maspar.Bool, block maspar.Int, articulation maspar.Bool) maspar.Caption {
	return maspar.Say("Blocks meet at {articulation point|articulation points}.", articulation).
		Show("in a block", inBlock, maspar.Live).
		Show("block", block, maspar.Colour).
		Show("articulation point", articulation, maspar.Highlight)
}

// 3-edge-connected components.

func showDrawnLabels(label maspar.Long, nonTree maspar.Bool) maspar.Caption {
	return maspar.Say("{edge draws|edges draw} 64 bits each.", nonTree).
		Show("label", label, maspar.Plain).
		Show("draws a label", nonTree, maspar.Highlight)
}

func showLabels(label maspar.Long) maspar.Caption {
	return maspar.Say("Labels with both ends inside cancel, so two edges with one label make a cut. "+
		"{edge has|edges have} 0, which means a cut edge.",
		label.Is(0)).
		Show("label", label, maspar.Colour)
}

func showWeights(label, weight maspar.Long) maspar.Caption {
	inCut := weight.IsNot(0)
	return maspar.Say("{edge lies|edges lie} in a cut of one or two edges. The rest are free to cross.", inCut).
		Show("drawn", label.Shape().Flag(true), maspar.Live).
		Show("toll", weight, maspar.Plain).
		Show("in a small cut", inCut, maspar.Highlight)
}

func showSignatures(g Graph) maspar.Caption {
	return maspar.Say("Each of {vertex|vertices} learns its signature from one scan.", maspar.N(g.Vertices.Len()))
}

func showRuns(signature maspar.Long, sorted, least maspar.Int, start maspar.Bool) maspar.Caption {
	return maspar.Say("Equal signatures come together in {run|runs}, and a scan hands the least PE along each.", start).
		Show("PE, sorted", sorted, maspar.Plain).
		Show("starts a run", start, maspar.Plain.InRow()).
		Show("least so far", least, maspar.Plain.InRow()).
		Routed(signature, sorted)
}

func showThreeEdgeComponents(g Graph, component, self maspar.Int) maspar.Caption {
	within := component.At(g.U).Eq(component.At(g.V))
	return maspar.Say("The graph has {component|components} that no two edges can split.", component.Eq(self)).
		Show("within a component", within, maspar.Live).
		Show("component", component, maspar.Colour)
}

// Ears and strong orientation.

func watchMasters(m *maspar.Machine, e *ears, nonTree maspar.Bool) {
	m.Watch("ear", e.number, maspar.Label)
	m.Watch("starts an ear", nonTree, maspar.Highlight)
}

func showMasters(nonTree maspar.Bool) maspar.Caption {
	return maspar.Say("{non-tree edge starts an ear|non-tree edges each start an ear}, those nearest the root first.",
		nonTree)
}

func showFirstEars(e *ears) maspar.Caption {
	return maspar.Say("{vertex lies|vertices lie} on a non-tree edge. "+
		"Next, each subtree finds the lowest that touches it.",
		maspar.Changed(e.first))
}

func watchEars(m *maspar.Machine, e *ears) {
	m.Watch("in an ear", e.number.IsNot(maspar.None), maspar.Live)
	m.Watch("ear", e.number, maspar.Order)
}

func showEars(e *ears, nonTree maspar.Bool) maspar.Caption {
	return maspar.Say("{tree edge joins|tree edges join} one of {ear|ears}. Any other is a cut edge.",
		e.covered, nonTree)
}

func watchDirections(m *maspar.Machine, e *ears, direction maspar.Int) {
	m.Watch("ear", e.number, maspar.Colour)
	m.Watch("direction", direction, maspar.Arrow)
}

func showMasterDirections(direction maspar.Int) maspar.Caption {
	return maspar.Say("That sets the direction of {ear|ears}.", direction.Is(1))
}

func showTreeDirections(e *ears) maspar.Caption {
	return maspar.Say("{tree edge follows|tree edges follow}, so every ear is a one-way path or cycle.", e.covered)
}

// Open ears.

func showJoinedBranches(siblings Graph) maspar.Caption {
	joins := siblings.U.Ne(siblings.V)
	return maspar.Say("{edge joins|edges each join} two children of one vertex.", joins).
		Show("branch", siblings.U, maspar.Plain).
		Show("other branch", siblings.V, maspar.Plain).
		Show("joins two branches", joins, maspar.Highlight)
}

func showTurns(turn maspar.Int, leads maspar.Bool) maspar.Caption {
	return maspar.Say("{branch goes|branches go} first among those joined to them.", leads).
		Show("turn", turn, maspar.Label).
		Show("leads", leads, maspar.Highlight)
}

func showOpenMasters(e *openEars) maspar.Caption {
	return maspar.Say("{non-tree edge starts an ear|non-tree edges each start an ear}.", e.isMaster).
		Show("ear", e.number, maspar.Label).
		Show("starts an ear", e.isMaster, maspar.Highlight)
}

func showOpenEars(e *openEars) maspar.Caption {
	return maspar.Say("{tree edge joins|tree edges join} one of {ear|ears}.", e.covered, e.isMaster).
		Show("in an ear", e.number.IsNot(maspar.None), maspar.Live).
		Show("ear", e.number, maspar.Order)
}

func showEarsByBlock(g Graph, ear maspar.Int, isMaster maspar.Bool) maspar.Caption {
	inEar := ear.IsNot(0)
	return maspar.Say("The graph has {ear|ears}. Only the first in each block is a cycle.", isMaster).
		Show("in an ear", inEar, maspar.Live).
		Show("ear", maspar.Select(inEar, ear, g.Edges.Const(maspar.None)), maspar.Order)
}

// st-numbering.

func watchSides(m *maspar.Machine, next maspar.Int, opposite maspar.Bool) {
	m.Watch("hinge", next, maspar.Pointer)
	m.Watch("opposite", opposite, maspar.Highlight)
}

func showSides(busy maspar.Bool) maspar.Caption {
	return maspar.Say("{vertex takes its side|vertices take their sides} from an earlier ear.", busy)
}

func showWaiting(busy maspar.Bool) maspar.Caption {
	return maspar.Say("{vertex is|vertices are} still waiting. Of the rest, those marked come after their parents.",
		busy)
}

func showSiblingScan(f Rooted, sortedSize, through maspar.Int, firstChild maspar.Bool) maspar.Caption {
	return maspar.Say("Siblings come together in {run|runs}, and a scan starts afresh at each.", firstChild).
		Show("parent", f.Parent, maspar.Pointer).
		Show("size", f.Size, maspar.Label).
		Show("size, sorted", sortedSize, maspar.Plain).
		Show("first child", firstChild, maspar.Plain.InRow()).
		Show("scan", through, maspar.Plain.InRow()).
		Routed(f.Size, sortedSize)
}

func showOffsets(f Rooted, after maspar.Bool, offset maspar.Int) maspar.Caption {
	return maspar.Say("Each of {subtree|subtrees} knows where it starts within its parent's.",
		maspar.N(offset.Shape().Len())).
		Show("parent", f.Parent, maspar.Forest).
		Show("after its parent", after, maspar.Highlight).
		Show("offset", offset, maspar.Label)
}

func showSTNumbers(g Graph, number maspar.Int) maspar.Caption {
	everyEdge := g.Edges.Flag(true)
	rises := number.At(g.U).Lt(number.At(g.V))
	return maspar.Say("Each of {vertex|vertices} lies on a rising path from s to t.", maspar.N(g.Vertices.Len())).
		Show("in forest", everyEdge, maspar.Live).
		Show("number", number, maspar.Label).
		Show("upwards", rises.Int().Times(2).Plus(-1), maspar.Arrow)
}
