package look

import (
	"cmp"
	"strings"
	"unicode/utf8"

	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
)

var (
	lineBreakTag = codec.Pattern(`(?i)<br[^>]*>|</?(tr|p|div|li|h[1-6r])(\s[^>]*|/)?>`)
	unshownPart  = codec.Pattern(`(?i)<style\b.*?</style>|<!--.*?-->`)
	anyTag       = codec.Pattern(`<[^>]*>`)
	cellTag      = codec.Pattern(`(?i)</t[dh]>`)
)

// PlainHTML returns the text of an HTML label, with a line for each row or paragraph.
func PlainHTML(markup string) string {
	markup = unshownPart().ReplaceAllString(strings.Join(strings.Fields(markup), " "), "")
	markup = cellTag().ReplaceAllString(markup, " ")
	var lines []string
	for _, line := range lineBreakTag().Split(markup, -1) {
		if words := strings.Fields(anyTag().ReplaceAllString(line, "")); len(words) > 0 {
			lines = append(lines, strings.Join(words, " "))
		}
	}
	return string(codec.Unescape([]byte(strings.Join(lines, "\n"))))
}

// TextSize estimates the room that a text takes, since the fonts are the other tool's to choose.
// A font size of 0 is netpad's own.
func TextSize(text string, fontSize float64) (width, height float64) {
	const usualAdvance, leading = 0.55, 1.2
	fontSize = cmp.Or(fontSize, drawn.FontSize)
	for line := range strings.SplitSeq(text, "\n") {
		width = max(width, usualAdvance*fontSize*float64(utf8.RuneCountInString(line)))
		height += leading * fontSize
	}
	return width, height
}
