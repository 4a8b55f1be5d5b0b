package maspar

// Op is an associative and commutative operator for reductions, scans and SendWith.
type Op uint8

// The operators. On a Bool, Min is and, and Max and Sum are or.
const (
	Sum Op = iota
	Min
	Max
	Xor
)

func identity[T Number](op Op) T {
	lowest := T(1) << (8*sizeOf[T]() - 1)
	switch op {
	case Min:
		return ^lowest
	case Max:
		return lowest
	default:
		return 0
	}
}

func apply[T Number](op Op, x, y T) T {
	switch op {
	case Min:
		return pick(x < y, x, y)
	case Max:
		return pick(x > y, x, y)
	case Xor:
		return x ^ y
	default:
		return x + y
	}
}

// Reduce combines a over the active PEs and gives the ACU the result.
// With no active PE that is the operator's identity, such as the largest T for Min.
func (a Plural[T]) Reduce(op Op) T {
	s := a.Shape()
	s.charge(work{kind: Reduce, bytes: sizeOf[T]()})
	carries := chunkCarries(s, op, a.on(s), nil)
	return carries[len(carries)-1]
}

// Scan gives each active PE the combination of a over the active PEs up to and including itself.
func (a Plural[T]) Scan(op Op) Plural[T] { return a.scan(op, nil) }

// SegmentedScan is a Scan that starts afresh at each active PE where start holds.
func (a Plural[T]) SegmentedScan(op Op, start Bool) Plural[T] { return a.scan(op, start.on(a.Shape())) }

func (a Plural[T]) scan(op Op, start bitset) Plural[T] {
	s := a.Shape()
	result, out := newPlural[T](s)
	cells := a.on(s)
	s.charge(work{kind: Scan, bytes: sizeOf[T]()})
	carries := chunkCarries(s, op, cells, start)
	spread(s.n, func(lo, hi int) {
		clear(out[lo:hi])
		total := carries[lo/chunk]
		for i := range s.active.in(lo, hi) {
			total = apply(op, total, cells[i])
			if start != nil && start.has(i) {
				total = cells[i]
			}
			out[i] = total
		}
	})
	return result
}

// chunkCarries returns the running total on entering each chunk, and at the end.
func chunkCarries[T Number](s *Shape, op Op, cells []T, start bitset) []T {
	carries, restarts := make([]T, chunksFor(s.n)+1), make([]bool, chunksFor(s.n))
	spread(s.n, func(lo, hi int) {
		total, restarted := identity[T](op), false
		for i := range s.active.in(lo, hi) {
			total = apply(op, total, cells[i])
			if start != nil && start.has(i) {
				total, restarted = cells[i], true
			}
		}
		carries[lo/chunk+1], restarts[lo/chunk] = total, restarted
	})
	carries[0] = identity[T](op)
	for c, restarted := range restarts {
		if !restarted {
			carries[c+1] = apply(op, carries[c], carries[c+1])
		}
	}
	return carries
}

// Enumerate numbers the active PEs from 0, in order, by a scan.
func (s *Shape) Enumerate() Int {
	result, out := newPlural[int32](s)
	s.charge(work{kind: Scan, bytes: 4})
	before := s.activeBeforeChunks()
	spread(s.n, func(lo, hi int) {
		clear(out[lo:hi])
		next := int32(before[lo/chunk])
		for i := range s.active.in(lo, hi) {
			out[i] = next
			next++
		}
	})
	return result
}

func (s *Shape) activeBeforeChunks() []int {
	before := make([]int, chunksFor(s.n))
	for c := 1; c < len(before); c++ {
		before[c] = before[c-1] + s.active.count((c-1)*chunk, c*chunk)
	}
	return before
}
