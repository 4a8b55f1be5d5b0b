package draw

import (
	"iter"
	"math"
	"math/bits"
)

// set holds vertices or edges as bits, so that they are visited in file order with or without an index.
type set []uint64

func fullSet(n int) set {
	s := make(set, (n+63)/64)
	for i := range s {
		s[i] = math.MaxUint64 >> max(0, (i+1)*64-n)
	}
	return s
}

// add makes the set, for members below n, if it is nil.
func (s *set) add(i, n int) {
	if *s == nil {
		*s = make(set, (n+63)/64)
	}
	(*s)[i>>6] |= 1 << (i & 63)
}

func (s set) has(i int) bool { return s != nil && s[i>>6]&(1<<(i&63)) != 0 }

func (s set) count() (members int) {
	for _, word := range s {
		members += bits.OnesCount64(word)
	}
	return members
}

// without removes the members of t, and returns s.
func (s set) without(t set) set {
	for i, word := range t {
		s[i] &^= word
	}
	return s
}

func (s set) remove(i int) { s[i>>6] &^= 1 << (i & 63) }

// partWords is the size of the parts into which a set is cut for the cores.
const partWords = 256

func (s set) parts() int { return (len(s) + partWords - 1) / partWords }

func (s set) part(part int) iter.Seq[int] {
	return s.between(part*partWords, min(len(s), (part+1)*partWords))
}

func (s set) all() iter.Seq[int] { return s.between(0, len(s)) }

func (s set) between(firstWord, endWord int) iter.Seq[int] {
	return func(yield func(int) bool) {
		for w := firstWord; w < endWord; w++ {
			for word := s[w]; word != 0; word &= word - 1 {
				if !yield(w*64 + bits.TrailingZeros64(word)) {
					return
				}
			}
		}
	}
}
