package ui

import (
	"slices"
	"testing"

	"fyne.io/fyne/v2"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/editor/external"
	"github.com/netpad-go/netpad/netpadfmt"
)

func twoJoinedVertices() *editor.Document {
	doc := editor.NewDocument("pair")
	doc.AddVertex(draw.Point{})
	doc.AddNeighbour(0, draw.Point{X: 600})
	return doc
}

func TestKeysPressedDuringALoadAreJudgedAfterIt(t *testing.T) {
	w := testWindow(t)
	loading := w.current
	loading.loading, loading.autosave.waiting = &task{}, true
	for _, k := range []key{ctrl(fyne.KeyR), ctrl(fyne.KeyA), bare(fyne.KeyDelete)} { // there is no run to repeat
		w.perform(w.menus.byKey[k])
	}
	w.fill(loading, twoJoinedVertices(), nil)
	if w.doc().UndoName() != "Delete" {
		t.Errorf("the last step is %q", w.doc().UndoName())
	}
}

// Fyne would close a field that the double click did not end on.
func TestADoubleClickOpensItsFieldUnderThePointer(t *testing.T) {
	w := testWindow(t)
	w.addTab(twoJoinedVertices())
	w.canvas.lastAt = draw.Point{X: 100, Y: 2}
	w.current.pointer.OnDoubleClick(draw.Element{Part: netpadfmt.Edges})
	field := w.canvas.editLayer.Objects[0]
	if from, to := field.Position(), field.Position().Add(field.Size()); from.X > 100 || to.X < 100 || from.Y > 2 || to.Y < 2 {
		t.Errorf("the field runs from %v to %v", from, to)
	}
}

func TestRunWithOptionsOffersOnlyWhatTheJobCanUse(t *testing.T) {
	w := testWindow(t)
	p := external.Program{Methods: []external.Method{
		{Engine: external.Simulator, Algorithm: "plain", Title: "Plain"}, {Engine: "serial", Algorithm: "coins", Title: "Coins (randomised)"},
	}}
	var watchable, seeded []bool
	for _, m := range p.Methods {
		job := external.Job{Program: p, Engine: m.Engine, Algorithm: m.Algorithm}
		w.askJob(job)
		watchable, seeded = append(watchable, w.modals[0].buttons["Watch"].Visible()), append(seeded, job.UsesSeed())
		w.modals[0].close()
	}
	if !slices.Equal(watchable, []bool{true, false}) || !slices.Equal(seeded, []bool{false, true}) {
		t.Errorf("Watch is offered %v, and Seed %v", watchable, seeded)
	}
}

func TestRemediesNameNoFlags(t *testing.T) {
	for text, want := range map[string]string{
		"name its encoding with --encoding":                          "name its encoding with this",
		"if it is an edge, use --header no":                          "if it is an edge, use this",
		"say which with --decimal comma or --decimal point":          "say which with this",
		`"a --b" is not a number; read it with --weight-column none`: `"a --b" is not a number; read it with this`,
	} {
		if got := renameFlags(text, "this"); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
