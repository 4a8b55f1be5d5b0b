// Package sourcetext is a script's text while it is being edited: its caret, edits, undo, wrapping and colours.
// It knows no window. A place in the text is a count of runes from its start.
package sourcetext

import (
	"slices"
	"strings"
	"unicode"
)

const undoLimit = 1000

// state is all that an undo restores. Its text is never written to.
type state struct {
	text          []rune
	anchor, caret int // the selection lies between them
}

// Buffer is a text with a caret. It holds no tabs, and \n ends its lines.
type Buffer struct {
	state
	undo, redo []state
	open       editKind // of the last edit, if one more like it would join its undo step

	// OnEdit, if set, hears each change of the text.
	OnEdit func()
}

type editKind int

const (
	single editKind = iota
	typing
	erasing
)

// New returns a buffer with the caret at its start.
func New(text string) *Buffer { return &Buffer{state: state{text: []rune(normalise(text))}} }

// normalise turns tabs into spaces. Where lines are indented with both, a tab must be 8 wide, as it is to the parser.
func normalise(text string) string {
	text = strings.NewReplacer("\r\n", "\n", "\r", "\n", "\uFEFF", "").Replace(text)
	width := indentWidth
	if strings.Contains(text, "\n ") {
		width = 8
	}
	var plain strings.Builder
	column := 0
	for _, r := range text {
		switch r {
		case '\t':
			plain.WriteString(spaces(width - column%width))
			column += width - column%width
		case '\n':
			plain.WriteRune(r)
			column = 0
		default:
			plain.WriteRune(r)
			column++
		}
	}
	return plain.String()
}

func spaces(count int) string { return strings.Repeat(" ", count) }

func (b *Buffer) String() string { return string(b.text) }

// Runes returns the text, for reading only.
func (b *Buffer) Runes() []rune { return b.text }

// Caret returns the place at which typing goes.
func (b *Buffer) Caret() int { return b.caret }

// Selection returns the places between which text is selected. They are equal if none is.
func (b *Buffer) Selection() (from, to int) { return min(b.anchor, b.caret), max(b.anchor, b.caret) }

// Selected returns the selected text.
func (b *Buffer) Selected() string {
	from, to := b.Selection()
	return string(b.text[from:to])
}

// Select selects the text between two places, and puts the caret at the second.
func (b *Buffer) Select(anchor, caret int) {
	b.anchor = min(max(anchor, 0), len(b.text))
	b.caret = min(max(caret, 0), len(b.text))
	b.open = single
}

// MoveTo moves the caret, and with extend takes one end of the selection along.
func (b *Buffer) MoveTo(place int, extend bool) {
	if extend {
		b.Select(b.anchor, place)
	} else {
		b.Select(place, place)
	}
}

// LineStart returns the start of the line that holds a place.
func (b *Buffer) LineStart(place int) int {
	for place > 0 && b.text[place-1] != '\n' {
		place--
	}
	return place
}

// LineEnd returns the end of the line that holds a place, before its \n.
func (b *Buffer) LineEnd(place int) int {
	for place < len(b.text) && b.text[place] != '\n' {
		place++
	}
	return place
}

// CodeStart returns the end of the indentation of the line that holds a place.
func (b *Buffer) CodeStart(place int) int {
	place = b.LineStart(place)
	for place < len(b.text) && b.text[place] == ' ' {
		place++
	}
	return place
}

// GoToLine puts the caret at the end of a line, counted from 1.
func (b *Buffer) GoToLine(line int) {
	end := b.LineEnd(0)
	for ; line > 1 && end < len(b.text); line-- {
		end = b.LineEnd(end + 1)
	}
	b.MoveTo(end, false)
}

func inWord(r rune) bool { return r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r) }

// WordBefore returns the start of the last word that begins before the caret.
func (b *Buffer) WordBefore() int {
	place := b.caret
	for place > 0 && !inWord(b.text[place-1]) {
		place--
	}
	from, _ := b.WordAt(place)
	return from
}

// WordAfter returns the end of the first word that ends after the caret.
func (b *Buffer) WordAfter() int {
	place := b.caret
	for place < len(b.text) && !inWord(b.text[place]) {
		place++
	}
	_, to := b.WordAt(place)
	return to
}

// WordAt returns the bounds of the word that touches a place.
func (b *Buffer) WordAt(place int) (from, to int) {
	from, to = place, place
	for from > 0 && inWord(b.text[from-1]) {
		from--
	}
	for to < len(b.text) && inWord(b.text[to]) {
		to++
	}
	return from, to
}

// replace is every edit. It leaves the caret after the new text.
func (b *Buffer) replace(from, to int, with string, kind editKind) {
	if string(b.text[from:to]) == with {
		b.MoveTo(to, false)
		return
	}
	if kind == single || kind != b.open {
		b.undo = append(b.undo[max(0, len(b.undo)-undoLimit+1):], b.state)
	}
	inserted := []rune(with)
	end := from + len(inserted)
	b.state = state{slices.Concat(b.text[:from], inserted, b.text[to:]), end, end}
	b.redo = nil
	b.open = kind
	b.edited()
}

func (b *Buffer) edited() {
	if b.OnEdit != nil {
		b.OnEdit()
	}
}

// Undo takes back the last edit, or run of typing.
func (b *Buffer) Undo() { b.travel(&b.undo, &b.redo) }

// Redo repeats what Undo took back.
func (b *Buffer) Redo() { b.travel(&b.redo, &b.undo) }

// CanUndo reports whether Undo would do anything.
func (b *Buffer) CanUndo() bool { return len(b.undo) > 0 }

// CanRedo reports whether Redo would do anything.
func (b *Buffer) CanRedo() bool { return len(b.redo) > 0 }

func (b *Buffer) travel(from, to *[]state) {
	last := len(*from) - 1
	if last < 0 {
		return
	}
	*to = append(*to, b.state)
	b.state = (*from)[last]
	*from = (*from)[:last]
	b.open = single
	b.edited()
}

// FollowLine finds a line of one text, counted from 1, in an edited copy. It returns 0 for a line that lies among
// those that changed.
func FollowLine(before, after string, line int) int {
	old := strings.Split(strings.TrimRight(before, "\n"), "\n")
	edited := strings.Split(strings.TrimRight(after, "\n"), "\n")
	grown := len(edited) - len(old)
	switch {
	case line < 1 || line > len(old):
		return 0
	case line <= len(edited) && slices.Equal(old[:line], edited[:line]):
		return line
	case line+grown >= 1 && slices.Equal(old[line-1:], edited[line-1+grown:]):
		return line + grown
	}
	return 0
}
