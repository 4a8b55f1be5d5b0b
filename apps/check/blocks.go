package check

import (
	"fmt"

	"github.com/netpad-go/netpad/graph"
)

// blocksOf numbers the blocks from 1 in the order of their first edges, with 0 on self-loops. It merges the
// tree edges on the cycle that each non-tree edge closes in a breadth-first forest.
func blocksOf(g *graph.Graph) (block []int32, blocks int32) {
	f := breadthFirst(g, anyEdge)
	n := g.NumVertices()
	leader := newSets(n)
	top := f.parent // a vertex stands for the edge to its parent
	source, target := g.Ends()
	deeperFirst := func(u, v int32) (int32, int32) {
		if f.depth[u] < f.depth[v] {
			return v, u
		}
		return u, v
	}
	var met []int32
	for e := range source {
		met = met[:0]
		u, v := deeperFirst(source[e], target[e])
		for ; u != v; u, v = deeperFirst(top[leader.find(u)], v) {
			met = append(met, leader.find(u))
		}
		for _, set := range met {
			leader[set] = met[0]
			top[set] = u
		}
	}

	block = make([]int32, len(source))
	number := make([]int32, n)
	for e := range source {
		if u, v := deeperFirst(source[e], target[e]); u != v {
			if number[leader.find(u)] == 0 {
				blocks++
				number[leader.find(u)] = blocks
			}
			block[e] = number[leader.find(u)]
		}
	}
	return block, blocks
}

// BiconnectedComponents checks that two edges share a block exactly when they share a cycle, that blocks are
// numbered from 1 in the order of their first edges with 0 on self-loops, and that the articulation points
// are the vertices in more than one block.
func BiconnectedComponents(g *graph.Graph, block []int32, articulation []bool) error {
	if len(block) != g.NumEdges() {
		return wrongLength("block numbers", len(block), g.NumEdges())
	}
	if len(articulation) != g.NumVertices() {
		return wrongLength("articulation marks", len(articulation), g.NumVertices())
	}
	want, _ := blocksOf(g)
	seenIn := make([]int32, g.NumVertices())
	shared := make([]bool, g.NumVertices())
	source, target := g.Ends()
	for e, number := range want {
		if block[e] != number {
			return fmt.Errorf("edge %d is in block %d, want %d", e+1, block[e], number)
		}
		if number == 0 {
			continue
		}
		for _, v := range [...]int32{source[e], target[e]} {
			shared[v] = shared[v] || seenIn[v] != 0 && seenIn[v] != number
			seenIn[v] = number
		}
	}
	for v, marked := range articulation {
		if marked && !shared[v] {
			return fmt.Errorf("vertex %d is marked as an articulation point, but its loss splits nothing", v+1)
		}
		if !marked && shared[v] {
			return fmt.Errorf("vertex %d joins two blocks, but it is not marked as an articulation point", v+1)
		}
	}
	return nil
}
