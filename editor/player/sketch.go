package player

import (
	"image/color"
	"slices"

	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt"
	"github.com/netpad-go/netpad/netpadfmt/trace"
)

// sketch gathers the marks of one frame.
type sketch struct {
	*Player
	inks
	crowding
	scene    *draw.Scene
	radius   float64   // of a vertex, in graph units
	legible  bool      // the vertices are large enough to carry numbers
	window   draw.Rect // in which numbers are worth making
	progress float64

	marks, key []draw.Mark
	stubs      map[int64]draw.Point // see stub
	unreached  map[int64]bool       // vertices that a growing walk has yet to meet
}

// Overlay adds the current step's arrows, numbers and lines to an overlay, as they stand at this moment.
func (p *Player) Overlay(overlay draw.Overlay, shown draw.View) draw.Overlay {
	s := p.newSketch(shown)
	views := p.views()
	for _, v := range views {
		s.show(v, views)
	}
	s.explainChanges()
	s.thin(shown)
	if p.pointed.Element.Part != "" {
		overlay.Hover = p.pointed.Element
	}
	if hover := overlay.Hover; hover.Part != "" && p.hasDiagrams && hover.Index < p.size(hover.Part) {
		s.light(hover)
	}
	overlay.Marks, overlay.Key = s.marks, s.key
	return overlay
}

// light makes a vertex or edge easy to find among the marks.
func (s *sketch) light(e draw.Element) {
	mark := draw.Mark{Kind: draw.Ring, Weight: 1.6}
	if e.Part == netpadfmt.Vertices {
		mark.From = s.at(int64(e.Index))
	} else {
		mark, _ = s.along(e.Index, draw.Line)
		mark.Weight = 3
	}
	mark.Color = s.theme.Selection()
	s.marks = append(s.marks, mark)
}

func (p *Player) newSketch(shown draw.View) *sketch {
	s := &sketch{
		Player:    p,
		inks:      inksOf(p.theme),
		scene:     p.Scene(),
		progress:  p.progress(),
		stubs:     map[int64]draw.Point{},
		unreached: map[int64]bool{},
	}
	s.radius = drawn.DefaultSize / 2 * s.scene.Unit()
	s.legible = s.radius*shown.Zoom >= 3.5
	farCorner := shown.ToGraph(draw.Point{X: shown.Width, Y: shown.Height})
	s.window = draw.Rect{Min: shown.Origin, Max: farCorner}.Grown(3 * s.radius)
	return s
}

// show adds the marks of one of the step's views.
func (s *sketch) show(v view, views []view) {
	walked := slices.ContainsFunc(views, func(other view) bool { return other.On == v.On && other.View == trace.Order })
	switch {
	case v.View == trace.To && v.site == alongArcs && !walked:
		s.arcs(v)
	case v.ringed:
		s.rings(v)
	case v.View == trace.Pointer && v.site == alongArcs && slices.Contains(s.step.Rows, v.ID):
		// Arrows between far arcs are a tangle, and the row tells the same.
	case v.View == trace.Pointer:
		s.pointers(v)
	case v.View == trace.Label, v.View == trace.Name:
		s.labels(v)
	case v.View == trace.Arrow && v.site == onEdges:
		s.directions(v)
	case v.View == trace.Order && v.site == alongArcs:
		s.walk(v)
	case v.View == trace.Order:
		s.arrivals(v)
	case v.site != alongArcs:
		s.explainColours(v)
	}
}

// explainChanges adds the colours that mark a change to the key, if the frame uses them.
func (s *sketch) explainChanges() {
	isGhost := func(m draw.Mark) bool { return m.Color == s.ghost }
	if slices.ContainsFunc(s.marks, isGhost) {
		s.explain(draw.Mark{Kind: draw.Arrow, Color: s.ghost, Weight: 0.6, Dashed: true}, "a step ago")
	}
	isFresh := func(m draw.Mark) bool { return m.Color == s.fresh && m.Kind != draw.Dot }
	if slices.ContainsFunc(s.marks, isFresh) || slices.Contains(s.edgeInks, hex(s.fresh)) {
		s.explain(draw.Mark{Kind: draw.Line, Color: s.fresh, Weight: 2}, "just changed")
	}
}

