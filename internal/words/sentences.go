package words

import "strings"

var oneLine = strings.NewReplacer("\r\n", " ", "\n", " ", "\r", " ", "\t", " ")

// Shorten makes text one line of at most limit characters.
func Shorten(text string, limit int) string {
	text = oneLine.Replace(text)
	if len(text) > limit {
		if runes := []rune(text); len(runes) > limit {
			return string(runes[:max(0, limit-1)]) + "…"
		}
	}
	return text
}

// Sentence gives text a capital first letter.
func Sentence(text string) string {
	if text == "" || text[0] >= 0x80 {
		return text
	}
	return strings.ToUpper(text[:1]) + text[1:]
}

// Sentences joins the first few warnings into a paragraph.
func Sentences(warnings ...string) string {
	const most, longest = 4, 400
	var text []string
	for _, warning := range warnings[:min(len(warnings), most)] {
		text = append(text, Sentence(Shorten(warning, longest))+".")
	}
	if len(warnings) > most {
		text = append(text, "There are "+Count(len(warnings)-most, "more warning")+".")
	}
	return strings.Join(text, " ")
}
