package folder

import (
	"fmt"
	"path/filepath"
	"testing"
)

var entries = []Entry{
	{"maps", true}, {".roads", false}, {"Roads-2023.csv", false}, {"old roads.gml", false}, {"roads-2024.csv", false},
	{"région-é.net", false}, {"région-è.net", false},
}

func TestMatching(t *testing.T) {
	for text, want := range map[string]string{
		"ROADS": "[{Roads-2023.csv false} {roads-2024.csv false} {old roads.gml false}]",
		".ro":   "[{.roads false}]",
		"x":     "[]",
	} {
		if got := fmt.Sprint(Matching(entries, text)); got != want {
			t.Errorf("%q matches %s", text, got)
		}
	}
}

func TestComplete(t *testing.T) {
	for text, want := range map[string]string{
		"": "", "x": "x", "r": "r", "ro": "Roads-202", "roads-202": "roads-202", "Roads-2024": "roads-2024.csv",
		"m": "maps" + string(filepath.Separator), "gml": "old roads.gml", "ré": "région-",
	} {
		if got := Complete(entries, text); got != want {
			t.Errorf("%q becomes %q, want %q", text, got, want)
		}
	}
}
