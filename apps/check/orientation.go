package check

import (
	"fmt"

	"github.com/netpad-go/netpad/graph"
)

// StrongOrientation checks that cut marks the cut edges, and that each piece left without them is
// strongly connected when its edges run from source to target, or the other way where reversed holds.
// strong must say whether there is no more than one piece.
func StrongOrientation(g *graph.Graph, reversed, cut []bool, strong bool) error {
	if err := CutEdges(g, cut); err != nil {
		return err
	}
	if len(reversed) != g.NumEdges() {
		return wrongLength("directions", len(reversed), g.NumEdges())
	}
	source, _ := g.Ends()
	leaves := func(e, from int32) bool { return (source[e] == from) != reversed[e] }
	piece := breadthFirst(g, func(e, _ int32) bool { return !cut[e] })
	reachedFrom := breadthFirst(g, func(e, from int32) bool { return !cut[e] && leaves(e, from) }).root
	reaches := breadthFirst(g, func(e, from int32) bool { return !cut[e] && !leaves(e, from) }).root
	for v, root := range piece.root {
		if reachedFrom[v] != root {
			return fmt.Errorf("no directed path leads from vertex %d to vertex %d", root+1, v+1)
		}
		if reaches[v] != root {
			return fmt.Errorf("no directed path leads from vertex %d to vertex %d", v+1, root+1)
		}
	}
	if strong != (piece.trees <= 1) {
		return fmt.Errorf("strongly connected is given as %v, but the graph has %d pieces", strong, piece.trees)
	}
	return nil
}
