package ui

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/editor/external"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/eventloop/looptest"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/netpadfmt"
)

// TestMain fails a run of a built-in program, which starts this very binary and would run the tests without end.
func TestMain(m *testing.M) {
	if len(os.Args) > 1 && os.Args[1] == "run" {
		os.Exit(1)
	}
	m.Run()
}

func testWindow(t *testing.T) (*window, *looptest.Loop) {
	for _, variable := range []string{"XDG_CONFIG_HOME", "HOME", "AppData"} {
		t.Setenv(variable, t.TempDir())
	}
	loop := &looptest.Loop{}
	methods := []external.Method{{Engine: "serial", Title: "Plain"}, {Engine: "native", Title: "Quick"}}
	return newWindow(test.NewTempApp(t), loop, editor.Launch{
		Builtin:  []external.Program{{Name: "one", Title: "One", Menu: mainMenu, Key: 1, Methods: methods}},
		Examples: fstest.MapFS{},
	}), loop
}

// openPair begins to load two joined vertices.
func openPair(w *window) {
	w.ws.OpenMade("pair", false, func() (*netpadfmt.File, error) {
		g := graph.New(2, []int32{0}, []int32{1})
		g.SetPositions([]float64{0, 600}, []float64{0, 0})
		return &netpadfmt.File{Graph: g}, nil
	})
}

func TestKeysPressedDuringALoadAreJudgedAfterIt(t *testing.T) {
	w, loop := testWindow(t)
	openPair(w)
	for _, k := range []key{ctrl(fyne.KeyR), ctrl(fyne.KeyA), bare(fyne.KeyDelete)} { // there is no run to repeat
		w.commands.press(k)
	}
	loop.Settle()
	if w.ws.Doc().UndoName() != "Delete" {
		t.Errorf("the last step is %q", w.ws.Doc().UndoName())
	}
}

// Fyne would close a field that the double click did not end on.
func TestADoubleClickOpensItsFieldUnderThePointer(t *testing.T) {
	w, loop := testWindow(t)
	openPair(w)
	loop.Settle()
	w.canvas.lastAt = draw.Point{X: 100, Y: 2}
	w.ws.Current().Pointer().OnDoubleClick(draw.Element{Part: netpadfmt.Edges})
	field := w.canvas.editLayer.Objects[0]
	from := field.Position()
	to := from.Add(field.Size())
	if from.X > 100 || to.X < 100 || from.Y > 2 || to.Y < 2 {
		t.Errorf("the field runs from %v to %v", from, to)
	}
}

func TestRunWithOptionsOffersOnlyWhatTheJobCanUse(t *testing.T) {
	w, _ := testWindow(t)
	p := external.Program{Methods: []external.Method{
		{Engine: external.Simulator, Algorithm: "plain", Title: "Plain"},
		{Engine: "serial", Algorithm: "coins", Title: "Coins", Seeded: true},
	}}
	isSeed := func(s param.Spec) bool { return s.Name == seedSpec.Name }
	for _, m := range p.Methods {
		d := askJob(w.ws, w.dialogs, external.Job{Program: p, Engine: m.Engine, Algorithm: m.Algorithm})
		seeded := slices.ContainsFunc(d.flagSpecs, isSeed)
		if d.watch.Visible() != (m.Engine == external.Simulator) || seeded != m.Seeded {
			t.Errorf("%s: Watch is offered %v, and Seed %v", m.Title, d.watch.Visible(), seeded)
		}
		d.close()
	}
}

func TestATablesPreviewNamesItsOwnChoicesAndNoFlag(t *testing.T) {
	w, loop := testWindow(t)
	path := filepath.Join(t.TempDir(), "links.csv")
	if err := os.WriteFile(path, []byte("place\nlonely\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	w.ws.OpenExisting(path)
	loop.Settle()
	problem := w.dialogs.open[0].problem.Text
	if !strings.Contains(problem, "the choices here") || strings.Contains(problem, "--") {
		t.Errorf("the dialog says %q", problem)
	}
}
