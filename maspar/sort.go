package maspar

import "math/bits"

// Rank gives each active PE its place, from 0, when the active PEs are sorted by a.
// Equal values stay in PE order. Sending to the ranks puts any variable in that order.
func (a Plural[T]) Rank() Int {
	s := a.Shape()
	result, out := newPlural[int32](s)
	clear(out)
	a.sorted(func(_ []T, pes []int32) {
		spread(len(pes), func(lo, hi int) {
			for place := lo; place < hi; place++ {
				out[pes[place]] = int32(place)
			}
		})
	})
	return result
}

// Sort returns a's values rearranged over the active PEs in ascending order.
func (a Plural[T]) Sort() Plural[T] {
	s := a.Shape()
	result, out := newPlural[T](s)
	clear(out)
	a.sorted(func(keys []T, _ []int32) {
		place := 0
		for i := range s.active.in(0, s.n) {
			out[i] = keys[place]
			place++
		}
	})
	return result
}

const digitBits = 11

// sorted lends use the active values in order, with the PE that each came from.
// The host does a radix sort on only those bits in which the values differ.
func (a Plural[T]) sorted(use func(keys []T, pes []int32)) {
	s := a.Shape()
	cells := a.on(s)
	n := s.numActive
	mem := &s.m.memory
	s.charge(work{kind: Sort, bytes: sizeOf[T]()})
	keyWords, peWords := (n*sizeOf[T]()+7)/8, (n+1)/2
	buffers := [][]uint64{mem.take(keyWords), mem.take(keyWords), mem.take(peWords), mem.take(peWords)}
	keys, spareKeys := cellsOf[T](buffers[0], n), cellsOf[T](buffers[1], n)
	pes, sparePEs := cellsOf[int32](buffers[2], n), cellsOf[int32](buffers[3], n)

	place, differing := 0, uint64(0)
	for i := range s.active.in(0, s.n) {
		keys[place], pes[place] = cells[i], int32(i)
		differing |= uint64(cells[i] ^ keys[0])
		place++
	}
	for differing &= fullWord >> (64 - 8*sizeOf[T]()); differing != 0; {
		shift := bits.TrailingZeros64(differing)
		sortByDigit(shift, keys, pes, spareKeys, sparePEs)
		keys, spareKeys = spareKeys, keys
		pes, sparePEs = sparePEs, pes
		differing &^= (1<<digitBits - 1) << shift
	}
	use(keys, pes)
	mem.free = append(mem.free, buffers...)
}

func sortByDigit[T Number](shift int, keys []T, pes []int32, toKeys []T, toPEs []int32) {
	lowest := uint64(identity[T](Max))
	digit := func(key T) uint64 { return (uint64(key) - lowest) >> (shift & 63) % (1 << digitBits) }
	next := make([][1 << digitBits]int32, chunksFor(len(keys)))
	spread(len(keys), func(lo, hi int) {
		counts := &next[lo/chunk]
		for _, key := range keys[lo:hi] {
			counts[digit(key)]++
		}
	})
	var place int32
	for d := range 1 << digitBits {
		for c := range next {
			next[c][d], place = place, place+next[c][d]
		}
	}
	spread(len(keys), func(lo, hi int) {
		places := &next[lo/chunk]
		for i := lo; i < hi; i++ {
			to := &places[digit(keys[i])]
			toKeys[*to], toPEs[*to] = keys[i], pes[i]
			*to++
		}
	})
}
