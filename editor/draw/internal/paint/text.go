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
	width := t.Font.Width(t.Text)
	shift := [...]float64{Middle: 0, Start: width / 2, End: -width / 2}[t.Align]
	return Around(Point{t.At.X + shift, t.At.Y}, width, 1.15*t.Font.Size)
}
