package draw

import (
	"cmp"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
	"github.com/netpad-go/netpad/editor/internal/extent"
	"github.com/netpad-go/netpad/editor/internal/pick"
	"github.com/netpad-go/netpad/editor/internal/typeface"
	"github.com/netpad-go/netpad/internal/drawn"
)

// labelSide is where a label lies: beside its vertex, in the order of preference, or inside it.
type labelSide uint8

const (
	automatic labelSide = iota
	below
	above
	toRight
	toLeft
	// The four corners follow, which only automatic labels take.
	inside = toLeft + 5
)

var sideNamed = map[string]labelSide{"inside": inside, "above": above, "below": below, "left": toLeft, "right": toRight}

func (s *Scene) side(v int) labelSide {
	if s.sides == nil {
		return automatic
	}
	return s.sides[v]
}

// ownText returns what a vertex is called, whatever an answer says of it.
func (s *Scene) ownText(v int) string {
	if s.vertices.mappedAnswer {
		return cmp.Or(cell(s.vertices.labels, v), s.ids.ID(v))
	}
	return cmp.Or(s.vertices.label(v), s.ids.ID(v))
}

// exactFont returns the font of a vertex's label in graph coordinates.
func (s *Scene) exactFont(v int) typeface.Font {
	return typeface.Font{Size: cmp.Or(s.vertices.labelSize(v), drawn.FontSize*s.unit), Math: s.math}
}

// labelInBox sets the label of a vertex with a box in graph coordinates, so that it looks the same at any zoom.
func (s *Scene) labelInBox(v int) extent.BoxLabel {
	box := extent.Size{Width: 2 * s.halves[v].X, Height: 2 * s.halves[v].Y}
	shape := drawn.Shape.Choices[s.shape(int32(v))]
	return extent.InBox(s.ownText(v), s.exactFont(v), s.vertices.labelSize(v) == 0, shape, box)
}

// labelFootprint returns the graph rectangle of a vertex's label, given the vertex about the origin.
// An automatic label that will not fit inside counts as lying below.
func (s *Scene) labelFootprint(v int, n *paint.Node) Rect {
	side := s.side(v)
	if s.boxed(v) && (side == automatic || side == inside) {
		if label := s.labelInBox(v); label.Fits || side == inside || s.shape(int32(v)) == paint.None {
			return paint.Around(Point{}, label.Width, label.Height)
		}
	}
	block := s.exactFont(v).Block(s.ownText(v), 0)
	size := pt(block.Width, block.Height)
	if side == inside || side == automatic && !s.boxed(v) && size.X < 2.2*n.Radius && size.Y < 2*n.Radius {
		return paint.Around(Point{}, size.X, size.Y)
	}
	return paint.Around(offsetBeside(n, size, cmp.Or(side, below), s.unit), size.X, size.Y)
}

// writeInBox writes a vertex's label in its box, unless that is an automatic label that does not fit there.
func (l *labeller) writeInBox(v int, n *paint.Node) (written bool) {
	if font := l.exactFont(v); !l.figure && font.Size*l.zoom < tinyFont || l.isFrame(v) {
		return true
	}
	label := l.labelInBox(v)
	if !label.Fits && l.side(v) == automatic && l.shape(int32(v)) != paint.None {
		return false
	}
	centre := n.Centre
	if n.Shape == paint.Triangle && label.Fits {
		centre.Y += 0.45 * n.Half.Y
	}
	label.Font.Size *= l.zoom
	return l.writeOnNode(n, label.Block, l.zoom, centre, label.Font, label.Fits)
}

// writeOnNode writes a label over a vertex. What sticks out of a fill that is unlike the ground gets a halo.
// In a figure, a label that would overlap anything else is not written.
func (l *labeller) writeOnNode(
	n *paint.Node, block typeface.Block, zoom float64, centre Point, font typeface.Font, fits bool,
) (written bool) {
	if !l.legible(font) || len(block.Lines) == 0 {
		return true
	}
	size := pt(block.Width*zoom, max(block.Height*zoom, typeface.Leading*font.Size))
	centre, found := l.clearPlaceOn(n, centre, size)
	if !found {
		return false
	}
	v := int(n.Vertex - 1)
	ground := l.groundAt(centre)
	fill := over(n.Fill, ground)
	t := paint.Text{Font: font, Color: l.inkFor(&l.vertices, v, l.theme.inkOn(fill), fill), Vertex: n.Vertex}
	if !fits && l.theme.inkOn(fill) != l.theme.inkOn(ground) {
		t.Halo = fill
	}
	box := paint.Around(centre, block.Width*zoom, block.Height*zoom)
	if l.figure {
		l.reserve(paint.Around(centre, size.X, size.Y))
	} else if !fits || n.Behind {
		l.room.take(box)
	}
	l.write(block, zoom, centre, t)
	l.written.add(pick.Vertex, v, box, true)
	l.chosen.choose(v, inside)
	return true
}
