package native

import (
	"sync/atomic"

	"github.com/netpad-go/netpad/internal/cores"
	"github.com/netpad-go/netpad/internal/hugepage"
)

// tour is one Euler tour of a whole spanning forest. The tree edge that hooked vertex v has the arcs 2v,
// from its source, and 2v+1, from its target. If nothing hooked v, those arcs enter and leave its tree.
type tour struct {
	arcs  []arc
	start []int32 // the position of each sublist
}

// arc first holds its successor, and once ranked its sublist and its place in that.
type arc struct{ next, offset int32 }

// Every splitterGap-th arc is a splitter. It starts a sublist, which runs up to the next.
const splitterGap = 128

// newTour links each arc to the next. last is scratch space, a cell for each vertex.
func newTour(hookedBy, source, target, last []int32) tour {
	n := len(hookedBy)
	arcs := hugepage.Make[arc](2 * n)
	cores.Chunks(n, grain, func(lo, hi int) {
		for v := lo; v < hi; v++ {
			last[v] = ^int32(v)
		}
	})

	// The arcs at a vertex form a ring, which is left open at first: its first arc notes the vertex.
	firstRoot := make([]int32, chunks(n))
	lastRoot := make([]int32, chunks(n))
	cores.Chunks(n, grain, func(lo, hi int) {
		first := int32(none)
		previous := int32(none)
		for v := lo; v < hi; v++ {
			if e := hookedBy[v]; e != none {
				arcs[2*v].offset = target[e]
				arcs[2*v+1].offset = source[e]
			}
		}
		for v := int32(lo); v < int32(hi); v++ {
			down, up := &arcs[2*v], &arcs[2*v+1]
			if hookedBy[v] != none {
				down.next = atomic.SwapInt32(&last[down.offset], 2*v+1)
				up.next = atomic.SwapInt32(&last[up.offset], 2*v)
				continue
			}
			down.next = atomic.SwapInt32(&last[v], 2*v+1)
			if previous == none {
				first = v
			} else {
				arcs[2*previous+1].next = 2 * v
			}
			previous = v
		}
		firstRoot[lo/grain] = first
		lastRoot[lo/grain] = previous
	})
	following := int32(0) // vertex 0 is a root, and the tour ends where it began
	for c := len(firstRoot) - 1; c >= 0; c-- {
		if firstRoot[c] != none {
			arcs[2*lastRoot[c]+1].next = 2 * following
			following = firstRoot[c]
		}
	}
	cores.Chunks(2*n, grain, func(lo, hi int) {
		for a := lo; a < hi; a++ {
			next := arcs[a].next
			open := next >> 31 // all ones if next notes a vertex, whose last arc then closes the ring
			arcs[a].next = next&^open | last[^next&open]&open
		}
	})
	return tour{arcs: arcs}
}

// rank walks all the sublists, and then adds up their lengths in order.
//
// Reference: D. R. Helman and J. JáJá, "Designing Practical Efficient Algorithms for Symmetric Multiprocessors", 1999.
func (t *tour) rank() {
	sublists := (len(t.arcs) + splitterGap - 1) / splitterGap
	length := make([]int32, sublists)
	following := make([]int32, sublists)
	cores.Chunks(sublists, max(1, grain/splitterGap), func(lo, hi int) {
		t.walk(int32(lo), int32(hi), length, following)
	})
	t.start = make([]int32, sublists)
	var position int32
	for s := int32(0); int(position) < len(t.arcs); s = following[s] {
		t.start[s] = position
		position += length[s]
	}
}

// walk follows the sublists from lo to hi, several at a time so that their cache misses overlap.
func (t *tour) walk(lo, hi int32, length, following []int32) {
	type walker struct{ sublist, at, steps int32 }
	var lanes [16]walker
	arcs := t.arcs
	busy := 0
	for lo < hi || busy > 0 {
		for ; lo < hi && busy < len(lanes); lo++ {
			lanes[busy] = walker{sublist: lo, at: lo * splitterGap}
			busy++
		}
		for i := 0; i < busy; i++ {
			w := &lanes[i]
			next := arcs[w.at].next
			arcs[w.at] = arc{w.sublist, w.steps}
			w.at = next
			w.steps++
			if next&(splitterGap-1) == 0 {
				length[w.sublist] = w.steps
				following[w.sublist] = next / splitterGap
				busy--
				*w = lanes[busy]
			}
		}
	}
}

// positions returns where in the ranked tour v's two arcs come.
func (t *tour) positions(v int) (fromSource, fromTarget int32) {
	a, b := t.arcs[2*v], t.arcs[2*v+1]
	return t.start[a.next] + a.offset, t.start[b.next] + b.offset
}
