package ui

import (
	"os"
	"path/filepath"
	"slices"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"github.com/netpad-go/netpad/editor/workspace"
	"github.com/netpad-go/netpad/netpadfmt"
	"github.com/netpad-go/netpad/ui/internal/widgets"
)

func TestTheInspectorGoesBackToTheDefaultShape(t *testing.T) {
	w, _ := windowOnPair(t)
	w.ws.Doc().SelectRows(netpadfmt.Vertices, 0)
	w.side.open(w.side.inspector)
	for _, o := range test.LaidOutObjects(w.side.inspector.scroll) {
		if list, ok := o.(*widgets.Select); ok && slices.Contains(list.Options, "star") {
			list.SetSelected("star")
			expect(t, "the shape", firstCell(w, netpadfmt.Vertices, "shape"), "star")
			list.SetSelected("Default")
			expect(t, "the shape", firstCell(w, netpadfmt.Vertices, "shape"), "")
			return
		}
	}
	t.Fatal("there is no list of shapes")
}

func TestTheFindBarFollowsTheTab(t *testing.T) {
	w, settle := windowOnPair(t)
	pressWith(w, ctrl(fyne.KeyF))
	typeText(w, "2")
	settle()
	expect(t, "in the first tab", w.finder.count.Text(), "1 of 1")
	pressWith(w, ctrl(fyne.KeyN))
	expect(t, "in an empty tab", w.finder.count.Text(), "No match")
	w.ws.CycleTabs(1)
	expect(t, "back again", w.finder.count.Text(), "1 found")
}

func TestTheWayBackShowsWhileTheGraphIsOutOfView(t *testing.T) {
	w, settle := windowOnPair(t)
	w.ws.Doc().Pan(0, 5000)
	settle()
	expect(t, "far away", w.wayBack.layer.Visible(), true)
	pressWith(w, fitKey)
	settle()
	expect(t, "fitted", w.wayBack.layer.Visible(), false)
}

func TestNoNoticeLiesOnTheCanvas(t *testing.T) {
	w, _ := windowOnPair(t)
	whole := w.ws.Doc().View()
	w.ws.Current().Notify(workspace.Notice{Text: "Done.", Brief: true})
	expect(t, "a brief one is in the status bar", w.status.notice.Visible(), true)
	expect(t, "the view", w.ws.Doc().View(), whole)
	w.ws.Current().Notify(workspace.Notice{Text: "Mind this."})
	expect(t, "the canvas makes room for another", w.ws.Doc().View().Height < whole.Height, true)
}

func TestTheChooserCompletesSparesTheSourceMakesFoldersAndRemembers(t *testing.T) {
	w, settle := windowOnPair(t)
	const original = "graph [ node [ id 1 ] ]"
	home := t.TempDir()
	source := filepath.Join(home, "plan.gml")
	if err := os.WriteFile(source, []byte(original), 0o600); err != nil {
		t.Fatal(err)
	}
	name := func() string { return w.dialogs.open[0].first.Text }
	pressWith(w, ctrl(fyne.KeyO))
	typeText(w, filepath.Join(home, "P"))
	press(w, fyne.KeyTab)
	expect(t, "the completed name", name(), source)
	press(w, fyne.KeyReturn)
	settle()

	pressWith(w, ctrlShift(fyne.KeyE))
	typeText(w, "plan.gml")
	press(w, fyne.KeyReturn, fyne.KeyReturn) // a careless second Enter declines
	settle()
	kept, _ := os.ReadFile(source)
	expect(t, "the source", string(kept), original)
	w.dialogs.open[0].first.SetText(filepath.Join("new", "copy.gml"))
	press(w, fyne.KeyReturn, fyne.KeyReturn)
	settle()
	_, err := os.Stat(filepath.Join(home, "new", "copy.gml"))
	expect(t, "looking for the export", err, nil)

	pressWith(w, ctrlShift(fyne.KeyE))
	expect(t, "the next name on offer", name(), "plan-export.gml")
}

func TestTurningToAShorterTable(t *testing.T) {
	w, _ := windowOnPair(t)
	press(w, fyne.KeyF6, fyne.KeyEnd)
	w.tables.showRanking() // which this graph does not have
	press(w, fyne.KeyF6, fyne.KeyDown)
	expect(t, "selected edges", len(w.ws.Doc().Selection().Edges), 1)
}
