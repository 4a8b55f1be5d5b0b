// Package maths finds the formulas in a label, parses a part of LaTeX's notation for them, and writes them
// as LaTeX again. go-latex's mtex, which gonum/plot brings, sets no subscripts and panics on what it does not know.
package maths

import "strings"

// Class decides the space round an atom, as in chapter 17 of Knuth's The TeXbook.
type Class uint8

// The classes.
const (
	Ordinary Class = iota
	Operator
	Binary
	Relation
	Opening
	Closing
	Punctuation
	Inner
)

// Kind says which fields of an Atom make its nucleus.
type Kind uint8

// The kinds.
const (
	Group           Kind = iota // Body, which may be empty
	Symbol                      // Rune
	Name                        // Text in upright letters, such as log
	Prose                       // Text in the label's own font
	Space                       // Width
	Fraction                    // Body over Second
	DisplayFraction             // the same at full size
	Binomial                    // Body over Second, in brackets
	Root                        // of Body, with Second as its index
	Accent                      // Rune over Body
	Overline                    // Body
	Underline                   // Body
	Fenced                      // Body between the two Symbols in Second, of which Rune 0 is blank
)

// Atom is a nucleus with its scripts. A script that is absent is nil.
type Atom struct {
	Kind         Kind
	Class        Class
	Rune         rune
	Text         string
	Width        float64 // in ems
	Body, Second Formula

	Primes   int
	Sub, Sup Formula

	command string // how LaTeX spells it, which is always something that our tables hold
}

// Formula is a row of atoms.
type Formula []Atom

// Span is a formula or, if that is nil, literal text.
type Span struct {
	Text    string
	Formula Formula
}

// Split divides a line into text and formulas. In text, \$ is a dollar sign. What does not parse stays as text,
// with its dollar signs.
func Split(line string) (spans []Span) {
	var text strings.Builder
	flush := func() {
		if text.Len() > 0 {
			spans = append(spans, Span{Text: text.String()})
			text.Reset()
		}
	}
	done := 0
	for _, r := range Ranges(line) {
		text.WriteString(unescape(line[done:r.Start]))
		done = r.End
		source := line[r.Start:r.End]
		if formula := parse(source[1 : len(source)-1]); len(formula) > 0 {
			flush()
			spans = append(spans, Span{source, formula})
		} else {
			text.WriteString(source)
		}
	}
	text.WriteString(unescape(line[done:]))
	flush()
	return spans
}

func unescape(text string) string { return strings.ReplaceAll(text, `\$`, "$") }

// Range is the bytes from an opening dollar sign to just after the closing one.
type Range struct{ Start, End int }

// Ranges pairs the dollar signs of a line, other than those of prices such as "$5 to $10" and "5$ or 6$".
func Ranges(line string) (ranges []Range) {
	digitAt := func(i int) bool { return i >= 0 && i < len(line) && isDigit(rune(line[i])) }
	open := -1
	for i := range len(line) {
		switch {
		case line[i] != '$' || i > 0 && line[i-1] == '\\':
		case open >= 0 && !digitAt(i+1) && (!digitAt(open+1) || line[i-1] != ' '):
			ranges = append(ranges, Range{open, i + 1})
			open = -1
		case digitAt(i-1) && strings.IndexAny(line[i+1:], " ,./") == 0:
			open = -1
		default:
			open = i
		}
	}
	return ranges
}

func isDigit(r rune) bool   { return r >= '0' && r <= '9' }
func isCapital(r rune) bool { return r >= 'A' && r <= 'Z' }
func isLetter(r rune) bool  { return isCapital(r) || r >= 'a' && r <= 'z' }
