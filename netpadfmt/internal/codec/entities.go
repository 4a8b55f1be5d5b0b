package codec

import (
	"bytes"
	"html"
	"strconv"
	"unicode/utf8"
)

// Unescape replaces character references and HTML's named entities. Anything else stays as it is,
// so an entity that a file defines is never expanded. Text without an ampersand is not copied.
func Unescape(text []byte) []byte {
	const longest = 32
	if bytes.IndexByte(text, '&') < 0 {
		return text
	}
	plain := make([]byte, 0, len(text))
	for {
		before, after, found := bytes.Cut(text, []byte{'&'})
		plain = append(plain, before...)
		if !found {
			return plain
		}
		name, _, closed := bytes.Cut(after[:min(len(after), longest)], []byte{';'})
		if character := entity(string(name)); closed && character != "" {
			plain = append(plain, character...)
			text = after[len(name)+1:]
		} else {
			plain = append(plain, '&')
			text = after
		}
	}
}

func entity(name string) string {
	if len(name) < 2 {
		return ""
	}
	if name[0] != '#' {
		// The library also expands a known name at the start of a longer one, which leaves more characters.
		if character := html.UnescapeString("&" + name + ";"); utf8.RuneCountInString(character) == 1 {
			return character
		}
		return ""
	}
	digits, base := name[1:], 10
	if digits[0] == 'x' || digits[0] == 'X' {
		digits, base = digits[1:], 16
	}
	code, err := strconv.ParseUint(digits, base, 21)
	if err != nil {
		return ""
	}
	return string(rune(code))
}
