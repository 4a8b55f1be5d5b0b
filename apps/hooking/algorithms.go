package hooking

import "github.com/netpad-go/netpad/maspar"

// hookAndJump merges trees until each component is one star.
func (f *forest) hookAndJump(seed uint64) {
	switch f.Algorithm {
	case AwerbuchShiloach:
		f.repeat(f.awerbuchShiloach)
	case ShiloachVishkin:
		f.repeat(f.shiloachVishkin)
	case Revised:
		f.repeat(f.revised)
	case RandomMate:
		f.randomMate(seed)
	}
}

// repeat is the loop of the three deterministic algorithms, which differ only in their hooks.
func (f *forest) repeat(hooks func()) {
	if f.DeferJumping && f.HybridReads {
		f.setIsolatedAside()
	}
	unfinished := true
	for range f.m.While("repeat until no tree can change", func() bool { return unfinished }) {
		f.begin()
		hooks()
		moved := false
		if !f.DeferJumping {
			moved = f.jump()
		}
		unfinished = moved || f.crossing.Any()
		if f.RemoveDuplicates {
			if f.condensesAll() { // this iteration's hooks make duplicates only once the ends have moved
				f.readParents()
			}
			f.removeDuplicates()
		}
	}
	if f.DeferJumping {
		f.deferredJumps()
	}
}

// awerbuchShiloach is Algorithm 1.
func (f *forest) awerbuchShiloach() {
	f.hookStars("each star hooks onto a lower-numbered neighbour", f.stars(), maspar.Int.Gt)
	f.hookStagnantStars()
}

// shiloachVishkin is Algorithm 2.
func (f *forest) shiloachVishkin() {
	root := f.roots()
	ontoLower := func(from, onto end) maspar.Bool {
		may := f.crossing.And(from.parent.Gt(onto.parent))
		if !f.isFirst() {
			f.edges.Where(may, func() { may.Set(root.At(from.parent)) })
		}
		return may
	}
	f.hook("each root hooks onto a lower-numbered neighbour of itself or a child", f.active, f.ways(), ontoLower)
	f.hookStagnantStars()
}

// revised is Algorithm 3.
func (f *forest) revised() {
	if f.iteration%2 == 1 {
		f.hookStars("in odd iterations, each star hooks onto a lower-numbered neighbour", f.stars(), maspar.Int.Gt)
	} else {
		f.hookStars("in even iterations, each star hooks onto a higher-numbered neighbour", f.stars(), maspar.Int.Lt)
	}
}

// hookStagnantStars is the unconditional hook. It is for the stars that the conditional one left untouched,
// since no two of those are neighbours. Single vertices that hook can make new stars, which the printed
// algorithms would let hook onto each other. So wherever single vertices can hook, only they count here.
func (f *forest) hookStagnantStars() {
	var stagnant maspar.Bool
	switch {
	case f.isFirst() || f.DeferJumping:
		stagnant = f.singles()
	case f.iteration == 1:
		stagnant = f.stars().And(f.singles())
	default:
		stagnant = f.stars()
	}
	// Only the edges at those stars need their ends' new parents. Condensed edges read them all the same.
	concerned := f.live
	if !f.Condense {
		concerned = f.edges.Flag(false)
		if f.anyUnfinished(stagnant) {
			f.edges.Where(f.crossing, func() {
				atU, atV := stagnant.At(f.u.vertex), stagnant.At(f.v.vertex)
				concerned.Set(atU.Or(atV))
			})
		}
	}
	f.edges.Where(concerned, func() {
		f.readParents()
		anyOrder := func(_, _ maspar.Int) maspar.Bool { return f.crossing }
		f.hookStars("each star that is still untouched hooks onto any neighbour", stagnant, anyOrder)
	})
	f.finished.Set(stagnant.And(f.roots())) // they would have hooked if they had a neighbour
}
