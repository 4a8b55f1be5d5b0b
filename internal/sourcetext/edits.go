package sourcetext

import (
	"slices"
	"strings"
)

const indentWidth = 4

// blockEnders are the statements that nothing follows in their block.
var blockEnders = []string{"return", "break", "continue", "pass"}

// Type puts a typed character in place of the selection. The colon of an else or elif lines it up with its if.
func (b *Buffer) Type(r rune) {
	from, to := b.Selection()
	b.replace(from, to, string(r), typing)
	if r == ':' && b.caret == b.LineEnd(b.caret) {
		b.alignElse()
	}
}

func (b *Buffer) indentOf(place int) int { return b.CodeStart(place) - b.LineStart(place) }

func (b *Buffer) firstWord(place int) string {
	from, to := b.WordAt(b.CodeStart(place))
	return string(b.text[from:to])
}

func (b *Buffer) alignElse() {
	if word := b.firstWord(b.caret); word != "else" && word != "elif" {
		return
	}
	start := b.LineStart(b.caret)
	limit := b.indentOf(start) // the if lies no deeper than this
	for above := start - 1; above >= 0; above = b.LineStart(above) - 1 {
		indent, word := b.indentOf(above), b.firstWord(above)
		switch {
		case indent > limit || word == "":
		case word == "if" || word == "elif":
			b.replace(start, b.caret, spaces(indent)+string(b.text[b.CodeStart(start):b.caret]), typing)
			return
		default:
			limit = indent - 1
		}
	}
}

// Paste puts text in place of the selection.
func (b *Buffer) Paste(text string) {
	from, to := b.Selection()
	b.replace(from, to, normalise(text), single)
}

// NewLine breaks the line and keeps its indentation: deeper after a colon, and shallower after a return or its like.
func (b *Buffer) NewLine() {
	from, to := b.Selection()
	start := b.LineStart(from)
	if from <= b.CodeStart(from) {
		b.replace(start, to, "\n"+spaces(from-start), single) // leaves no spaces behind on an empty line
		return
	}
	indent := b.indentOf(from)
	switch {
	case strings.HasSuffix(withoutComment(b.text[start:from]), ":"):
		indent += indentWidth
	case slices.Contains(blockEnders, b.firstWord(from)) && to == b.LineEnd(to):
		indent = max(0, indent-indentWidth)
	}
	for to < len(b.text) && b.text[to] == ' ' {
		to++
	}
	b.replace(from, to, "\n"+spaces(indent), single)
}

func withoutComment(line []rune) string {
	if at := slices.Index(Classify(line), Comment); at >= 0 {
		line = line[:at]
	}
	return strings.TrimSpace(string(line))
}

// Backspace erases the selection, or a level of indentation, or else one character.
func (b *Buffer) Backspace() {
	count := 1
	if column := b.caret - b.LineStart(b.caret); column > 0 && b.caret <= b.CodeStart(b.caret) {
		count = (column-1)%indentWidth + 1
	}
	b.EraseTo(b.caret - count)
}

// EraseTo erases the selection or, if there is none, from the caret to a place.
func (b *Buffer) EraseTo(place int) {
	from, to := b.Selection()
	if from == to {
		place = min(max(place, 0), len(b.text))
		from, to = min(from, place), max(to, place)
	}
	b.replace(from, to, "", erasing)
}

// Indent deepens the selected lines by a level. With no selection, it inserts spaces up to the next level.
func (b *Buffer) Indent() {
	if b.anchor == b.caret {
		b.Paste(spaces(indentWidth - (b.caret-b.LineStart(b.caret))%indentWidth))
		return
	}
	b.changeLines(func(line string) string {
		if line == "" {
			return ""
		}
		return spaces(indentWidth) + line
	})
}

// Outdent takes a level from the selected lines, or from the caret's.
func (b *Buffer) Outdent() {
	b.changeLines(func(line string) string {
		indent := len(line) - len(strings.TrimLeft(line, " "))
		return line[min(indent, indentWidth):]
	})
}

// changeLines rewrites each line that the selection touches, and leaves those lines selected.
func (b *Buffer) changeLines(change func(line string) string) {
	from, to := b.Selection()
	start, end := b.LineStart(from), b.LineEnd(max(from, to-1))
	lines := strings.Split(string(b.text[start:end]), "\n")
	for i, line := range lines {
		lines[i] = change(line)
	}
	b.replace(start, end, strings.Join(lines, "\n"), single)
	if from == to {
		b.MoveTo(max(start, b.caret-(end-to)), false)
	} else {
		b.Select(start, b.caret)
	}
}
