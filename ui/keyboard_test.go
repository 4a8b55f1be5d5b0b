package ui

import (
	"fmt"
	"strings"
	"testing"
	"unicode"

	"fyne.io/fyne/v2"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/netpadfmt"
	"github.com/netpad-go/netpad/ui/internal/widgets"
)

// press delivers keys as Fyne's driver does: to what has the focus, or else to the window.
func press(w *window, names ...fyne.KeyName) {
	for _, name := range names {
		focused := w.Canvas().Focused()
		field, mayTakeTab := focused.(fyne.Tabbable)
		switch {
		case name == fyne.KeyTab && (!mayTakeTab || !field.AcceptsTab()):
			w.Canvas().FocusNext()
		case focused != nil:
			focused.TypedKey(&fyne.KeyEvent{Name: name})
		default:
			w.Canvas().OnTypedKey()(&fyne.KeyEvent{Name: name})
		}
	}
}

// typeText delivers each character's key, and then the character.
func typeText(w *window, text string) {
	for _, r := range text {
		press(w, fyne.KeyName(unicode.ToUpper(r)))
		if focused := w.Canvas().Focused(); focused != nil {
			focused.TypedRune(r)
		} else {
			w.Canvas().OnTypedRune()(r)
		}
	}
}

func pressWith(w *window, k key) {
	if field, typing := w.Canvas().Focused().(fyne.Shortcutable); typing {
		field.TypedShortcut(k.shortcut())
	} else {
		w.Canvas().(fyne.Shortcutable).TypedShortcut(k.shortcut())
	}
}

func windowOnPair(t *testing.T) (w *window, settle func()) {
	w, loop := testWindow(t)
	openPair(w)
	loop.Settle()
	return w, func() {
		loop.Advance(dragDelay)
		loop.Settle()
	}
}

func expect[T comparable](t *testing.T, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Fatalf("%s: got %v, want %v", what, got, want)
	}
}

func firstCell(w *window, part netpadfmt.Part, name string) string {
	if field, found := w.ws.Doc().Field(part, name); found {
		return field.Text(0)
	}
	return ""
}

const everyCharacter = "rootabcdefghijklmnpqsuvwxyz0123456789-=.,"

func TestNoBareKeyIsACommandButDeleteAndTheFunctionKeys(t *testing.T) {
	w, _ := windowOnPair(t)
	eachCommand(w.menuBar(), func(c command) {
		if k := c.key; k.exists() && k.modifier == 0 && k.name != fyne.KeyDelete && !widgets.IsFunctionKey(k.name) {
			t.Errorf("%q has the bare key %s", c.label, k)
		}
		if c.letter != "" && !c.key.exists() {
			t.Errorf("%q has no key but a letter", c.label)
		}
	})
	for _, selectSome := range []func(){w.ws.Doc().SelectNone, w.ws.Doc().SelectAll} {
		selectSome()
		typeText(w, everyCharacter)
		expect(t, "the last step", w.ws.Doc().UndoName(), "")
	}
	expect(t, "M chose its tool", w.ws.Tool(), editor.MoveTool)
}

func TestTypingAtOneSelectedElementLabelsIt(t *testing.T) {
	w, _ := windowOnPair(t)
	for _, part := range parts {
		for _, text := range []string{"root", "main", "name", "Éire 2"} {
			w.ws.Doc().SelectRows(part, 0)
			typeText(w, text)
			press(w, fyne.KeyReturn)
			expect(t, "the label", firstCell(w, part, "label"), text)
		}
	}
	expect(t, "the tool", w.ws.Tool(), editor.DrawTool)
	expect(t, "the edge's source", firstCell(w, netpadfmt.Edges, "source"), "1")
}

func TestATableIsWalkedAndEditedByKeys(t *testing.T) {
	w, _ := windowOnPair(t)
	doc := w.ws.Doc()
	press(w, fyne.KeyF6, fyne.KeyDown, fyne.KeyDown, fyne.KeyBackspace, fyne.KeyDelete)
	expect(t, "the selection", fmt.Sprint(doc.Selection().Vertices), "[1]")
	expect(t, "the last step", doc.UndoName(), "")
	press(w, fyne.KeyHome, fyne.KeyRight)
	typeText(w, "5")
	press(w, fyne.KeyTab)
	typeText(w, "6")
	press(w, fyne.KeyReturn)
	typeText(w, "7")
	press(w, fyne.KeyEscape)
	x, y, _ := doc.Graph().Positions()
	expect(t, "the positions", fmt.Sprint(x, y), "[5 600] [6 0]")
	pressWith(w, ctrl(fyne.KeyZ))
	press(w, fyne.KeyBackspace)
	expect(t, "vertices after Backspace in the table", doc.Graph().NumVertices(), 2)
	press(w, fyne.KeyEscape, fyne.KeyBackspace)
	expect(t, "vertices after Backspace on the canvas", doc.Graph().NumVertices(), 1)
}

func TestKeysOpenTheMenusAndStayInThem(t *testing.T) {
	w, _ := windowOnPair(t)
	w.ws.Doc().SelectRows(netpadfmt.Vertices, 0)
	press(w, fyne.KeyF10, fyne.KeyDown, fyne.KeyDown, fyne.KeyDown, fyne.KeyReturn, fyne.KeyDown, fyne.KeyDelete)
	typeText(w, "x")
	press(w, fyne.KeyEscape)
	expect(t, "the last step", w.ws.Doc().UndoName(), "")
	pressWith(w, ctrl(fyne.KeyF)) // a field that has the focus passes the key on
	pressWith(w, key{fyne.KeyF, fyne.KeyModifierAlt})
	press(w, fyne.KeyDown, fyne.KeyReturn)
	expect(t, "tabs after File ▸ New", len(w.ws.Tabs()), 2)
}

func TestEscapeAndEnterWorkInEveryDialogWhateverHasTheFocus(t *testing.T) {
	w, _ := windowOnPair(t)
	const mostControls = 5
	bar := w.menuBar()
	for i, menu := range bar {
		if menu.label == "Generate" { // its dialogs are all alike
			bar[i].items = menu.items[:1]
		}
	}
	eachCommand(bar, func(c command) {
		if !strings.HasSuffix(c.label, "…") || c.disabled || c.keepsFocus {
			return
		}
		for tabs := range mostControls {
			w.commands.perform(c)
			if !w.dialogs.anyOpen() {
				return
			}
			accepted := false
			w.dialogs.open[0].accept = func() { accepted = true }
			for range tabs {
				press(w, fyne.KeyTab)
			}
			focused := w.Canvas().Focused()
			if _, isButton := focused.(*widgets.Button); !isButton { // which Enter presses
				press(w, fyne.KeyReturn)
				expect(t, fmt.Sprintf("Enter in %s, on %T", c.label, focused), accepted, true)
			}
			press(w, fyne.KeyEscape)
			expect(t, fmt.Sprintf("open after Esc in %s, on %T", c.label, focused), w.dialogs.anyOpen(), false)
		}
	})
}
