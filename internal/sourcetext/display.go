package sourcetext

import (
	"slices"
	"strings"
	"unicode"
)

// Class says how a character is coloured.
type Class uint8

// The classes. Parallel is for the sets whose loops run in lockstep.
const (
	Plain Class = iota
	Keyword
	Parallel
	Number
	Quoted
	Comment
)

var (
	keywords = strings.Fields(
		"and assert break continue def elif else False for if in lambda None not or pass return True while")
	parallelSets = []string{"vertices", "edges", "parallel"}
)

// Classify returns the class of each character. It accepts any text, however unfinished.
func Classify(text []rune) []Class {
	classes := make([]Class, len(text))
	for at := 0; at < len(text); {
		length, class := token(text[at:])
		for end := at + length; at < end; at++ {
			classes[at] = class
		}
	}
	return classes
}

func token(text []rune) (length int, class Class) {
	until := func(stop func(rune) bool) int {
		if at := slices.IndexFunc(text, stop); at >= 0 {
			return at
		}
		return len(text)
	}
	switch first := text[0]; {
	case first == '#':
		return until(func(r rune) bool { return r == '\n' }), Comment
	case first == '"' || first == '\'':
		return quotedLength(text), Quoted
	case !inWord(first):
		return 1, Plain
	}
	length = until(func(r rune) bool { return !inWord(r) })
	switch word := string(text[:length]); {
	case unicode.IsDigit(text[0]):
		class = Number
	case slices.Contains(keywords, word):
		class = Keyword
	case slices.Contains(parallelSets, word):
		class = Parallel
	}
	return length, class
}

func quotedLength(text []rune) int {
	quote := text[:1]
	if len(text) >= 3 && text[1] == text[0] && text[2] == text[0] {
		quote = text[:3]
	}
	for at := len(quote); at+len(quote) <= len(text); at++ {
		switch {
		case text[at] == '\\':
			at++
		case text[at] == '\n' && len(quote) == 1:
			return at
		case slices.Equal(text[at:at+len(quote)], quote):
			return at + len(quote)
		}
	}
	return len(text)
}

// Row is as much of a line as fits across the editor.
type Row struct {
	Line      int // from 1
	From, To  int
	Continues bool // the row above, so that it has no number
	Hang      int  // the columns left empty before a row that continues
}

// Wrap breaks a text into rows of so many columns: before a comment that does not fit, or else after a space.
func Wrap(text []rune, columns int) (rows []Row) {
	columns = max(columns, 16)
	classes := Classify(text)
	for start, line := 0, 1; start <= len(text); line++ {
		end := len(text)
		if length := slices.Index(text[start:], '\n'); length >= 0 {
			end = start + length
		}
		indent := max(0, slices.IndexFunc(text[start:end], func(r rune) bool { return r != ' ' }))
		hang := min(indent+2, columns/2)
		if start < end && classes[start] == Quoted && text[start] != '"' {
			hang = min(indent, hang) // the prose of a docstring
		}
		row := Row{Line: line, From: start}
		for {
			row.To = row.From + rowLength(text[row.From:end], classes[row.From:end], columns-row.Hang)
			rows = append(rows, row)
			if row.To == end {
				break
			}
			row = Row{Line: line, From: row.To, Continues: true, Hang: hang}
		}
		start = end + 1
	}
	return rows
}

func rowLength(text []rune, classes []Class, columns int) int {
	const firstWide = 0x2e80 // the scripts of East Asia take two columns
	lastBreak, begun := 0, false
	for at, r := range text {
		if begun && text[at-1] == ' ' && r != ' ' && !commentBegins(classes, lastBreak) {
			lastBreak = at
		}
		begun = begun || r != ' '
		columns--
		if r >= firstWide {
			columns--
		}
		switch {
		case columns >= 0:
		case lastBreak > 0:
			return lastBreak
		default:
			return at
		}
	}
	return len(text)
}

func commentBegins(classes []Class, at int) bool {
	return at > 0 && classes[at] == Comment && classes[at-1] != Comment
}

// RowOf returns the index of the row that holds a place.
func RowOf(rows []Row, place int) int {
	after, _ := slices.BinarySearchFunc(rows, place+1, func(r Row, place int) int { return r.From - place })
	return after - 1
}
