package maspar

import "math/bits"

// Each operation has a loop of its own, because a call for each cell would take most of the host's time.

// Add returns a + b.
func (a Plural[T]) Add(b Plural[T]) Plural[T] {
	return binary(a, b, func(out, a, b []T) {
		for i, x := range a {
			out[i] = x + b[i]
		}
	})
}

// Sub returns a − b.
func (a Plural[T]) Sub(b Plural[T]) Plural[T] {
	return binary(a, b, func(out, a, b []T) {
		for i, x := range a {
			out[i] = x - b[i]
		}
	})
}

// Mul returns a × b.
func (a Plural[T]) Mul(b Plural[T]) Plural[T] {
	return binary(a, b, func(out, a, b []T) {
		for i, x := range a {
			out[i] = x * b[i]
		}
	})
}

// Min returns the lesser of a and b.
func (a Plural[T]) Min(b Plural[T]) Plural[T] {
	return binary(a, b, func(out, a, b []T) {
		for i, x := range a {
			out[i] = pick(x < b[i], x, b[i])
		}
	})
}

// Max returns the greater of a and b.
func (a Plural[T]) Max(b Plural[T]) Plural[T] {
	return binary(a, b, func(out, a, b []T) {
		for i, x := range a {
			out[i] = pick(x > b[i], x, b[i])
		}
	})
}

// And returns the bits set in both a and b.
func (a Plural[T]) And(b Plural[T]) Plural[T] {
	return binary(a, b, func(out, a, b []T) {
		for i, x := range a {
			out[i] = x & b[i]
		}
	})
}

// Xor returns the bits set in just one of a and b.
func (a Plural[T]) Xor(b Plural[T]) Plural[T] {
	return binary(a, b, func(out, a, b []T) {
		for i, x := range a {
			out[i] = x ^ b[i]
		}
	})
}

// Plus returns a + k.
func (a Plural[T]) Plus(k T) Plural[T] {
	return unary(a, func(out, a []T) {
		for i, x := range a {
			out[i] = x + k
		}
	})
}

// Times returns a × k.
func (a Plural[T]) Times(k T) Plural[T] {
	return unary(a, func(out, a []T) {
		for i, x := range a {
			out[i] = x * k
		}
	})
}

// Neg returns −a.
func (a Plural[T]) Neg() Plural[T] { return a.Times(-1) }

// Div returns a / k, rounded towards zero.
func (a Plural[T]) Div(k T) Plural[T] {
	if k == 0 {
		a.Shape().m.misuse("division by zero")
	}
	return unary(a, func(out, a []T) {
		for i, x := range a {
			out[i] = x / k
		}
	})
}

// Mod returns a modulo b, from 0 to b − 1. b must be positive in the active PEs.
func (a Plural[T]) Mod(b Plural[T]) Plural[T] {
	s := a.Shape()
	divisors := b.on(s)
	for pe := range s.active.in(0, s.n) {
		if divisors[pe] <= 0 {
			s.m.misuse("Mod needs a positive divisor")
		}
	}
	return binary(a, b, func(out, a, b []T) {
		for i, x := range a {
			out[i] = x % max(b[i], 1)
			if out[i] < 0 {
				out[i] += b[i]
			}
		}
	})
}

// Log2 returns ⌊log₂ a⌋, and −1 where a is not positive.
func (a Plural[T]) Log2() Int {
	return unary(a, func(out []int32, a []T) {
		for i, x := range a {
			out[i] = int32(bits.Len64(uint64(max(x, 0)))) - 1
		}
	})
}

// Exp2 returns 2 to the power a, and 0 where that is a fraction.
func (a Plural[T]) Exp2() Plural[T] {
	return unary(a, func(out, a []T) {
		for i, x := range a {
			out[i] = 1 << uint64(x)
		}
	})
}

// Int returns the low 32 bits of a.
func (a Plural[T]) Int() Int { return unary(a, convert[T, int32]) }

// Long returns a in 64 bits.
func (a Plural[T]) Long() Long { return unary(a, convert[T, int64]) }

func convert[T, U Number](out []U, a []T) {
	for i, x := range a {
		out[i] = U(x)
	}
}

// Select returns then where condition holds, and otherwise where it does not, like MPL's ?: operator.
func Select[T Number](condition Bool, then, otherwise Plural[T]) Plural[T] {
	return then.If(condition, otherwise)
}

// If is [Select] as a method: a where condition holds, and otherwise where it does not.
func (a Plural[T]) If(condition Bool, otherwise Plural[T]) Plural[T] {
	s := a.Shape()
	x, y, holds := a.on(s), otherwise.on(s), condition.on(s)
	return compute(s, Local, func(out []T, first int) {
		for len(out) > 0 {
			run, word := min(len(out), 64-first&63), holds[first>>6]>>(first&63)
			choose(out[:run], word, x[first:], y[first:])
			out, first = out[run:], first+run
		}
	}, a.v, otherwise.v, condition.v)
}

func choose[T Number](out []T, word uint64, x, y []T) {
	switch word {
	case 0:
		copy(out, y)
	case fullWord:
		copy(out, x)
	default:
		for i := range out {
			out[i] = pick(word&1 != 0, x[i], y[i])
			word >>= 1
		}
	}
}

// pick has no branch, since the host would mispredict half of them.
func pick[T Number](first bool, x, y T) T { return y ^ (x^y)&-T(bit(first)) }
