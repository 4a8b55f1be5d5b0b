// Package typeface measures, sets and rasterises text. Its font is Liberation Sans, whose widths equal those of
// Arial and Helvetica, so text keeps its place in a viewer that has any of the three. Formulas are in
// Latin Modern Math, and what neither has comes from the system's fonts.
//
// A plain line is one whose letters stand side by side in Liberation Sans. Any other is shaped, as a Setting.
package typeface

import (
	"fmt"
	"iter"
	"slices"

	"codeberg.org/go-fonts/liberation/liberationsansbold"
	"codeberg.org/go-fonts/liberation/liberationsansregular"

	"github.com/netpad-go/netpad/internal/words"
)

// Font is a size, in units to the em, and a weight.
type Font struct {
	Size float64
	Bold bool
	Math bool // text between $ signs is maths
}

// TrueType returns the font file of plain lines, for embedding.
func (f Font) TrueType() []byte {
	if f.Bold {
		return liberationsansbold.TTF
	}
	return liberationsansregular.TTF
}

// Metrics is the length of a line, and how much more room than a plain line it needs above and below.
type Metrics struct{ Width, Above, Below float64 }

// Measure returns the metrics of a line of text.
func (f Font) Measure(text string) Metrics {
	const plainAscent, plainDescent = 0.88, 0.22
	if s := f.Set(text); s != nil {
		return Metrics{s.width * f.Size, max(0, s.ascent-plainAscent) * f.Size, max(0, s.descent-plainDescent) * f.Size}
	}
	var m Metrics
	letters := f.letters()
	for _, r := range text {
		m.Width += letters.shape(r).Advance * f.Size
	}
	return m
}

// Width returns the length of a line of text.
func (f Font) Width(text string) float64 { return f.Measure(text).Width }

// Glyphs returns the glyphs of a line of text, from left to right.
func (f Font) Glyphs(text string) iter.Seq[Glyph] {
	return func(yield func(Glyph) bool) {
		if s := f.Set(text); s != nil {
			slices.Values(s.Glyphs)(yield)
			return
		}
		g := Glyph{Size: 1}
		letters := f.letters()
		for _, r := range text {
			g.Shape = letters.shape(r)
			if !yield(g) {
				return
			}
			g.X += g.Advance
		}
	}
}

// Warning tells the user of characters that a picture shows as boxes, if there are any.
func Warning(missing []rune) []string {
	if len(missing) == 0 {
		return nil
	}
	slices.Sort(missing)
	missing = slices.Compact(missing)
	const warning = "%s of the labels, such as %q, cannot be set in this format and show as boxes; SVG keeps them"
	return []string{fmt.Sprintf(warning, words.Count(len(missing), "character"), missing[0])}
}
