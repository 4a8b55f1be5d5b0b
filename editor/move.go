package editor

import (
	"math"
	"slices"

	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt"
)

// Distances on the screen.
const (
	guideDistance = 5  // within which a drag snaps into line
	leaveDistance = 50 // by which a drag must leave a group's box, or else the box stretches
)

// mostMarks is the most vertices in view that guides are offered for. With more, a drag would snap everywhere.
const mostMarks = 200

func (p *Pointer) moveSelection(h *hold) *drag {
	d := p.doc
	if !d.selection.Has(h.on) && h.Shift {
		d.Toggle(h.on)
	} else if !d.selection.Has(h.on) {
		d.SelectRows(h.on.Part, int32(h.on.Index))
	}
	c := d.selectedCargo()
	start := d.View().ToGraph(h.At)
	grabbed := p.settle(start)
	var marks []draw.Point
	switch h.on.Part {
	case netpadfmt.Vertices:
		grabbed, marks = d.position(h.on.Index), d.marks(d.selection.hasVertex)
	case Notes:
		grabbed, marks = c.notes[int32(h.on.Index)], d.marks(d.selection.hasVertex)
	}
	reshape := d.reshaper("Move", reshaping{edges: c.edges})
	homing := d.newHoming(h.on, start)
	g := &drag{}
	g.move = func(to draw.Point) {
		now := d.View().ToGraph(to)
		goal := p.guided(grabbed.Add(now.Sub(start)), marks)
		g.hint = "Release to leave the selection here. Esc puts it back."
		if home := homing.homeAt(now); home != homing.start && home == drawn.NoGroup {
			g.hint = "Release to take the selection out of its group. Esc puts it back."
		} else if home != homing.start {
			g.hint = "Release to put the selection into this group. Esc puts it back."
		}
		reshape(func() []edit { return c.shifted(grabbed, goal) })
		homing.follow(now)
	}
	return g
}

// marks returns the vertices in view with which a drag can line up.
func (d *Document) marks(moving func(v int32) bool) []draw.Point {
	view := d.View()
	corner := view.ToGraph(draw.Point{X: view.Width, Y: view.Height})
	vertices, _ := d.Scene().Within(draw.Rect{Min: view.Origin, Max: corner})
	if len(vertices) > mostMarks {
		return nil
	}
	var marks []draw.Point
	for _, v := range slices.DeleteFunc(vertices, moving) {
		marks = append(marks, d.Scene().Anchor(vertex(int(v))))
	}
	return marks
}

// guided settles a graph point, in line with any marks that it nearly is in line with, and shows guides to those.
// The grid, if it is on, has the say instead.
func (p *Pointer) guided(at draw.Point, marks []draw.Point) draw.Point {
	settled := p.settle(at)
	p.guides = nil
	if p.Snap {
		return settled
	}
	nearest := func(axis draw.Point) (best draw.Point, found bool) {
		least := math.Inf(1)
		for _, mark := range marks {
			off := math.Abs(mark.Sub(at).Dot(axis))
			if miss := off + distance(mark, at)/100; off*p.doc.View().Zoom <= guideDistance && miss < least {
				best, least, found = mark, miss, true
			}
		}
		return best, found
	}
	var met []draw.Point
	if mark, found := nearest(draw.Point{X: 1}); found {
		settled.X = mark.X
		met = append(met, mark)
	}
	if mark, found := nearest(draw.Point{Y: 1}); found {
		settled.Y = mark.Y
		met = append(met, mark)
	}
	for _, mark := range met {
		beyond := settled.Sub(mark).Unit().Times(30 / p.doc.View().Zoom)
		p.guides = append(p.guides, [2]drawn.Point{drawn.Point(mark.Sub(beyond)), drawn.Point(settled.Add(beyond))})
	}
	return settled
}

// homing takes what is dragged out of its group, and into others.
type homing struct {
	doc            *Document
	forest         forest
	pieces         pieces              // those of the selection that share a group with what was grabbed
	boxes          map[int32]draw.Rect // as they were, of the groups that the pieces can be in
	start, current int32
}

func (d *Document) newHoming(grabbed draw.Element, from draw.Point) *homing {
	f := forestOf(d.file)
	h := &homing{doc: d, forest: f, start: drawn.NoGroup, current: drawn.NoGroup}
	if len(f.groups) == 0 || grabbed.Part != netpadfmt.Vertices && grabbed.Part != Groups {
		return h
	}
	p := f.piecesOf(d.selection.Vertices)
	h.start = int32(grabbed.Index)
	if grabbed.Part == netpadfmt.Vertices {
		h.start = f.home(h.start)
	}
	h.start = f.nearest(h.start, func(g int32) bool { return !p.whole[g] })
	h.current = h.start
	h.pieces.vertices = slices.DeleteFunc(p.vertices, func(v int32) bool { return f.home(v) != h.start })
	h.pieces.groups = slices.DeleteFunc(p.groups, func(g int32) bool { return f.Parent[g] != h.start })
	h.boxes = d.openBoxes()
	for g, box := range h.boxes {
		// Where boxes overlap, a small move is not meant to change anything.
		if p.whole[g] || box.Contains(from) && !f.holds(g, h.start) {
			delete(h.boxes, g)
		}
	}
	return h
}

func (h *homing) homeAt(at draw.Point) int32 {
	margin := leaveDistance / h.doc.View().Zoom
	kept := h.forest.nearest(h.start, func(g int32) bool {
		box, shown := h.boxes[g]
		return !shown || box.Grown(margin).Contains(at)
	})
	if entered := smallestAt(h.boxes, at); !h.forest.holds(entered, h.start) {
		return entered
	}
	return kept
}

func (h *homing) follow(at draw.Point) {
	if home := h.homeAt(at); home != h.current {
		h.current = home
		h.doc.amend(dragGesture, h.doc.rehome(h.pieces, h.forest.id(home)))
	}
}
