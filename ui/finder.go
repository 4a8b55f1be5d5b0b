package ui

import (
	"fmt"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/editor/workspace"
	"github.com/netpad-go/netpad/internal/eventloop"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
	"github.com/netpad-go/netpad/ui/internal/widgets"
)

// finder is the Ctrl+F bar, above the canvas so that it hides no match.
// It selects the first match as the user types, and Enter goes to the next.
type finder struct {
	ws       *workspace.Workspace
	surface  fyne.Canvas
	relayout func() // of what holds it

	layer  *fyne.Container
	entry  *widgets.Entry
	count  *widgets.Line
	typing eventloop.Throttle
	match  int
}

func newFinder(ws *workspace.Workspace, surface fyne.Canvas, relayout func()) *finder {
	f := &finder{ws: ws, surface: surface, relayout: relayout, entry: widgets.NewEntry(""), count: widgets.Quiet("")}
	f.entry.PlaceHolder = "Find a vertex by label or id"
	f.entry.OnChanged = func(string) { f.typing.Soon(ws.Loop, 80*time.Millisecond, func() { f.goTo(0) }) }
	f.entry.OnSubmitted = func(string) { f.goTo(f.match + 1) }
	f.entry.OnEscape = f.close
	box := widgets.NewCard(widgets.Columns(0,
		widgets.AtLeast(180, 0, f.entry),
		widgets.AtLeast(90, 0, f.count),
		widgets.NewIconButton("close", "", f.close)))
	f.layer = widgets.Inset(4, 6, container.NewHBox(box))
	f.layer.Hide()
	return f
}

func (f *finder) commands() []command {
	return []command{{label: "Find Vertex…", key: ctrl(fyne.KeyF), run: f.open, keepsFocus: true}}
}

func (f *finder) isOpen() bool { return f.layer.Visible() }

func (f *finder) open() {
	f.layer.Show()
	f.relayout()
	f.entry.Grab(f.surface)
	f.update(editor.Looks)
}

// update counts the matches afresh in another tab or after an edit, and leaves it to Enter to go to the first.
func (f *finder) update(change editor.Change) {
	if !f.isOpen() || change&(editor.Looks|editor.Structure) == 0 {
		return
	}
	f.match = -1
	switch count := len(f.ws.Doc().Find(f.entry.Text)); {
	case f.entry.Text == "":
		f.count.SetText("")
	case count == 0:
		f.count.SetText("No match")
	default:
		f.count.SetText(words.Number(count) + " found")
	}
}

func (f *finder) close() {
	f.surface.Unfocus()
	f.layer.Hide()
	f.relayout()
}

func (f *finder) goTo(match int) {
	doc := f.ws.Doc()
	matches := doc.Find(f.entry.Text)
	switch {
	case f.entry.Text == "":
		f.count.SetText("")
	case len(matches) == 0:
		f.count.SetText("No match")
	default:
		f.match = match % len(matches)
		f.count.SetText(fmt.Sprintf("%s of %s", words.Number(f.match+1), words.Number(len(matches))))
		doc.SelectRows(netpadfmt.Vertices, matches[f.match])
		f.ws.Current().Reveal(draw.Element{Part: netpadfmt.Vertices, Index: int(matches[f.match])})
	}
}
