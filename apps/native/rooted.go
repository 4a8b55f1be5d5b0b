package native

import (
	"math/bits"
	"slices"
	"sync/atomic"

	"github.com/netpad-go/netpad/internal/cores"
	"github.com/netpad-go/netpad/internal/hugepage"
)

// rooted is some spanning forest, numbered in preorder. Which forest depends on timing, so only what
// holds for all of them may reach an answer.
type rooted struct {
	edgeList
	inForest  []bool
	preorder  []int32 // by vertex
	nodes     []node  // by preorder number
	edge      []int32 // by preorder number: the edge to the parent, or none
	fromStart []reach // scratch space for foldSubtrees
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

// rootedForest leaves each node's low and high at its own number.
func rootedForest(g edgeList) *rooted {
	n := g.vertices
	f := &rooted{
		edgeList:  g,
		inForest:  hugepage.Make[bool](len(g.source)),
		nodes:     hugepage.Make[node](n),
		edge:      hugepage.Make[int32](n),
		fromStart: hugepage.Make[reach](n),
	}
	if hasFewCores(n) {
		f.numberByPeeling(connect(g, nil, forest{inForest: f.inForest}))
		return f
	}
	hookedBy := hugepage.Make[int32](n)
	cores.Chunks(n, hugePage, func(lo, hi int) {
		for v := lo; v < hi; v++ {
			hookedBy[v] = none
		}
	})
	f.preorder = connect(g, nil, forest{inForest: f.inForest, hookedBy: hookedBy}) // only its memory is wanted
	t := newTour(hookedBy, f.source, f.target, f.preorder)
	t.rank()
	f.number(&t, hookedBy)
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

// chord is an edge outside the forest, as the preorder numbers of its ends with the lesser in u.
type chord struct{ u, v int32 }

// chords lists those among the edges from first to end, in any order. It leaves out the ones within largest,
// which may be nil.
func (f *rooted) chords(first, end int, largest *giant) []chord {
	all := hugepage.Make[chord](end - first) // what stays untouched costs nothing
	var used atomic.Int64
	cores.Chunks(end-first, grain, func(lo, hi int) {
		var kept [batch]uint8
		var found [8 * batch]chord
		count := 0
		for lo, hi := first+lo, first+hi; lo < hi; lo += batch {
			source, target := f.source[lo:min(lo+batch, hi)], f.target[lo:]
			for _, i := range outsideForest(&kept, largest.leaving(&kept, source, target), f.inForest[lo:]) {
				a, b := f.preorder[source[i]], f.preorder[target[i]]
				found[count] = chord{min(a, b), max(a, b)}
				count++
			}
			if count > len(found)-batch || lo+batch >= hi {
				copy(all[used.Add(int64(count))-int64(count):], found[:count])
				count = 0
			}
		}
	})
	return all[:used.Load()]
}

func outsideForest(kept *[batch]uint8, edges []uint8, inForest []bool) []uint8 {
	count := 0
	for _, i := range edges {
		kept[uint8(count)] = i
		count += oneIf(!inForest[i])
	}
	return kept[:count]
}

// spreadLowHigh takes more chords into low and high.
func (f *rooted) spreadLowHigh(chords []chord) {
	nodes := f.nodes
	if hasFewCores(len(chords)) {
		for _, c := range chords {
			nodes[c.v].low = min(nodes[c.v].low, c.u)
			nodes[c.u].high = max(nodes[c.u].high, c.v)
		}
	} else {
		cores.Chunks(len(chords), grain, func(lo, hi int) {
			for some := range slices.Chunk(chords[lo:hi], batch) {
				f.widenAtomically(some)
			}
		})
	}
	f.foldSubtrees()
}

func (f *rooted) widenAtomically(chords []chord) {
	var lows, highs [batch]chord
	lowering, raising := 0, 0
	for _, c := range chords { // as in sieve, the cache misses overlap
		lows[uint8(lowering)] = c
		highs[uint8(raising)] = c
		lowering += oneIf(c.u < atomic.LoadInt32(&f.nodes[c.v].low))
		raising += oneIf(c.v > atomic.LoadInt32(&f.nodes[c.u].high))
	}
	for _, c := range lows[:lowering] {
		writeMin(&f.nodes[c.v].low, c.u)
	}
	for _, c := range highs[:raising] {
		writeMax(&f.nodes[c.u].high, c.v)
	}
}

// reach is a low and a high.
type reach struct{ low, high int32 }

func (r reach) with(low, high int32) reach { return reach{min(r.low, low), max(r.high, high)} }

// foldSubtrees spreads low and high up the trees. Each chunk of the preorder folds its own part. A subtree
// that runs on past its chunk then lacks only some whole chunks and the start of one more.
func (f *rooted) foldSubtrees() {
	nodes := f.nodes
	fromStart := f.fromStart // of the node's chunk, up to the node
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
