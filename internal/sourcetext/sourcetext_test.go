package sourcetext

import (
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

// press types keys, in which ⌫ is Backspace, ⇤ is Shift+Tab and ∀ selects everything.
func press(b *Buffer, keys string) {
	commands := map[rune]func(){
		'\n': b.NewLine, '\t': b.Indent, '⇤': b.Outdent, '⌫': b.Backspace,
		'∀': func() { b.Select(0, len(b.text)) },
	}
	for _, r := range keys {
		if command, found := commands[r]; found {
			command()
		} else {
			b.Type(r)
		}
	}
}

func TestIndentationHelps(t *testing.T) {
	for keys, want := range map[string]string{
		"if a:\nb\nc":                      "if a:\n    b\n    c",
		"if a:  # why\nb\n⌫c":              "if a:  # why\n    b\nc",
		"a  # so:\nb":                      "a  # so:\nb",
		"if a:\nb\n\nc":                    "if a:\n    b\n\n    c",
		"def f():\nreturn 1\nf()":          "def f():\n    return 1\nf()",
		"if a:\nif b:\nc\nelse:\nd\nelse:": "if a:\n    if b:\n        c\n    else:\n        d\nelse:",
		"if a:\nif b:\nc\n⌫⌫else:":         "if a:\n    if b:\n        c\nelse:",
		"if a:\nwhile b:\nc\nelif d:\ne":   "if a:\n    while b:\n        c\nelif d:\n    e",
		"a\n\nb∀\t\t⇤":                     "    a\n\n    b",
		"\t\tab⇤c":                         "    abc",
		"      ⌫a":                         "    a",
		"⌫⇤é⌫":                             "",
	} {
		b := New("")
		press(b, keys)
		if b.String() != want {
			t.Errorf("%q gives %q, not %q", keys, b, want)
		}
	}
}

func TestTabsKeepTheirMeaning(t *testing.T) {
	for text, want := range map[string]string{
		"\uFEFFif a:\r\n\tb\r\n":  "if a:\n    b\n",
		"if a:\n    if b:\n\tc\n": "if a:\n    if b:\n        c\n",
	} {
		if got := New(text).String(); got != want {
			t.Errorf("%q opens as %q", text, got)
		}
	}
}

func TestAnyEditsUndoAndRedoAndWrapWhole(t *testing.T) {
	keys := rapid.SampledFrom([]string{"a", " ", "if x:", "else:", "\n", "\t", "⇤", "⌫", "#", `"`, `\`, "漢字"})
	rapid.Check(t, func(t *rapid.T) {
		const start = "first line\n    second"
		b := New(start)
		place := rapid.IntRange(-1, 40)
		for range 30 {
			if rapid.Bool().Draw(t, "move") {
				b.Select(place.Draw(t, "anchor"), place.Draw(t, "caret"))
			}
			press(b, keys.Draw(t, "key"))
		}
		end := b.String()
		var joined strings.Builder
		rows := Wrap(b.text, 16)
		for i, row := range rows {
			if i > 0 && !row.Continues {
				joined.WriteString("\n")
			}
			joined.WriteString(string(b.text[row.From:row.To]))
			if row.Hang+row.To-row.From > 16 || RowOf(rows, row.From) != i {
				t.Fatalf("row %d of %q is %+v", i, end, row)
			}
		}
		for b.CanUndo() {
			b.Undo()
		}
		undone := b.String()
		for b.CanRedo() {
			b.Redo()
		}
		if undone != start || b.String() != end || joined.String() != end {
			t.Fatalf("%q is undone to %q, redone to %q and wrapped as %q", end, undone, b, joined.String())
		}
	})
}

func TestClassify(t *testing.T) {
	want := []Class{Keyword, Keyword, Plain, Quoted, Quoted, Quoted, Number, Plain, Comment, Plain, Plain, Plain}
	if got := Classify([]rune("if '#'1 #\nx1")); !slices.Equal(got, want) {
		t.Errorf("got %v", got)
	}
}

func TestFollowLine(t *testing.T) {
	edits := map[string]int{"a\nb\nc": 2, "z\na\nb\nc\n": 3, "b\nc": 1, "a\nb": 2, "a\nB\nc": 0, "": 0}
	for after, want := range edits {
		if got := FollowLine("a\nb\nc\n", after, 2); got != want {
			t.Errorf("in %q the line is %d, not %d", after, got, want)
		}
	}
}
