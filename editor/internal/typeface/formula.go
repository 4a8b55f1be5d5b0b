package typeface

import (
	"math"
	"slices"
	"sync"

	"codeberg.org/go-fonts/latin-modern/lmmath"
	"github.com/go-text/typesetting/font/opentype"
	"github.com/go-text/typesetting/harfbuzz"
	"github.com/go-text/typesetting/language"

	"github.com/netpad-go/netpad/editor/internal/maths"
)

// Formulas are laid out as in appendix G of Knuth's The TeXbook, in text style and with Computer Modern's
// parameters. We depart from it in that no style is cramped, italic corrections are taken from the outlines,
// and tall brackets and roots are stretched rather than built from pieces.

// formulaScale brings Latin Modern's small letters nearer to the height of Liberation's.
const formulaScale = 1.12

// In ems.
const (
	xHeight   = 0.431
	axis      = 0.25
	ruleWidth = 0.045
	nullFence = 0.12
)

var mathFace = sync.OnceValue(func() *face {
	f := embeddedFace(lmmath.TTF)
	f.thin = true
	return f
})

// style is how a part of a formula is set. Its boxes are in ems of the whole formula.
type style struct {
	level int  // 0 for text, 1 for a script, 2 for a script's script
	bold  bool // the label's own font is
}

func (s style) size() float64 { return [...]float64{1, 0.7, 0.55}[s.level] }

func (s style) script() style { return style{min(s.level+1, 2), s.bold} }

// spacing is in eighteenths of an em, by the classes on the left and right. Scripts drop the negative ones.
var spacing = [8][8]float64{
	maths.Ordinary:    {0, 3, -4, -5, 0, 0, 0, -3},
	maths.Operator:    {3, 3, 0, -5, 0, 0, 0, -3},
	maths.Binary:      {-4, -4, 0, 0, -4, 0, 0, -4},
	maths.Relation:    {-5, -5, 0, 0, -5, 0, 0, -5},
	maths.Closing:     {0, 3, -4, -5, 0, 0, 0, -3},
	maths.Punctuation: {-3, -3, 0, -3, -3, -3, -3, -3},
	maths.Inner:       {-3, 3, -4, -5, -3, 0, -3, -3},
}

func (s style) row(f maths.Formula) (b box) {
	left := maths.Opening
	for i, a := range f {
		if a.Kind == maths.Space {
			b.width += a.Width * s.size()
			continue
		}
		class := a.Class
		if class == maths.Binary && !hasOperands(left, f[i+1:]) {
			class = maths.Ordinary
		}
		if space := spacing[left][class]; space > 0 || s.level == 0 {
			b.width += math.Abs(space) / 18 * s.size()
		}
		b.join(s.atom(a), 1)
		left = class
	}
	b.width = max(b.width, 0)
	return b
}

// hasOperands tells the minus of a-b from that of -b.
func hasOperands(left maths.Class, rest maths.Formula) bool {
	next := slices.IndexFunc(rest, func(a maths.Atom) bool { return a.Kind != maths.Space })
	if next < 0 || left != maths.Ordinary && left != maths.Closing && left != maths.Inner {
		return false
	}
	right := rest[next].Class
	return right != maths.Relation && right != maths.Closing && right != maths.Punctuation
}

// atom sets a nucleus and its scripts, by rule 18.
func (s style) atom(a maths.Atom) box {
	b := s.nucleus(a)
	em := s.size()
	var slant, up, down float64
	if a.Kind == maths.Symbol || a.Kind == maths.Accent {
		slant = overhang(b)
	} else {
		up = b.ascent - 0.386*s.script().size()
		down = b.descent + 0.05*s.script().size()
	}
	primes := slices.Repeat(maths.Formula{{Kind: maths.Symbol, Rune: '′'}}, a.Primes)
	sup := s.script().row(append(primes, a.Sup...))
	sub := s.script().row(a.Sub)
	up = max(up, 0.363*em, sup.descent+xHeight*em/4)
	down = max(down, 0.15*em, sub.ascent-0.8*xHeight*em)
	if len(sup.Glyphs) > 0 && len(sub.Glyphs) > 0 {
		down = max(down, 0.247*em, 4*ruleWidth*em+sub.ascent+sup.descent-up)
	}
	width := b.width + slant
	if len(sub.Glyphs) > 0 {
		b.put(sub, Point{b.width, down}, 1)
		width = b.width + sub.width + 0.05*em
	}
	if len(sup.Glyphs) > 0 {
		b.put(sup, Point{b.width + slant, -up}, 1)
		width = max(width, b.width+slant+sup.width+0.05*em)
	}
	b.width = width
	return b
}

// overhang is the italic correction of a box's first glyph, if it is the whole width.
func overhang(b box) float64 {
	if len(b.Glyphs) == 0 {
		return 0
	}
	g := b.Glyphs[0]
	return max(0, g.X+g.Size*(g.max.X+0.025)-b.width)
}

