// Package experiment reruns the papers' experiments, and writes tables and charts with the published
// figures beside ours.
//
// It serves the netpad command.
package experiment

import (
	"context"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"

	"github.com/netpad-go/netpad/internal/atomicfile"
)

// Experiment is a study that can be rerun.
type Experiment struct {
	Name, Title string
	Help        string // one sentence

	run func(*lab) error
}

// All returns every experiment, in menu order.
func All() []Experiment {
	return []Experiment{
		listRanking, speedup, tuning, hanWagner,
		percolation, scaling, ghsBounds,
	}
}

// Find returns the experiment with the given name.
func Find(name string) (Experiment, bool) {
	all := All()
	if i := slices.IndexFunc(all, func(e Experiment) bool { return e.Name == name }); i >= 0 {
		return all[i], true
	}
	return Experiment{}, false
}

// Options are the user's choices.
type Options struct {
	// Quick asks for fewer and smaller graphs.
	Quick bool
	Seed  uint64
	// Netpad is the path of the netpad command, for the experiments that start MPI jobs.
	Netpad string
	// Progress, if set, hears how far the work has come, from 0 to 1.
	Progress func(fraction float64, text string)
}

// Outcome says what an experiment found. Its files are named within the experiment's folder.
type Outcome struct {
	Findings []string `json:"findings"`
	Tables   []string `json:"tables"`
	Charts   []Chart  `json:"charts"`
}

// Chart is one picture, in two formats.
type Chart struct {
	Title string `json:"title"`
	PNG   string `json:"png"`
	SVG   string `json:"svg"`
}

// Run runs e and writes its files into dir, which it makes if need be.
// An experiment that fails or is cancelled writes none.
func (e Experiment) Run(ctx context.Context, dir string, options Options) (Outcome, error) {
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return Outcome{}, fmt.Errorf("cannot make the folder for the results: %w", err)
	}
	if options.Progress == nil {
		options.Progress = func(float64, string) {}
	}
	l := &lab{Options: options, ctx: ctx, name: e.Name}
	if err := e.run(l); err != nil {
		return Outcome{}, err
	}
	if err := ctx.Err(); err != nil {
		return Outcome{}, err
	}
	options.Progress(1, "Drawing the charts")
	for _, f := range l.files {
		if err := atomicfile.Write(filepath.Join(dir, f.name), f.write); err != nil {
			return Outcome{}, err
		}
	}
	return l.outcome, nil
}

type file struct {
	name  string
	write func(io.Writer) error
}
