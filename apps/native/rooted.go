package native

import (
	"math/bits"
	"sync/atomic"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/cores"
	"github.com/netpad-go/netpad/internal/hugepage"
)

// rooted is some spanning forest, numbered in preorder. Which forest depends on timing, so only what
// holds for all of them may reach an answer.
type rooted struct {
	source, target []int32
	inForest       []bool
	preorder       []int32 // by vertex
	nodes          []node  // by preorder number
	edge           []int32 // by preorder number: the edge to the parent, or none
}

// node describes the subtree that has the preorder numbers from its own up to end.
type node struct {
	parent, end int32
	low, high   int32 // the extremes of the numbers in the subtree or one non-tree edge away from it
}

// hangsByCutEdge reports whether x, whose number is i, has a parent, and no other edge leaves its subtree.
func (x node) hangsByCutEdge(i int32) bool {
	return oneIf(x.parent != none)&oneIf(x.low == i)&oneIf(x.high < x.end) == 1
}

func rootedForest(g *graph.Graph) *rooted {
	n := g.NumVertices()
	f := &rooted{
		inForest: hugepage.Make[bool](g.NumEdges()),
		nodes:    hugepage.Make[node](n),
		edge:     hugepage.Make[int32](n),
	}
	f.source, f.target = g.Ends()
	hookedBy := hugepage.Make[int32](n) // the edge that hooked each vertex in the union-find
	cores.Chunks(n, hugePage, func(lo, hi int) {
		for v := lo; v < hi; v++ {
			hookedBy[v] = none
		}
	})
	f.preorder = connect(g, hookedBy) // only its memory is wanted
	t := newTour(hookedBy, f.source, f.target, f.preorder)
	t.rank()
	f.number(&t, hookedBy)
	f.localLowHigh()
	f.foldSubtrees()
	return f
}

// number fills in the preorder. Of a tree edge's two arcs the earlier leads down, and the vertex
// that it reaches is numbered by how many arcs led down before.
func (f *rooted) number(t *tour, hookedBy []int32) {
	n := len(f.nodes)
	down := make([]uint64, (2*n+63)/64)
	cores.Chunks(n, grain, func(lo, hi int) {
		for v := lo; v < hi; v++ {
			fromSource, fromTarget := t.positions(v)
			first := min(fromSource, fromTarget)
			atomic.OrUint64(&down[first>>6], 1<<(first&63))
		}
	})
	before := make([]int32, len(down))
	for i, word := range down {
		before[i] = int32(bits.OnesCount64(word))
	}
	exclusiveScan(before)

	cores.Chunks(n, grain, func(lo, hi int) {
		for v := lo; v < hi; v++ {
			fromSource, fromTarget := t.positions(v)
			first, last := min(fromSource, fromTarget), max(fromSource, fromTarget)
			earlierInWord := down[first>>6] & (1<<(first&63) - 1)
			i := before[first>>6] + int32(bits.OnesCount64(earlierInWord))
			e := hookedBy[v]
			parent := int32(none)
			child := int32(v)
			if e != none {
				ends := [2]int32{f.source[e], f.target[e]}
				up := oneIf(fromSource > fromTarget)
				parent = ends[up]
				child = ends[1-up]
				f.inForest[e] = true
			}
			f.preorder[child] = i
			f.edge[i] = e
			f.nodes[i] = node{parent: parent, end: i + (last-first+1)/2, low: i, high: i}
		}
	})
	cores.Chunks(n, grain, func(lo, hi int) {
		for i := lo; i < hi; i++ {
			if x := &f.nodes[i]; x.parent != none {
				x.parent = f.preorder[x.parent]
			}
		}
	})
}

// nonTreeEdges fills buffer with those from lo to hi, as preorder numbers with the lesser in u.
func (f *rooted) nonTreeEdges(buffer *[batch]pair, lo, hi int) []pair {
	count := 0
	for e := lo; e < hi; e++ {
		buffer[uint8(count)].edge = int32(e)
		count += oneIf(!f.inForest[e])
	}
	pairs := buffer[:count]
	for i, p := range pairs {
		a, b := f.preorder[f.source[p.edge]], f.preorder[f.target[p.edge]]
		pairs[i].u, pairs[i].v = min(a, b), max(a, b)
	}
	return pairs
}

// localLowHigh sets low and high from each vertex's own non-tree edges.
func (f *rooted) localLowHigh() {
	cores.Chunks(len(f.source), grain, func(lo, hi int) {
		var buffer, lows, highs [batch]pair
		for ; lo < hi; lo += batch {
			lowering, raising := 0, 0
			for _, p := range f.nonTreeEdges(&buffer, lo, min(lo+batch, hi)) { // as in sieve, the cache misses overlap
				lows[uint8(lowering)] = p
				highs[uint8(raising)] = p
				lowering += oneIf(p.u < atomic.LoadInt32(&f.nodes[p.v].low))
				raising += oneIf(p.v > atomic.LoadInt32(&f.nodes[p.u].high))
			}
			for _, p := range lows[:lowering] {
				writeMin(&f.nodes[p.v].low, p.u)
			}
			for _, p := range highs[:raising] {
				writeMax(&f.nodes[p.u].high, p.v)
			}
		}
	})
}

// reach is a low and a high.
type reach struct{ low, high int32 }

func (r reach) with(low, high int32) reach { return reach{min(r.low, low), max(r.high, high)} }

// foldSubtrees spreads low and high up the trees. Each chunk of the preorder folds its own part. A subtree
// that runs on past its chunk then lacks only some whole chunks and the start of one more.
func (f *rooted) foldSubtrees() {
	nodes := f.nodes
	fromStart := hugepage.Make[reach](len(nodes)) // of the node's chunk, up to the node
	overrunning := make([][]int32, chunks(len(nodes)))
	cores.Chunks(len(nodes), grain, func(lo, hi int) {
		r := reach{nodes[lo].low, nodes[lo].high}
		for i := lo; i < hi; i++ {
			r = r.with(nodes[i].low, nodes[i].high)
			fromStart[i] = r
		}
		var over []int32
		for i := hi - 1; i >= lo; i-- {
			x := nodes[i]
			if int(x.parent) >= lo {
				p := &nodes[x.parent]
				p.low, p.high = min(p.low, x.low), max(p.high, x.high)
			}
			if int(x.end) > hi {
				over = append(over, int32(i))
			}
		}
		overrunning[lo/grain] = over
	})
	cores.Each(len(overrunning), func(c int) {
		between := reach{int32(len(nodes)), 0}
		next := c + 1
		for _, i := range overrunning[c] { // each is an ancestor of the one before
			x := &nodes[i]
			for ; (next+1)*grain < int(x.end); next++ {
				whole := fromStart[(next+1)*grain-1]
				between = between.with(whole.low, whole.high)
			}
			r := fromStart[x.end-1].with(between.low, between.high)
			x.low, x.high = min(x.low, r.low), max(x.high, r.high)
		}
	})
}
