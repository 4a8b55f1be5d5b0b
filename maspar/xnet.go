package maspar

// Direction is one of the eight ways that the XNET links a PE to a neighbour.
type Direction uint8

// The directions. PE numbers rise to the east and to the south.
const (
	North Direction = iota
	NorthEast
	East
	SouthEast
	South
	SouthWest
	West
	NorthWest
)

var compass = [...]struct{ dx, dy int }{{0, -1}, {1, -1}, {1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}}

// Torus returns the size of the grid that s fills row by row. It is the machine's, with each physical
// PE's virtual ones side by side. The places after the last PE are empty.
func (s *Shape) Torus() (columns, rows int) { return s.m.columns * s.ratio, s.m.rows }

// IXProc returns each PE's column on the torus.
func (s *Shape) IXProc() Int {
	columns, _ := s.Torus()
	return compute(s, Local, func(out []int32, first int) {
		column := first % columns
		for i := range out {
			out[i] = int32(column)
			column++
			if column == columns {
				column = 0
			}
		}
	})
}

// XNet gives each active PE the value of a at the given distance in one direction, round the torus.
// The PEs read from need not be active, and an empty place reads as 0.
func (a Plural[T]) XNet(direction Direction, distance int) Plural[T] {
	s := a.Shape()
	if int(direction) >= len(compass) {
		s.m.misuse("the XNET has only eight directions")
	}
	columns, rows := s.Torus()
	dx := (compass[direction].dx*distance%columns + columns) % columns
	dy := (compass[direction].dy*distance%rows + rows) % rows
	hops := max((min(dx, columns-dx)+s.ratio-1)/s.ratio, min(dy, rows-dy))
	cells := a.on(s)
	return computeAt(s, work{kind: XNet, bytes: sizeOf[T](), hops: hops}, func(out []T, pe int) {
		// Neighbours in a row read neighbours, until one of the two rows wraps.
		for len(out) > 0 {
			column := pe % columns
			fromColumn := (column + dx) % columns
			run := min(len(out), columns-column, columns-fromColumn)
			source := (pe/columns+dy)%rows*columns + fromColumn
			clear(out[copy(out[:run], cells[min(source, s.n):]):run])
			out, pe = out[run:], pe+run
		}
	}, a.v)
}
