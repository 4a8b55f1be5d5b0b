package hooking

import (
	"math/bits"

	"github.com/netpad-go/netpad/apps/internal/caption"
	"github.com/netpad-go/netpad/maspar"
)

// jump halves the height of every tree of active vertices, and reports whether any pointer moved.
func (f *forest) jump() (moved bool) {
	f.vertices.Where(f.active, func() {
		grandparent := f.grandparents()
		moved = grandparent.Ne(f.parent).Any()
		f.parent.Set(grandparent)
	})
	f.m.Mark("parent ← parent[parent]", caption.Jump(f.parent))
	return moved
}

// grandparents is the read behind a jump. Under HybridReads, requests that fit the physical PEs
// move to one each, where sorting them is quick.
func (f *forest) grandparents() maspar.Int {
	if !f.HybridReads || f.vertices.NumActive() > f.m.PEs() {
		return f.parent.At(f.parent)
	}
	place := f.vertices.Enumerate()
	requests := f.m.Shape("requests", f.vertices.NumActive()).Const(0)
	requests.Send(place, f.parent)
	return f.parent.SortedAt(requests).At(place)
}

// resumesJumping reports whether the active vertices jump although DeferJumping is set. Until they do, a tree loses
// just its leaves in each iteration, which is what the paper's iteration counts show. Under HybridReads they jump
// once they fit the physical PEs (§3.7). In any case they do after 4 log₂ n iterations, or a path would take n.
func (f *forest) resumesJumping() bool {
	if f.Algorithm == RandomMate { // its active vertices are all roots
		return false
	}
	overdue := f.iteration > 4*bits.Len(uint(f.vertices.Len()))
	return overdue || f.HybridReads && f.active.Count() <= f.m.PEs()
}

// setIsolatedAside makes the vertices with no edge inactive, so that the others fit the physical PEs sooner.
func (f *forest) setIsolatedAside() {
	f.active.Fill(false)
	f.edges.Where(f.live, func() {
		f.active.RSend(f.u.vertex, f.live)
		f.active.RSend(f.v.vertex, f.live)
	})
	f.m.Step("set the isolated vertices aside", "That leaves {vertex|vertices} active.", f.active)
}

// setLeavesAside makes the leaves inactive. They keep their pointers, for deferredJumps.
func (f *forest) setLeavesAside() {
	leaf := f.childless().AndNot(f.roots())
	f.active.Set(f.active.AndNot(leaf))
	f.m.Mark("set the leaves aside", showLeaves(f.active))
}

// deferredJumps does the jumps that were deferred. A vertex stops once it points at a root.
func (f *forest) deferredJumps() {
	read := f.parent.At
	if f.HybridReads {
		read = f.parent.SortedAt
	}
	f.active.Fill(true)
	for range f.m.While("jump until every tree is a star", f.active.Any) {
		f.vertices.Where(f.active, func() {
			grandparent := read(f.parent)
			f.active.Set(grandparent.Ne(f.parent))
			f.parent.Set(grandparent)
		})
		f.m.Step("parent ← parent[parent], for the leaves too",
			"{vertex moves|vertices move} up to a grandparent.", f.active)
	}
}
