package typeface

import (
	"slices"
	"strings"
	"sync"

	"github.com/netpad-go/netpad/editor/internal/maths"
)

// Setting is a line that is not plain, as Glyphs and Rules. It never changes.
type Setting struct {
	box
	Text        string  // without escapes
	RightToLeft bool    // its first letter is of such a script
	Pieces      []Piece // from left to right, if it has a formula
}

// Piece is a formula, or a stretch of text in one font and direction.
type Piece struct {
	Text        string
	X           float64 // of its left end, in ems
	RightToLeft bool
	Formula     []Glyph // its part of the line's glyphs; nil for text
}

type settingKey struct {
	text       string
	bold, math bool
}

// settings holds the lines of some screenfuls. Its lock guards all shaping, for faces are not safe to share.
var settings struct {
	sync.RWMutex
	known  map[settingKey]*Setting
	glyphs int
}

const mostGlyphsKept = 1 << 19

// Set shapes a line of text. It returns nil if the line is plain.
func (f Font) Set(text string) *Setting {
	if f.plain(text) {
		return nil
	}
	key := settingKey{text, f.Bold, f.Math}
	settings.RLock()
	s, known := settings.known[key]
	settings.RUnlock()
	if known {
		return s
	}
	settings.Lock()
	defer settings.Unlock()
	if settings.known == nil || settings.glyphs > mostGlyphsKept {
		settings.known = map[settingKey]*Setting{}
		settings.glyphs = 0
		clear(clusters)
	}
	s = f.set(text)
	settings.known[key] = s
	settings.glyphs += 8 + len(text)
	return s
}

// Spans divides a line into text and formulas.
func (f Font) Spans(text string) []maths.Span {
	if f.Math && strings.Contains(text, "$") {
		return maths.Split(text)
	}
	return []maths.Span{{Text: text}}
}

func (f Font) set(text string) *Setting {
	spans := f.Spans(text)
	literal := Font{Bold: f.Bold}
	if len(spans) == 1 && spans[0].Formula == nil && spans[0].Text == text && literal.plain(text) {
		return nil
	}
	return setSpans(spans, f.Bold)
}

// setSpans sets a line in which each formula counts as one character with no direction of its own.
func setSpans(spans []maths.Span, bold bool) *Setting {
	const object = '\ufffc'
	var text []rune
	formulas := map[int]maths.Span{}
	for _, span := range spans {
		if span.Formula != nil {
			formulas[len(text)] = span
			text = append(text, object)
		} else {
			text = append(text, []rune(span.Text)...)
		}
	}
	levels, rightToLeft := bidiLevels(text)
	s := &Setting{Text: string(text), RightToLeft: rightToLeft}
	for _, r := range visualOrder(runsOf(text, levels, formulas, bold)) {
		piece := Piece{Text: string(text[r.start:r.end]), X: s.width, RightToLeft: r.rightToLeft()}
		if span, isFormula := formulas[r.start]; isFormula {
			before := len(s.Glyphs)
			s.join(style{bold: bold}.row(span.Formula), formulaScale)
			piece.Text = span.Text
			piece.Formula = append([]Glyph{}, s.Glyphs[before:]...)
		} else {
			s.join(r.shape(text, nil), 1)
		}
		if len(formulas) > 0 {
			s.Pieces = append(s.Pieces, piece)
		}
	}
	s.Glyphs = slices.Clip(s.Glyphs)
	return s
}
