package hooking

import "github.com/netpad-go/netpad/maspar"

// way is a direction in which the edges can hook: the parent of one end onto the parent of the other.
type way struct{ from, onto end }

// ways lists the directions that the stored edges stand for.
func (f *forest) ways() []way {
	if f.OneCopy {
		return []way{{f.u, f.v}, {f.v, f.u}}
	}
	return []way{{f.u, f.v}}
}

// hook does parent[parent[u]] ← parent[v] for each edge (u, v) that may, if parent[u] is willing.
// Of several offers, a priority write keeps the lowest. No pointer changes until every way has been asked.
func (f *forest) hook(line string, willing maspar.Bool, ways []way, may func(from, onto end) maspar.Bool) {
	f.m.Scope(func() {
		nobody := int32(f.vertices.Len())
		offer := f.vertices.Const(nobody)
		for _, w := range ways {
			f.edges.Where(may(w.from, w.onto), func() {
				if f.sortsWrites() {
					offer.SendWith(maspar.Min, w.from.parent, w.onto.parent)
				} else {
					offer.RSend(w.from.parent, w.onto.parent)
				}
			})
		}
		hooked := willing.And(offer.Below(nobody))
		f.parent.Set(maspar.Select(hooked, offer, f.parent))
		f.m.Mark(line, showHooks(hooked))
	})
}

func (f *forest) sortsWrites() bool {
	return f.Writes == Priority || f.Writes == Hybrid && f.iteration == 1
}

// hookStars hooks each star onto a neighbour whose parent stands in the given order to the star's root.
func (f *forest) hookStars(line string, star maspar.Bool, order func(root, onto maspar.Int) maspar.Bool) {
	// The edges ask first whether they touch a star. They need not if every tree is one,
	// or if a sort makes needless offers free while the asking would queue at the condensed ends.
	ask := !star.All() && (!f.DeferJumping || !f.sortsWrites())
	atStar := func(asking maspar.Bool, e end) maspar.Bool {
		if ask {
			f.edges.Where(asking, func() { asking.Set(star.At(e.vertex)) })
		}
		return asking
	}
	anyLeft := f.anyUnfinished(star)
	f.hook(line, star, f.ways(), func(from, onto end) maspar.Bool {
		switch {
		case f.Condense && !f.DeferJumping: // every edge at a star moves, whether or not it can hook
			moving := atStar(f.crossing.Clone(), from)
			f.edges.Where(moving, func() {
				from.vertex.Set(from.parent)
				onto.vertex.Set(onto.parent)
			})
			return moving.And(order(from.parent, onto.parent))
		case anyLeft:
			return atStar(f.crossing.And(order(from.parent, onto.parent)), from)
		default:
			return f.edges.Flag(false)
		}
	})
}

// anyUnfinished reports whether one of the stars may still have a neighbour.
func (f *forest) anyUnfinished(star maspar.Bool) bool {
	return star.And(f.roots()).AndNot(f.finished).Any()
}
