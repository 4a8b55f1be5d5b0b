package layered

import (
	"slices"

	"github.com/netpad-go/netpad/editor/layout/internal/spacing"
)

// width returns that of the narrowest drawing.
func (s *sheet) width() float64 {
	x := make([]float64, len(s.blocks))
	spacing.Line{Constraints: s.constraints()}.PushRight(x)
	return slices.Max(x)
}

// fullestRow returns the width that no drawing of these rows can be less than.
func (s *sheet) fullestRow() (width float64) {
	for level, row := range s.rows {
		sum := 0.0
		for i := 1; i < len(row); i++ {
			sum += s.distance(row[i-1], row[i], int32(level))
		}
		width = max(width, sum)
	}
	return width
}

// cutLanes cuts long lanes into lengths that can step sideways. Upright lanes that overlap like a stair would
// otherwise make a deep drawing far wider than its rows. The more there are, the longer the lengths stay.
func (h *hierarchy) cutLanes() {
	const mostLengths = 4000
	total := 0
	for _, b := range h.blocks {
		total += int(b.bottom - b.top)
	}
	length := int32(total/mostLengths + 1)
	order := make([]int32, 0, len(h.order))
	for _, b := range h.order {
		order = append(order, b)
		if h.blocks[b].kind != lane {
			continue
		}
		whole := h.blocks[b]
		l := &h.links[whole.link]
		// All are cut at the same levels, since a cut helps only where the lanes beside it are cut too.
		for top := (whole.top/length + 1) * length; top <= whole.bottom; top += length {
			h.blocks[b].bottom = top - 1
			next := h.addLane(int(whole.link), top, whole.bottom)
			l.lanes = slices.Insert(l.lanes, slices.Index(l.lanes, b)+1, next)
			order = append(order, next)
			b = next
		}
	}
	h.order = order
	h.tieLinks()
}
