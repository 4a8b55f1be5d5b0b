package maspar

import (
	"fmt"
	"math"
	"math/bits"
	"slices"
)

// Shape is a set of virtual PEs, numbered from 0, with an active set of its own.
// Each physical PE plays Ratio of them in turn: virtual PE i lives on physical PE i / Ratio.
type Shape struct {
	m        *Machine
	name     string
	n, ratio int

	all, active bitset
	numActive   int

	// i*reciprocal>>shift is i/ratio, without a division in the router's inner loop.
	reciprocal uint64
	shift      uint
}

// Shape returns n virtual PEs, all active. The name is a plural noun for messages and traces.
func (m *Machine) Shape(name string, n int) *Shape {
	if n < 0 || n > math.MaxInt32 {
		m.misuse(fmt.Sprintf("the %s need %d virtual PEs; a shape holds from 0 to %d", name, n, math.MaxInt32))
	}
	s := &Shape{m: m, name: name, n: n, ratio: max(1, (n+m.PEs()-1)/m.PEs()), numActive: n}
	s.active = slices.Repeat(bitset{fullWord}, wordsFor(n))
	if n%64 != 0 {
		s.active[n/64] = 1<<(n%64) - 1
	}
	s.all = s.active
	s.shift = 31 + uint(bits.Len(uint(s.ratio-1)))
	s.reciprocal = (1<<s.shift + uint64(s.ratio) - 1) / uint64(s.ratio)
	return s
}

// Machine returns the machine that s is on.
func (s *Shape) Machine() *Machine { return s.m }

// Name returns the name that s was given.
func (s *Shape) Name() string { return s.name }

// Len returns the number of virtual PEs, active or not.
func (s *Shape) Len() int { return s.n }

// Ratio returns the number of virtual PEs to a physical one.
func (s *Shape) Ratio() int { return s.ratio }

// physical returns the number of physical PEs that hold some of s.
func (s *Shape) physical() int { return (s.n + s.ratio - 1) / s.ratio }

// NumActive returns the number of active PEs, which takes a reduction.
func (s *Shape) NumActive() int {
	s.charge(work{kind: Reduce, bytes: 4})
	return s.numActive
}

// Where runs body with only those active PEs of s where condition holds, like MPL's plural if.
// Other shapes are not affected. body is a scope, and it runs even if no PE is left.
func (s *Shape) Where(condition Bool, body func()) {
	holds := condition.on(s)
	s.charge(work{kind: Local, bytes: 1})
	inner := bitset(s.m.memory.take(len(holds)))
	n := 0
	for w, word := range holds {
		inner[w] = s.active[w] & word
		n += bits.OnesCount64(inner[w])
	}
	s.with(inner, n, body)
	s.m.memory.free = append(s.m.memory.free, inner)
}

// Everywhere runs body, as a scope, with every PE of s active again, like MPL's all.
func (s *Shape) Everywhere(body func()) { s.with(s.all, s.n, body) }

func (s *Shape) with(active bitset, n int, body func()) {
	outer, numOuter := s.active, s.numActive
	s.active, s.numActive = active, n
	s.m.Scope(body)
	s.active, s.numActive = outer, numOuter
}

// Const broadcasts x from the ACU into a new variable.
func (s *Shape) Const(x int32) Int { return Const(s, x) }

// Const is [Shape.Const] for either width.
func Const[T Number](s *Shape, x T) Plural[T] {
	return compute(s, Broadcast, func(out []T, _ int) {
		for i := range out {
			out[i] = x
		}
	})
}

// Flag broadcasts x from the ACU into a new variable.
func (s *Shape) Flag(x bool) Bool {
	return s.logic(Broadcast, func(int) uint64 { return -bit(x) })
}

// IProc returns each PE's own number.
func (s *Shape) IProc() Int {
	return compute(s, Local, func(out []int32, first int) {
		for i := range out {
			out[i] = int32(first + i)
		}
	})
}

// Random returns 64 pseudo-random bits in each PE, which depend only on the seed and the PE's number.
//
// Reference: G. Steele, D. Lea and C. Flood, "Fast Splittable Pseudorandom Number Generators", 2014.
func (s *Shape) Random(seed uint64) Long {
	mix := func(z uint64) uint64 {
		z = (z ^ z>>30) * 0xbf58476d1ce4e5b9
		z = (z ^ z>>27) * 0x94d049bb133111eb
		return z ^ z>>31
	}
	start := mix(seed)
	return compute(s, Local, func(out []int64, first int) {
		for i := range out {
			out[i] = int64(mix(start + uint64(first+i+1)*0x9e3779b97f4a7c15))
		}
	})
}
