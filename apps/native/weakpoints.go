package native

import (
	"sync/atomic"

	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/cores"
	"github.com/netpad-go/netpad/internal/hugepage"
)

// WeakPoints counts the vertices that the loss of each vertex, and of each edge, would cut off from the largest
// part left of its component. That is 0 but for articulation points and cut edges.
//
// The loss of a vertex leaves one part for each block that hangs from it, and one for all the rest.
//
// Cost: about that of [BiconnectedComponents].
func WeakPoints(g *graph.Graph) (byVertex, byEdge []int32) {
	if isSmall(g) {
		return serial.WeakPoints(g)
	}
	f := rootedForest(edgesOf(g))
	top := f.blocks(hugepage.Make[int32](f.vertices))
	nodes := f.nodes
	byEdge = hugepage.Make[int32](g.NumEdges())
	f.inTrees(func(lo, hi, treeSize int32) {
		for i := lo; i < hi; i++ {
			if x := nodes[i]; x.hangsByCutEdge(i) {
				byEdge[f.edge[i]] = min(x.end-i, treeSize-(x.end-i))
			}
		}
	})

	hanging := f.hangingParts(top)
	loss := f.edge // only its memory is wanted
	f.inTrees(func(lo, hi, treeSize int32) {
		for i := lo; i < hi; i++ {
			h := hanging[i]
			loss[i] = min(h.total, treeSize-1-h.largest)
		}
	})
	byVertex = f.preorder
	cores.Chunks(len(nodes), grain, func(lo, hi int) {
		for v := lo; v < hi; v++ {
			byVertex[v] = loss[f.preorder[v]]
		}
	})
	return byVertex, byEdge
}

// parts counts the vertices in the parts that hang from a vertex.
type parts struct{ total, largest int32 }

// hangingParts sums up, for each node, the subtrees of the children whose blocks hang from it. It overwrites low.
func (f *rooted) hangingParts(top sets) []parts {
	nodes := f.nodes
	hanging := hugepage.Make[parts](len(nodes))
	cores.Chunks(len(nodes), grain, func(lo, hi int) {
		for i := lo; i < hi; i++ {
			nodes[i].low = 0
		}
	})
	cores.Chunks(len(nodes), grain, func(lo, hi int) {
		for i := int32(lo); i < int32(hi); i++ {
			parent, size := nodes[i].parent, nodes[i].end-i
			if top[i] > parent && parent != none {
				soFar := atomic.AddInt32(&nodes[top[i]].low, size)
				atomic.AddInt32(&hanging[parent].total, size)
				writeMax(&hanging[parent].largest, soFar)
			}
		}
	})
	return hanging
}

// inTrees calls body on all cores, with ranges that cover the nodes and each lie in one tree.
func (f *rooted) inTrees(body func(lo, hi, treeSize int32)) {
	firstRoot := make([]int32, chunks(len(f.nodes)))
	root := int32(0)
	for c := range firstRoot {
		for int(f.nodes[root].end) <= c*grain {
			root = f.nodes[root].end
		}
		firstRoot[c] = root
	}
	cores.Chunks(len(f.nodes), grain, func(lo, hi int) {
		for root := firstRoot[lo/grain]; int(root) < hi; root = f.nodes[root].end {
			end := f.nodes[root].end
			body(max(root, int32(lo)), min(end, int32(hi)), end-root)
		}
	})
}
