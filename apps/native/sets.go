package native

import (
	"sync/atomic"

	"github.com/netpad-go/netpad/internal/cores"
	"github.com/netpad-go/netpad/internal/hugepage"
)

// sets is a union-find structure that many goroutines may change at once. Each element holds its parent,
// which is never greater than itself, so a set's root is its least element whatever the order of the unions.
//
// Reference: L. Dhulipala, C. Hong and J. Shun, "ConnectIt: A Framework for Static and Incremental
// Parallel Graph Connectivity Algorithms", 2020.
type sets []int32

func singletons(n int) sets {
	s := hugepage.Make[int32](n)
	cores.Chunks(n, hugePage, func(lo, hi int) {
		for v := lo; v < hi; v++ {
			s[v] = int32(v)
		}
	})
	return s
}

func (s sets) parent(v int32) int32 { return atomic.LoadInt32(&s[v]) }

// find returns v's root, and halves the path to it.
func (s sets) find(v int32) int32 {
	for {
		p := atomic.LoadInt32(&s[v])
		q := atomic.LoadInt32(&s[p])
		if p == q {
			return p
		}
		atomic.CompareAndSwapInt32(&s[v], p, q)
		v = q
	}
}

// unite joins the sets of u and v. It returns the root that it hooked under the other, or none.
func (s sets) unite(u, v int32) int32 {
	for {
		u, v = s.find(u), s.find(v)
		if u == v {
			return none
		}
		high := max(u, v)
		if atomic.CompareAndSwapInt32(&s[high], high, min(u, v)) {
			return high
		}
	}
}

// flatten points each element at its root. No union may run beside it. Parents come first, so one pass
// does it, and on one core that takes a fifth of the time that atomic stores take on two.
func (s sets) flatten() sets {
	for v, p := range s {
		s[v] = s[p]
	}
	return s
}

// pair asks for the union of u's set and v's on behalf of an edge.
type pair struct{ u, v, edge int32 }

// sieve moves each pair up to its parents, and drops it if they are equal. The loop has no branch to
// mispredict, so its cache misses overlap, and the unions that follow find their data in the cache.
func (s sets) sieve(pairs []pair) []pair {
	kept := 0
	for _, p := range pairs {
		u, v := s.parent(p.u), s.parent(p.v)
		pairs[kept] = pair{u, v, p.edge}
		kept += oneIf(u != v)
	}
	return pairs[:kept]
}

// sieveEdges is sieve for the edges from first on, whose ends are in source and target. It fills buffer.
func (s sets) sieveEdges(buffer *[batch]pair, first int, source, target []int32) []pair {
	kept := 0
	target = target[:len(source)] // spares the loop a bounds check
	for i, u := range source {
		u, v := s.parent(u), s.parent(target[i])
		buffer[uint8(kept)] = pair{u, v, int32(first + i)}
		kept += oneIf(u != v)
	}
	return buffer[:kept]
}

// forest records the edges whose unions succeed. Either slice may be nil.
type forest struct {
	inForest []bool
	hookedBy []int32 // by the root that the edge hooked
	inOrder  bool    // one core takes all the edges, so that the earliest succeed
}

// uniteAll unites pairs that have passed a sieve, so no pair has the same element twice.
func (s sets) uniteAll(pairs []pair, record forest) {
	for _, p := range pairs {
		// A root is the least of its set, so it can go under any lesser element with no search for that one's root.
		root := max(p.u, p.v)
		if s.parent(root) != root || !atomic.CompareAndSwapInt32(&s[root], root, s.parent(min(p.u, p.v))) {
			root = s.unite(p.u, p.v)
		}
		if root == none {
			continue
		}
		if record.inForest != nil {
			record.inForest[p.edge] = true
		}
		if record.hookedBy != nil {
			record.hookedBy[root] = p.edge
		}
	}
}
