package lockstep

import (
	"github.com/netpad-go/netpad/internal/script"
	"github.com/netpad-go/netpad/maspar"
)

// region is a parallel loop or comprehension in progress. Its code runs only while some PE is active.
type region struct {
	on   *pes
	mask mask // of all its PEs

	read     map[slot]int // the ACU's variables that it has read, with the serial of the last statement to do so
	assigned []slot       // its private variables, in frames that outlast it
}

// mask names an active set, from 1. Each narrowing gets a new and higher one.
type mask int

func (e *evaluator) mask() mask { return e.masks[len(e.masks)-1] }

func (e *evaluator) newMask() mask {
	e.newest++
	return e.newest
}

func (e *evaluator) under(m mask, body func()) {
	e.masks = append(e.masks, m)
	body()
	e.masks = e.masks[:len(e.masks)-1]
}

// inParallel runs body in all the PEs of a set, if it has any.
func (e *evaluator) inParallel(on *pes, body func()) {
	if on.size() == 0 {
		return
	}
	r := &region{on: on, mask: e.newMask(), read: map[slot]int{}}
	e.region = r
	e.under(r.mask, body)
	e.region = nil
	for _, s := range r.assigned {
		s.retire()
	}
	e.frame().exits = nil
	e.stale = true
}

// onACU runs body as the top level would, with every PE active, though parallel code may have called for it.
// What body does not hold ends with it.
func (e *evaluator) onACU(body func()) {
	outer := e.region
	if outer == nil {
		e.scope(body)
		return
	}
	e.region = nil
	outer.on.shape.Everywhere(func() { e.scope(body) })
	e.region = outer
}

func (e *evaluator) failNested() {
	e.fail("parallel code cannot start more PEs",
		"loop over a range here, or use one loop over parallel(j * k) and split its index with // and %")
}

// where runs body in those active PEs where a condition holds, if there are any.
func (e *evaluator) where(condition maspar.Bool, body func()) {
	s := e.region.on.shape
	before := e.temporaryCells
	s.Where(condition, func() {
		if s.NumActive() > 0 {
			e.under(e.newMask(), body)
		}
	})
	e.temporaryCells = before
}

// flow says how a statement ended, for all the PEs that were active in it.
type flow int32

const (
	onward flow = iota
	continued
	broke
	returning
	// parted means that some PEs may have left by continue, break or return. The frame's exits say which.
	parted
)

// part records how the active PEs ended a branch, which the others did not take.
func (e *evaluator) part(f flow) flow {
	if f == onward || f == parted {
		return f
	}
	current := e.frame()
	if current.exits == nil {
		current.exits = e.spreadOver(e.region.on, narrow, number(int(onward)))
	}
	if f == returning {
		current.returns++
	}
	e.exits().Fill(int32(f))
	return parted
}

func (e *evaluator) exits() maspar.Int { return e.frame().exits.v.(maspar.Int) }

// branch runs then where a truth value holds, and otherwise, which may be nil, where it does not.
func (e *evaluator) branch(condition value, then, otherwise func() flow) (result flow) {
	holds, uniform := condition.(truth)
	switch {
	case uniform && bool(holds):
		return then()
	case uniform && otherwise != nil:
		return otherwise()
	case uniform:
		return onward
	}
	take := func(flags maspar.Bool, body func() flow) {
		e.where(flags, func() { result = max(result, e.part(body())) })
	}
	flags := e.region.on.flags(condition)
	if otherwise == nil {
		take(flags, then)
		return result
	}
	others := flags.Not() // before then can change them
	take(flags, then)
	take(others, otherwise)
	return result
}

// choose is x if condition else y, where each PE works out only the one that it needs.
func (e *evaluator) choose(condition value, x, y func() value) value {
	if holds, uniform := condition.(truth); uniform && bool(holds) {
		return x()
	} else if uniform {
		return y()
	}
	var chosen private
	base := e.mask()
	arm := func(get func() value) func() flow {
		return func() flow {
			v := get()
			if chosen.value != nil && !canMerge(chosen.value, v) {
				e.fail("some PEs choose "+chosen.value.describe()+" and others "+v.describe(),
					"choose between numbers, as in a[v] if c else b[v]")
			}
			e.put(&chosen, v, base)
			return onward
		}
	}
	e.branch(condition, arm(x), arm(y))
	return disown(chosen.value)
}

// loop runs body for as long as more gives True. In parallel code each PE drops out when its own condition fails.
func (e *evaluator) loop(place *script.Place, more func() value, body func() flow) (result flow) {
	if e.region == nil {
		return e.rounds(place, more, body, nil)
	}
	s := e.region.on.shape
	e.under(e.mask(), func() {
		s.Narrowing(func(narrow func(maspar.Bool)) {
			result = e.rounds(place, more, body, func(stays maspar.Bool) bool {
				narrow(stays)
				e.masks[len(e.masks)-1] = e.newMask()
				return s.NumActive() > 0
			})
		})
	})
	return result
}

// rounds is the whole of a loop but its active set. keep narrows that, and reports whether any PE is left.
func (e *evaluator) rounds(place *script.Place, more func() value, body func() flow, keep func(maspar.Bool) bool) flow {
	returnsBefore, cellsBefore := e.frame().returns, e.temporaryCells
	narrowed := false
	goesOn := func() bool {
		e.place, e.temporaryCells = place, cellsBefore
		e.spendStatement()
		e.sweep()
		condition := more()
		if holds, uniform := condition.(truth); uniform {
			return bool(holds)
		}
		narrowed = true
		return keep(e.region.on.flags(condition))
	}
	for range e.m.While(place.Text, goesOn) {
		ended := body()
		if ended == returning && !narrowed {
			return returning
		}
		if ended == returning {
			e.part(returning)
		}
		if ended == returning || ended == broke {
			break
		}
		if ended == parted {
			narrowed = true
			if !keep(e.endRound()) {
				break
			}
		}
	}
	if e.frame().returns > returnsBefore {
		return parted
	}
	return onward
}

// endRound returns the PEs that stay in a loop, and forgets the exits that went no further than it.
func (e *evaluator) endRound() (stays maspar.Bool) {
	exits := e.exits()
	stays = exits.Below(int32(broke))
	e.region.on.shape.Where(exits.Below(int32(returning)), func() { exits.Fill(int32(onward)) })
	return stays
}
