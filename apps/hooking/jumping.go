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

// defersNow reports whether this iteration leaves its jump to the end. Trees then lose just their leaves in
// each iteration, which is what the paper's iteration counts show. A path would take n iterations that way,
// so jumps among the active vertices resume after 4 log₂ n.
func (f *forest) defersNow() bool {
	return f.DeferJumping && f.iteration <= 4*bits.Len(uint(f.vertices.Len()))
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
