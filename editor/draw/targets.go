package draw

import (
	"slices"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
	"github.com/netpad-go/netpad/editor/internal/pick"
)

// Pick serves the editor's gestures. It returns what the pointer would take hold of at a screen point, given
// what is held already, which may be nil. Handles come first, then toggles, vertices, labels, notes, edges and groups.
func (s *Scene) Pick(view View, at Point, editing *pick.Overlay) pick.Target {
	p := s.newPicker(view, at)
	p.openGroups = s.groupsIn(view)
	if editing != nil {
		p.held = editing.Held
	}
	frontToBack := []func() pick.Target{p.handle, p.toggle, p.vertex, p.label, p.note, p.edge, p.enclosure, p.group}
	for _, find := range frontToBack {
		if t := find(); t.Kind != pick.Nothing {
			return t
		}
	}
	if s.backdrop.bounds().Contains(view.ToGraph(at)) {
		return pick.Target{Kind: pick.Backdrop, Part: pick.Inside}
	}
	return pick.Target{}
}

// Place serves the editor's gestures. It returns the rectangle on screen of a target's body, label, toggle or
// bend point, if that is shown. For a resizing handle it is the body, and for a note the text with its margin.
func (s *Scene) Place(view View, t pick.Target) (place Rect, shown bool) {
	if !s.exists(t) {
		return Rect{}, false
	}
	z := s.sizesAt(view.Zoom)
	body := s.body(t, view, &z)
	switch {
	case t.Part == pick.Toggle:
		return toggleOn(body)
	case t.Part == pick.Label && t.Kind == pick.Group:
		return s.titleBar(shownGroup{index: t.Index, box: body}, &z), true
	case t.Part == pick.Label:
		return s.labelsIn(view).find(t)
	case t.Part == pick.Bend:
		if t.Kind != pick.Edge || !s.routed(t.Index) || t.Step < 0 || t.Step >= len(s.bendPoints[t.Index]) {
			return Rect{}, false
		}
		return paint.Around(view.ToScreen(s.bendPoints[t.Index][t.Step]), handleSide, handleSide), true
	}
	return body, true
}

func (p *picker) handle() (hit pick.Target) {
	nearest := handleSide/2 + 2.5
	for _, h := range p.handles(p.held, p.view, &p.sizes) {
		if d := h.at.Sub(p.pointer).Length(); d <= nearest {
			hit, nearest = h.Target, d
		}
	}
	return hit
}

func (p *picker) toggle() (hit pick.Target) {
	try := func(group int, box Rect) {
		if button, shown := toggleOn(box); shown && button.Grown(2).Contains(p.pointer) {
			hit = pick.Target{Kind: pick.Group, Index: group, Part: pick.Toggle}
		}
	}
	for _, g := range p.openGroups {
		try(g.index, g.box)
	}
	for i, g := range p.groups {
		if g.standIn >= 0 {
			try(i, p.body(pick.Target{Kind: pick.Group, Index: i}, p.view, &p.sizes))
		}
	}
	return hit
}

func (p *picker) label() pick.Target {
	for _, label := range slices.Backward(p.labelsIn(p.view).labels) {
		if !label.inside && label.box.Contains(p.pointer) {
			return label.Target
		}
	}
	return pick.Target{}
}

func (p *picker) note() pick.Target {
	for i := range slices.Backward(p.notes) {
		if p.noteOnScreen(i, p.view, &p.sizes).Contains(p.pointer) {
			return pick.Target{Kind: pick.Note, Index: i}
		}
	}
	return pick.Target{}
}

// group finds the innermost open group's title or border or, failing those, its inside.
func (p *picker) group() (hit pick.Target) {
	const borderSlack = 4
	for _, g := range slices.Backward(p.openGroups) {
		t := pick.Target{Kind: pick.Group, Index: g.index}
		switch {
		case !g.box.Grown(borderSlack).Contains(p.pointer):
		case p.titleBar(g, &p.sizes).Contains(p.pointer):
			t.Part = pick.Label
			return t
		case !g.box.Grown(-borderSlack).Contains(p.pointer):
			return t
		case hit.Kind == pick.Nothing:
			t.Part = pick.Inside
			hit = t
		}
	}
	return hit
}
