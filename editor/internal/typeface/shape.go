package typeface

import "github.com/netpad-go/netpad/editor/internal/maths"

// Point is a place in ems, with y running down from the baseline.
type Point struct{ X, Y float64 }

// Verb is what a Segment does.
type Verb uint8

// The verbs. A Move closes the contour before it.
const (
	Move Verb = iota
	Straight
	Cubic
)

// Segment is a step of an outline. Only a Cubic has control points.
type Segment struct {
	Verb       Verb
	C1, C2, To Point
}

// Shape is the outline of one or more characters that are set as one, such as a letter with its marks.
// It never changes.
type Shape struct {
	Outline []Segment
	Advance float64
	Text    string // its characters, from left to right; empty for an ornament
	Missing bool   // no font has the text, so the outline is a box

	min, max Point // of the outline's points
	thin     bool  // it is of the font for formulas, which has hairlines
}

// Searched returns the text by which a reader would look for the shape.
func (s *Shape) Searched() string {
	if s.thin {
		return maths.Unstyled(s.Text)
	}
	return s.Text
}

// Glyph is a shape in its place on a line, in ems of the line's font.
type Glyph struct {
	*Shape
	Point
	Size float64
}

// Rule is a line of a formula, such as a fraction's bar, in ems.
type Rule struct {
	Points []Point
	Width  float64
}

// add appends a segment as both font libraries number them: a move, a line, a quadratic or a cubic.
func (s *Shape) add(op int, at [3]Point) {
	switch op {
	case 0:
		s.append(Segment{Move, at[0], at[0], at[0]})
	case 1:
		s.append(Segment{Straight, at[0], at[0], at[0]})
	case 2:
		control := func(end Point) Point { return Point{(end.X + 2*at[0].X) / 3, (end.Y + 2*at[0].Y) / 3} }
		s.append(Segment{Cubic, control(s.Outline[len(s.Outline)-1].To), control(at[1]), at[1]})
	default:
		s.append(Segment{Cubic, at[0], at[1], at[2]})
	}
}

func (s *Shape) append(segment Segment) {
	if len(s.Outline) == 0 {
		s.min, s.max = segment.To, segment.To
	}
	s.Outline = append(s.Outline, segment)
	for _, p := range [...]Point{segment.C1, segment.C2, segment.To} {
		s.min = Point{min(s.min.X, p.X), min(s.min.Y, p.Y)}
		s.max = Point{max(s.max.X, p.X), max(s.max.Y, p.Y)}
	}
}

// stretched returns a copy that is so many times as wide and as tall.
func (s *Shape) stretched(across, down float64) *Shape {
	out := &Shape{Advance: across * s.Advance, Text: s.Text, Missing: s.Missing, thin: s.thin}
	scale := func(p Point) Point { return Point{across * p.X, down * p.Y} }
	for _, segment := range s.Outline {
		out.append(Segment{segment.Verb, scale(segment.C1), scale(segment.C2), scale(segment.To)})
	}
	return out
}

// box is glyphs and rules about an origin on the baseline, with the room that they take.
type box struct {
	Glyphs                 []Glyph
	Rules                  []Rule
	width, ascent, descent float64
}

func boxOf(s *Shape, size float64) box {
	return box{
		Glyphs:  []Glyph{{Shape: s, Size: size}},
		width:   size * s.Advance,
		ascent:  size * max(0, -s.min.Y),
		descent: size * max(0, s.max.Y),
	}
}

// put adds another box, magnified, with its origin at a point. It leaves the width as it is.
func (b *box) put(other box, at Point, size float64) {
	place := func(p Point) Point { return Point{at.X + size*p.X, at.Y + size*p.Y} }
	for _, g := range other.Glyphs {
		b.Glyphs = append(b.Glyphs, Glyph{g.Shape, place(g.Point), size * g.Size})
	}
	for _, r := range other.Rules {
		moved := Rule{Width: size * r.Width}
		for _, p := range r.Points {
			moved.Points = append(moved.Points, place(p))
		}
		b.Rules = append(b.Rules, moved)
	}
	b.ascent = max(b.ascent, size*other.ascent-at.Y)
	b.descent = max(b.descent, size*other.descent+at.Y)
}

// join adds another box, magnified, on the right.
func (b *box) join(other box, size float64) {
	b.put(other, Point{X: b.width}, size)
	b.width += size * other.width
}

func (b *box) rule(width float64, points ...Point) {
	b.Rules = append(b.Rules, Rule{points, width})
	for _, p := range points {
		b.ascent = max(b.ascent, width/2-p.Y)
		b.descent = max(b.descent, width/2+p.Y)
	}
}
