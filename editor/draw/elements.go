package draw

import (
	"image/color"
	"math"
	"slices"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
	"github.com/netpad-go/netpad/editor/internal/tint"
	"github.com/netpad-go/netpad/internal/drawn"
)

// selectedThickening is how much wider an edge is drawn while it is selected.
const selectedThickening = 0.75

func bolder(width float64) float64 { return max(width+1.1, min(2.5*width, width+2.5)) }

// lineWidth returns an edge's width on screen.
func (s *Scene) lineWidth(e int, z *sizes) float64 {
	width := z.line
	if s.edges.sizes != nil && s.edges.sizes[e] > 0 {
		width *= float64(s.edges.sizes[e]) / drawn.DefaultWidth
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

// edgeBrush is what the edges of one tier have in common in a frame.
type edgeBrush struct {
	pen
	usual   color.NRGBA // of an edge that has no colour of its own
	uniform bool        // every edge takes the usual colour
	thicken float64
	arrowed bool
}

func (f *frame) brushFor(t tier) edgeBrush {
	b := edgeBrush{pen: f.penFor(t)}
	b.arrowed = f.arrowed(t, b.pen)
	switch {
	case t == selectedTier:
		b.usual = f.theme.accent
		b.uniform = !f.edgesGlow()
		b.thicken = selectedThickening
	case f.muted && !b.arrowed: // the directions may be the answer
		b.usual = tint.Mix(f.theme.mutedEdge, f.theme.Edge, b.deepen)
	default: // faint lines need a stronger colour to add up to anything
		b.usual = tint.Mix(f.theme.Edge, f.theme.Text, b.deepen/2)
	}
	return b
}

func (f *frame) paintEdges(c paint.Canvas, t tier) {
	crowd := &f.tiers[t]
	if crowd.count == 0 {
		return
	}
	brush := f.brushFor(t)
	c.Parts(f.shownEdges.parts(), func(part int, c paint.Canvas) {
		if f.ctx.Err() != nil {
			return
		}
		var s paint.Stroke
		for e := range f.shownEdges.part(part) {
			if crowd.sampled(e) && f.tierOf(e) == t {
				f.setStroke(&s, e, &brush)
				c.Stroke(&s)
			}
		}
	})
}

// setStroke sets a stroke to show edge e.
func (f *frame) setStroke(s *paint.Stroke, e int, brush *edgeBrush) {
	u, v := f.source[e], f.target[e]
	s.Width = (f.lineWidth(e, &f.sizes) + brush.thicken) * brush.widen
	s.Head = 0
	s.Clipped = f.clipped(e)
	arrowed := brush.arrowed && !f.twoWay.has(e)
	switch {
	case s.Clipped:
		f.setClippedCourse(s, e, arrowed)
	case f.straight(e):
		s.From = f.view.ToScreen(f.at(u))
		s.To = f.view.ToScreen(f.at(v))
		s.Bent = false
		s.Before = s.Before[:0]
	default:
		s.Follow(f.onScreen(e, &f.view, s.Before))
	}
	ink, own := f.edges.color(e)
	if !own || brush.uniform {
		ink = brush.usual
	}
	if brush.opacity < 1 {
		ink = faded(ink, brush.opacityOf(s.To.Sub(s.From).Length()))
	}
	s.Color = ink
	s.Dash = paint.Dash(f.edges.form(e))
	s.Edge = int32(e + 1)
	s.Source, s.Target = u+1, v+1
	if arrowed && !s.Clipped {
		f.setArrowhead(s, v)
	}
}

// smallestHead is the length below which an arrowhead is left out.
const smallestHead = 3

// setClippedCourse makes a stroke follow an edge from outline to outline, and gives it any arrowhead.
func (f *frame) setClippedCourse(s *paint.Stroke, e int, arrowed bool) {
	path, to := f.drawnPart(e, &f.view, &f.sizes, s.Before)
	if arrowed {
		s.Gap = to.RimWidth/2 + 0.3
		if head := min(f.head+1.5*s.Width, 0.8*(path.Length()-s.Gap)); head >= smallestHead {
			s.Head = head
			path = path.Steadied(s.Gap + 0.6*head)
		}
	}
	s.Follow(path)
}

// setArrowhead gives a stroke an arrowhead at the rim of vertex v, as large as there is room for.
func (f *frame) setArrowhead(s *paint.Stroke, v int32) {
	radius := f.radius(v, &f.sizes)
	s.Gap = radius
	if shape := f.shape(v); shape != paint.Circle {
		s.Gap *= shape.Reach(s.At(s.Approach(radius)).Sub(s.To).Unit())
	}
	s.Gap += rimWidth(radius)/2 + 0.3
	room := 2*s.At(0.5).Sub(s.To).Length() - s.Gap - f.radius(s.Source-1, &f.sizes)
	s.Head = min(f.head+1.5*s.Width, 0.7*room)
	if s.Head < smallestHead {
		s.Head = 0
	}
}

// vertexColors returns the fill and rim for a vertex's own colour, which may be unset.
func (a *appearance) vertexColors(own color.NRGBA) (fill, rim color.NRGBA) {
	switch {
	case own.A != 0:
		rim = tint.Mix(own, a.theme.Text, 0.3)
		if a.theme.dark() && lightness(own) < 0.2 {
			rim = tint.Mix(own, a.theme.Text, 0.55)
		}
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

// setNode sets a node to show vertex v. As it shrinks, its rim closes up to leave a plain dot.
func (f *frame) setNode(n *paint.Node, v int) {
	own, colored := f.vertices.color(v)
	f.setOutline(n, int32(v), &f.view, &f.sizes)
	n.Vertex = int32(v + 1)
	n.Fill, n.Rim = f.vertexColors(own)
	if f.sized != nil || f.outlines != nil {
		f.dress(n, v)
		if n.Fill.A == 0 {
			return
		}
	}
	if marked(f.overlay.SelectedVertices, v) {
		n.Rim = f.theme.accent
		if n.Radius < 3 {
			n.Radius += 0.6
			colored = false
		}
	}
	switch {
	case n.Radius < 3:
		n.RimWidth = 0
		if !colored || math.Abs(lightness(own)-lightness(f.theme.Background)) < 0.12 {
			n.Fill = n.Rim
		}
	case n.Radius < 6 && !colored:
		n.Fill = tint.Mix(n.Fill, n.Rim, (6-n.Radius)/3)
	}
}

// dress gives a node what only a drawing says of vertex v.
func (f *frame) dress(n *paint.Node, v int) {
	n.Behind = slices.Contains(f.enclosures(), v)
	_, colored := f.vertices.color(v)
	answered := f.vertices.highlighted(v) || colored && f.vertices.answers
	switch group, folded := f.foldOf(v); {
	case folded:
		n.Fill, n.Rim = f.cardColors(group)
		if f.vertices.highlighted(v) {
			n.RimWidth *= 1.6
		}
	case n.Shape == paint.None && answered:
		n.Shape = paint.Rounded
		n.Corner = 0.4 * n.Radius
	case n.Shape == paint.None:
		n.Fill, n.Rim = color.NRGBA{}, color.NRGBA{}
	case f.outlines != nil && f.outlines[v].A != 0 && !answered:
		n.Rim = f.outlines[v]
	}
}

func (f *frame) paintEnclosures(c paint.Canvas) {
	var n paint.Node
	for _, v := range f.enclosures() {
		if f.shownVertices.has(v) {
			f.setNode(&n, v)
			c.Node(&n)
		}
	}
}

// paintVertices paints those of the visible vertices that are wanted.
func (f *frame) paintVertices(c paint.Canvas, wanted func(v int) bool) {
	// Dots that would tile their area fade, to let the edges show.
	coverage := float64(f.dots.count) * f.diameter * f.diameter / f.inkedArea
	opacity, growth := 1.0, 1.0
	if f.diameter < 3 && f.vertices.colors == nil {
		opacity = min(max(0.3/coverage, 0.25), 1)
	}
	if f.dots.share < 1 {
		growth = min(1/math.Sqrt(f.dots.share), max(1, 1.5/f.diameter/f.scale))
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
				f.setNode(&n, v)
				if !whole {
					n.Fill = faded(n.Fill, opacity)
					n.Radius *= growth
				}
				if !n.Behind {
					c.Node(&n)
				}
			}
		}
	})
}
