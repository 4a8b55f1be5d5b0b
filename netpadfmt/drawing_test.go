package netpadfmt

import (
	"bytes"
	"reflect"
	"strings"
	"testing"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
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

// testdata/drawing.netpad is frozen, as version1.netpad is.
func TestTheFrozenDrawingOpensWhole(t *testing.T) {
	f, details, err := ReadFile("testdata/drawing.netpad", ReadOptions{})
	if err != nil || len(details.Warnings) > 0 {
		t.Fatal(details.Warnings, err)
	}
	d := f.Drawing
	wantGroups := []Group{
		{ID: "plant", Label: "Treatment plant"},
		{ID: "lab", Label: "Laboratory", Parent: "plant", Color: "#e69f0026"},
		{ID: "town", Label: "Town", Collapsed: true},
	}
	wantNote := Note{Text: "Not to scale", X: 700, Y: -20, Size: 18, Color: "#991166"}
	if !d.Math || !reflect.DeepEqual(d.Groups, wantGroups) || d.Notes[0].Width != 170 || d.Notes[1] != wantNote {
		t.Errorf("got %+v", d)
	}
	b := d.Backdrop
	if !strings.HasPrefix(b.Image, "iVBOR") || strings.Count(b.Outlines, "\n") != 2 || b.Height != 140 {
		t.Errorf("the backdrop is %+v", b)
	}
	for _, c := range []drawn.Column{
		drawn.Shape, drawn.BoxWidth, drawn.BoxHeight, drawn.FitLabel, drawn.LabelSide, drawn.LabelSize,
		drawn.LabelColor, drawn.OutlineColor, drawn.Pinned, drawn.Hidden,
	} {
		if c.In(&f.Graph.Vertices) == nil {
			t.Errorf("the vertices' %s is not drawn", c.Name)
		}
	}
	if drawn.BendPoints.In(&f.Graph.Edges) == nil || drawn.LineStyle.In(&f.Graph.Edges) == nil {
		t.Error("the bends are not drawn")
	}
	back, _ := savedAndOpened(t, f)
	if !reflect.DeepEqual(back.Drawing, d) || describe(back.Graph) != describe(f.Graph) {
		t.Error("a save changes it")
	}
}

func TestALargeBackdropSurvivesWithoutTheYAMLLibrary(t *testing.T) {
	image := strings.Repeat("iVBORw0K+/", 400_000)
	outlines := strings.Repeat(`0 0 1.5 -2\n`, 200_000)
	for _, extra := range []string{"", "  later_key: 1\n", "  x: not a number\n"} {
		entry := "backdrop:\n  image: \"" + image + "\"\n  outlines: \"" + outlines + "\"\n" + extra
		if rest, _ := liftBulk([]byte(entry)); len(rest) > 200 {
			t.Errorf("%d bytes are left for the library", len(rest))
		}
		f, _ := parsed(t, "netpad: 1\n"+entry+"edges: |\n  source,target\n", "a.netpad", ReadOptions{})
		want := &Backdrop{Image: image, Outlines: strings.ReplaceAll(outlines, `\n`, "\n")}
		if strings.Contains(extra, "not a number") {
			want = nil
		}
		_, text := savedAndOpened(t, f)
		if !reflect.DeepEqual(f.Drawing.Backdrop, want) || !strings.Contains(text, entry) {
			t.Errorf("with %q, the backdrop changes", extra)
		}
	}
}
