package workspace

import (
	"context"
	"os"
	"path/filepath"
	"strings"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/external"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt/trace"
)

// Watch runs a job on the current tab with a trace, and opens the replay. The document stays as it is.
func (w *Workspace) Watch(job external.Job) {
	t := w.current
	from := t.doc.Snapshot()
	job = t.withScript(recordable(job))
	w.Jobs.note(job)
	t.startWork(job.Program.Title, func(ctx context.Context, progress external.Progress) (func(), error) {
		recording, err := record(ctx, t.launch, from, job, progress)
		return func() {
			if t.doc.NumberedAs(from) && sameSize(recording.File.Graph, t.doc.Graph()) {
				t.openReplay(recording)
			} else {
				w.loadTrace(job.Program.Title+" steps", func() (*trace.Recording, error) { return recording, nil })
			}
		}, err
	})
	w.announce(editor.Selected)
}

func sameSize(a, b *graph.Graph) bool {
	return a.NumVertices() == b.NumVertices() && a.NumEdges() == b.NumEdges()
}

// recordable returns the job itself if it records steps, and otherwise as it would run on the simulator.
func recordable(job external.Job) external.Job {
	if job.Engine != "" && !job.Traces() {
		return external.Job{Program: job.Program, Weight: job.Weight, Seed: job.Seed}
	}
	return job
}

// record returns a run's trace, even that of a run which failed, if it says why.
func record(
	ctx context.Context, run runner, from editor.Snapshot, job external.Job, progress external.Progress,
) (*trace.Recording, error) {
	dir, err := os.MkdirTemp("", "netpad-steps-")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(dir)
	job.Trace = filepath.Join(dir, job.Program.Name+trace.Extension)
	_, failure := run(from, ctx, job, progress)
	if ctx.Err() != nil {
		return nil, failure
	}
	progress(1, "Reading the steps")
	recording, err := trace.ReadFile(job.Trace)
	if failure != nil && (err != nil || recording.Stopped == "") {
		return nil, failure
	}
	return recording, err
}

func isTrace(path string) bool { return strings.EqualFold(filepath.Ext(path), trace.Extension) }

// loadTrace opens a recording's graph in a tab of its own, with the replay.
func (w *Workspace) loadTrace(name string, read func() (*trace.Recording, error)) {
	var recording *trace.Recording
	readGraph := func(ctx context.Context, progress external.Progress) (_ *editor.Document, err error) {
		recording, err = read()
		if err != nil {
			return nil, err
		}
		f := recording.File.WithGraph(recording.File.Graph.Clone())
		return editor.Adopt(ctx, name, f, false, progress)
	}
	w.load(name, readGraph, func(t *Tab) { t.openReplay(recording) })
}
