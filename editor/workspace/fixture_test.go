package workspace

import (
	"bytes"
	"context"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/editor/external"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/eventloop/looptest"
	"github.com/netpad-go/netpad/netpadfmt"
	"github.com/netpad-go/netpad/netpadfmt/trace"
)

var (
	marker = external.Program{Name: "mark", Title: "Mark", Methods: []external.Method{
		{Engine: external.Simulator, Algorithm: "hook", Title: "Hook"},
		{Engine: nativeEngine, Algorithm: "union", Title: "Union"},
	}}
	counter = external.Program{Name: "count", Title: "Count"}
	users   = external.Program{Name: "mine", Title: "Mine", Manifest: "mine.yaml"}
)

// fixture is a workspace in which time passes and work is done only when the test says so.
type fixture struct {
	*Workspace
	t      *testing.T
	loop   *looptest.Loop
	folder string

	ran     []external.Job
	failure error // with which every run ends, if set

	failures []string // each as its title and its error
	offers   []Choice // of the last failure
	question string
	choices  []Choice // of the question that is open
	orphans  []editor.Orphan
	savePath string // the answer to AskSavePath
}

func newFixture(t *testing.T) *fixture {
	folder := t.TempDir()
	for _, variable := range []string{"XDG_CONFIG_HOME", "HOME", "AppData"} {
		t.Setenv(variable, folder)
	}
	return startIn(t, folder)
}

// startIn starts a workspace with the configuration that a fixture has set up.
func startIn(t *testing.T, folder string) *fixture {
	f := &fixture{t: t, loop: &looptest.Loop{}, folder: folder}
	f.Workspace = New(Config{
		Loop:    f.loop,
		Builtin: []external.Program{marker, counter},
		Theme:   func(string) draw.Theme { return draw.Light },
	})
	f.runner = f.mark
	nothing := func() {}
	f.Attach(Events{
		Leaving: nothing, Shown: nothing, TitlesChanged: nothing, NoticeChanged: nothing, TasksChanged: nothing,
		SettingsChanged: nothing, ShowResult: nothing, ScriptsChanged: nothing, EditScript: nothing,
		Changed: func(editor.Change) {},
		Failed: func(title string, err error, offers ...Choice) {
			f.failures = append(f.failures, title+": "+err.Error())
			f.offers = offers
		},
		Ask: func(_, question string, choices ...Choice) { f.question, f.choices = question, choices },
		AskSavePath: func(_ *Tab, chosen func(string, netpadfmt.Format)) {
			chosen(f.savePath, netpadfmt.Format{Name: "netpad"})
		},
		AskScriptPath: func(_ string, chosen func(string)) { chosen(f.savePath) },
		OfferRecovery: func(orphans []editor.Orphan) { f.orphans = orphans },
	})
	f.Start(nil, netpadfmt.ReadOptions{})
	return f
}

// mark stands in for every program. It marks each edge, and records two steps if asked to.
func (f *fixture) mark(
	from editor.Snapshot, _ context.Context, job external.Job, _ external.Progress,
) (*netpadfmt.File, error) {
	f.ran = append(f.ran, job)
	if job.Trace != "" {
		f.writeTrace(job.Trace, from.File)
	}
	if f.failure != nil {
		return nil, f.failure
	}
	result := from.File.WithGraph(from.File.Graph.Clone())
	marks := slices.Repeat([]bool{true}, result.Graph.NumEdges())
	result.Graph.Edges.Put(graph.BoolColumn("marked", marks))
	result.Run = &netpadfmt.Report{Program: job.Program.Name, Engine: job.Engine, Algorithm: job.Algorithm}
	return result, nil
}

func (f *fixture) writeTrace(path string, input *netpadfmt.File) {
	var text bytes.Buffer
	w, err := trace.NewWriter(&text, trace.Header{Title: "Mark", File: input})
	f.must(err)
	for _, line := range []string{"start", "finish"} {
		f.must(w.Write(trace.Step{Mark: trace.Mark{Line: line}}))
	}
	_, err = w.Close(trace.End{})
	f.must(err)
	f.must(os.WriteFile(path, text.Bytes(), 0o600))
}

func (f *fixture) must(err error) {
	f.t.Helper()
	if err != nil {
		f.t.Fatal(err)
	}
}

func expect[T comparable](t *testing.T, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Fatalf("%s: got %v, want %v", what, got, want)
	}
}

func (f *fixture) write(name, text string) (path string) {
	path = filepath.Join(f.folder, name)
	f.must(os.WriteFile(path, []byte(text), 0o600))
	return path
}

func (f *fixture) read(path string) *netpadfmt.File {
	f.t.Helper()
	file, _, err := netpadfmt.ReadFile(path, netpadfmt.ReadOptions{})
	f.must(err)
	return file
}

const pairFile = "netpad: 1\nvertices: |\n  id,x:float,y:float\n  a,0,0\n  b,90,0\nedges: |\n  source,target\n  a,b\n"

// openPair opens a file of two joined vertices.
func (f *fixture) openPair() (path string) {
	path = f.write("pair.netpad", pairFile)
	f.OpenExisting(path)
	f.loop.Settle()
	return path
}

// grow adds a vertex and an edge to the current document.
func (f *fixture) grow() {
	f.Doc().AddNeighbour(0, draw.Point{Y: 90 * float64(f.Doc().Graph().NumVertices())})
}

// wait lets time pass, and finishes the work that it sets off.
func (f *fixture) wait(length time.Duration) {
	f.loop.Advance(length)
	f.loop.Settle()
}

func (f *fixture) answer(label string) {
	f.t.Helper()
	i := slices.IndexFunc(f.choices, func(c Choice) bool { return c.Label == label })
	if i < 0 {
		f.t.Fatalf("%s is not among %v", label, f.choices)
	}
	chosen := f.choices[i]
	f.choices = nil
	chosen.Run()
	f.loop.Settle()
}

func (f *fixture) titles() string {
	var titles []string
	for _, t := range f.Tabs() {
		titles = append(titles, t.Title())
	}
	return strings.Join(titles, ", ")
}

func markedEdges(g *graph.Graph) (count int) {
	column := g.Edges.Column("marked")
	for e := 0; column != nil && e < column.Len(); e++ {
		if column.At(e).String() == "true" {
			count++
		}
	}
	return count
}
