package check

import (
	"fmt"
	"slices"

	"github.com/netpad-go/netpad/graph"
)

// Augmentation checks that the added edges leave g connected with no cut edge, that no fewer could, and that
// none doubles another edge, which only a graph of two vertices needs.
func Augmentation(g *graph.Graph, added [][2]int32) error {
	source, target := g.Ends()
	after := graph.New(g.NumVertices(), slices.Clone(source), slices.Clone(target))
	isNew := map[[2]int32]bool{}
	for _, ends := range added {
		u := min(ends[0], ends[1])
		v := max(ends[0], ends[1])
		if u < 0 || u == v || int(v) >= g.NumVertices() {
			return fmt.Errorf("a new edge cannot join %d and %d", u+1, v+1)
		}
		after.AddEdge(int(u), int(v))
		isNew[[2]int32{u, v}] = true
	}
	onCycle, components := onCycles(after)
	if components > 1 {
		return fmt.Errorf("the graph still has %d components", components)
	}
	if e := slices.Index(onCycle, false); e >= 0 {
		return fmt.Errorf("edge %d is still a cut edge", e+1)
	}
	if want := fewestNewEdges(g); len(added) != want {
		return fmt.Errorf("%d edges were added, but %d would do", len(added), want)
	}
	doubles := len(isNew) < len(added)
	for e, u := range source {
		doubles = doubles || isNew[[2]int32{min(u, target[e]), max(u, target[e])}]
	}
	if doubles && g.NumVertices() > 2 {
		return fmt.Errorf("one of the %d new edges doubles another edge", len(added))
	}
	return nil
}

// fewestNewEdges is a lower bound: each 2-edge-connected piece needs two edges that leave it, unless it is
// the only one.
func fewestNewEdges(g *graph.Graph) int {
	onCycle, _ := onCycles(g)
	pieces := breadthFirst(g, func(e, _ int32) bool { return onCycle[e] })
	if pieces.trees < 2 {
		return 0
	}
	leaving := make([]int, g.NumVertices())
	lacking := 2 * pieces.trees
	source, target := g.Ends()
	for e := range source {
		for _, v := range [...]int32{source[e], target[e]} {
			if piece := pieces.root[v]; !onCycle[e] && leaving[piece] < 2 {
				leaving[piece]++
				lacking--
			}
		}
	}
	return (lacking + 1) / 2
}
