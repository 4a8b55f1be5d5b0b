package maspar

import (
	"math"
	"math/bits"
	"slices"
)

// This file holds what an interpreter needs, whose variables and control flow do not nest as Go's blocks do.

// noScope is the depth of a variable or watch that no scope ends.
const noScope = -1

// Hold takes v out of its scope, so that it lasts until [Machine.Release].
func (m *Machine) Hold(v Variable) {
	stored := v.storage()
	stored.peek()
	stored.depth = noScope
	if stored.uncounted {
		stored.uncounted = false
		m.memory.begin(stored)
	}
}

// Release frees a variable that was held. Nothing may still follow it.
func (m *Machine) Release(v Variable) {
	stored := v.storage()
	stored.peek()
	if stored.depth != noScope {
		m.misuse("Release needs a variable that is held")
	}
	m.memory.end(stored)
}

// Follow is a [Machine.Watch] of a held variable, which lasts until stop is called.
func (m *Machine) Follow(name string, v Variable, view View) (stop func()) {
	m.Watch(name, v, view)
	w := m.watching
	if w == nil {
		return func() {}
	}
	added := w.watches[len(w.watches)-1]
	added.depth = noScope
	return func() { w.watches = slices.DeleteFunc(w.watches, func(x *watch) bool { return x == added }) }
}

// Aside runs instructions that are no part of the algorithm, such as those that look for an error or word a
// caption. They cost nothing and need no PRAM model, and their variables take no memory unless they are held.
// body is not a scope.
func (m *Machine) Aside(body func()) {
	outer := m.aside
	m.aside = true
	defer func() { m.aside = outer }()
	body()
}

// Violation returns the forbidden access at which the next step's mark will stop the run, or nil.
func (m *Machine) Violation() *Error { return m.violation }

// Narrowing runs body as a scope in which PEs may drop out, as they do from MPL's plural while. Each call of
// narrow leaves active only those where condition holds, until body ends. It must not come from within a Where.
func (s *Shape) Narrowing(body func(narrow func(condition Bool))) {
	inner := bitset(s.m.memory.take(len(s.active)))
	copy(inner, s.active)
	narrow := func(condition Bool) {
		holds := condition.on(s)
		s.charge(work{kind: Local, bytes: 1})
		s.numActive = 0
		for w, word := range holds {
			inner[w] &= word
			s.numActive += bits.OnesCount64(inner[w])
		}
	}
	s.with(inner, s.numActive, func() { body(narrow) })
	s.m.memory.free = append(s.m.memory.free, inner)
}

// Apply returns f(a, b) as one local instruction, for an operator that has no method.
// The host may call f from several threads, and with the cells of inactive PEs.
func (a Plural[T]) Apply(f func(x, y T) T, b Plural[T]) Plural[T] {
	return binary(a, b, func(out, a, b []T) {
		for i, x := range a {
			out[i] = f(x, b[i])
		}
	})
}

// Clamp returns the nearest Int to a, so that a number too large to be an address is not taken for one.
func (a Plural[T]) Clamp() Int {
	return unary(a, func(out []int32, a []T) {
		for i, x := range a {
			out[i] = int32(min(max(int64(x), math.MinInt32), math.MaxInt32))
		}
	})
}
