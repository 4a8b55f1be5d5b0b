package draw

import (
	"cmp"
	"image/color"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
	"github.com/netpad-go/netpad/editor/internal/pick"
	"github.com/netpad-go/netpad/editor/internal/tint"
)

// The sizes on screen of a handle, and of the gap between a box and its handles.
const (
	handleSide = 7.0
	handleGap  = 5.0
)

// handle is a target that is taken hold of at a point on screen.
type handle struct {
	pick.Target
	at Point
}

// exists reports whether the thing that a target belongs to is in the scene, and can be seen.
func (s *Scene) exists(t pick.Target) bool {
	among := func(count int) bool { return t.Index >= 0 && t.Index < count }
	switch t.Kind {
	case pick.Vertex:
		return among(len(s.x)) && !s.hiddenVertices.has(t.Index)
	case pick.Edge:
		return among(len(s.source)) && !s.unseenEdges.has(t.Index)
	case pick.Group:
		return among(len(s.groups)) && (s.groups[t.Index].standIn >= 0 || !s.groupBoxes()[t.Index].Empty())
	case pick.Note:
		return among(len(s.notes))
	case pick.Backdrop:
		return !s.backdrop.bounds().Empty()
	}
	return false
}

// body returns the rectangle on screen of a thing that exists.
func (s *Scene) body(t pick.Target, view View, z *sizes) Rect {
	v := t.Index
	switch t.Kind {
	case pick.Edge:
		return view.rectToScreen(s.routes().courseBounds(t.Index))
	case pick.Note:
		return s.noteOnScreen(t.Index, view, z)
	case pick.Backdrop:
		return view.rectToScreen(s.backdrop.bounds())
	case pick.Group:
		v = int(s.groups[t.Index].standIn)
		if v < 0 {
			return view.rectToScreen(s.groupBoxes()[t.Index])
		}
	}
	var n paint.Node
	s.setOutline(&n, s.shownAs(int32(v)), &view, z)
	return n.Box()
}

// handles lists the handles of what the editor holds.
func (s *Scene) handles(held []pick.Target, view View, z *sizes) (handles []handle) {
	for _, t := range held {
		t = pick.Target{Kind: t.Kind, Index: t.Index}
		switch {
		case !s.exists(t) || t.Kind == pick.Group:
		case t.Kind == pick.Edge && s.routed(t.Index):
			t.Part = pick.Bend
			for step, p := range s.bendPoints[t.Index] {
				t.Step = step
				handles = append(handles, handle{t, view.ToScreen(p)})
			}
		case t.Kind != pick.Edge:
			handles = append(handles, s.resizeHandles(t, s.body(t, view, z))...)
		}
	}
	return handles
}

// resizeHandles gives a note its two sides, and anything else its corners and the sides that are long enough.
func (s *Scene) resizeHandles(t pick.Target, body Rect) (handles []handle) {
	const longSide = 40
	if t.Kind == pick.Vertex {
		if _, folded := s.foldOf(t.Index); folded || body.Width()+body.Height() < 16 {
			return nil
		}
		body = body.Grown(handleGap)
	}
	t.Part = pick.Handle
	for i := range 9 {
		t.Across, t.Down = i%3-1, i/3-1
		wanted := (t.Across != 0 || body.Width() > longSide) && (t.Down != 0 || body.Height() > longSide)
		if t.Kind == pick.Note {
			wanted = t.Down == 0
		}
		if wanted && (t.Across != 0 || t.Down != 0) {
			offset := pt(float64(t.Across)*body.Width()/2, float64(t.Down)*body.Height()/2)
			handles = append(handles, handle{t, body.Centre().Add(offset)})
		}
	}
	return handles
}

