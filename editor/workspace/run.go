package workspace

import (
	"context"
	"slices"
	"time"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/external"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
)

const (
	nativeEngine = "native"

	// largeGraphEdges is the size from which the native engine is suggested.
	largeGraphEdges = 500_000

	// quickRun is the time within which a run that an edit overtook is simply done again.
	quickRun = time.Second

	// hostTimeName names a timedRun's time, which includes starting the program and passing it the graph.
	hostTimeName = "Time on this computer"
)

// timedRun is how long a report took on this computer, which the file does not record.
type timedRun struct {
	report  *netpadfmt.Report
	elapsed time.Duration
}

// startWork starts a task that will change the tab. A tab has one at a time, so it ends the last.
func (t *Tab) startWork(title string, work Work) *task {
	t.work.abandon()
	started := t.ws.Tasks.start(title, work)
	t.work = started
	t.saving.awaitsResult = false
	started.onEnd(func() {
		if t.work == started {
			t.work = nil
		}
	})
	return started
}

// Run runs a job on the current tab, and applies its result as one undo step.
func (w *Workspace) Run(job external.Job) {
	t := w.current
	job = t.withScript(t.withMerging(job))
	r := run{tab: t, job: job, from: t.doc.Snapshot()}
	w.Jobs.note(job)
	change := editor.Saved // which the canvas ignores, so that no core is spent on the same picture again
	if t.replay != nil || job.Program.Script != "" {
		change = editor.Selected
	}
	t.dropReplay()
	t.EndWhatIf()
	if t.Live() {
		t.live.job = &job
	}
	r.started = w.Loop.Now()
	t.startWork(job.Program.Title, r.work)
	t.suggestNative(job)
	w.announce(change)
}

// RunAgain runs the last job, if there is one, on the current tab.
func (w *Workspace) RunAgain() {
	if job, found := w.Jobs.Last(); found {
		w.Run(job)
	}
}

// compute runs a job for a result that is to be applied. Edges that the program only suggests are held back.
func (t *Tab) compute(
	from editor.Snapshot, ctx context.Context, job external.Job, progress external.Progress,
) (*netpadfmt.File, error) {
	result, err := t.launch(from, ctx, job, progress)
	if err == nil && job.Program.Proposes {
		result = from.Propose(result)
	}
	return result, err
}

// run is one job on one snapshot of a tab.
type run struct {
	tab     *Tab
	job     external.Job
	from    editor.Snapshot
	started time.Time
}

func (r run) work(ctx context.Context, progress external.Progress) (func(), error) {
	result, err := r.tab.compute(r.from, ctx, r.job, progress)
	if err != nil {
		return nil, err
	}
	diff := r.from.Diff(result)
	return func() { r.finish(result, diff) }, nil
}

func (r run) finish(result *netpadfmt.File, diff *editor.Diff) {
	t := r.tab
	elapsed := t.ws.Loop.Now().Sub(r.started)
	t.lastRun = timedRun{result.Run, elapsed}
	t.live.problem = nil

	if diff.MovesMost() {
		t.stopSettling()
	}
	err := t.doc.ApplyDiff(r.job.Program.Title, diff)
	overtaken := err != nil
	builtin := r.job.Program.Manifest == "" // a user's program may do more than write its answer
	switch {
	case overtaken && builtin && elapsed < quickRun && t.isCurrent():
		t.ws.Run(r.job)
	case overtaken:
		t.openOvertaken(r.job.Program.Title, result)
	default:
		if t.saving.awaitsResult {
			t.Save()
		}
		if t.isCurrent() {
			t.showResult(diff)
			t.offerMerging(r.job)
		}
	}
}

func (t *Tab) showResult(diff *editor.Diff) {
	w := t.ws
	w.on.ShowResult()
	if w.settings.HidePanel && t.doc.HasProposals() {
		w.ChangeSettings(func(s *editor.Settings) { s.HidePanel = false }) // it lists them, and accepts them
	}
	if w.settings.HidePanel {
		t.Notify(Notice{Text: t.doc.File().Run.Summary, Brief: true})
	}
	if t.HasRanking() {
		if !t.doc.HasProposals() { // which the panel lists
			w.ChangeSettings(func(s *editor.Settings) { s.ShowTables = true })
		}
		w.on.ShowRanking()
	}
	if diff.MovesMost() {
		t.doc.Fit()
	}
	t.keepClearOfLegend()
}

// HasRanking reports whether the tab's result ranks its vertices or edges, or has findings.
func (t *Tab) HasRanking() bool {
	report := t.doc.File().Run
	return report != nil && report.Ranking != "" || t.HasFindings()
}

// HostTime says how long the tab's result took on this computer, if it was run here.
func (t *Tab) HostTime() (fact editor.Fact, known bool) {
	if t.lastRun.report == nil || t.lastRun.report != t.doc.File().Run {
		return editor.Fact{}, false
	}
	return editor.Fact{Name: hostTimeName, Value: words.Seconds(t.lastRun.elapsed.Seconds())}, true
}

// openOvertaken keeps both the user's edits and a result that clashes with them.
func (t *Tab) openOvertaken(title string, result *netpadfmt.File) {
	name := t.doc.Origin().Stem()
	aside := t.ws.OpenMade(name+" ("+title+")", true, func() (*netpadfmt.File, error) { return result, nil })
	aside.Notify(Notice{
		Text: "You edited " + name + " while this was running, so the result is here, in a tab of its own. " +
			"Your edits are untouched.",
	})
}

func (t *Tab) suggestNative(job external.Job) {
	large := t.doc.Graph().NumEdges() >= largeGraphEdges
	couldBeNative := job.Engine != nativeEngine && slices.Contains(job.Program.Engines(), nativeEngine)
	if !large || !couldBeNative || t.suggestedNative {
		return
	}
	t.suggestedNative = true
	t.Notify(Notice{
		Text: "This is a large graph. The native engine gives the same answer sooner, " +
			"on all of this computer's cores, without counting MP-1 costs.",
		Offer: &Choice{"Use Native Engine", func() {
			t.ws.SetEngine(nativeEngine)
			t.ws.Run(t.ws.Jobs.For(job.Program))
		}},
	})
}
