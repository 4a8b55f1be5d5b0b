package ui

import (
	"slices"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/editor/external"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/netpadfmt"
)

func TestNoTwoCommandsShareAKeyOrAnID(t *testing.T) {
	w, _ := testWindow(t)
	byKey, byID := map[key]string{}, map[commandID]string{}
	eachCommand(w.menuBar(), func(c command) {
		if other, taken := byKey[c.key]; taken && c.key.exists() {
			t.Errorf("%s is the key of both %q and %q", c.key, other, c.label)
		}
		if other, taken := byID[c.id]; taken && c.id != "" {
			t.Errorf("%s is the id of both %q and %q", c.id, other, c.label)
		}
		byKey[c.key] = c.label
		byID[c.id] = c.label
	})
}

// An id that no command has would panic at a right click.
func TestContextMenusFindTheirCommands(t *testing.T) {
	w, _ := testWindow(t)
	wanted := map[netpadfmt.Part]commandID{
		netpadfmt.Vertices: "add-loop", netpadfmt.Edges: "subdivide", "": "fit",
		editor.Groups: "ungroup", editor.Notes: "style", editor.Backdrop: "backdrop",
	}
	for part, id := range wanted {
		menu := w.contextMenu(draw.Element{Part: part}, draw.Point{})
		if !slices.ContainsFunc(menu, func(c command) bool { return c.id == id }) {
			t.Errorf("the menu for %q lacks %s", part, id)
		}
	}
}

func TestACommandFromAnEarlierMenuWorksOnTheCurrentTab(t *testing.T) {
	w, loop := testWindow(t)
	openPair(w)
	loop.Settle()
	first := w.ws.Doc()
	selectAll := w.commands.byKey[ctrl(fyne.KeyA)]
	openPair(w)
	loop.Settle()
	w.commands.perform(selectAll)
	if !first.Selection().Empty() || w.ws.Doc().Selection().Empty() {
		t.Errorf("the first tab has %v selected, and the second %v", first.Selection(), w.ws.Doc().Selection())
	}
}

func TestAProgramsKeyRunsItWithoutAsking(t *testing.T) {
	w, _ := testWindow(t)
	p := external.Program{Title: "Weak points", Key: 7, Parameters: []param.Spec{{Type: param.VertexColumn}}}
	expect(t, "the label", w.programs.commandFor(p).label, "Weak points")
}

func TestTheWindowAndItsMenusFitASmallScreen(t *testing.T) {
	const width, height = 900, 600
	w, _ := testWindow(t)
	w.Resize(fyne.NewSize(width, 2*height)) // so that no menu has to scroll
	w.ws.NewScript()
	w.ws.ChangeSettings(func(s *editor.Settings) { s.ShowTables, s.HidePanel = true, false })
	if least := w.Content().MinSize(); least.Width > width || least.Height > height {
		t.Errorf("the window needs %v", least)
	}
	for i, top := range w.menuBar() {
		w.commands.openMenu(i)
		layer := w.Canvas().Overlays().Top().(fyne.Widget)
		menu := test.WidgetRenderer(layer).Objects()[0].(*fyne.Container).Objects[0]
		if corner := menu.Position().Add(menu.Size()); corner.X > width || corner.Y > height {
			t.Errorf("the %s menu reaches %v", top.label, corner)
		}
	}
}

func TestNoUsualPageShowsUnderAModesTabs(t *testing.T) {
	w, _ := windowOnPair(t)
	w.side.setPages([]*page{newPage("Steps", widget.NewLabel(""), func() {})})
	w.side.showResult()
	expect(t, "the page in view", w.side.current.title, "Steps")
	for _, c := range w.side.commands() {
		expect(t, c.label+" is disabled", c.disabled, true)
	}
}
