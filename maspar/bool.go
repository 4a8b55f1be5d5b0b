package maspar

import "math/bits"

// Bool is a plural truth value. Copies of it refer to the same cells.
type Bool struct{ v *variable }

func (s *Shape) newBool() (Bool, bitset) {
	v := s.newVariable(wordsFor(s.n), 1)
	return Bool{v}, v.words
}

func (a Bool) on(s *Shape) bitset {
	s.use(a.v)
	return a.v.words
}

// logic makes a Bool by one instruction within each PE, 64 PEs at a time.
func (s *Shape) logic(kind Kind, word func(w int) uint64) Bool {
	s.charge(work{kind: kind, bytes: 1})
	return s.fillBool(word)
}

func (s *Shape) fillBool(word func(w int) uint64) Bool {
	result, out := s.newBool()
	spread(s.n, func(lo, hi int) {
		for w := lo / 64; w < wordsFor(hi); w++ {
			out[w] = s.active[w]
			if out[w] != 0 {
				out[w] &= word(w)
			}
		}
	})
	return result
}

// Shape returns the PEs that hold a.
func (a Bool) Shape() *Shape { return a.v.home() }

// Keep lets a outlive the current scope, until the end of the one around it. It returns a.
func (a Bool) Keep() Bool {
	a.v.keep()
	return a
}

// Clone returns a new variable with a's values.
func (a Bool) Clone() Bool { return a.And(a) }

// Set copies b into a in the active PEs.
func (a Bool) Set(b Bool) {
	s := a.Shape()
	to, from := a.on(s), b.on(s)
	s.charge(work{kind: Local, bytes: 1})
	for w, active := range s.active {
		to[w] = to[w]&^active | from[w]&active
	}
}

// Fill broadcasts x from the ACU into a in the active PEs.
func (a Bool) Fill(x bool) {
	s := a.Shape()
	s.charge(work{kind: Broadcast, bytes: 1})
	for w, active := range s.active {
		a.v.words[w] = a.v.words[w]&^active | -bit(x)&active
	}
}

func (a Bool) combine(b Bool, f func(x, y uint64) uint64) Bool {
	s := a.Shape()
	x, y := a.on(s), b.on(s)
	return s.logic(Local, func(w int) uint64 { return f(x[w], y[w]) })
}

// Not reports where a does not hold.
func (a Bool) Not() Bool { return a.combine(a, func(x, _ uint64) uint64 { return ^x }) }

// And reports where both hold.
func (a Bool) And(b Bool) Bool { return a.combine(b, func(x, y uint64) uint64 { return x & y }) }

// AndNot reports where a holds and b does not.
func (a Bool) AndNot(b Bool) Bool { return a.combine(b, func(x, y uint64) uint64 { return x &^ y }) }

// Or reports where either holds.
func (a Bool) Or(b Bool) Bool { return a.combine(b, func(x, y uint64) uint64 { return x | y }) }

// Xor reports where just one holds.
func (a Bool) Xor(b Bool) Bool { return a.combine(b, func(x, y uint64) uint64 { return x ^ y }) }

// Int returns 1 where a holds and 0 elsewhere.
func (a Bool) Int() Int {
	s := a.Shape()
	holds := a.on(s)
	return compute(s, Local, func(out []int32, first int) {
		for i := range out {
			out[i] = int32(bit(holds.has(first + i)))
		}
	}, a.v)
}

// Count tells the ACU in how many active PEs a holds.
func (a Bool) Count() int {
	a.Shape().charge(work{kind: Reduce, bytes: 4})
	return a.count()
}

// Any tells the ACU whether a holds in some active PE, like MPL's globalor.
func (a Bool) Any() bool {
	a.Shape().charge(work{kind: Reduce, bytes: 1})
	return a.count() > 0
}

// All tells the ACU whether a holds in every active PE.
func (a Bool) All() bool {
	a.Shape().charge(work{kind: Reduce, bytes: 1})
	return a.count() == a.v.shape.numActive
}

func (a Bool) count() (n int) {
	for w, active := range a.v.shape.active {
		n += bits.OnesCount64(a.v.words[w] & active)
	}
	return n
}
