package check

import (
	"fmt"

	"github.com/netpad-go/netpad/graph"
)

// OpenEarDecomposition checks that cut edges and self-loops have ear 0, and that the other ears come block by
// block: first a cycle, then paths that meet the block's earlier ears at just their two ends, which differ.
func OpenEarDecomposition(g *graph.Graph, ear []int32) error {
	if len(ear) != g.NumEdges() {
		return wrongLength("ear numbers", len(ear), g.NumEdges())
	}
	block, blocks := blocksOf(g)
	onCycle, _ := onCycles(g)
	members := make([][]int32, len(ear)+1)
	ears := int32(0)
	for e, number := range ear {
		if number < 0 || int(number) > len(ear) || (number != 0) != (onCycle[e] && block[e] != 0) {
			return fmt.Errorf("edge %d is in ear %d, but ear 0 is for cut edges and self-loops, and for them alone",
				e+1, number)
		}
		members[number] = append(members[number], int32(e))
		ears = max(ears, number)
	}

	source, target := g.Ends()
	w := earWalker{g: g, vertices: make([]earVertex, g.NumVertices())}
	begun := make([]bool, blocks+1)
	first := int32(1)
	for number := int32(1); number <= ears; number++ {
		edges := members[number]
		if len(edges) == 0 {
			return fmt.Errorf("ear %d has no edges", number)
		}
		if b := block[edges[0]]; !begun[b] {
			for ; first < number; first++ { // a new block starts afresh
				for _, e := range members[first] {
					w.vertices[source[e]] = earVertex{}
					w.vertices[target[e]] = earVertex{}
				}
			}
			begun[b] = true
		}
		var oldEnds []int32
		for _, e := range edges {
			if block[e] != block[members[first][0]] {
				return fmt.Errorf("edge %d of ear %d is not in the block that ear %d began", e+1, number, first)
			}
			for _, v := range [...]int32{source[e], target[e]} {
				if w.vertices[v].old {
					oldEnds = append(oldEnds, v)
				}
			}
		}
		if err := w.add(edges); err != nil {
			return fmt.Errorf("ear %d %w", number, err)
		}
		if number != first && (len(oldEnds) != 2 || oldEnds[0] == oldEnds[1]) {
			return fmt.Errorf("ear %d is a cycle, but not the first of its block", number)
		}
	}
	return nil
}
