// Package typeface measures and rasterises Liberation Sans. Its widths equal those of Arial and
// Helvetica, so text keeps its place in a viewer that has any of the three.
package typeface

import (
	"fmt"
	"slices"
	"sync"

	"codeberg.org/go-fonts/liberation/liberationsansbold"
	"codeberg.org/go-fonts/liberation/liberationsansregular"
	"golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"

	"github.com/netpad-go/netpad/internal/words"
)

// Font is a size, in units to the em, and a weight.
type Font struct {
	Size float64
	Bold bool
	Math bool // text between $ signs is maths
}

// TrueType returns the font file, for embedding.
func (f Font) TrueType() []byte {
	if f.Bold {
		return liberationsansbold.TTF
	}
	return liberationsansregular.TTF
}

// Width returns the length of a line of text.
func (f Font) Width(text string) float64 {
	width := 0.0
	for _, r := range text {
		width += f.Advance(r)
	}
	return width
}

// Advance returns the width of one character.
func (f Font) Advance(r rune) float64 { return f.face().letter(r).advance * f.Size }

// Missing reports whether no font has the character, so that it is shown as a box.
func (f Font) Missing(r rune) bool { return f.face().letter(r).index == 0 }

// Outline returns a character's shape, from the pen on the baseline. It is empty if it cannot be read.
func (f Font) Outline(r rune) sfnt.Segments {
	l := f.face().letter(r)
	outline, _ := l.font.LoadGlyph(nil, l.index, fixed.Int26_6(f.Size*64), nil)
	return outline
}

// Embedded reports whether the character is in the TrueType file, rather than a system font or none.
func (f Font) Embedded(r rune) bool {
	face := f.face()
	l := face.letter(r)
	return l.font == face.font && l.index != 0
}

func (f Font) face() *face {
	if f.Bold {
		return bold()
	}
	return regular()
}

var (
	regular = sync.OnceValue(func() *face { return newFace(liberationsansregular.TTF) })
	bold    = sync.OnceValue(func() *face { return newFace(liberationsansbold.TTF) })
)

type face struct {
	font   *sfnt.Font
	ascii  [128]letter
	others sync.Map // rune → letter
}

type letter struct {
	font    *sfnt.Font
	index   sfnt.GlyphIndex // 0 is the box that stands for a missing character
	advance float64         // in ems
}

func newFace(file []byte) *face {
	parsed, err := sfnt.Parse(file)
	if err != nil {
		panic("typeface: the embedded font is damaged: " + err.Error())
	}
	f := &face{font: parsed}
	for r := range f.ascii {
		f.ascii[r] = lookUp(parsed, rune(r))
	}
	return f
}

func (f *face) letter(r rune) letter {
	if int(r) < len(f.ascii) {
		return f.ascii[r]
	}
	if known, ok := f.others.Load(r); ok {
		return known.(letter)
	}
	l := lookUp(f.font, r)
	for i := 0; l.index == 0 && i < len(fallbacks()); i++ {
		if other := lookUp(fallbacks()[i], r); other.index != 0 {
			l = other
		}
	}
	f.others.Store(r, l)
	return l
}

// lookUp treats a character that cannot be read as missing.
func lookUp(in *sfnt.Font, r rune) letter {
	const em = 2048
	index, _ := in.GlyphIndex(nil, r)
	advance, _ := in.GlyphAdvance(nil, index, fixed.I(em), font.HintingNone)
	return letter{in, index, float64(advance) / 64 / em}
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
