package draw

import (
	"context"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
	"github.com/netpad-go/netpad/editor/internal/pick"
)

// labelPlan is where the exported picture puts each automatic label. The window follows it, so a label's place
// depends on the file alone. Only when zoomed out so far that its place is taken does a label borrow another.
type labelPlan struct {
	sides   []labelSide // of each vertex; automatic if the picture has no room
	edges   map[int]edgePlace
	leaders map[int]int // of the vertices whose labels have one
	zoom    float64
	natural bool // the picture's vertices are full size, so a label that lies beside one does so for good
}

func (p *labelPlan) side(v int) labelSide {
	if p == nil {
		return automatic
	}
	return p.sides[v]
}

func (p *labelPlan) choose(v int, side labelSide) {
	if p.sides != nil {
		p.sides[v] = side
	}
}

func (p *labelPlan) leader(v int) (leader int, led bool) {
	if p != nil {
		leader, led = p.leaders[v]
	}
	return leader, led
}

func (p *labelPlan) lead(v, leader int) {
	if p.leaders != nil {
		p.leaders[v] = leader
	}
}

func (p *labelPlan) onEdge(e int) (place edgePlace, planned bool) {
	if p != nil {
		place, planned = p.edges[e]
	}
	return place, planned
}

func (p *labelPlan) chooseOnEdge(e int, place edgePlace) {
	if p.edges != nil {
		p.edges[e] = place
	}
}

// plannable reports whether the scene is small enough for a picture that names most of it.
func (s *Scene) plannable() bool {
	return len(s.x) <= growingFigure && len(s.source) <= 10*growingFigure
}

// labelPlan makes the plan when it is first needed. It is nil if the scene is not plannable.
func (s *Scene) labelPlan() *labelPlan {
	if s.plannable() && s.plan.Load() == nil {
		m := pageMaker{scene: s, ctx: context.Background(), density: 1}
		s.plan.Store(m.roomyFigure().chosen)
	}
	return s.plan.Load()
}

// followPlan gives a frame for the window its plan. In a drag of a sizeable graph, a coarse frame makes do with
// the plan from before, and says so.
func (f *frame) followPlan() {
	const quicklyPlanned = 100
	switch {
	case f.figure || len(f.overlay.Marks)+len(f.overlay.Key) > 0: // marks need the vertices' shoulders
	case f.budget > 0 && len(f.x) > quicklyPlanned && f.plan.Load() == nil && f.earlierPlan != nil:
		f.planned = f.earlierPlan
		f.provisional = true
	default:
		f.planned = f.labelPlan()
	}
}

// writtenLabels are the labels of the vertices and edges in one view.
type writtenLabels struct {
	view   View
	labels []writtenLabel
}

type writtenLabel struct {
	pick.Target
	box    Rect
	inside bool // its vertex
}

func (w *writtenLabels) add(kind pick.Kind, index int, box Rect, inside bool) {
	w.labels = append(w.labels, writtenLabel{pick.Target{Kind: kind, Index: index, Part: pick.Label}, box, inside})
}

func (w *writtenLabels) find(t pick.Target) (box Rect, found bool) {
	for _, label := range w.labels {
		if label.Kind == t.Kind && label.Index == t.Index {
			return label.box, true
		}
	}
	return Rect{}, false
}

// labelsIn returns the labels that the latest frame showed or, if that had another view, would show.
// A large scene is not gone through for that.
func (s *Scene) labelsIn(view View) *writtenLabels {
	if latest := s.latestLabels.Load(); latest != nil && latest.view == view {
		return latest
	}
	if len(s.x)+len(s.source) > indexWorthwhile || !(view.Width > 0 && view.Height > 0 && view.Zoom > 0) {
		return &writtenLabels{}
	}
	f := s.newFrame(context.Background(), view, Overlay{}, 1, 0)
	f.paintLabels(&paint.Extent{})
	s.latestLabels.Store(f.written)
	return f.written
}
