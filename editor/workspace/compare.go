package workspace

import (
	"context"
	"fmt"
	"slices"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/external"
	"github.com/netpad-go/netpad/editor/player"
	"github.com/netpad-go/netpad/internal/words"
)

// Comparison runs pairs of jobs on a graph as it was when the comparison began, and changes no document.
type Comparison struct {
	// Names describes the jobs on offer: the recent ones, and then every algorithm on every engine.
	Names []string

	ws      *Workspace
	from    editor.Snapshot
	jobs    []external.Job
	running *task
}

// NewComparison begins a comparison on the tab's graph.
func (t *Tab) NewComparison() *Comparison {
	c := &Comparison{ws: t.ws, from: t.doc.Snapshot()}
	for _, job := range t.ws.Jobs.recent {
		c.offer(job)
	}
	for _, p := range slices.Concat([]external.Program{t.Job().Program}, t.ws.Jobs.programs) {
		for _, m := range p.Methods {
			c.offer(external.Job{Program: p, Engine: m.Engine, Algorithm: m.Algorithm})
		}
	}
	return c
}

func (c *Comparison) offer(job external.Job) {
	if name := describe(job); !slices.Contains(c.Names, name) {
		c.jobs = append(c.jobs, job)
		c.Names = append(c.Names, name)
	}
}

// Run runs two jobs, given by their places in Names, and calls done unless Stop or another Run comes first.
func (c *Comparison) Run(pair [2]int, done func([]player.Comparison, error)) {
	c.Stop()
	c.running = c.ws.Tasks.start("Comparing", func(ctx context.Context, progress external.Progress) (func(), error) {
		var runs [2]timedRun
		for side, index := range pair {
			start := c.ws.Loop.Now()
			result, err := c.ws.runner(c.from, ctx, c.jobs[index], progress)
			if err != nil {
				return nil, err
			}
			runs[side] = timedRun{result.Run, c.ws.Loop.Now().Sub(start)}
		}
		return func() { done(compareRuns(runs[0], runs[1]), nil) }, nil
	})
	c.running.onError = func(err error) { done(nil, err) }
}

// Stop cancels the pair that is running, if any.
func (c *Comparison) Stop() { c.running.abandon() }

// compareRuns adds the engines and the times on this computer to what two reports say,
// and drops the rows that neither fills.
func compareRuns(first, second timedRun) []player.Comparison {
	const afterAlgorithm = 2
	engines := player.Comparison{Name: "Engine", First: first.report.Engine, Second: second.report.Engine}
	times := player.Comparison{
		Name:   hostTimeName,
		First:  words.Seconds(first.elapsed.Seconds()),
		Second: words.Seconds(second.elapsed.Seconds()),
		Ratio:  fmt.Sprintf("%.2f×", second.elapsed.Seconds()/first.elapsed.Seconds()),
	}
	rows := player.Compare(first.report, second.report)
	rows = slices.Insert(rows, afterAlgorithm, engines, times)
	return slices.DeleteFunc(rows, player.Comparison.Empty)
}
