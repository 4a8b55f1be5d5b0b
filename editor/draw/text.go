package draw

import (
	"strings"

	"github.com/netpad-go/netpad/editor/internal/typeface"
)

func oneLine(text string, limit int) string { return typeface.OneLine(text, limit) }

// lines splits a label at its line breaks, leaving out empty lines.
func lines(text string, most, limit int) (out []string) {
	for line := range strings.Lines(text) {
		line = oneLine(line, limit)
		if line == "" {
			continue
		}
		if len(out) == most {
			out[most-1] += " …"
			break
		}
		out = append(out, line)
	}
	return out
}

// wrap breaks a paragraph between words.
func wrap(paragraph string, font typeface.Font, width float64, most int) (out []string) {
	for word := range strings.FieldsSeq(oneLine(paragraph, 1000)) {
		switch last := len(out) - 1; {
		case last >= 0 && font.Width(out[last]+" "+word) <= width:
			out[last] += " " + word
		case len(out) < most:
			out = append(out, word)
		default:
			out[last] += "…"
			return out
		}
	}
	return out
}
