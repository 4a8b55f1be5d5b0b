package ui

import (
	"context"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/editor/external"
	"github.com/netpad-go/netpad/editor/player"
	"github.com/netpad-go/netpad/netpadfmt"
	"github.com/netpad-go/netpad/netpadfmt/trace"
	"github.com/netpad-go/netpad/ui/internal/widgets"
)

// watchCommands are the player's part of the Algorithms menu.
func (w *window) watchCommands() []command {
	var programs []command
	for _, p := range w.programs {
		if p.Traces() {
			programs = append(programs, command{label: p.Title, run: func() { w.watch(external.Job{Program: p}) }})
		}
	}
	return []command{
		{label: "Watch Step by Step", key: bare(fyne.KeyW), disabled: !w.lastOrFirstJob().Program.Traces(), run: func() { w.watch(w.lastOrFirstJob()) }},
		{label: "Watch Another", items: programs},
		{label: "Compare Two Runs…", run: w.askComparison},
	}
}

// onSimulator returns the job as it would run on the simulator, the only engine that records steps.
func onSimulator(job external.Job) external.Job {
	if job.Engine != "" && job.Engine != external.Simulator {
		return external.Job{Program: job.Program, Weight: job.Weight, Seed: job.Seed}
	}
	return job
}

// watch runs a program with a trace and opens the player. The document stays as it is.
func (w *window) watch(job external.Job) {
	t, from := w.current, w.doc().Snapshot()
	job = onSimulator(job)
	w.player.noteJob(job)
	w.lastJob = &job
	w.startWork(t, job.Program.Title, func(ctx context.Context, progress external.Progress) (func(), error) {
		recording, err := record(ctx, from, job, progress)
		return func() {
			g := recording.File.Graph
			if t.doc.NumberedAs(from) && g.NumVertices() == t.doc.Graph().NumVertices() && g.NumEdges() == t.doc.Graph().NumEdges() {
				w.player.open(t, recording)
				return
			}
			w.loadTrace(job.Program.Title+" steps", func() (*trace.Recording, error) { return recording, nil })
		}, err
	})
	w.refresh(editor.Selected)
}

// record returns a run's trace, even that of a run which failed, if it says why.
func record(ctx context.Context, from editor.Snapshot, job external.Job, progress external.Progress) (*trace.Recording, error) {
	dir, err := os.MkdirTemp("", "netpad-steps-")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(dir)
	job.Trace = filepath.Join(dir, job.Program.Name+trace.Extension)
	_, failure := from.Run(ctx, job, progress)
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

func (w *window) openTrace(path string) {
	w.loadTrace(filepath.Base(path), func() (*trace.Recording, error) { return trace.ReadFile(path) })
}

// loadTrace opens a recording's graph in a tab of its own, with the player.
func (w *window) loadTrace(name string, read func() (*trace.Recording, error)) {
	var recording *trace.Recording
	w.load(name, func(ctx context.Context, progress external.Progress) (_ *editor.Document, err error) {
		recording, err = read()
		if err != nil {
			return nil, err
		}
		return editor.Adopt(ctx, name, recording.File.WithGraph(recording.File.Graph.Clone()), false, progress)
	}, func(t *tab) { w.player.open(t, recording) })
}

func (w *window) exportSteps() {
	t, steps := w.current, w.current.replay
	dark := widgets.NewCheck("Dark background", false, nil)
	w.chooseFile(fileChoice{
		title: "Export the steps", verb: "Export", stem: strings.TrimSuffix(t.doc.Origin().Stem(), trace.Extension) + " steps", formats: player.Formats(),
		extra: func(*modal) []formRow { return []formRow{{"", dark}} },
		chosen: func(path string, format netpadfmt.Format) {
			film := player.Film{Graph: t.doc.Graph().Clone()}
			if dark.Checked {
				film.Theme = &draw.Dark
			}
			steps.exporting++
			w.export(t, path, func(ctx context.Context, out io.Writer, progress external.Progress) ([]string, error) {
				film.Progress = func(fraction float64) { progress(fraction, "") }
				return player.Export(ctx, out, steps.Recording, format.Name, film)
			}).onEnd = func() {
				steps.exporting--
				if steps.exporting == 0 && t.replay != steps {
					_ = steps.Close()
				}
			}
		},
	})
}

// noteJob remembers a job with its options, newest first.
func (p *playerPanel) noteJob(job external.Job) {
	const most = 8
	others := slices.DeleteFunc(p.recentJobs, func(other external.Job) bool { return describeJob(other) == describeJob(job) })
	p.recentJobs = append([]external.Job{job}, others[:min(len(others), most-1)]...)
}
