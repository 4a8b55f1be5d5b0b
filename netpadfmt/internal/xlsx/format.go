package xlsx

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"

	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
)

// numberFormat is what a number format (sections 18.8.30 and 18.8.31) says that a number is.
// Rounding, currencies, units and per cent signs are only a look, so such numbers keep all their digits.
type numberFormat struct {
	meaning      meaning
	milliseconds bool

	// A code has the literal text before each of its digits, and is padded with zeros to a least length.
	before []string
	least  int
}

type meaning uint8

const (
	quantity meaning = iota
	date
	timeOfDay
	duration
	code // such as 007 or 078-05-1120
)

func builtInFormat(id int) numberFormat {
	within := func(first, last int) bool { return first <= id && id <= last }
	switch {
	case id == 46, id == 79:
		return numberFormat{meaning: duration}
	case within(18, 21), within(32, 33), within(45, 47), within(75, 76), within(78, 80):
		return numberFormat{meaning: timeOfDay, milliseconds: id == 47 || id == 80}
	case within(14, 22), within(27, 36), within(50, 58), within(71, 81): // from 27 on, East Asian and Thai
		return numberFormat{meaning: date}
	}
	return numberFormat{}
}

var (
	// formatToken matches quoted or escaped text, padding, a bracket, a keyword or one character.
	formatToken = codec.Pattern(`(?is)"[^"]*"|[\\_*].|\[[^\]]*\]|general|am/pm|a/p|e[-+]|.`)
	elapsed     = codec.Pattern(`^\[(h+|m+|s+)\]$`)
)

// parseFormat reads a format's first section, which is for positive numbers.
func parseFormat(format string) (f numberFormat) {
	var signs, literal string // the characters with a meaning, in lower case; the text since the last digit
	for _, token := range formatToken().FindAllString(format, 256) {
		lower := strings.ToLower(token)
		if token == ";" {
			break
		}
		switch {
		case elapsed().MatchString(lower):
			f.meaning = duration
		case lower == "am/pm", lower == "a/p":
			signs += "h"
		case lower == "general", lower == "e+", lower == "e-", strings.HasPrefix(token, "[<"),
			strings.HasPrefix(token, "[>"), strings.HasPrefix(token, "[="):
			signs += "?"
		case token[0] == '[', token[0] == '_', token[0] == '*':
		case token[0] == '"', token[0] == '\\':
			literal += strings.TrimSuffix(token[1:], `"`)
		case token == "0", token == "#":
			signs += token
			f.before = append(f.before, literal)
			literal = ""
		default:
			signs += lower
			literal += token
		}
	}
	f.milliseconds = strings.Contains(signs, "s.0")
	f.least = strings.Count(signs, "0")
	hasDigits := len(f.before) > 0 && !f.milliseconds
	switch {
	case f.meaning == duration:
	case hasDigits && !strings.ContainsAny(signs, ".,%?/") && f.isCode():
		f.meaning = code
	case hasDigits:
	case strings.ContainsAny(signs, "yd"), strings.Contains(signs, "mmm"):
		f.meaning = date
	case strings.ContainsAny(signs, "hs"):
		f.meaning = timeOfDay
	case strings.ContainsAny(signs, "meb"), strings.Contains(signs, "aaa"): // also eras' years, and weekdays
		f.meaning = date
	}
	return f
}

// isCode reports whether the digits are padded, or parted by more than the spaces that group thousands.
func (f numberFormat) isCode() bool {
	parts := func(text string) bool { return strings.Trim(text, " \u00a0'") != "" }
	return f.least > 1 || slices.ContainsFunc(f.before[1:], parts)
}

// apply returns the text of a stored number. Dates and times are written as in ISO 8601.
func (f numberFormat) apply(stored string, from1904 bool) string {
	if _, plain := codec.PlainNumber([]byte(stored)); plain && f.meaning == quantity {
		return stored
	}
	x, err := strconv.ParseFloat(stored, 64)
	if err != nil {
		return stored
	}
	if strings.ContainsAny(stored, ".eE") && math.Abs(x) < 1e21 && (x == 0 || math.Abs(x) > 1e-7) {
		stored = strconv.FormatFloat(x, 'f', -1, 64) // 1.1000000000000001 and 2.0 are shown as 1.1 and 2
	}
	const endOfYear9999 = 2_958_466
	switch {
	case f.meaning == code && strings.Trim(stored, "0123456789") == "":
		return f.spellCode(stored)
	case f.meaning == quantity, f.meaning == code, !(x >= 0 && x < endOfYear9999):
		return stored
	}
	return f.spellTime(x, from1904)
}

func (f numberFormat) spellCode(digits string) string {
	digits = strings.Repeat("0", max(0, f.least-len(digits))) + digits
	text := ""
	for place := len(f.before) - 1; place > 0 && len(digits) > 1; place-- {
		last := len(digits) - 1
		text = f.before[place] + digits[last:] + text
		digits = digits[:last]
	}
	prefix := f.before[0]
	if !strings.ContainsFunc(prefix, unicode.IsLetter) && prefix != "(" {
		prefix = "" // a currency
	}
	return prefix + digits + text
}

func (f numberFormat) spellTime(serial float64, from1904 bool) string {
	const second, day = 1000, 86_400_000
	total := int64(math.Round(serial*day/second)) * second
	if f.milliseconds {
		total = int64(math.Round(serial * day))
	}
	days, rest := int(total/day), total%day
	if f.meaning == duration {
		rest = total
	}
	clock := fmt.Sprintf("%02d:%02d:%02d", rest/(3600*second), rest/(60*second)%60, rest/second%60)
	if rest%second != 0 {
		clock += fmt.Sprintf(".%03d", rest%second)
	}
	if f.meaning == duration || days == 0 && (f.meaning == timeOfDay || !from1904) {
		return clock
	}
	if rest == 0 {
		return spellDay(days, from1904)
	}
	return spellDay(days, from1904) + " " + clock
}

// spellDay allows for the 1900 system's 29 February 1900, which never was (section 18.17.4.1).
func spellDay(days int, from1904 bool) string {
	const leapDay = 60
	year := 1900
	switch {
	case from1904:
		year = 1904
		days++
	case days == leapDay:
		return "1900-02-29"
	case days > leapDay:
		days--
	}
	return time.Date(year, time.January, days, 0, 0, 0, 0, time.UTC).Format(time.DateOnly)
}