// paintEditing paints what only the window shows: pins, toggles, selected things, guides and handles.
func (f *frame) paintEditing(c paint.Canvas) {
	if f.figure {
		return
	}
	editing := cmp.Or(f.overlay.Editing, &pick.Overlay{})
	f.paintPins(c)
	for _, t := range editing.Held {
		if t.Kind != pick.Vertex && t.Kind != pick.Edge {
			f.paintFrame(c, pick.Target{Kind: t.Kind, Index: t.Index}, 0.06, 1)
		}
	}
	if t := editing.Hover; t.Part == pick.Label && t.Kind != pick.Group {
		f.paintFrame(c, t, 0.1, 0)
	} else if (t.Kind == pick.Group || t.Kind == pick.Note) && t.Part != pick.Inside {
		f.paintFrame(c, pick.Target{Kind: t.Kind, Index: t.Index}, 0, 0.5)
	}
	f.paintToggles(c, editing.Hover)
	for _, guide := range editing.Guides {
		line := paint.Curve{From: f.view.ToScreen(Point(guide[0])), To: f.view.ToScreen(Point(guide[1]))}
		c.Stroke(&paint.Stroke{Curve: line, Color: f.theme.guide, Width: 1, Dash: paint.Dashed})
	}
	for _, h := range f.handles(editing.Held, f.view, &f.sizes) {
		fill := f.theme.Background
		if h.Target == editing.Hover {
			fill = f.theme.accent
		}
		if h.Part == pick.Bend {
			c.Node(&paint.Node{Centre: h.at, Radius: 4, Fill: fill, Rim: f.theme.accent, RimWidth: 1.5})
		} else {
			square := paint.Around(h.at, handleSide, handleSide)
			c.Box(&paint.Box{Rect: square, Corner: 1, Fill: fill, Rim: f.theme.accent})
		}
	}
}

// paintFrame rings a thing or a label in the colour of the selection, with the given opacities.
func (f *frame) paintFrame(c paint.Canvas, t pick.Target, fill, rim float64) {
	if !f.exists(t) {
		return
	}
	box, found := f.body(t, f.view, &f.sizes), true
	if t.Part == pick.Label {
		box, found = f.written.find(t)
		box = box.Grown(2)
	}
	if !found {
		return
	}
	frame := paint.Node{Centre: box.Centre(), Half: box.Max.Sub(box.Min).Times(0.5), Shape: paint.Rounded, Corner: 3}
	frame.Fill, frame.Rim = faded(f.theme.accent, fill), faded(f.theme.accent, rim)
	frame.RimWidth = 1
	if t.Kind == pick.Group {
		frame.Corner = f.groupCorner()
		frame.RimWidth = 2
	}
	c.Node(&frame)
}

func (f *frame) paintToggles(c paint.Canvas, hover pick.Target) {
	toggle := func(group int, box Rect, ground color.NRGBA, collapsed bool) {
		button, shown := toggleOn(box)
		if !shown {
			return
		}
		ink := tint.Mix(f.theme.inkOn(ground), ground, 0.4)
		if hover == (pick.Target{Kind: pick.Group, Index: group, Part: pick.Toggle}) {
			ink = f.theme.accent
		}
		c.Box(&paint.Box{Rect: button, Corner: 3, Fill: ground, Rim: faded(ink, 0.6)})
		c.Box(&paint.Box{Rect: paint.Around(button.Centre(), 7, 1), Fill: ink})
		if collapsed {
			c.Box(&paint.Box{Rect: paint.Around(button.Centre(), 1, 7), Fill: ink})
		}
	}
	for _, g := range f.openGroups {
		toggle(g.index, g.box, g.ground, false)
	}
	f.eachCard(func(group int, card *paint.Node) { toggle(group, card.Box(), card.Fill, true) })
}

// paintPins sticks a pin into the top right of each pinned vertex that is large enough.
func (f *frame) paintPins(c paint.Canvas) {
	if f.dots.count > labelledVertices {
		return
	}
	way := pt(1, -1).Unit()
	for v := range f.pinned.all() {
		if _, folded := f.foldOf(v); folded || !f.shownVertices.has(v) {
			continue
		}
		var n paint.Node
		f.setOutline(&n, int32(v), &f.view, &f.sizes)
		if n.Radius < 4 {
			continue
		}
		corner := way
		if n.Boxed() {
			corner = pt(n.Half.X, -n.Half.Y).Unit()
		}
		point := n.Centre.Add(corner.Times(n.Reach(corner))).Sub(way.Times(2))
		head := point.Add(way.Times(8))
		c.Stroke(&paint.Stroke{Curve: paint.Curve{From: point, To: head}, Color: f.theme.Faint, Width: 1.3})
		c.Node(&paint.Node{Centre: head, Radius: 3.4, Fill: f.theme.guide, Rim: f.theme.Background, RimWidth: 0.8})
	}
}
