package layered

import (
	"math"

	"github.com/netpad-go/netpad/editor/layout/internal/plane"
)

// sheet gives an ordered hierarchy its measures.
type sheet struct {
	*hierarchy
	rows  [][]int32
	x     []float64 // of each block
	bands []band    // of each level

	rooms []plane.Box       // of each vertex with its loops, as offsets
	least []plane.Point     // a size that each group's contents are sure to have
	loops map[int32]loop    // by edge
	tags  map[int32]tagging // by the lane that carries a link's labels
}

// band is the height that a level takes: its blocks are centred on y, and reach from top to bottom.
type band struct {
	top, y, bottom float64

	// before and after are how far the frames of groups reach beyond it.
	before, after float64
}

// loop is a loop's course and the box round it and its label, as offsets from its vertex.
type loop struct {
	bends []plane.Point
	room  plane.Box
}

// tagging is where a link's labels stand side by side.
type tagging struct {
	level   int32
	size    plane.Point
	offsets []float64 // of each edge from the lane
}

const labelGap = 4.0

// newSheet sets loops to the right, or to the left if that will be the top.
func newSheet(h *hierarchy, loopsLeft bool) *sheet {
	s := &sheet{hierarchy: h, rows: h.rowsOf(h.order, nil), loops: map[int32]loop{}, tags: map[int32]tagging{}}
	s.rooms = append(s.rooms, h.Rooms...)
	side := 1.0
	if loopsLeft {
		side = -1
	}
	outermost := map[int32]plane.Box{}
	for e, v := range h.Source {
		if v != h.Target[e] {
			continue
		}
		l := newLoop(h.Shapes[v], outermost[v], h.Label(int32(e)), side)
		s.loops[int32(e)] = l
		outermost[v] = l.room
		s.rooms[v] = s.rooms[v].Union(l.room)
	}
	for i := range h.links {
		if l := &h.links[i]; h.labelled(l) {
			s.tag(l)
		}
	}
	s.measureGroups()
	return s
}

func (s *sheet) measureGroups() {
	s.least = make([]plane.Point, len(s.Groups))
	for _, row := range s.rows {
		width := map[int32]float64{}
		for _, v := range row {
			for g := s.blocks[v].group; g != none && s.blocks[v].kind == vertex; g = s.Groups[g].Parent {
				size := s.Rooms[v].Size()
				s.least[g] = plane.Pt(max(s.least[g].X, width[g]+size.X), max(s.least[g].Y, size.Y))
				width[g] += size.X + sideGap
			}
		}
	}
	for g := range s.least {
		border := s.blocks[s.left(int32(g))]
		s.least[g].Y += levelGap / 2 * float64(border.bottom-border.top)
	}
}

// padding returns how far a group's frame may reach beyond its contents, its label's needs included.
func (s *sheet) padding(group int32) plane.Box {
	contents := plane.Box{Max: s.least[group]}
	frame := s.Groups[group].Round(contents)
	return plane.Box{Min: frame.Min, Max: frame.Max.Sub(contents.Max)}
}

// newLoop returns a loop beside a shape that clears the loop within it. Its label stands beyond its tip.
func newLoop(shape, inner plane.Box, label plane.Point, side float64) loop {
	const reach, nesting = 22, 10
	tip := max(shape.Max.X+reach, max(side*inner.Min.X, side*inner.Max.X)+nesting)
	half := max(min(0.6*shape.Max.Y, 14), 9, inner.Max.Y+nesting/2)
	shoulder := tip - 0.7*half
	l := loop{bends: []plane.Point{{X: side * shoulder, Y: -half}, {X: side * tip}, {X: side * shoulder, Y: half}}}
	far := tip
	if label.X > 0 {
		far += label.X + labelGap
	}
	half = max(half, label.Y/2)
	l.room = plane.Bounds(plane.Pt(side*shape.Max.X, -half), plane.Pt(side*far, half))
	return l
}

// tag sets a link's labels on the level nearest to its middle.
func (s *sheet) tag(l *link) {
	middle := float64(s.blocks[l.upper].top+s.blocks[l.lower].top) / 2
	var carrier int32
	t := tagging{level: none}
	for _, b := range l.lanes {
		level := min(max(int32(middle), s.blocks[b].top), s.blocks[b].bottom)
		if t.level == none || math.Abs(float64(level)-middle) < math.Abs(float64(t.level)-middle) {
			carrier, t.level = b, level
		}
	}
	for _, e := range l.edges {
		slot := max(s.Label(e).X+labelGap, laneGap)
		t.offsets = append(t.offsets, t.size.X+slot/2)
		t.size = plane.Pt(t.size.X+slot, max(t.size.Y, s.Label(e).Y))
	}
	for k := range t.offsets {
		t.offsets[k] -= t.size.X / 2
	}
	s.tags[carrier] = t
}

// extent returns the room that a block takes on a level, as offsets.
func (s *sheet) extent(b, level int32) plane.Box {
	switch s.blocks[b].kind {
	case vertex:
		return s.rooms[b]
	case lane:
		if len(s.tags) > 0 {
			if t, tagged := s.tags[b]; tagged && t.level == level {
				return plane.Around(plane.Point{}, t.size)
			}
		}
		return plane.Around(plane.Point{}, plane.Pt(laneGap*float64(s.blocks[b].weight-1), 0))
	}
	return plane.Box{}
}
