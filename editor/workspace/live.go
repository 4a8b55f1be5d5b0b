package workspace

import (
	"context"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/external"
)

// liveMode runs a job again after each edit of a tab.
type liveMode struct {
	job     *external.Job // nil while the mode is off
	work    *task
	problem error // with which the latest run failed
}

// Live reports whether the tab is in live mode.
func (t *Tab) Live() bool { return t.live.job != nil }

// LiveProblem returns the error of the latest live run, or nil.
func (t *Tab) LiveProblem() error { return t.live.problem }

// ToggleLive pins the current tab's job to it, or unpins it.
func (w *Workspace) ToggleLive() {
	t := w.current
	if t.Live() {
		t.live.job = nil
		t.live.problem = nil
		t.live.work.cancel()
	} else {
		t.live.job = new(t.Job())
		if t.replay != nil {
			w.CloseReplay() // it would hide the result
		}
		t.keepLive()
		w.on.ShowResult()
	}
	w.announce(editor.Looks)
}

// keepLive runs the pinned job if its result is missing or out of date. One run at a time:
// edits made meanwhile are caught up with when it ends.
func (t *Tab) keepLive() {
	if !t.Live() || t.live.work != nil {
		return
	}
	job := *t.live.job
	report := t.doc.File().Run
	if report != nil && report.Program == job.Program.Name && !report.Outdated {
		return
	}
	job = t.withScript(job)
	w := t.ws
	from := t.doc.Snapshot()
	t.live.work = w.Tasks.start(job.Program.Title, func(ctx context.Context, p external.Progress) (func(), error) {
		result, err := t.compute(from, ctx, job, p)
		if err != nil {
			return nil, err
		}
		diff := from.Diff(result)
		return func() { t.applyLive(diff) }, nil
	})
	t.live.work.onEnd(func() { t.live.work = nil })
	t.live.work.onError = func(err error) {
		t.live.problem = err
		w.announce(editor.Looks)
		if t.doc.EditedSince(from) {
			t.keepLive()
		}
	}
}

func (t *Tab) applyLive(diff *editor.Diff) {
	t.live.problem = nil
	if err := t.doc.ApplyDiffLive(diff); err != nil {
		t.keepLive()
	}
}
