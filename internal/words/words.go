// Package words writes numbers and lists for people to read.
package words

import (
	"math"
	"strconv"
	"strings"
)

// Number writes n with thousands separators: 1,611.
func Number[N ~int | ~int32 | ~int64](n N) string {
	s := strconv.FormatInt(int64(n), 10)
	first := strings.IndexAny(s, "0123456789")
	for i := len(s) - 3; i > first; i -= 3 {
		s = s[:i] + "," + s[i:]
	}
	return s
}

// Amount writes a quantity for a sentence: in full if it is whole or large, and otherwise to six figures.
func Amount(x float64) string {
	if size := math.Abs(x); size < 1e15 && (x == math.Trunc(x) || size >= 1e5) {
		return Number(int64(math.Round(x)))
	}
	return strconv.FormatFloat(x, 'g', 6, 64)
}

// Count writes n and a singular noun that agrees with it: 1 edge, 1,611 edges, 2 vertices.
func Count[N ~int | ~int32 | ~int64](n N, noun string) string {
	switch {
	case n == 1:
	case strings.HasSuffix(noun, "vertex"):
		noun = strings.TrimSuffix(noun, "ex") + "ices"
	case strings.HasSuffix(noun, "ry"), strings.HasSuffix(noun, "ty"):
		noun = strings.TrimSuffix(noun, "y") + "ies"
	case strings.HasSuffix(noun, "s"), strings.HasSuffix(noun, "ch"):
		noun += "es"
	default:
		noun += "s"
	}
	return Number(n) + " " + noun
}

// Seconds writes a duration to three figures in the unit that suits it: 41.5 ms.
func Seconds(s float64) string {
	unit := " s"
	switch {
	case s >= 999.5:
		return Number(int64(s+0.5)) + unit
	case s == 0:
	case s < 0.9995e-3:
		s *= 1e6
		unit = " µs"
	case s < 0.9995:
		s *= 1e3
		unit = " ms"
	}
	return strconv.FormatFloat(s, 'g', 3, 64) + unit
}

// List joins items as "a, b and c", with last as the final word.
func List(items []string, last string) string {
	if len(items) < 2 {
		return strings.Join(items, "")
	}
	return strings.Join(items[:len(items)-1], ", ") + " " + last + " " + items[len(items)-1]
}
