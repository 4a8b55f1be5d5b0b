package typeface

import (
	"sync"
	"unicode"

	"golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
)

// letters holds the characters of Liberation Sans that need no shaping.
type letters struct {
	font   *sfnt.Font
	ascii  [128]*Shape
	others sync.Map // rune → *Shape
}

var (
	regularLetters = sync.OnceValue(func() *letters { return newLetters(Font{}.TrueType()) })
	boldLetters    = sync.OnceValue(func() *letters { return newLetters(Font{Bold: true}.TrueType()) })
)

func (f Font) letters() *letters {
	if f.Bold {
		return boldLetters()
	}
	return regularLetters()
}

// plain reports whether a line is sure to be plain.
func (f Font) plain(text string) bool {
	for _, r := range text {
		if r == '$' && f.Math || r > unicode.MaxASCII && f.letters().shape(r) == nil {
			return false
		}
	}
	return true
}

func newLetters(file []byte) *letters {
	parsed, err := sfnt.Parse(file)
	if err != nil {
		panic("typeface: the embedded font is damaged: " + err.Error())
	}
	l := &letters{font: parsed}
	for r := range l.ascii {
		l.ascii[r] = l.load(rune(r))
	}
	return l
}

// shape returns nil for a character that a plain line cannot hold.
func (l *letters) shape(r rune) *Shape {
	if int(r) < len(l.ascii) {
		return l.ascii[r]
	}
	if known, ok := l.others.Load(r); ok {
		return known.(*Shape)
	}
	s := l.load(r)
	if s.Missing || unicode.In(r, unicode.M, unicode.Cf, unicode.Hebrew) {
		s = nil
	}
	l.others.Store(r, s)
	return s
}

// load treats a character that cannot be read as missing.
func (l *letters) load(r rune) *Shape {
	const em = 2048
	index, _ := l.font.GlyphIndex(nil, r)
	advance, _ := l.font.GlyphAdvance(nil, index, fixed.I(em), font.HintingNone)
	segments, _ := l.font.LoadGlyph(nil, index, fixed.I(em), nil)
	s := &Shape{Text: string(r), Advance: float64(advance) / 64 / em, Missing: index == 0}
	for _, segment := range segments {
		var at [3]Point
		for i, p := range segment.Args {
			at[i] = Point{float64(p.X) / 64 / em, float64(p.Y) / 64 / em}
		}
		s.add(int(segment.Op), at)
	}
	return s
}
