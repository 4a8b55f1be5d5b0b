package check

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/netpad-go/netpad/graph"
)

// WeakPoints checks how many vertices the loss of each vertex, and of each edge, would cut off from the
// largest part left of its component.
func WeakPoints(g *graph.Graph, byVertex, byEdge []int32) error {
	n := g.NumVertices()
	if len(byVertex) != n || len(byEdge) != g.NumEdges() {
		return wrongLength("counts", len(byVertex)+len(byEdge), n+g.NumEdges())
	}
	f := breadthFirst(g, anyEdge)
	size := slices.Repeat([]int32{1}, n)
	deepestFirst := make([]int32, n)
	for v := range deepestFirst {
		deepestFirst[v] = int32(v)
	}
	slices.SortFunc(deepestFirst, func(u, v int32) int { return cmp.Compare(f.depth[v], f.depth[u]) })

	// A block hangs from its highest vertex, which is the one whose own tree edge lies in another.
	block, blocks := blocksOf(g)
	top := make([]int32, blocks+1)
	under := make([]int32, blocks+1)
	for _, v := range deepestFirst {
		if parent := f.parent[v]; parent != none {
			size[parent] += size[v]
			if b := block[f.parentEdge[v]]; f.parent[parent] == none || block[f.parentEdge[parent]] != b {
				top[b] = parent
				under[b] += size[v]
			}
		}
	}
	below := make([]int32, n)
	largest := make([]int32, n)
	for b, v := range top[1:] {
		below[v] += under[b+1]
		largest[v] = max(largest[v], under[b+1])
	}
	for v, got := range byVertex {
		others := size[f.root[v]] - 1
		if want := min(below[v], others-largest[v]); got != want {
			return fmt.Errorf("the loss of vertex %d cuts off %d vertices, not %d", v+1, want, got)
		}
	}
	onCycle, _ := onCycles(g)
	source, target := g.Ends()
	for e, got := range byEdge {
		var want int32
		if side := min(size[source[e]], size[target[e]]); !onCycle[e] {
			want = min(side, size[f.root[source[e]]]-side)
		}
		if got != want {
			return fmt.Errorf("the loss of edge %d cuts off %d vertices, not %d", e+1, want, got)
		}
	}
	return nil
}
