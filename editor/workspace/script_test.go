package workspace

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/external"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/netpadfmt"
)

func (f *fixture) openScriptOf(text string) (*Script, string) {
	path := f.write("mine.pram", text)
	f.OpenExisting(path)
	return f.Script(), path
}

func (f *fixture) runScript() {
	f.t.Helper()
	job, ok := f.Script().Job()
	expect(f.t, "the syntax is sound", ok, true)
	f.Run(job)
	f.loop.Settle()
}

func (f *fixture) text(path string) string {
	text, err := os.ReadFile(path)
	f.must(err)
	return string(text)
}

func TestAScriptSavesLikeAGraph(t *testing.T) {
	f := newFixture(t)
	s, path := f.openScriptOf("x = 1\n")
	expect(t, "the recent file", f.Settings().Recent[0], path)
	s.Text().Paste("y = 2\n")
	expect(t, "title", s.Title(), "mine.pram •")
	s.Save()
	expect(t, "title", s.Title(), "mine.pram")
	expect(t, "the file", f.text(path), "y = 2\nx = 1\n")

	s.Text().Undo()
	f.write("mine.pram", "another program's text")
	s.Save()
	f.savePath = filepath.Join(f.folder, "missing", "other.pram")
	f.answer("Save As…")
	expect(t, "failures", len(f.failures), 1)
	expect(t, "the file", f.text(path), "another program's text")
	s.Close()
	expect(t, "scripts before the answer", len(f.Scripts()), 1)
	f.answer("Don’t Save")
	expect(t, "the script shown", f.Script(), nil)
}

func TestQuittingAsksOnceAboutGraphsAndScripts(t *testing.T) {
	f := newFixture(t)
	graphPath := f.openPair()
	f.grow()
	f.NewScript()
	f.Script().Text().Paste("# mine")
	f.savePath = filepath.Join(f.folder, "new.pram")
	quit := false
	f.Quit(func() { quit = true })
	expect(t, "both are listed", strings.HasSuffix(f.question, "pair.netpad\n•  untitled.pram"), true)
	f.answer("Save All")
	expect(t, "quit", quit, true)
	expect(t, "the script", f.text(f.savePath), starterScript+"# mine")
	expect(t, "edges", f.read(graphPath).Graph.NumEdges(), 2)
}

func TestAScriptIsRecoveredAfterACrash(t *testing.T) {
	first := newFixture(t)
	s, path := first.openScriptOf("x = 1\n")
	s.Text().Paste("y = 2\n")
	first.wait(time.Second)
	root := filepath.Join(editor.ConfigFolder(), "autosave")
	folders, err := filepath.Glob(filepath.Join(root, "window-*"))
	first.must(err)
	first.must(os.CopyFS(filepath.Join(root, "window-crashed"), os.DirFS(folders[0])))

	f := startIn(t, first.folder)
	f.OpenExisting(path)
	f.Recover(f.orphans[0])
	f.loop.Settle()
	expect(t, "scripts", len(f.Scripts()), 1)
	expect(t, "title", f.Script().Title(), "mine.pram •")
	f.Script().Save()
	expect(t, "the file", f.text(path), "y = 2\nx = 1\n")
	expect(t, "orphans left", len(startIn(t, first.folder).orphans), 0)
}

func TestEveryRunTakesTheTextInThePaneAndKeepsItsParameters(t *testing.T) {
	f := newFixture(t)
	f.openPair()
	s, _ := f.openScriptOf(`k = param("k", 3)`)
	job, _ := s.Job()
	expect(t, "asks at first", s.NeedsParameters(job), true)
	job.Params = param.Values{"k": "5"}
	f.Run(job)
	f.loop.Settle()
	job, _ = s.Job()
	expect(t, "asks again", s.NeedsParameters(job), false)
	expect(t, "k", job.Params["k"], "5")

	s.Text().Select(0, 99)
	s.Text().Paste("k = 1")
	f.RunAgain()
	f.loop.Settle()
	expect(t, "the text that ran", f.ran[1].Program.Source, "k = 1\n")
	expect(t, "parameters", len(f.ran[1].Params), 0)
}

func TestAFaultIsMarkedUntilItsLineChanges(t *testing.T) {
	f := newFixture(t)
	f.openPair()
	s, _ := f.openScriptOf("x = 1\ny = 2\n")
	fault := &external.Fault{Line: 2, PE: new(1), Vertex: "b", Cause: "y is wrong", Remedy: "mend it"}
	f.failure = &external.Failure{Cause: errors.New("failed"), Fault: fault}
	f.runScript()
	expect(t, "dialogs", len(f.failures), 0)
	expect(t, "message", s.Outcome().Text, "Line 2: y is wrong. Mend it.")
	expect(t, "the ring's place", f.FaultMarks()[0].From.X, 90)
	expect(t, "the selection is empty", f.Doc().Selection().Empty(), true)

	s.Text().MoveTo(0, false)
	s.Text().NewLine()
	expect(t, "line", s.FaultLine(), 3)
	s.Text().GoToLine(3)
	s.Text().Type('+')
	expect(t, "line", s.FaultLine(), 0)
	expect(t, "marks", len(f.FaultMarks()), 0)
	_, ok := s.Job()
	expect(t, "the syntax is sound", ok, false)
	expect(t, "line", s.FaultLine(), 3)
}

func TestAFaultOpensAScriptOfTheProgramsFolder(t *testing.T) {
	f := newFixture(t)
	p, err := external.ReadScript(f.write("mine.pram", "x = 1\ny = 2\n"))
	f.must(err)
	f.failure = &external.Failure{Cause: errors.New("failed"), Fault: &external.Fault{Line: 2}}
	f.Run(external.Job{Program: p})
	f.loop.Settle()
	expect(t, "line", f.Script().FaultLine(), 2)
}

func TestACheckOpensTheGraphOnWhichAScriptIsWrong(t *testing.T) {
	f := newFixture(t)
	smallest := f.read(f.write("pair.netpad", pairFile))
	f.checker = func(
		context.Context, external.Job, string, external.Progress,
	) (external.Verdict, *netpadfmt.File, error) {
		return external.Verdict{Difference: "it parts a and b"}, smallest, nil
	}
	s, _ := f.openScriptOf("x = 1\n")
	s.CheckAgainst(marker)
	f.loop.Settle()
	expect(t, "tabs", f.titles(), "Counterexample")
	expect(t, "message", s.Outcome().Heading+". "+s.Outcome().Text, "Differs from Mark. It parts a and b.")

	wrong := f.Current()
	f.NewTab()
	f.NewScript()
	wrong.Show()
	expect(t, "the script that goes with it", f.Script(), s)
	expect(t, "what Watch would run", wrong.Job().Program.Name, "mine")
}

func TestTheSidePanelComesBackWhenScriptsClose(t *testing.T) {
	f := newFixture(t)
	f.NewScript()
	f.MakeRoomForScripts(900)
	expect(t, "hidden", f.Settings().HidePanel, true)
	f.Script().Close()
	expect(t, "hidden", f.Settings().HidePanel, false)
}
