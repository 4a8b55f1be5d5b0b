package player

import (
	"image/color"
	"math"
	"slices"

	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/netpadfmt"
	"github.com/netpad-go/netpad/netpadfmt/trace"
)

func (s *sketch) arcs(v view) {
	for i := range v.Cells {
		if from, to, ok := s.ends(v, i); ok {
			s.stroke(draw.Mark{Kind: draw.Arrow, From: from, To: to, Shift: 0.62, Color: s.arc, Weight: 0.7})
		}
	}
	s.explain(draw.Mark{Kind: draw.Arrow, Color: s.arc, Weight: 0.7}, v.On)
}

// pointers draws an arrow from each member to the one that it names, with those that changed on top.
func (s *sketch) pointers(v view) {
	before := s.strokes
	for _, changed := range []bool{false, true} {
		for i := range v.Cells {
			if v.changed(i) == changed {
				s.pointerOf(v, i)
			}
		}
	}
	if s.strokes > before {
		s.explain(draw.Mark{Kind: draw.Arrow, Color: s.pointer}, v.Name)
	}
}

// pointerOf draws one arrow. One that changed swings across, and leaves a ghost where it was.
func (s *sketch) pointerOf(v view, i int) {
	from, placed := s.anchor(v, int64(i))
	if !placed {
		return
	}
	roomy := s.legible && v.site == atVertices
	weight := 1.0
	if v.site == alongArcs {
		weight = 0.75
	}
	arrow := func(to draw.Point, ink color.NRGBA, weight float64) {
		// The bow clears any edge beneath, and grows more slowly than the length.
		bend := min(0.18, 0.42*math.Sqrt(s.radius/to.Sub(from).Length()))
		s.stroke(draw.Mark{
			Kind:   draw.Arrow,
			From:   from,
			To:     to,
			Color:  ink,
			Weight: weight,
			Bend:   bend,
			Dashed: ink == s.ghost,
		})
	}
	to, points := s.anchor(v, v.Cells[i])
	if !v.changed(i) {
		if points && (to != from || roomy) {
			arrow(to, s.pointer, weight)
		}
		return
	}
	was, pointed := s.anchor(v, v.old[i])
	if !pointed {
		was = from
	} else if was != from && roomy {
		arrow(was, s.ghost, 0.6)
	}
	if !points {
		to = from
	}
	if s.progress < 1 {
		to = was.Towards(to, eased(s.progress))
	}
	if points || to.Sub(from).Length() > 2*s.radius {
		arrow(to, s.fresh, weight)
	}
}

func (s *sketch) rings(v view) {
	ring := draw.Mark{Kind: draw.Ring, Color: s.theme.Text, Weight: 0.8}
	for i := 0; i < len(v.Cells) && s.legible; i++ {
		if at, ok := s.anchor(v, int64(i)); ok && holds(v.Cells[i]) && s.window.Contains(at) {
			ring.From = at
			s.marks = append(s.marks, ring)
		}
	}
	s.explain(ring, v.Name)
}

func (s *sketch) badge(v view, i int, ink color.NRGBA) {
	at, ok := s.anchor(v, int64(i))
	if !ok || !s.legible || !s.window.Contains(at) || v.Cells[i] == trace.None {
		return
	}
	s.marks = append(s.marks, draw.Mark{
		Kind:    draw.Badge,
		From:    at,
		Color:   ink,
		Text:    s.text(v, v.Cells[i]),
		Centred: v.site != atVertices,
	})
}

func (s *sketch) labels(v view) {
	for i := 0; i < len(v.Cells) && s.legible; i++ {
		switch {
		case v.On == trace.Vertices && s.unreached[int64(i)]:
		case v.changed(i):
			s.badge(v, i, s.fresh)
		default:
			s.badge(v, i, s.tag)
		}
	}
	s.explain(draw.Mark{Kind: draw.Badge, Color: s.tag}, v.Name)
}

// along returns a mark that follows edge e, bent as the edge is. A loop has none.
func (s *sketch) along(e int, kind draw.MarkKind) (mark draw.Mark, ok bool) {
	source, target := s.File.Graph.Ends()
	from, to := s.at(int64(source[e])), s.at(int64(target[e]))
	chord := to.Sub(from)
	bulge := s.scene.Anchor(draw.Element{Part: netpadfmt.Edges, Index: e}).Sub(from).Dot(chord.Right())
	bend := bulge / max(chord.Dot(chord), 1e-18)
	return draw.Mark{Kind: kind, From: from, To: to, Bend: bend, Edge: e + 1}, from != to
}

func (s *sketch) directions(v view) {
	for e, x := range v.Cells {
		arrow, ok := s.along(e, draw.Arrow)
		if !ok || !holds(x) {
			continue
		}
		if x < 0 {
			arrow.From, arrow.To = arrow.To, arrow.From
			arrow.Bend = -arrow.Bend
		}
		arrow.Color = s.theme.Text
		arrow.Weight = 1.6
		if own, coloured := draw.ParseColor(s.edgeInks[e]); coloured {
			arrow.Color, arrow.Weight = own, 2.2
		}
		s.stroke(arrow)
	}
	s.explain(draw.Mark{Kind: draw.Arrow, Color: s.theme.Text}, v.Name)
}

// arrivals shows groups of edges or vertices, such as ears, one after another in the order of their numbers.
func (s *sketch) arrivals(v view) {
	places := ranks(v.Cells)
	groups := slices.Max(append([]int{-1}, places...)) + 1
	for i, place := range places {
		if place < 0 || v.moves() && float64(place) > s.progress*float64(groups) {
			continue
		}
		if v.site == onEdges {
			if line, ok := s.along(i, draw.Line); ok {
				line.Color = s.theme.Category(place)
				line.Weight = 2.2
				s.stroke(line)
			}
		}
		s.badge(v, i, s.theme.Category(place))
	}
	s.explain(draw.Mark{Kind: draw.Badge, Color: s.theme.Category(0)}, v.Name)
}
