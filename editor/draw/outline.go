package draw

import (
	"math"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
	"github.com/netpad-go/netpad/internal/drawn"
)

// sizes are the dimensions on screen, at one zoom, of a vertex and an edge with no style.
type sizes struct {
	diameter, line float64
	head           float64 // of an arrow, before its line's width adds to it
	zoom           float64
	natural        float64 // the size of a unit
	card           float64 // the zoom for collapsed groups and plain notes, whose text keeps step with the labels
}

// sizesAt lets vertices shrink with the zoom until they are dots. Past their natural size they grow
// more slowly than the drawing, so zooming in always makes room. A drawing to scale only gets magnified.
func (s *Scene) sizesAt(zoom float64) sizes {
	const greatestMagnification = 64
	z := sizes{zoom: zoom, natural: min(zoom*s.Unit(), greatestMagnification), card: zoom}
	side := zoom * max(s.Bounds().Width(), s.Bounds().Height())
	dot := min(max(0.26*side/math.Sqrt(float64(len(s.x)+1)), 1.1), 6.5)
	if s.toScale {
		z.diameter = max(drawn.DefaultSize*z.natural, dot)
		z.line = max(0.75, drawn.DefaultWidth*z.natural)
		z.head = 8.8 * max(z.natural, 0.4)
		return z
	}
	magnified := z.natural
	if magnified > 1 {
		magnified = min(math.Pow(magnified, 0.4), 1.75)
	}
	// While there is room, they stay large enough to hold their ids.
	roomy := min(0.36*zoom*min(s.gap(), 130*s.Unit()), 19)
	z.diameter = max(drawn.DefaultSize*magnified, roomy, dot)
	z.line = max(0.75, drawn.DefaultWidth*math.Sqrt(z.diameter/drawn.DefaultSize))
	z.head = 2.5 + 4.2*z.line
	legible := min(side/280/math.Sqrt(float64(s.folds+1)), 0.8)
	z.card = max(magnified, legible) / s.Unit()
	return z
}

// radius returns half a symbol's size on screen.
func (s *Scene) radius(v int32, z *sizes) float64 {
	diameter := z.diameter
	if s.vertices.sizes != nil && s.vertices.sizes[v] > 0 {
		diameter = max(diameter*float64(s.vertices.sizes[v])/drawn.DefaultSize, min(diameter, 2))
	}
	if s.vertices.highlighted(int(v)) {
		diameter = max(1.15*diameter, min(1.8*diameter+1, 11))
	}
	return diameter / 2
}

func (s *Scene) shape(v int32) paint.Shape { return paint.Shape(s.vertices.form(int(v))) }

// symbolic reports whether a vertex is one of the symbols, which hide the ends of their edges.
func (s *Scene) symbolic(v int32) bool { return int(s.shape(v)) < paint.Symbols && !s.boxed(int(v)) }

// setOutline gives a node the place and shape of vertex v on screen, and the width of its rim.
func (s *Scene) setOutline(n *paint.Node, v int32, view *View, z *sizes) {
	n.Centre = view.ToScreen(s.at(v))
	n.Radius = s.radius(v, z)
	n.Shape = s.shape(v)
	n.RimWidth = rimWidth(n.Radius)
	n.Half, n.Corner = Point{}, 0
	if !s.symbolic(v) {
		s.setBox(n, v, z)
	}
}

func (s *Scene) setBox(n *paint.Node, v int32, z *sizes) {
	const thinnest = 0.6
	natural := n.Radius / (drawn.DefaultSize / 2)
	switch _, folded := s.foldOf(int(v)); {
	case folded:
		n.Half = s.halves[v].Times(z.card)
		natural = min(z.card*s.unit, 8)
	case s.boxed(int(v)):
		n.Half = pt(max(s.halves[v].X*z.zoom, thinnest), max(s.halves[v].Y*z.zoom, thinnest))
		natural = z.natural
	case n.Shape == paint.Ellipse:
		n.Half = pt(drawn.EllipseWidth*n.Radius, drawn.EllipseHeight*n.Radius)
	default:
		n.Half = pt(n.Radius, n.Radius)
	}
	n.Radius = min(n.Half.X, n.Half.Y)
	if s.toScale {
		n.RimWidth = min(max(1.25*natural, 0.75), n.Radius/2)
	} else {
		n.RimWidth = min(rimWidth(drawn.DefaultSize/2*natural), n.Radius/2)
	}
	if n.Shape == paint.Rounded {
		n.Corner = min(0.45*n.Radius, 9*natural)
	}
}

func rimWidth(radius float64) float64 { return min(radius/7, 2) }

// swell makes a node larger by a margin all round.
func swell(n *paint.Node, margin float64) {
	n.Radius += margin
	if !n.Boxed() {
		return
	}
	if n.Rectangular() {
		n.Shape = paint.Rounded
		n.Corner += margin
	} else if !n.Round() {
		margin *= 1.4 // for the slanting sides
	}
	n.Half = n.Half.Add(pt(margin, margin))
}
