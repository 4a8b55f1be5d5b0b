package typeface

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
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
// A longer word stays whole. Empty lines count only between others.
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
		b.Lines[i].Y = (float64(i) - float64(len(b.Lines)-1)/2) * Leading * f.Size
		b.Width = max(b.Width, f.Width(line.Text))
		b.Height += Leading * f.Size
	}
	return b
}

func (f Font) wrap(paragraph string, width float64) (lines []string) {
	if width <= 0 || f.Width(paragraph) <= width {
		return []string{paragraph}
	}
	for word := range strings.FieldsSeq(paragraph) {
		if last := len(lines) - 1; last >= 0 && f.Width(lines[last]+" "+word) <= width {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return lines
}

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
