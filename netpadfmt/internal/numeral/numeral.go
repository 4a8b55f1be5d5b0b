// Package numeral reads numbers as people and spreadsheets write them: 1,234.5 or 1.234,5 or 1 234,5.
package numeral

import (
	"regexp"
	"strings"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
)

var (
	// grouped holds the pattern of a number with thousands separators, by decimal mark.
	grouped = map[rune]func() *regexp.Regexp{
		'.': codec.Pattern(`^[-+]?[1-9]\d{0,2}([, '’\x{a0}\x{202f}]\d{3})+(\.\d*)?$`),
		',': codec.Pattern(`^[-+]?[1-9]\d{0,2}([. '’\x{a0}\x{202f}]\d{3})+(,\d*)?$`),
	}
	separators = strings.NewReplacer(" ", "", "'", "", "’", "", "\u00a0", "", "\u202f", "")
)

// Parse reads text with the given decimal mark, a point or a comma.
func Parse(text string, mark rune) (v graph.Value, ok bool) {
	text = strings.TrimSpace(text)
	if mark == '.' || !strings.ContainsAny(text, ".,") {
		if v, ok := codec.Number([]byte(text)); ok {
			return v, true
		}
	}
	text = strings.Replace(text, "−", "-", 1)
	if text == "" || !strings.ContainsRune("+-.,0123456789", rune(text[0])) {
		return v, false
	}
	other := ","
	if mark == ',' {
		other = "."
	}
	if strings.ContainsAny(text, other+" '’\u00a0\u202f") {
		if !grouped[mark]().MatchString(text) {
			return v, false
		}
		text = strings.ReplaceAll(separators.Replace(text), other, "")
	}
	return codec.Number([]byte(strings.Replace(text, ",", ".", 1)))
}

// Is reports whether text is a number with either decimal mark.
func Is(text string) bool {
	_, ok := Parse(text, '.')
	if !ok {
		_, ok = Parse(text, ',')
	}
	return ok
}

// Absent reports whether text is one of the ways in which tables say that a number is missing.
func Absent(text string) bool {
	switch strings.TrimSpace(text) {
	case "", "NA", "N/A", "n/a", "#N/A", "null", "NULL", "None", "-", "–", "—", `\N`:
		return true
	}
	return false
}

// Evidence gathers which decimal mark a file's numbers use.
type Evidence struct {
	Point, Comma bool // some number can only be read with this mark
}

// Add weighs text, and reports whether it is a number and whether its value depends on the mark.
func (e *Evidence) Add(text string) (isNumber, ambiguous bool) {
	withPoint, point := Parse(text, '.')
	if !strings.ContainsAny(text, ".,") {
		return point, false
	}
	withComma, comma := Parse(text, ',')
	e.Point = e.Point || point && !comma
	e.Comma = e.Comma || comma && !point
	return point || comma, point && comma && withPoint != withComma
}

// Mark returns the mark that the evidence settles on, or 0.
func (e Evidence) Mark() rune {
	switch {
	case e.Point && !e.Comma:
		return '.'
	case e.Comma && !e.Point:
		return ','
	}
	return 0
}

// Ambiguous is the error for a number such as 1,234 where nothing shows the decimal mark.
func Ambiguous(in *codec.Input, line int, text string) error {
	remedy := "say which is the decimal mark with " + in.Option("--decimal comma or --decimal point")
	return codec.ErrorAt(line, remedy, "%.40q could have a decimal mark or a thousands separator", text)
}
