package draw

import (
	"image/color"
	"math"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
)

func bolder(width float64) float64 { return max(width+1.1, min(2.5*width, width+2.5)) }

// lineWidth returns an edge's width on screen.
func (s *Scene) lineWidth(e int, z sizes) float64 {
	width := z.line
	if s.edges.sizes != nil && s.edges.sizes[e] > 0 {
		width *= float64(s.edges.sizes[e]) / defaultWidth
	} else if _, colored := s.edges.color(e); colored && s.edges.answers && !s.edges.highlighted(e) {
		width *= 1.7 // a hue is hard to tell from a thin line
	}
	if s.edges.highlighted(e) {
		return bolder(width)
	}
	return width
}

// arrowed reports whether a tier is sparse enough for arrowheads to be made out.
func (f *frame) arrowed(t tier, p pen) bool {
	c := &f.tiers[t]
	return f.directed && p.deepen < 0.4 && c.length > 9*float64(c.count)
}

func (f *frame) paintEdges(c paint.Canvas, t tier) {
	crowd, pen := &f.tiers[t], f.penFor(t)
	if crowd.count == 0 {
		return
	}
	// Faint lines need a stronger colour to add up to anything.
	usual := mix(f.theme.Edge, f.theme.Text, pen.deepen/2)
	if t == selectedTier {
		usual = f.theme.accent
	} else if f.muted && !f.arrowed(t, pen) { // the directions may be the answer
		usual = mix(f.theme.mutedEdge, f.theme.Edge, pen.deepen)
	}
	arrowed, glowing := f.arrowed(t, pen), f.edgesGlow()
	c.Parts(f.shownEdges.parts(), func(part int, c paint.Canvas) {
		if f.ctx.Err() != nil {
			return
		}
		var s paint.Stroke
		for e := range f.shownEdges.part(part) {
			if !crowd.sampled(e) || f.tierOf(e) != t {
				continue
			}
			u, v := f.source[e], f.target[e]
			if f.straight(e) {
				s.From, s.To, s.Bent = f.view.ToScreen(f.at(u)), f.view.ToScreen(f.at(v)), false
			} else {
				s.Curve = f.onScreen(e, &f.view)
			}
			ink, own := f.edges.color(e)
			if !own || t == selectedTier && !glowing {
				ink = usual
			}
			if pen.opacity < 1 {
				ink = faded(ink, pen.opacityOf(s.To.Sub(s.From).Length()))
			}
			s.Color, s.Width, s.Dash = ink, f.lineWidth(e, f.sizes), paint.Dash(f.edges.form(e))
			if t == selectedTier {
				s.Width += 0.75
			}
			s.Width *= pen.widen
			s.Edge, s.Source, s.Target = int32(e+1), u+1, v+1
			if arrowed {
				f.aim(&s, v)
			}
			c.Stroke(&s)
		}
	})
}

// aim gives a stroke an arrowhead at the rim of vertex v, as large as there is room for.
func (f *frame) aim(s *paint.Stroke, v int32) {
	radius := f.radius(v, f.sizes)
	s.Gap = radius
	if shape := f.shape(v); shape != paint.Circle {
		s.Gap *= shape.Reach(s.At(s.Approach(radius)).Sub(s.To).Unit())
	}
	s.Gap += rimWidth(radius)/2 + 0.3
	room := 2*s.At(0.5).Sub(s.To).Length() - s.Gap - f.radius(s.Source-1, f.sizes)
	s.Head = min(2.5+4.2*f.line+1.5*s.Width, 0.7*room)
	if s.Head < 3 {
		s.Head = 0
	}
}

func rimWidth(radius float64) float64 { return min(radius/7, 2) }

// vertexColors returns the fill and rim for a vertex's own colour, which may be unset.
func (a *appearance) vertexColors(own color.NRGBA) (fill, rim color.NRGBA) {
	switch {
	case own.A != 0:
		rim = mix(own, a.theme.Text, 0.3)
		rim.A = 255
		return own, rim
	case a.muted:
		return a.theme.mutedVertex, a.theme.mutedRim
	}
	return a.theme.vertex, a.theme.vertexRim
}

func (f *frame) prominent(v int) bool {
	return f.vertices.highlighted(v) || marked(f.overlay.SelectedVertices, v)
}

// dress sets a node to show vertex v. As it shrinks, its rim closes up to leave a plain dot.
func (f *frame) dress(n *paint.Node, v int) {
	own, colored := f.vertices.color(v)
	n.Centre, n.Radius, n.Shape, n.Vertex = f.view.ToScreen(f.at(int32(v))), f.radius(int32(v), f.sizes), f.shape(int32(v)), int32(v+1)
	n.Fill, n.Rim = f.vertexColors(own)
	n.RimWidth = rimWidth(n.Radius)
	if marked(f.overlay.SelectedVertices, v) {
		n.Rim = f.theme.accent
		if n.Radius < 3 {
			n.Radius, colored = n.Radius+0.6, false
		}
	}
	switch {
	case n.Radius < 3:
		n.RimWidth = 0
		if !colored || math.Abs(lightness(own)-lightness(f.theme.Background)) < 0.12 {
			n.Fill = n.Rim
		}
	case n.Radius < 6 && !colored:
		n.Fill = mix(n.Fill, n.Rim, (6-n.Radius)/3)
	}
}

// paintVertices paints those of the visible vertices that are wanted.
func (f *frame) paintVertices(c paint.Canvas, wanted func(v int) bool) {
	// Dots that would tile their area fade, to let the edges show.
	coverage := float64(f.dots.count) * f.diameter * f.diameter / f.inkedArea
	opacity, swell := 1.0, 1.0
	if f.diameter < 3 && f.vertices.colors == nil {
		opacity = min(max(0.3/coverage, 0.25), 1)
	}
	if f.dots.share < 1 {
		swell = min(1/math.Sqrt(f.dots.share), max(1, 1.5/f.diameter/f.scale))
	}
	fewProminent := f.dots.prominent < 20_000
	c.Parts(f.shownVertices.parts(), func(part int, c paint.Canvas) {
		if f.ctx.Err() != nil {
			return
		}
		var n paint.Node
		for v := range f.shownVertices.part(part) {
			whole := fewProminent && f.prominent(v)
			if (whole || f.dots.sampled(v)) && wanted(v) {
				f.dress(&n, v)
				if !whole {
					n.Fill, n.Radius = faded(n.Fill, opacity), n.Radius*swell
				}
				c.Node(&n)
			}
		}
	})
}
