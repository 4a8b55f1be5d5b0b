package placer

import "github.com/netpad-go/netpad/editor/draw/internal/paint"

// Obstacle is a rectangle, or the ellipse that fills it, on which no label may lie.
type Obstacle struct {
	Box    paint.Rect
	Round  bool
	Vertex int32 // the number from 1 of the vertex that this is, or 0 for a text
}

// onUnitDisc maps the obstacle's ellipse to the unit disc.
func (o *Obstacle) onUnitDisc(p paint.Point) paint.Point {
	p = p.Sub(o.Box.Centre())
	return paint.Point{X: 2 * p.X / o.Box.Width(), Y: 2 * p.Y / o.Box.Height()}
}

// Overlaps reports whether a rectangle touches the obstacle.
func (o *Obstacle) Overlaps(r paint.Rect) bool {
	if touches := o.Box.Overlaps(r); !touches || !o.Round {
		return touches
	}
	centre := o.Box.Centre()
	nearest := paint.Point{X: min(max(centre.X, r.Min.X), r.Max.X), Y: min(max(centre.Y, r.Min.Y), r.Max.Y)}
	return o.onUnitDisc(nearest).Length() < 1
}

// stops reports whether a leader would come within some clearance of the obstacle.
func (o Obstacle) stops(l *Leader, clearance float64) bool {
	o.Box = o.Box.Grown(clearance)
	if !l.crosses(o.Box) {
		return false
	}
	if !o.Round {
		return true
	}
	from := o.onUnitDisc(l.From)
	way := o.onUnitDisc(l.To).Sub(from)
	along := min(max(-from.Dot(way)/way.Dot(way), 0), 1)
	return from.Add(way.Times(along)).Length() < 1
}

// Leader is a line from what is labelled to its label. The zero value is none.
type Leader struct{ From, To paint.Point }

// Drawn reports whether there is a line.
func (l *Leader) Drawn() bool { return l.From != l.To }

func (l *Leader) crosses(r paint.Rect) bool {
	if !l.Drawn() || !r.Overlaps(paint.Spanning(l.From, l.To)) {
		return false
	}
	_, _, inside := r.Clip(l.From, l.To)
	return inside
}

// separates reports whether the ends of m lie on opposite sides of the line through l, or on it.
func (l *Leader) separates(m *Leader) bool {
	normal := l.To.Sub(l.From).Right()
	return normal.Dot(m.From.Sub(l.From))*normal.Dot(m.To.Sub(l.From)) <= 0
}

func (l *Leader) meets(m *Leader) bool {
	return l.Drawn() && m.Drawn() && l.separates(m) && m.separates(l) &&
		paint.Spanning(l.From, l.To).Overlaps(paint.Spanning(m.From, m.To))
}

// Spot is a place where a label might go.
type Spot struct {
	Box    paint.Rect
	Leader Leader
	Cost   float64
	Choice int // the caller's own number for it
}

func (s *Spot) bounds() paint.Rect {
	if s.Leader.Drawn() {
		return s.Box.Union(paint.Spanning(s.Leader.From, s.Leader.To))
	}
	return s.Box
}

func padded(r paint.Rect, by paint.Point) paint.Rect {
	return paint.Rect{Min: r.Min.Sub(by), Max: r.Max.Add(by)}
}

// conflicts reports whether two labels would come within a gap of each other, or either's leader cross the other.
func (s *Spot) conflicts(t *Spot, gap paint.Point) bool {
	ends := paint.Point{X: gap.X / 3}
	return padded(s.Box, gap).Overlaps(t.Box) || s.Leader.meets(&t.Leader) ||
		s.Leader.crosses(padded(t.Box, ends)) || t.Leader.crosses(padded(s.Box, ends))
}
