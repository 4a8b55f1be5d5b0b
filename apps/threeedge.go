package apps

import (
	"github.com/netpad-go/netpad/kernel"
	"github.com/netpad-go/netpad/maspar"
)

// ThreeEdgeConnectedComponents gives each vertex the least vertex that the loss of no two edges can part from it.
//
// Each non-tree edge draws 64 random bits and adds them, by exclusive or, to every edge of its cycle. A cut edge
// is then labelled 0, and two other edges make a cut when their labels are equal. Next the edges of each label
// draw weights whose exclusive or is 0, and a vertex's signature is that of the weights on its path from the root.
// A path's weights cancel exactly when it crosses all or none of each label's edges, and so no small cut.
//
// The answer is wrong only if two labels or two signatures agree by chance, or a label is 0 by chance.
// For truly random bits that has probability below (m + n)² / 2⁶⁵: under 1 in 9 million for a million of each.
//
// Cost: that of [RootedForest], two sorts and a constant number of scans and concurrent accesses.
// Reference: D. Pritchard and R. Thurimella, "Fast Computation of Small Cuts via Cycle Space Sampling", 2011.
func ThreeEdgeConnectedComponents(g Graph, seed uint64) maspar.Int {
	m := g.Vertices.Machine()
	defer m.Phase("3-edge-connected components").End()
	f := RootedForest(g)
	label := cycleLabels(g, f, g.Edges.Random(seed^labelStream))
	weight := cancellingWeights(label, g.Edges.Random(seed^weightStream))

	own := g.Vertices.Random(seed ^ rootStream)
	g.Vertices.Where(f.hasParent(), func() { own.Set(weight.At(f.ParentEdge)) })
	signature := kernel.PathTotal(f.Forest, maspar.Xor, own)
	m.Watch("signature", signature, maspar.Colour)
	m.Mark("signature ← the exclusive or of the tolls from the root", showSignatures(g))

	self := g.Vertices.IProc()
	place, start := sortIntoRuns(signature)
	sorted := self.Clone()
	sorted.Send(place, self)
	least := sorted.SegmentedScan(maspar.Min, start)
	m.Mark("sort the vertices by signature, and scan each run", showRuns(signature, sorted, least, start))
	component := least.At(place)
	m.Mark("name each run after its least vertex", showThreeEdgeComponents(g, component, self))
	return component.Keep()
}

// These make three unrelated streams of random bits from one seed.
const (
	labelStream  = 0x243f6a8885a308d3
	weightStream = 0x13198a2e03707344
	rootStream   = 0xa4093822299f31d0
)

// cycleLabels gives each edge the exclusive or of the bits drawn by the non-tree edges whose cycles use it.
// That is Pritchard and Thurimella's random circulation.
func cycleLabels(g Graph, f Rooted, label maspar.Long) maspar.Long {
	m := g.Vertices.Machine()
	defer m.Phase("Label the cycles").End()
	ends := maspar.Const[int64](g.Vertices, 0)
	nonTree := f.InForest.Not()
	label = maspar.Select(nonTree, label, maspar.Const[int64](g.Edges, 0))
	g.Edges.Where(nonTree, func() {
		ends.SendWith(maspar.Xor, g.U, label)
		ends.SendWith(maspar.Xor, g.V, label)
	})
	m.Mark("each non-tree edge draws a random label and sends it to both ends", showDrawnLabels(label, nonTree))

	leaving := kernel.SubtreeTotal(f.Forest, maspar.Xor, ends)
	g.Vertices.Where(f.hasParent(), func() { label.Send(f.ParentEdge, leaving) })
	m.Mark("label of a tree edge ← the exclusive or over the subtree below it", showLabels(label))
	return label.Keep()
}

// cancellingWeights gives the edges of each label random weights whose exclusive or is 0, and each cut edge
// a free one. A trace calls them tolls.
func cancellingWeights(label, random maspar.Long) maspar.Long {
	m := label.Shape().Machine()
	defer m.Phase("Tolls").End()
	place, start := sortIntoRuns(label)
	next := kernel.SegmentedRotate(random, start, 1)
	free := random.At(place)
	isCut := label.Is(0)
	weight := maspar.Select(isCut, free, random.Xor(next).At(place))
	m.Mark("sort by label; the edges of each label draw tolls that cancel", showWeights(label, weight))
	return weight.Keep()
}

// sortIntoRuns gives each PE its place in sorted order, and marks the places at which the key changes.
func sortIntoRuns(key maspar.Long) (place maspar.Int, start maspar.Bool) {
	place = key.Rank()
	sorted := key.Clone()
	sorted.Send(place, key)
	return place, sorted.Ne(kernel.Rotate(sorted, 1))
}
