package kernel

import "github.com/netpad-go/netpad/maspar"

// Rotate moves the value in PE i to PE (i + d) mod n, for all n PEs of a's shape, active or not.
//
// Cost: a move along the rows of the XNET and one along its columns; twice that unless the shape fills the torus.
func Rotate[T maspar.Number](a maspar.Plural[T], d int) (rotated maspar.Plural[T]) {
	s := a.Shape()
	s.Everywhere(func() {
		n := max(s.Len(), 1)
		d = (d%n + n) % n
		rotated = shift(a, d)
		if columns, rows := s.Torus(); n < columns*rows && d > 0 {
			wrapped := shift(a, d-n)
			rotated = maspar.Select(s.IProc().Below(int32(d)), wrapped, rotated)
		}
		rotated.Keep()
	})
	return rotated
}

// shift gives PE i the value in PE i − d, or rubbish if there is none. All PEs must be active.
// The two moves go in the order that keeps data clear of the empty places in the last row.
func shift[T maspar.Number](a maspar.Plural[T], d int) maspar.Plural[T] {
	s := a.Shape()
	columns, _ := s.Torus()
	down, along := max(d, -d)/columns, max(d, -d)%columns
	move := func(a maspar.Plural[T], direction maspar.Direction, distance int) maspar.Plural[T] {
		if distance == 0 {
			return a
		}
		return a.XNet(direction, distance)
	}
	// Data that wraps round the end of a row has one more row to go.
	acrossRows := func(a maspar.Plural[T], direction maspar.Direction) maspar.Plural[T] {
		if along == 0 {
			return a.XNet(direction, down)
		}
		further := a.XNet(direction, down+1)
		wraps := s.IXProc().Below(int32(along))
		return maspar.Select(wraps, further, move(a, direction, down))
	}
	if d >= 0 {
		return acrossRows(move(a, maspar.West, along), maspar.North)
	}
	return move(acrossRows(a, maspar.South), maspar.East, along)
}

// SegmentedRotate is a [Rotate] within each run of consecutive PEs. A run begins at PE 0 and wherever start holds.
//
// Cost: two scans, an XNET shift, and exclusive router accesses for the values that wrap round a run.
func SegmentedRotate[T maspar.Number](a maspar.Plural[T], start maspar.Bool, d int) (rotated maspar.Plural[T]) {
	s := a.Shape()
	s.Everywhere(func() {
		pe := s.IProc()
		first := maspar.Select(start, pe, s.Const(0)).Scan(maspar.Max)
		length := s.Const(0)
		endsRun := shift(first, -1).Ne(first).Or(pe.Is(int32(s.Len() - 1)))
		s.Where(endsRun, func() { length.Send(first, pe.Sub(first).Plus(1)) })
		length = length.SegmentedScan(maspar.Max, start)

		rotated = shift(a, d).Keep()
		offset := pe.Sub(first).Long().Plus(int64(-d))
		wraps := offset.Below(0).Or(offset.Ge(length.Long()))
		s.Where(wraps, func() {
			source := first.Add(offset.Mod(length.Long()).Int())
			rotated.Set(a.At(source))
		})
	})
	return rotated
}
