package native

import (
	"math"
	"sync/atomic"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/cores"
	"github.com/netpad-go/netpad/internal/hugepage"
)

// CutEdges marks the edges that lie on no cycle, also called bridges. Removing one splits its component.
// Neither a self-loop nor an edge with a parallel one is ever marked.
//
// It roots a spanning forest, and takes the tree edges whose subtree no other edge leaves.
//
// Cost: that of [ConnectedComponents] and O(n + m) more work; 52 bytes a vertex and one an edge.
// Reference: R. E. Tarjan, "A Note on Finding the Bridges of a Graph", 1974.
func CutEdges(g *graph.Graph) []bool {
	f := rootedForest(g)
	cut := f.inForest
	cores.Chunks(len(f.nodes), grain, func(lo, hi int) {
		for i := lo; i < hi; i++ {
			if x := f.nodes[i]; x.parent != none {
				cut[f.edge[i]] = x.hangsByCutEdge(int32(i))
			}
		}
	})
	return cut
}

// BiconnectedComponents gives each edge its block, and marks the articulation points: the vertices whose
// removal splits their component. Two edges share a block if a simple cycle holds both, so a cut edge is
// a block by itself. Blocks are numbered from 1 in the order of their first edges. A self-loop gets 0,
// and makes no vertex an articulation point.
//
// Cost: that of [CutEdges] and [ConnectedComponents] together.
// Reference: X. Dong, L. Wang, Y. Gu and Y. Sun, "Provably Fast and Space-Efficient Parallel Biconnectivity", 2023.
func BiconnectedComponents(g *graph.Graph) (block []int32, articulation []bool) {
	f := rootedForest(g)
	top := f.skeleton()
	block = f.numberBlocks(top)
	articulation = f.articulationPoints(top)
	return block, articulation
}

// skeleton gives each node the first node whose edge to its parent is in the same block as its own.
// Two such edges share a block if a cross edge joins their lower ends, or if one lies just below the
// other and an edge from under it leaves the upper one's subtree.
func (f *rooted) skeleton() sets {
	nodes := f.nodes
	s := sets(f.edge) // only its memory is wanted
	cores.Chunks(len(nodes), grain, func(lo, hi int) {
		for i := int32(lo); i < int32(hi); i++ {
			x := nodes[i]
			s[i] = i
			if x.parent != none {
				escapes := int32(oneIf(x.low < x.parent) | oneIf(x.high >= nodes[x.parent].end))
				s[i] = i + escapes*(x.parent-i)
			}
			if p := s[i]; int(p) >= lo {
				s[i] = s[p]
			}
		}
	})
	s.flatten()
	inBatches(0, len(f.source), func(buffer *[batch]pair, lo, hi int) {
		apart, crossing := 0, 0
		for _, p := range f.nonTreeEdges(buffer, lo, hi) {
			buffer[uint8(apart)] = p
			apart += oneIf(s.parent(p.u) != s.parent(p.v))
		}
		for _, p := range buffer[:apart] {
			buffer[uint8(crossing)] = p
			crossing += oneIf(p.v >= nodes[p.u].end)
		}
		s.uniteAll(buffer[:crossing], nil)
	})
	return s.flatten()
}

// numberBlocks uses the fact that an edge shares a block with the tree edge above its later end.
func (f *rooted) numberBlocks(top sets) []int32 {
	n, m := len(top), len(f.source)
	block := hugepage.Make[int32](m)
	first := hugepage.Make[int32](n + 1)
	cores.Chunks(n, hugePage, func(lo, hi int) {
		for i := lo; i < hi; i++ {
			first[i] = math.MaxInt32
		}
	})
	loops := int32(n) // stands in for the top of a self-loop
	first[loops] = none
	cores.Chunks(m, grain, func(lo, hi int) {
		for e := lo; e < hi; e++ {
			a, b := f.preorder[f.source[e]], f.preorder[f.target[e]]
			block[e] = top[max(a, b)]
			if a == b {
				block[e] = loops
			}
		}
		for e := lo; e < hi; e++ {
			writeMin(&first[block[e]], int32(e))
		}
	})

	opens := f.inForest // whether an edge is its block's first; only the memory is reused
	counts := make([]int32, chunks(m))
	cores.Chunks(m, grain, func(lo, hi int) {
		count := 0
		for e := lo; e < hi; e++ {
			opens[e] = first[block[e]] == int32(e)
			count += oneIf(opens[e])
		}
		counts[lo/grain] = int32(count)
	})
	exclusiveScan(counts)
	number := first
	number[loops] = 0
	cores.Chunks(m, grain, func(lo, hi int) {
		next := counts[lo/grain]
		for e := lo; e < hi; e++ {
			if opens[e] {
				next++
				number[block[e]] = next
			}
		}
	})
	cores.Chunks(m, grain, func(lo, hi int) {
		for e := lo; e < hi; e++ {
			block[e] = number[block[e]]
		}
	})
	return block
}

// articulationPoints marks the vertices from which a block hangs, and the roots from which two do.
func (f *rooted) articulationPoints(top sets) []bool {
	n := len(top)
	joins := make([]uint64, (n+63)/64)
	cores.Chunks(n, grain, func(lo, hi int) {
		for i := int32(lo); i < int32(hi); i++ {
			if top[i] != i {
				continue
			}
			if p := f.nodes[i].parent; p != none && (f.nodes[p].parent != none || i != p+1) {
				atomic.OrUint64(&joins[p>>6], 1<<(p&63))
			}
		}
	})
	articulation := make([]bool, n)
	cores.Chunks(n, grain, func(lo, hi int) {
		for v := lo; v < hi; v++ {
			i := f.preorder[v]
			articulation[v] = joins[i>>6]>>(i&63)&1 == 1
		}
	})
	return articulation
}
