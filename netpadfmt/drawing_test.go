package netpadfmt

import (
	"bytes"
	"reflect"
	"strings"
	"testing"

	"github.com/netpad-go/netpad/graph"
)

func savedAndOpened(t *testing.T, f *File) (back *File, text string) {
	t.Helper()
	var saved bytes.Buffer
	if _, err := Write(&saved, f, "netpad"); err != nil {
		t.Fatal(err)
	}
	text = saved.String()
	back, _, err := Read(&saved, "a.netpad", ReadOptions{})
	if err != nil {
		t.Fatal(err)
	}
	return back, text
}

func TestADrawingSurvivesASave(t *testing.T) {
	f := &File{Graph: graph.New(1, nil, nil), Drawing: Drawing{
		Math:     true,
		Groups:   []Group{{ID: "007", Label: "no", Collapsed: true}, {ID: "b", Parent: "007", Color: "#102030"}},
		Notes:    []Note{{Text: "two\nlines: $x$", X: 0, Y: -0.5, Width: 80}},
		Backdrop: &Backdrop{Outlines: "0 0 1 1\n2 2 3 3"},
	}}
	if back, text := savedAndOpened(t, f); !reflect.DeepEqual(back.Drawing, f.Drawing) {
		t.Errorf("got %+v from\n%s", back.Drawing, text)
	}
	warnings, err := Write(&bytes.Buffer{}, f, "tgf")
	if err != nil || !strings.Contains(strings.Join(warnings, " "), "the groups, the notes or the backdrop") {
		t.Errorf("TGF warns %q, %v", warnings, err)
	}
}

func TestAUsersKeysOfTheSameNamesAreLeftAlone(t *testing.T) {
	const own = "notes:\n  - text: ask about this\ngroups: [red, blue]\nmath: algebra\nbackdrop: {by: me}\n"
	f, _, err := Read(strings.NewReader("netpad: 1\n"+own+"edges: |\n  source,target\n"), "a.netpad", ReadOptions{})
	if err != nil {
		t.Fatal(err)
	}
	if _, text := savedAndOpened(t, f); !reflect.DeepEqual(f.Drawing, Drawing{}) || !strings.Contains(text, own) {
		t.Errorf("read as %+v, and saved as\n%s", f.Drawing, text)
	}
	f.Drawing.Notes = []Note{{Text: "ours"}}
	if back, text := savedAndOpened(t, f); len(back.Drawing.Notes) != 1 || !strings.Contains(text, "ask about this") {
		t.Errorf("with a note of ours it is saved as\n%s", text)
	}
}
