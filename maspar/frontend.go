package maspar

import (
	"fmt"
	"slices"
)

// BlockIn copies the front end's i-th value into PE i of a new variable, active or not.
func (s *Shape) BlockIn(values []int32) Int { return BlockIn(s, values) }

// BlockIn is [Shape.BlockIn] for either width.
func BlockIn[T Number](s *Shape, values []T) Plural[T] {
	if len(values) != s.n {
		s.m.misuse(fmt.Sprintf("BlockIn has %d values for the %d PEs of the %s", len(values), s.n, s.name))
	}
	result, cells := newPlural[T](s)
	s.m.transfer(s.n * sizeOf[T]())
	spread(s.n, func(lo, hi int) { copy(cells[lo:hi], values[lo:]) })
	return result
}

// BlockOut copies every cell of a, active or not, to the front end.
func (a Plural[T]) BlockOut() []T {
	s := a.Shape()
	s.m.transfer(s.n * sizeOf[T]())
	return slices.Clone(a.on(s))
}

// BlockOut copies every cell of a, active or not, to the front end.
func (a Bool) BlockOut() []bool {
	s := a.Shape()
	s.m.transfer(s.n)
	values := make([]bool, s.n)
	for i := range a.on(s).in(0, s.n) {
		values[i] = true
	}
	return values
}

// CopyIn copies values from the front end to the ACU, whose memory is the program's own Go variables.
func (m *Machine) CopyIn(values ...int) []int {
	m.transfer(4 * len(values))
	return slices.Clone(values)
}

// CopyOut copies values from the ACU to the front end.
func (m *Machine) CopyOut(values ...int) []int { return m.CopyIn(values...) }

func (m *Machine) transfer(bytes int) { m.charge(work{kind: Transfer, bytes: bytes, layers: 1}) }

// Get has the ACU read one PE's cell, like MPL's proc[pe].a. The array waits meanwhile.
func (a Plural[T]) Get(pe int) T { return *a.cell(pe) }

// Put has the ACU write one PE's cell, active or not.
func (a Plural[T]) Put(pe int, x T) { *a.cell(pe) = x }

func (a Plural[T]) cell(pe int) *T {
	s := a.Shape()
	s.reach(pe, sizeOf[T]())
	return &a.on(s)[pe]
}

// Get has the ACU read one PE's cell; see [Plural.Get].
func (a Bool) Get(pe int) bool {
	s := a.Shape()
	s.reach(pe, 1)
	return a.on(s).has(pe)
}

// Put has the ACU write one PE's cell, active or not.
func (a Bool) Put(pe int, x bool) {
	s := a.Shape()
	s.reach(pe, 1)
	a.on(s).put(pe, x)
}

// reach checks and charges an access from the ACU to one PE.
func (s *Shape) reach(pe, bytes int) {
	if pe < 0 || pe >= s.n {
		cause := fmt.Sprintf("the ACU names PE %d of the %s, but there are only %d, numbered from 0", pe, s.name, s.n)
		s.m.Stop(s.m.locate(&Error{Fault: BadAddress, Cell: pe, cause: cause}))
	}
	s.m.charge(work{kind: ACU, bytes: bytes, layers: 1, obeying: 1})
}