func (s *sketch) explain(sample draw.Mark, text string) {
	sample.Text = text
	s.key = append(s.key, sample)
}

// explainColours adds a view that colours the vertices or edges themselves to the key, if it colours any.
func (s *sketch) explainColours(v view) {
	explain := func(vertexInk color.NRGBA, edge draw.Mark, text string) {
		if v.site == onEdges {
			s.explain(edge, text)
		} else {
			s.explain(draw.Mark{Kind: draw.Dot, Color: vertexInk}, text)
		}
	}
	fails := func(x int64) bool { return !holds(x) }
	switch {
	case v.View == trace.Highlight && v.Name != "" && slices.ContainsFunc(v.Cells, holds):
		explain(s.filled, draw.Mark{Kind: draw.Line, Color: s.bold, Weight: 2}, v.Name)
	case v.View == trace.Live && slices.ContainsFunc(v.Cells, fails):
		explain(s.fadedVertex, draw.Mark{Kind: draw.Line, Color: s.faded, Dashed: true}, "not "+v.Name)
	case v.View == trace.Colour:
		first := s.theme.Category(0)
		explain(first, draw.Mark{Kind: draw.Line, Color: first, Weight: 2}, "a colour for each "+v.Name)
	}
}

func (s *sketch) at(vertex int64) draw.Point {
	return s.scene.Anchor(draw.Element{Part: netpadfmt.Vertices, Index: int(vertex)})
}

// ends returns the two ends of an arc. An end that is no vertex lies a little way from the other.
func (s *sketch) ends(v view, i int) (from, to draw.Point, ok bool) {
	switch a, b := v.from[i], v.to[i]; {
	case s.isVertex(a) && s.isVertex(b):
		return s.at(a), s.at(b), a != b
	case s.isVertex(a):
		return s.at(a), s.stub(v, a), b != trace.None
	case s.isVertex(b):
		return s.stub(v, b), s.at(b), a != trace.None
	}
	return from, to, false
}

// stub returns the loose end of the arcs that lead nowhere from a vertex: above it, unless an edge is in the way.
func (s *sketch) stub(v view, vertex int64) draw.Point {
	const length, manyStubs = 4.6, 100
	if end, known := s.stubs[vertex]; known {
		return end
	}
	ways := []draw.Point{{Y: -1}, {X: -1, Y: -1}, {X: 1, Y: -1}, {X: -1}, {X: 1}, {X: -1, Y: 1}, {X: 1, Y: 1}, {Y: 1}}
	for i := 0; i < len(v.from) && s.legible && len(s.stubs) < manyStubs; i++ {
		if v.from[i] == vertex && s.isVertex(v.to[i]) {
			edge := s.at(v.to[i]).Sub(s.at(vertex)).Unit()
			blocked := func(way draw.Point) bool { return way.Unit().Dot(edge) > 0.8 }
			if clear := slices.DeleteFunc(slices.Clone(ways), blocked); len(clear) > 0 {
				ways = clear
			}
		}
	}
	s.stubs[vertex] = s.at(vertex).Add(ways[0].Unit().Times(length * s.radius))
	return s.stubs[vertex]
}

// anchor returns the point that stands for member i.
func (s *sketch) anchor(v view, i int64) (draw.Point, bool) {
	switch {
	case i < 0 || i >= int64(len(v.Cells)):
		return draw.Point{}, false
	case v.site == onEdges:
		return s.scene.Anchor(draw.Element{Part: netpadfmt.Edges, Index: int(i)}), true
	case v.site == alongArcs:
		from, to, ok := s.ends(v, int(i))
		return from.Towards(to, 0.5).Add(to.Sub(from).Unit().Right().Times(s.radius)), ok
	}
	vertex, ok := s.vertex(v, int(i))
	return s.at(int64(vertex)), ok
}
