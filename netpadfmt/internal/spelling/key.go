package spelling

import (
	"bytes"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/cases"
	"golang.org/x/text/unicode/norm"
	"golang.org/x/text/width"

	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
)

// endPunctuation leaves out the signs that make another name, as in a', C++ and C#.
const endPunctuation = ".,;:!?…。、"

// appendKey appends what the spellings of one name have in common.
func appendKey(key []byte, id string) []byte {
	start := len(key)
	spaced := false
	for _, r := range unquoted(foldUnicode(id)) {
		switch {
		case unicode.IsSpace(r):
			spaced = true
			continue
		case r >= utf8.RuneSelf && unicode.Is(unicode.Cf, r):
			continue
		case spaced && isDigit(r) && len(key) > start && isDigit(rune(key[len(key)-1])):
			key = append(key, ' ') // 1 23 is not 12 3
		}
		key = utf8.AppendRune(key, unicode.ToLower(r))
		spaced = false
	}
	name := key[start:]
	if last, _ := utf8.DecodeLastRune(name); !unicode.IsLetter(last) && !isDigit(last) {
		name = bytes.TrimRight(name, endPunctuation)
	}
	if len(name) == 0 {
		return append(key[:start], id...)
	}
	return append(key[:start], canonicalNumber(name)...)
}

func isDigit(r rune) bool { return '0' <= r && r <= '9' }

func foldUnicode(id string) string {
	for i := range len(id) {
		if id[i] >= utf8.RuneSelf {
			return norm.NFC.String(cases.Fold().String(norm.NFD.String(width.Fold.String(id))))
		}
	}
	return id
}

func unquoted(id string) string {
	if last := len(id) - 1; last > 1 && id[0] == id[last] && (id[0] == '"' || id[0] == '\'') {
		return id[1:last]
	}
	return id
}

var (
	decimal      = codec.Pattern(`^([-+]?)(\d*)(?:\.(\d*)|,00?)?(?:e([-+]?\d\d?))?$`)
	groupedWhole = codec.Pattern(`^[-+]?[1-9]\d{0,2}([, ']\d{3})+(\.\d*)?$`)
	ungroup      = strings.NewReplacer(",", "", " ", "", "'", "")
)

// canonicalNumber rewrites a decimal number without an exponent or needless zeros, and leaves other text alone.
// It works on the digits, since a float would make one id of two long ones.
func canonicalNumber(text []byte) []byte {
	if _, plain := codec.PlainNumber(text); plain || len(bytes.TrimLeft(text, "0123456789+-.,e '")) > 0 {
		return text
	}
	if groupedWhole().Match(text) {
		text = []byte(ungroup.Replace(string(text)))
	}
	parts := decimal().FindSubmatch(text)
	if parts == nil || len(parts[2])+len(parts[3]) == 0 {
		return text
	}
	exponent, _ := strconv.Atoi(string(parts[4]))
	digits := string(parts[2]) + string(parts[3])
	point := len(parts[2]) + exponent
	digits = strings.Repeat("0", max(0, -point)) + digits + strings.Repeat("0", max(0, point-len(digits)))
	point = max(point, 0)
	number := strings.TrimLeft(digits[:point], "0")
	if fraction := strings.TrimRight(digits[point:], "0"); fraction != "" {
		number += "." + fraction
	}
	switch {
	case number == "":
		number = "0"
	case string(parts[1]) == "-":
		number = "-" + number
	}
	return []byte(number)
}