func (s style) nucleus(a maths.Atom) (b box) {
	em := s.size()
	switch a.Kind {
	case maths.Symbol:
		return s.symbol(a.Rune)
	case maths.Name:
		for _, r := range a.Text {
			b.join(s.symbol(r), 1)
		}
	case maths.Prose:
		b.join(setSpans([]maths.Span{{Text: a.Text}}, s.bold).box, em/formulaScale)
	case maths.Fraction, maths.DisplayFraction, maths.Binomial:
		return s.fraction(a)
	case maths.Root:
		return s.root(a)
	case maths.Accent:
		return s.accent(a)
	case maths.Overline:
		b = s.row(a.Body)
		b.bar(-b.ascent-3.5*ruleWidth*em, ruleWidth*em)
	case maths.Underline:
		b = s.row(a.Body)
		b.bar(b.descent+3.5*ruleWidth*em, ruleWidth*em)
	case maths.Fenced:
		return s.fenced(a.Second[0].Rune, s.row(a.Body), a.Second[1].Rune)
	default:
		return s.row(a.Body)
	}
	return b
}

// bar draws a rule across the box.
func (b *box) bar(y, width float64) { b.rule(width, Point{width / 2, y}, Point{b.width - width/2, y}) }

var scriptStyle = opentype.MustNewTag("ssty")

// symbol sets a character, in the sturdier form that the font has for scripts where it is in one.
func (s style) symbol(r rune) (b box) {
	f := mathFace()
	if !f.has(r) {
		b.join(setSpans([]maths.Span{{Text: string(r)}}, false).box, s.size())
		return b
	}
	features := []harfbuzz.Feature{{Tag: scriptStyle, Value: uint32(s.level), End: harfbuzz.FeatureGlobalEnd}}
	shaped := run{end: 1, script: language.Mathematical_notation, face: f}.shape([]rune{r}, features)
	return boxOf(shaped.Glyphs[0].Shape, s.size())
}

// fraction follows rule 15.
func (s style) fraction(a maths.Atom) (b box) {
	em := s.size()
	inner, up, down, gap := s.script(), 0.394*em, 0.345*em, 2.5*ruleWidth*em
	if a.Kind == maths.DisplayFraction {
		inner, up, down, gap = s, 0.677*em, 0.686*em, 3.5*ruleWidth*em
	}
	over, under := inner.row(a.Body), inner.row(a.Second)
	stack := box{width: max(over.width, under.width)}
	stack.put(over, Point{(stack.width - over.width) / 2, -max(up, axis*em+gap+over.descent)}, 1)
	stack.put(under, Point{(stack.width - under.width) / 2, max(down, under.ascent+gap-axis*em)}, 1)
	if a.Kind == maths.Binomial {
		return s.fenced('(', stack, ')')
	}
	stack.bar(-axis*em, ruleWidth*em)
	b.put(stack, Point{X: nullFence * em}, 1)
	b.width = stack.width + 2*nullFence*em
	return b
}

// fenced puts a box between brackets that cover it, by rule 19. A bracket of 0 is blank.
func (s style) fenced(left rune, body box, right rune) (b box) {
	const tallest = 6
	em := s.size()
	height := 0.9 * 2 * max(body.ascent-axis*em, body.descent+axis*em)
	stretch := min(max(height/em, 1), tallest)
	fence := func(r rune) {
		if r == 0 {
			b.width += nullFence * em
			return
		}
		bracket := boxOf(s.symbol(r).Glyphs[0].stretched(math.Cbrt(stretch), stretch), em)
		b.put(bracket, Point{b.width, (stretch - 1) * axis * em}, 1)
		b.width += bracket.width
	}
	fence(left)
	b.join(body, 1)
	fence(right)
	return b
}

func (s style) root(a maths.Atom) (b box) {
	em := s.size()
	body := s.row(a.Body)
	top := -max(body.ascent+0.14*em, 0.72*em)
	bottom := max(body.descent, 0.18*em)
	hook := bottom - 0.48*em
	index := style{2, s.bold}.row(a.Second)
	x := max(0, index.width-0.36*em)
	if len(index.Glyphs) > 0 {
		b.put(index, Point{x + 0.42*em - index.width, hook - 0.12*em - index.descent}, 1)
	}
	b.width = x + 0.8*em
	knee, foot := Point{x + 0.2*em, hook}, Point{x + 0.4*em, bottom}
	b.rule(ruleWidth*em, Point{x + 0.09*em, hook + 0.08*em}, knee, foot, Point{b.width, top},
		Point{b.width + body.width, top})
	b.rule(1.6*ruleWidth*em, knee, Point{foot.X - 0.02*em, foot.Y - 0.05*em})
	b.join(body, 1)
	b.width += 0.04 * em
	return b
}

// accent follows rule 12. Over several letters it is widened.
func (s style) accent(a maths.Atom) box {
	em := s.size()
	b := s.row(a.Body)
	id, _ := mathFace().NominalGlyph(a.Rune)
	mark := mathFace().cluster([]placement{{id: id}}, "")
	centre := b.width / 2
	switch {
	case len(b.Glyphs) == 1:
		b.width -= max(0, b.width-b.Glyphs[0].Size*b.Glyphs[0].Advance) // a subscript tucks under a slanted letter
		if b.Glyphs[0].slanted() {
			centre += 0.1 * b.ascent
		}
	case a.Rune == '\u0302' || a.Rune == '\u0303':
		mark = mark.stretched(min(max(0.8*b.width/em/(mark.max.X-mark.min.X), 1), 5), 1)
	}
	b.put(boxOf(mark, em), Point{centre - em*(mark.min.X+mark.max.X)/2, -max(0, b.ascent-xHeight*em)}, 1)
	return b
}

// slanted reports whether the shape is an italic letter of a formula.
func (s *Shape) slanted() bool {
	return s.Text == "ℎ" || s.Text >= "𝐴" && s.Text <= "𝑧" || s.Text >= "𝛼" && s.Text <= "𝜛"
}
