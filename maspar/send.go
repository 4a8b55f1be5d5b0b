package maspar

import "slices"

// Send does a[addr] ← value through the router, from the active PEs of addr's shape.
// The receiving PEs need not be active. Two PEs that name one cell are a [WriteConflict].
func (a Plural[T]) Send(addr Int, value Plural[T]) {
	s, addresses := routeExclusive(sizeOf[T](), addr, a.v)
	cells, values, addresses := a.sendOperands(s, addr, value, addresses)
	spread(s.n, func(lo, hi int) {
		for i := range s.active.in(lo, hi) {
			cells[addresses[i]] = values[i]
		}
	})
}

// RSend is a Send in which many PEs may name one cell, like MPL's rsend. They queue, and an arbitrary
// one wins. The simulator always picks the highest-numbered, so that runs repeat.
func (a Plural[T]) RSend(addr Int, value Plural[T]) {
	s, addresses := routeConcurrent(RSend, sizeOf[T](), addr, a.v)
	cells, values, addresses := a.sendOperands(s, addr, value, addresses)
	for i := range s.active.in(0, s.n) {
		cells[addresses[i]] = values[i]
	}
}

// SendWith is a Send that combines what each cell holds with all that is sent to it, like MPL's
// sendwith. The machine sorts and scans the messages, so its cost does not depend on contention.
func (a Plural[T]) SendWith(op Op, addr Int, value Plural[T]) {
	s, addresses := routeConcurrent(SendWith, sizeOf[T](), addr, a.v)
	cells, values, addresses := a.sendOperands(s, addr, value, addresses)

	// Each further host thread combines into a copy of its own, if it has enough messages to repay that.
	mem := &s.m.memory
	partials := [][]T{cells}
	for len(partials) < min(threadsFor(s.n), s.numActive/(len(cells)+1)+1) {
		buffer := mem.take(len(a.v.words))
		defer func() { mem.free = append(mem.free, buffer) }()
		partial := cellsOf[T](buffer, len(cells))
		none := identity[T](op)
		for i := range partial {
			partial[i] = none
		}
		partials = append(partials, partial)
	}
	spreadOver(len(partials), s.n, func(thread, lo, hi int) {
		combine(op, partials[thread], addresses[lo:hi], values[lo:hi], s.active[lo/64:])
	})
	for _, partial := range partials[1:] {
		spread(len(cells), func(lo, hi int) {
			for i := lo; i < hi; i++ {
				cells[i] = apply(op, cells[i], partial[i])
			}
		})
	}
}

func combine[T Number](op Op, cells []T, addresses []int32, values []T, active bitset) {
	if op == Min { // the commonest by far
		for i := range active.in(0, len(addresses)) {
			if cell := &cells[addresses[i]]; values[i] < *cell {
				*cell = values[i]
			}
		}
		return
	}
	for i := range active.in(0, len(addresses)) {
		cell := &cells[addresses[i]]
		*cell = apply(op, *cell, values[i])
	}
}

// sendOperands returns the cells, values and addresses of a send.
// It copies any operand that is also the target, since all PEs read before any writes.
func (a Plural[T]) sendOperands(s *Shape, addr Int, value Plural[T], addresses []int32) ([]T, []T, []int32) {
	cells, values := a.on(a.v.shape), value.on(s)
	if value.v == a.v {
		values = slices.Clone(values)
	}
	if addr.v == a.v {
		addresses = slices.Clone(addresses)
	}
	return cells, values, addresses
}

func routeExclusive(bytes int, addr Int, target *variable) (from *Shape, addresses []int32) {
	from, addresses = route(Send, bytes, addr, target, nil)
	if c, found := findClash(from.active, addresses, nil, target.shape.n, 1); found {
		conflict := c.error(WriteConflict, "write", from, target, "use RSend or SendWith for a concurrent write")
		from.m.Stop(from.m.locate(conflict))
	}
	return from, addresses
}

func routeConcurrent(kind Kind, bytes int, addr Int, target *variable) (from *Shape, addresses []int32) {
	from, addresses = route(kind, bytes, addr, target, nil)
	from.share(CRCW, addresses, nil, target, 1)
	return from, addresses
}

// Send does a[addr] ← value; see [Plural.Send].
func (a Bool) Send(addr Int, value Bool) {
	s, addresses := routeExclusive(1, addr, a.v)
	a.deliver(s, addresses, value, func(_, sent bool) bool { return sent })
}

// RSend does a[addr] ← value with an arbitrary winner; see [Plural.RSend].
func (a Bool) RSend(addr Int, value Bool) {
	s, addresses := routeConcurrent(RSend, 1, addr, a.v)
	a.deliver(s, addresses, value, func(_, sent bool) bool { return sent })
}

// SendWith combines each cell with all that is sent to it; see [Plural.SendWith].
func (a Bool) SendWith(op Op, addr Int, value Bool) {
	s, addresses := routeConcurrent(SendWith, 1, addr, a.v)
	a.deliver(s, addresses, value, func(held, sent bool) bool {
		return apply(op, int32(bit(held)), int32(bit(sent))) != 0
	})
}

func (a Bool) deliver(s *Shape, addresses []int32, value Bool, merge func(held, sent bool) bool) {
	var table uint64 // bit 2×held + sent is the outcome
	for i := range 4 {
		table |= bit(merge(i >= 2, i%2 == 1)) << i
	}
	cells, values := a.on(a.v.shape), slices.Clone(value.on(s))
	for i := range s.active.in(0, s.n) {
		to := int(addresses[i])
		cells.put(to, table>>(2*bit(cells.has(to))+bit(values.has(i)))&1 != 0)
	}
}
