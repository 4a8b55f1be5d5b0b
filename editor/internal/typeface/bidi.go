package typeface

import (
	"slices"
	"strings"

	"golang.org/x/text/unicode/bidi"
)

const leftToRightMark, rightToLeftMark = '\u200e', '\u200f'

func classOf(r rune) bidi.Class {
	properties, _ := bidi.LookupRune(r)
	return properties.Class()
}

// strongMark returns the mark of a letter's direction, or 0 for any other character.
func strongMark(r rune) rune {
	switch classOf(r) {
	case bidi.L:
		return leftToRightMark
	case bidi.R, bidi.AL:
		return rightToLeftMark
	}
	return 0
}

// bidiLevels returns each character's level under Unicode's bidirectional algorithm (UAX #9), in a line that runs
// the way of its first letter. x/text tells only which levels are odd, so embeddings deeper than 2 are flattened.
func bidiLevels(text []rune) (levels []uint8, rightToLeft bool) {
	levels = make([]uint8, len(text))
	if !slices.ContainsFunc(text, func(r rune) bool { return strongMark(r) == rightToLeftMark }) {
		for i, r := range text {
			if classOf(r) == bidi.AN {
				levels[i] = 2
			}
		}
		return levels, false
	}
	base := strongMark(text[slices.IndexFunc(text, func(r rune) bool { return strongMark(r) != 0 })])
	rightToLeft = base == rightToLeftMark
	var paragraph bidi.Paragraph
	if _, err := paragraph.SetString(string(withBracketsResolved(text, base))); err != nil {
		return levels, false
	}
	order, err := paragraph.Order()
	if err != nil {
		return levels, false
	}
	for i := range order.NumRuns() {
		r := order.Run(i)
		start, last := r.Pos()
		level, end := uint8(2), last+1
		switch {
		case r.Direction() == bidi.RightToLeft:
			level = 1
		case rightToLeft:
		case i > 0:
			end = start + numberLength(text[start:end]) // a number belongs with the words before it
		default:
			level = 0
		}
		for k := start; k < end; k++ {
			levels[k] = level
		}
	}
	return levels, rightToLeft
}

// numberLength returns how many characters of a number, with its signs, the text starts with.
func numberLength(text []rune) (length int) {
	for i, r := range text {
		switch classOf(r) {
		case bidi.EN, bidi.AN, bidi.ET, bidi.NSM:
			length = i + 1
		case bidi.ES, bidi.CS:
		default:
			return length
		}
	}
	return length
}

// withBracketsResolved replaces each pair of brackets by marks of the direction that rule N0 gives it,
// for x/text does not match them.
func withBracketsResolved(text []rune, base rune) []rune {
	const opening, closing = "([{", ")]}"
	out := slices.Clone(text)
	var open []int
	for i, r := range text {
		if strings.ContainsRune(opening, r) {
			open = append(open, i)
		}
		kind := strings.IndexRune(closing, r)
		if kind < 0 || len(open) == 0 || text[open[len(open)-1]] != rune(opening[kind]) {
			continue
		}
		start := open[len(open)-1]
		open = open[:len(open)-1]
		if mark := bracketMark(text[:start], text[start:i], base); mark != 0 {
			out[start], out[i] = mark, mark
		}
	}
	return out
}

// bracketMark returns the direction of brackets, or 0 if what they hold has none.
func bracketMark(before, inside []rune, base rune) rune {
	context := base
	for _, r := range slices.Backward(before) {
		if mark := strongMark(r); mark != 0 {
			context = mark
			break
		}
	}
	found := rune(0)
	for _, r := range inside {
		mark := strongMark(r)
		if class := classOf(r); class == bidi.EN || class == bidi.AN {
			mark = context
		}
		if mark == base {
			return base
		}
		if mark != 0 {
			found = context
		}
	}
	return found
}

// visualOrder puts runs in their order from left to right, by rule L2.
func visualOrder(runs []run) []run {
	for level := uint8(2); level > 0; level-- {
		for start := 0; start < len(runs); start++ {
			end := start
			for end < len(runs) && runs[end].level >= level {
				end++
			}
			slices.Reverse(runs[start:end])
			start = end
		}
	}
	return runs
}
