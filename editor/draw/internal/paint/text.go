package paint

import (
	"image/color"

	"github.com/netpad-go/netpad/editor/internal/typeface"
)

// Align says which part of a text lies at its anchor.
type Align uint8

// The alignments.
const (
	Middle Align = iota
	Start
	End
)

// HaloWidth is how far a text's halo extends from its letters.
const HaloWidth = 2.0

// Text is one line, anchored at half the height of its capitals.
type Text struct {
	At          Point
	Text        string
	Font        typeface.Font
	Align       Align
	Color, Halo color.NRGBA

	// Vertex or Edge is the number from 1 of what the text labels, and Along its parameter on that edge.
	Vertex, Edge int32
	Along        float64
}

// Baseline returns the y on which the letters stand.
func (t *Text) Baseline() float64 { return t.At.Y + 0.35*t.Font.Size }

// Bounds returns the rectangle of the letters, without the halo.
func (t *Text) Bounds() Rect {
	m := t.Font.Measure(t.Text)
	shift := [...]float64{Middle: 0, Start: m.Width / 2, End: -m.Width / 2}[t.Align]
	return Around(Point{t.At.X + shift, t.At.Y + (m.Below-m.Above)/2}, m.Width, 1.15*t.Font.Size+m.Above+m.Below)
}

// Pen is where a line of text, or one of its glyphs, starts on its baseline, and how long an em is.
type Pen struct {
	Point
	Em float64
}

// Pen returns the start of the line.
func (t *Text) Pen() Pen { return Pen{Point{t.Bounds().Min.X, t.Baseline()}, t.Font.Size} }

// At returns the place of a point that is given in ems.
func (p Pen) At(ems typeface.Point) Point { return p.Add(Point(ems).Times(p.Em)) }

// Of returns the pen of one of the line's glyphs.
func (p Pen) Of(g typeface.Glyph) Pen { return Pen{p.At(g.Point), p.Em * g.Size} }

// Rule returns a rule of the line as a figure.
func (p Pen) Rule(r typeface.Rule, ink color.NRGBA) *Area {
	a := &Area{Rim: ink, RimWidth: r.Width * p.Em}
	for _, ems := range r.Points {
		a.Points = append(a.Points, p.At(ems))
	}
	return a
}
