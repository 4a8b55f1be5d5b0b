package maspar

import (
	"fmt"
	"math/bits"
	"slices"
	"sync/atomic"
)

// mover moves the data of the PEs from lo to hi.
type mover func(addresses []int32, lo, hi int)

// route puts one instruction through the global router: each active PE of addr's shape names a cell
// of target. It checks the addresses, measures the contention and charges the cost.
// The caller moves the data: afterwards, or in move, which gets each chunk while the host has it in cache.
func route(kind Kind, bytes int, addr Int, target *variable, move mover) (from *Shape, addresses []int32) {
	from, to := addr.Shape(), target.home()
	addresses = addr.on(from)
	m := from.m
	if to.m != m {
		m.misuse("the router cannot reach a variable of another run")
	}
	queues, valid := m.countRequests(from, addresses, to, move)
	if !valid {
		from.checkAddresses(addresses, to.n, "PE", "the "+to.name)
	}
	w := work{kind: kind, bytes: bytes}
	if len(queues) > 0 {
		w.queue, w.port = int(slices.Max(queues)), m.busiestPort(queues)
	}
	from.charge(w)
	if m.watching != nil && !m.aside {
		m.watching.addRequests(queues)
		m.watching.addRouted(kind, from, addresses, target)
	}
	return from, addresses
}

// countRequests returns how many requests reach each physical PE.
func (m *Machine) countRequests(from *Shape, addresses []int32, to *Shape, move mover) (queues []int32, valid bool) {
	threads := threadsFor(from.n)
	for len(m.queues) < threads {
		m.queues = append(m.queues, nil)
	}
	for t := range threads {
		m.queues[t] = append(m.queues[t][:0], make([]int32, to.physical())...)
	}
	var invalid atomic.Bool
	spreadOver(threads, from.n, func(thread, lo, hi int) {
		inRange := tally(m.queues[thread], from.active[lo/64:wordsFor(hi)], addresses[lo:hi], to)
		if !inRange {
			invalid.Store(true)
		} else if move != nil {
			move(addresses, lo, hi)
		}
	})
	for _, partial := range m.queues[1:threads] {
		for pe, n := range partial {
			m.queues[0][pe] += n
		}
	}
	return m.queues[0], !invalid.Load()
}

func tally(queues []int32, active bitset, addresses []int32, to *Shape) (valid bool) {
	cells, reciprocal, shift := uint32(to.n), to.reciprocal, to.shift&63
	for w, word := range active {
		if word == fullWord {
			for _, a := range addresses[64*w : 64*w+64] {
				if uint32(a) >= cells {
					return false
				}
				queues[uint64(a)*reciprocal>>shift]++
			}
			continue
		}
		for ; word != 0; word &= word - 1 {
			a := addresses[64*w+bits.TrailingZeros64(word)]
			if uint32(a) >= cells {
				return false
			}
			queues[uint64(a)*reciprocal>>shift]++
		}
	}
	return true
}

// checkAddresses stops at the first active PE whose address is not below limit.
func (s *Shape) checkAddresses(addresses []int32, limit int, unit, whole string) {
	for pe := range s.active.in(0, s.n) {
		if a := int(addresses[pe]); a < 0 || a >= limit {
			cause := fmt.Sprintf("PE %d of the %s names %s %d of %s, but there are only %d, numbered from 0",
				pe, s.name, unit, a, whole, limit)
			s.m.Stop(s.m.locate(&Error{Fault: BadAddress, Cell: a, PEs: []int{pe}, cause: cause}))
		}
	}
}

// share notes whether an instruction needs the given model. Once the run does, there is no more to learn.
func (s *Shape) share(model PRAM, addresses, rows []int32, target *variable, depth int) {
	if s.m.report.PRAM >= model || s.m.aside {
		return
	}
	if c, found := findClash(s.active, addresses, rows, target.shape.n, depth); found {
		s.m.need(model, c, s, target)
	}
}

// At fetches a[addr] through the router, like MPL's rfetch. The result is on addr's shape, whose
// active PEs do the reading; the PEs read from need not be active. Many may read one cell, but they queue.
func (a Plural[T]) At(addr Int) Plural[T] {
	s := addr.Shape()
	result, out := newPlural[T](s)
	cells := a.on(a.Shape())
	_, addresses := route(Fetch, sizeOf[T](), addr, a.v, func(addresses []int32, lo, hi int) {
		gather(out[lo:hi], cells, addresses[lo:hi], s.active[lo/64:wordsFor(hi)])
	})
	s.share(CREW, addresses, nil, a.v, 1)
	return result
}

func gather[T Number](out, cells []T, addresses []int32, active bitset) {
	for w, word := range active {
		if word == fullWord {
			block := (*[64]T)(out[64*w:])
			for i, a := range (*[64]int32)(addresses[64*w:]) {
				block[i] = cells[a]
			}
			continue
		}
		clear(out[64*w : min(len(out), 64*w+64)])
		for ; word != 0; word &= word - 1 {
			i := 64*w + bits.TrailingZeros64(word)
			out[i] = cells[addresses[i]]
		}
	}
}

// At fetches a[addr] through the router; see [Plural.At].
func (a Bool) At(addr Int) Bool {
	s := addr.Shape()
	result, out := s.newBool()
	cells := a.on(a.Shape())
	_, addresses := route(Fetch, 1, addr, a.v, func(addresses []int32, lo, hi int) {
		for w := lo / 64; w < wordsFor(hi); w++ {
			out[w] = gatherBits(cells, addresses[64*w:], s.active[w])
		}
	})
	s.share(CREW, addresses, nil, a.v, 1)
	return result
}

func gatherBits(cells bitset, addresses []int32, active uint64) (word uint64) {
	if active == fullWord {
		for _, a := range (*[64]int32)(addresses) {
			word = word>>1 | cells[uint32(a)>>6]>>(a&63)<<63
		}
		return word
	}
	for ; active != 0; active &= active - 1 {
		i := bits.TrailingZeros64(active) & 63
		a := addresses[i]
		word |= cells[a>>6] >> (a & 63) & 1 << i
	}
	return word
}

// Array is a plural array: each PE of one shape holds a cell of every row.
type Array[T Number] []Plural[T]

// At fetches a[row][addr] in one pass through the router.
func (a Array[T]) At(row, addr Int) Plural[T] {
	s := addr.Shape()
	if len(a) == 0 {
		s.m.misuse("a plural array has no rows")
	}
	result, out := newPlural[T](s)
	rows := row.on(s)
	cells := make([][]T, len(a))
	for r := range a {
		cells[r] = a[r].on(a[0].Shape())
	}
	s.checkAddresses(rows, len(a), "row", "an array")
	_, addresses := route(Fetch, sizeOf[T](), addr, a[0].v, nil)
	s.share(CREW, addresses, rows, a[0].v, len(a))
	if s.m.watching != nil && !s.m.aside {
		s.m.watching.divideRouted(s, rows, len(a), func(row int32) *variable { return a[row].v })
	}
	spread(s.n, func(lo, hi int) {
		clear(out[lo:hi])
		for i := range s.active.in(lo, hi) {
			out[i] = cells[rows[i]][addresses[i]]
		}
	})
	return result
}
