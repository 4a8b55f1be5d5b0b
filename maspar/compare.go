package maspar

import "slices"

// Eq reports where a = b.
func (a Plural[T]) Eq(b Plural[T]) Bool { return compare(a, b, equal[T], false) }

// Ne reports where a ≠ b.
func (a Plural[T]) Ne(b Plural[T]) Bool { return compare(a, b, equal[T], true) }

// Lt reports where a < b.
func (a Plural[T]) Lt(b Plural[T]) Bool { return compare(a, b, less[T], false) }

// Ge reports where a ≥ b.
func (a Plural[T]) Ge(b Plural[T]) Bool { return compare(a, b, less[T], true) }

// Gt reports where a > b.
func (a Plural[T]) Gt(b Plural[T]) Bool { return b.Lt(a) }

// Le reports where a ≤ b.
func (a Plural[T]) Le(b Plural[T]) Bool { return b.Ge(a) }

// Is reports where a = k.
func (a Plural[T]) Is(k T) Bool { return compareWith(a, k, equal[T]) }

// IsNot reports where a ≠ k. It costs two instructions, an Is and a Not.
func (a Plural[T]) IsNot(k T) Bool { return a.Is(k).Not() }

// Below reports where a < k.
func (a Plural[T]) Below(k T) Bool { return compareWith(a, k, less[T]) }

// A comparison turns up to 64 pairs of cells into a word of bits.
type comparison[T Number] func(a, b []T) uint64

func equal[T Number](a, b []T) (word uint64) {
	b = b[:len(a)]
	for i, x := range a {
		word = word>>1 | bit(x == b[i])<<63
	}
	return word >> (64 - len(a))
}

func less[T Number](a, b []T) (word uint64) {
	b = b[:len(a)]
	for i, x := range a {
		word = word>>1 | bit(x < b[i])<<63
	}
	return word >> (64 - len(a))
}

func compare[T Number](a, b Plural[T], holds comparison[T], negate bool) Bool {
	s := a.Shape()
	x, y := a.on(s), b.on(s)
	return s.logic(Local, func(w int) uint64 { return holds(x[64*w:min(s.n, 64*w+64)], y[64*w:]) ^ -bit(negate) })
}

func compareWith[T Number](a Plural[T], k T, holds comparison[T]) Bool {
	s := a.Shape()
	x, y := a.on(s), slices.Repeat([]T{k}, 64)
	return s.logic(Local, func(w int) uint64 { return holds(x[64*w:min(s.n, 64*w+64)], y) })
}
