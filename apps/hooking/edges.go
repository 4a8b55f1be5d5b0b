package hooking

import "github.com/netpad-go/netpad/maspar"

// readParents has each live edge read the parents of its ends.
func (f *forest) readParents() {
	f.edges.Where(f.live, func() {
		for _, e := range []*end{&f.u, &f.v} {
			e.parent = f.parent.At(e.vertex).Keep()
			switch {
			case f.condensesAll():
				e.vertex.Set(e.parent)
			case f.DeferJumping: // no edge may stay on a vertex that sits out
				e.vertex.Set(maspar.Select(f.active.At(e.vertex), e.vertex, e.parent))
			}
		}
		f.crossing.Set(f.u.parent.Ne(f.v.parent))
		if f.LiveEdges {
			f.live.Set(f.crossing)
		}
	})
	f.m.Step("edges read the parents of their ends", "The parents differ on "+f.edgeCount()+".", f.crossing)
}

// condensesAll reports whether every read moves an edge's ends. Otherwise only a star's hook does.
func (f *forest) condensesAll() bool {
	return f.Condense && (f.DeferJumping || f.Algorithm == RandomMate)
}

// removeDuplicates sorts the edges by their ends, and keeps one of each run.
func (f *forest) removeDuplicates() {
	if !f.crossing.Any() {
		return
	}
	f.edges.Where(f.crossing, func() {
		u, v := f.u.vertex, f.v.vertex
		if f.OneCopy {
			u, v = u.Min(v), u.Max(v)
		}
		// The key is no wider than it must be, since the host sorts by the bits that differ.
		ends := u.Long().Times(int64(f.vertices.Len())).Add(v.Long())
		f.crossing.Set(ends.Distinct())
		f.live.Set(f.crossing)
	})
	f.m.Step("sort the edges, and drop the duplicates", "That leaves "+f.edgeCount()+" to look at.", f.crossing)
}

// edgeCount is the place in a step's sentence for a number of stored edges.
func (f *forest) edgeCount() string {
	if f.OneCopy {
		return "{edge|edges}"
	}
	return "{copy of an edge|copies of edges}"
}
