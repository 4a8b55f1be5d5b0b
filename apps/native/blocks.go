package native

import (
	"math/bits"
	"sync/atomic"

	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/cores"
	"github.com/netpad-go/netpad/internal/hugepage"
)

// BiconnectedComponents gives each edge its block, and marks the articulation points: the vertices whose
// removal splits their component. Two edges share a block if a simple cycle holds both, so a cut edge is
// a block by itself. Blocks are numbered from 1 in the order of their first edges. A self-loop gets 0,
// and makes no vertex an articulation point.
//
// Cost: that of [ConnectedComponents], twice, and O(n + m) more work; 52 bytes a vertex and up to 13 an edge.
// Reference: X. Dong, L. Wang, Y. Gu and Y. Sun, "Provably Fast and Space-Efficient Parallel Biconnectivity", 2023.
func BiconnectedComponents(g *graph.Graph) (block []int32, articulation []bool) {
	if isSmall(g) {
		return serial.BiconnectedComponents(g)
	}
	f := rootedForest(edgesOf(g))
	top := f.blocks(f.edge) // only its memory is wanted
	var largest *giant
	if len(f.source) > 2*f.vertices {
		largest = f.giantBlock(top)
	}
	return f.numberBlocks(top, largest), f.articulationPoints(top)
}

// blocks fills top, giving each node the first node whose edge to its parent is in the same block as its own.
// Two such edges share a block if a cross edge joins their lower ends, or if one lies just below the
// other and an edge from under it leaves the upper one's subtree.
//
// In a dense graph the first edges mostly make a giant block already. The later edges within it change no block,
// and are left out of low and high.
func (f *rooted) blocks(top sets) sets {
	n, m := f.vertices, len(f.source)
	early := m
	if m > 3*n {
		early = 2 * n
	}
	chords := f.chords(0, early, nil)
	f.spreadLowHigh(chords)
	cores.Chunks(n, grain, func(lo, hi int) {
		for i := int32(lo); i < int32(hi); i++ {
			p := i + (f.nodes[i].parent-i)&-f.escapes(i)
			top[i] = p
			if int(p) >= lo {
				top[i] = top[p]
			}
		}
	})
	f.joinAcross(top.flatten(), chords)
	if early == m {
		return top
	}

	chords = f.chords(early, m, f.giantBlock(top))
	f.spreadLowHigh(chords)
	inBatches(0, n, func(buffer *[batch]pair, lo, hi int) {
		count := 0
		for i := int32(lo); i < int32(hi); i++ {
			buffer[uint8(count)] = pair{u: i, v: f.nodes[i].parent}
			count += int(f.escapes(i))
		}
		top.uniteAll(top.sieve(buffer[:count]), forest{})
	})
	f.joinAcross(top, chords)
	return top
}

// escapes is 1 if an edge from i's subtree leaves its parent's, and otherwise 0.
func (f *rooted) escapes(i int32) int32 {
	x := &f.nodes[i]
	if x.parent == none {
		return 0
	}
	return int32(oneIf(x.low < x.parent) | oneIf(x.high >= f.nodes[x.parent].end))
}

// joinAcross unites the ends of the chords that lead to no ancestor, and leaves top flat.
func (f *rooted) joinAcross(top sets, chords []chord) {
	inBatches(0, len(chords), func(buffer *[batch]pair, lo, hi int) {
		apart, crossing := 0, 0
		for _, c := range chords[lo:hi] {
			buffer[uint8(apart)] = pair{u: c.u, v: c.v}
			apart += oneIf(top.parent(c.u) != top.parent(c.v))
		}
		for _, p := range buffer[:apart] {
			buffer[uint8(crossing)] = p
			crossing += oneIf(p.v >= f.nodes[p.u].end)
		}
		top.uniteAll(top.sieve(buffer[:crossing]), forest{})
	})
	top.flatten()
}

// giantBlock returns nil unless one block has the majority. Its members are vertices, and its root a node.
func (f *rooted) giantBlock(top sets) *giant {
	largest := giantAmong(top)
	if largest == nil {
		return nil
	}
	byNode := largest.members
	largest.members = bitsWhere(len(top), func(lo, hi int) (word uint64) {
		for v, i := range f.preorder[lo:hi] {
			word |= byNode[i>>6] >> (i & 63) & 1 << (v & 63)
		}
		return word
	})
	return largest
}

// numberBlocks uses the fact that an edge shares a block with the tree edge above its later end.
func (f *rooted) numberBlocks(top sets, largest *giant) []int32 {
	n, m := len(top), len(f.source)
	block := hugepage.Make[int32](m)
	fromEnd := hugepage.Make[int32](n + 1) // by top: m less the block's first edge, or 0

	// A page that is read before it is written faults twice.
	cores.Chunks(n, hugePage, func(lo, hi int) { clear(fromEnd[lo:hi]) })
	cores.Chunks(m, grain, func(lo, hi int) {
		var kept [batch]uint8
		for ; lo < hi; lo += batch {
			tops := block[lo:min(lo+batch, hi)]
			f.findTops(tops, lo, top, largest)
			count := 0
			previous := int32(none)
			for i, t := range tops {
				kept[uint8(count)] = uint8(i)
				count += oneIf(t != previous) & oneIf(int32(m-lo-i) > atomic.LoadInt32(&fromEnd[t]))
				previous = t
			}
			for _, i := range kept[:count] {
				writeMax(&fromEnd[tops[i]], int32(m-lo-int(i)))
			}
		}
	})
	fromEnd[n] = 0 // the self-loops are no block
	number := rankDownwards(fromEnd, m)
	cores.Chunks(m, grain, func(lo, hi int) {
		for e, t := range block[lo:hi] {
			block[lo+e] = number[t]
		}
	})
	return block
}

// findTops fills tops for a batch of edges from first on. A self-loop gets the number of nodes.
func (f *rooted) findTops(tops []int32, first int, top sets, largest *giant) {
	var kept [batch]uint8
	source, target := f.source[first:][:len(tops)], f.target[first:][:len(tops)]
	loops := int32(len(top))
	if largest == nil {
		for i, u := range source {
			t := top[max(f.preorder[u], f.preorder[target[i]])]
			tops[i] = t + (loops-t)&-int32(oneIf(u == target[i]))
		}
		return
	}
	for i, u := range source {
		tops[i] = largest.root
		if u == target[i] {
			tops[i] = loops
		}
	}
	for _, i := range largest.leaving(&kept, source, target) {
		if source[i] != target[i] {
			tops[i] = top[max(f.preorder[source[i]], f.preorder[target[i]])]
		}
	}
}

// rankDownwards replaces distinct values from 1 to most by their ranks, from 1 for the greatest. Zeros stay.
func rankDownwards(values []int32, most int) []int32 {
	present := make([]uint64, most/64+1)
	for _, x := range values {
		if x != 0 {
			present[x>>6] |= 1 << (x & 63)
		}
	}
	above := make([]int32, len(present))
	for w := len(present) - 1; w > 0; w-- {
		above[w-1] = above[w] + int32(bits.OnesCount64(present[w]))
	}
	cores.Chunks(len(values), grain, func(lo, hi int) {
		for i, x := range values[lo:hi] {
			rank := above[x>>6] + int32(bits.OnesCount64(present[x>>6]>>(x&63)))
			values[lo+i] = rank & -int32(oneIf(x != 0))
		}
	})
	return values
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
