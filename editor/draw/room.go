package draw

import "math/bits"

// roomCell is the side, in logical units, of the squares by which room is given out.
const roomCell = 2.0

// room records which parts of the screen are taken.
type room struct {
	area          Rect
	walled        bool // what lies outside the area counts as taken
	columns, rows int
	stride        int // words to a row
	cells         []uint64
}

func newRoom(area Rect, walled bool) *room {
	r := &room{
		area:    area,
		walled:  walled,
		columns: int(area.Width()/roomCell) + 1,
		rows:    int(area.Height()/roomCell) + 1,
	}
	r.stride = (r.columns + 63) / 64
	r.cells = make([]uint64, r.stride*r.rows)
	return r
}

// visit calls each with the words, and the bits in them, that a box covers.
func (r *room) visit(box Rect, each func(word *uint64, mask uint64)) {
	if !box.Overlaps(r.area) {
		return
	}
	index := func(offset float64, count int) int { return int(min(max(offset/roomCell, 0), float64(count-1))) }
	from, to := box.Min.Sub(r.area.Min), box.Max.Sub(r.area.Min)
	left, right := index(from.X, r.columns), index(to.X, r.columns)
	top, bottom := index(from.Y, r.rows), index(to.Y, r.rows)
	for w := left / 64; w <= right/64; w++ {
		mask := ^uint64(0) << max(0, left-w*64) & (^uint64(0) >> max(0, w*64+63-right))
		for row := top; row <= bottom; row++ {
			each(&r.cells[row*r.stride+w], mask)
		}
	}
}

func (r *room) take(box Rect) { r.visit(box, func(word *uint64, mask uint64) { *word |= mask }) }

// taken returns how many cells of a box are not free.
func (r *room) taken(box Rect) (cells int) {
	if r.walled && (!r.area.Contains(box.Min) || !r.area.Contains(box.Max)) {
		cells++
	}
	return cells + r.overlap(box)
}

// overlap is taken without regard to the walls.
func (r *room) overlap(box Rect) (cells int) {
	r.visit(box, func(word *uint64, mask uint64) { cells += bits.OnesCount64(*word & mask) })
	return cells
}

// takeBand takes the cells on both sides of a line.
func (r *room) takeBand(a, b Point) {
	across := b.Sub(a).Unit().Right().Times(roomCell)
	for _, cells := range []float64{-2, -1, 1, 2} {
		r.takeLine(a.Add(across.Times(cells)), b.Add(across.Times(cells)))
	}
}

func (r *room) takeLine(a, b Point) {
	enter, leave, visible := r.area.Clip(a, b)
	if !visible {
		return
	}
	inCells := func(p Point) Point { return p.Sub(r.area.Min).Times(1 / roomCell) }
	a, b = inCells(a.Towards(b, enter)), inCells(a.Towards(b, leave))
	steps := min(int(b.Sub(a).Length()), r.columns+r.rows) + 1
	for i := range steps {
		p := a.Towards(b, float64(i)/float64(steps))
		if column, row := int(p.X), int(p.Y); column >= 0 && column < r.columns && row >= 0 && row < r.rows {
			r.cells[row*r.stride+column/64] |= 1 << (column % 64)
		}
	}
}
