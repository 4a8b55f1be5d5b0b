package edgetext

import (
	"slices"
	"strings"
	"testing"
)

func TestLeadingIDIsTheSameNearTheEndOfTheText(t *testing.T) {
	const refused = -1
	for digits, want := range map[string]int64{
		"0":                   0,
		"1234567":             1234567,
		"12345678":            12345678,
		"999999999999999999":  999999999999999999,
		"1000000000000000000": refused,
		"007":                 refused,
		"-7":                  refused,
		"":                    refused,
	} {
		wantEnd := 1 + len(digits)
		if want == refused {
			want = 0
			wantEnd = -1
		}
		for padding := range 10 {
			text := "x" + digits + strings.Repeat(" ", padding)
			if id, end := LeadingID([]byte(text), 1); id != want || end != wantEnd {
				t.Errorf("%q: got %d up to %d, want %d up to %d", text, id, end, want, wantEnd)
			}
		}
	}
}

func TestShortPairsTakesOnlyWhatItCanReadWhole(t *testing.T) {
	for row, want := range map[string][]int64{
		"0 0":             {0, 0},
		"1234567 7654321": {1234567, 7654321},
		"9 1000000":       {9, 1000000},
		"12345678 1":      nil,
		"1 12345678":      nil,
		"01 2":            nil,
		"1 02":            nil,
		"1  2":            nil,
		" 1":              nil,
		"1 ":              nil,
		"1,2":             nil,
		"1 2 3":           nil,
		"1 2\r":           nil,
		"1\n2":            nil,
	} {
		wantEnd := 0
		if want != nil {
			wantEnd = len(row) + 1
		}
		ids, end := ShortPairs(nil, []byte(row+"\n"+strings.Repeat("#", 16)), 0, ' ')
		if !slices.Equal(ids, want) || end != wantEnd {
			t.Errorf("%q: got %v up to %d, want %v up to %d", row, ids, end, want, wantEnd)
		}
	}
}
