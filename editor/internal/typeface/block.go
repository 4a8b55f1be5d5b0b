package typeface

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/netpad-go/netpad/editor/internal/maths"
)

// Leading is the distance between lines of plain text, in ems.
const Leading = 1.2

// A block is cut short after so many lines, and a line after so many characters.
const mostLines, longestLine = 200, 2000

// Block is a text of one or more lines, measured.
type Block struct {
	Lines         []Line
	Width, Height float64
}

// Line is one line of a Block, which is safe to set.
type Line struct {
	Text string
	Y    float64 // of its anchor, half way up its capitals, from the block's middle
}

// Block breaks a text at its line breaks and, given a width above 0, between words so as to keep within it.
// A longer word or formula stays whole. Empty lines count only between others.
func (f Font) Block(text string, width float64) Block {
	var b Block
	for paragraph := range strings.Lines(strings.TrimSpace(text)) {
		for _, line := range f.wrap(OneLine(paragraph, longestLine), width) {
			b.Lines = append(b.Lines, Line{Text: line})
		}
		if len(b.Lines) > mostLines {
			b.Lines = b.Lines[:mostLines]
			b.Lines[mostLines-1].Text += " …"
			break
		}
	}
	for i, line := range b.Lines {
		m := f.Measure(line.Text)
		b.Lines[i].Y = b.Height + m.Above + Leading*f.Size/2
		b.Width = max(b.Width, m.Width)
		b.Height += m.Above + Leading*f.Size + m.Below
	}
	for i := range b.Lines {
		b.Lines[i].Y -= b.Height / 2
	}
	return b
}

func (f Font) wrap(paragraph string, width float64) (lines []string) {
	if width <= 0 || f.Width(paragraph) <= width {
		return []string{paragraph}
	}
	for _, w := range f.words(paragraph) {
		if last := len(lines) - 1; last >= 0 && f.Width(lines[last]+w.space+w.text) <= width {
			lines[last] += w.space + w.text
		} else {
			lines = append(lines, w.text)
		}
	}
	return lines
}

// word is text that stays on one line, and the space before it, if any.
type word struct{ space, text string }

// words breaks a paragraph at its spaces and between Chinese or Japanese characters, but never in a formula.
func (f Font) words(paragraph string) (words []word) {
	var formulas []maths.Range
	if f.Math {
		formulas = maths.Ranges(paragraph)
	}
	previous := ' '
	for i, r := range paragraph {
		if len(formulas) > 0 && i >= formulas[0].End {
			formulas = formulas[1:]
		}
		switch {
		case len(formulas) > 0 && i > formulas[0].Start:
			words[len(words)-1].text += string(r)
		case unicode.IsSpace(r):
		case unicode.IsSpace(previous):
			words = append(words, word{" ", string(r)})
		case ideographic(r) && (ideographic(previous) || strings.ContainsRune("、。，：；！？）」", previous)):
			words = append(words, word{"", string(r)})
		default:
			words[len(words)-1].text += string(r)
		}
		previous = r
	}
	return words
}

func ideographic(r rune) bool { return unicode.In(r, unicode.Han, unicode.Hiragana, unicode.Katakana) }

// OneLine makes text safe to set: accents composed, control characters turned to spaces, and no more
// than limit characters.
func OneLine(text string, limit int) string {
	if utf8.RuneCountInString(text) > limit {
		text = string([]rune(text)[:limit-1]) + "…"
	}
	return strings.TrimSpace(strings.Map(func(r rune) rune {
		if unicode.IsControl(r) || r == 0xfffe || r == 0xffff {
			return ' '
		}
		return r
	}, norm.NFC.String(text)))
}
