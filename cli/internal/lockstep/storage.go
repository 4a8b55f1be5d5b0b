package lockstep

import (
	"slices"

	"github.com/netpad-go/netpad/maspar"
)

// storage keeps the plural values that outlive their statements. The machine frees a variable with the scope that
// made it, but a script's lasts while anything names it. So those are held, and freed by mark and sweep.
type storage struct {
	held []*plural
	// The first pinned of them may be part of an expression or loop that is still in progress.
	pinned int
	stale  bool // a sweep may find something
	sweeps int

	heldCells, temporaryCells int
}

// fresh wraps the result of an instruction.
func (e *evaluator) fresh(on *pes, v maspar.Variable) *plural {
	e.temporaryCells += on.size()
	e.checkCells()
	return &plural{on: on, v: v}
}

// scope runs body, and frees the plural values that it made and did not hold.
func (e *evaluator) scope(body func()) {
	before := e.temporaryCells
	e.m.Scope(body)
	e.temporaryCells = before
}

func (e *evaluator) hold(p *plural) *plural {
	p.owned = true
	if !p.held {
		p.held = true
		e.m.Hold(p.v)
		e.held = append(e.held, p)
		e.heldCells += p.on.size()
		e.stale = true
		e.checkCells()
	}
	return p
}

// snapshot returns a value that no later write can change.
func (e *evaluator) snapshot(v value) value {
	return mapPlurals(v, func(p *plural) *plural {
		if p.owned {
			return e.fresh(p.on, p.clone())
		}
		return p
	})
}

// own returns v as the storage of one more variable. It copies only what another has already.
func (e *evaluator) own(v value) value {
	return mapPlurals(v, func(p *plural) *plural { return e.hold(e.snapshot(p).(*plural)) })
}

// disown lets the next variable take v without a copy.
func disown(v value) value {
	return mapPlurals(v, func(p *plural) *plural {
		p.owned = false
		return p
	})
}

// mapPlurals replaces each plural within v.
func mapPlurals(v value, replace func(*plural) *plural) value {
	if !isPlural(v) {
		return v
	}
	each := func(parts []value) []value {
		replaced := make([]value, len(parts))
		for i, part := range parts {
			replaced[i] = mapPlurals(part, replace)
		}
		return replaced
	}
	switch v := v.(type) {
	case *plural:
		return replace(v)
	case tuple:
		return tuple(each(v))
	case zipped:
		return zipped(each(v))
	case span:
		parts := each([]value{v.start, v.stop, v.step})
		return span{parts[0], parts[1], parts[2]}
	case method:
		return method{v.builtin, mapPlurals(v.receiver, replace)}
	}
	return v
}

// spreadOver returns held cells of kind k that have the number v in every PE of a set, active or not.
// It stands for storage that was there all along, and so costs nothing.
func (e *evaluator) spreadOver(on *pes, k kind, v value) (cells *plural) {
	if p, ok := v.(*plural); ok && kindOf(p) == k {
		return p
	}
	e.m.Aside(func() {
		on.shape.Everywhere(func() { cells = e.hold(&plural{on: on, v: on.as(k, v)}) })
	})
	return cells
}

// pinning runs body, during which nothing that is held already is freed.
func (e *evaluator) pinning(body func()) {
	outer := e.pinned
	e.pinned = len(e.held)
	body()
	e.pinned = outer
	e.stale = true
}

// sweep frees the held values that nothing names.
func (e *evaluator) sweep() {
	if !e.stale || len(e.held) == e.pinned {
		return
	}
	e.stale = false
	e.sweeps++
	pending := make([]value, 0, 32)
	for _, f := range e.frames {
		pending = e.markFrame(f, pending)
	}
	for _, v := range e.given {
		pending = append(pending, v)
	}
	visited := 0
	for ; len(pending) > 0; visited++ {
		last := len(pending) - 1
		pending = e.mark(pending[last], pending[:last])
	}
	kept := slices.DeleteFunc(e.held[e.pinned:], func(p *plural) bool {
		unnamed := p.swept != e.sweeps && !p.readOnly
		if unnamed {
			e.release(p)
		}
		return unnamed
	})
	e.held = e.held[:e.pinned+len(kept)]
	e.spend(visited / itemsPerStep)
}

// mark marks v as named, and adds what it names to pending.
func (e *evaluator) mark(v value, pending []value) []value {
	switch v := v.(type) {
	case *plural:
		v.swept = e.sweeps
	case tuple:
		return append(pending, v...)
	case zipped:
		return append(pending, v...)
	case span:
		return append(pending, v.start, v.stop, v.step)
	case method:
		return append(pending, v.receiver)
	case *tree:
		return append(pending, v.parts...)
	case *function:
		return e.markFrame(v.enclosing, append(pending, v.defaults...))
	case *array:
		if v.cells != nil {
			v.cells.swept = e.sweeps
		} else if v.swept != e.sweeps {
			v.swept = e.sweeps
			return append(pending, v.items...)
		}
	}
	return pending
}

func (e *evaluator) markFrame(f *frame, pending []value) []value {
	for ; f != nil && f.swept != e.sweeps; f = f.enclosing {
		f.swept = e.sweeps
		for _, v := range f.variables {
			pending = append(pending, v)
		}
		for _, p := range f.privates {
			pending = append(pending, p.value)
			if p.defined != nil {
				p.defined.swept = e.sweeps
			}
		}
		if f.exits != nil {
			f.exits.swept = e.sweeps
		}
	}
	return pending
}

func (e *evaluator) release(p *plural) {
	if e.tracer != nil {
		e.tracer.drop(p)
	}
	e.m.Release(p.v)
	e.heldCells -= p.on.size()
}
