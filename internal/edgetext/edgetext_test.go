package edgetext

import (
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
