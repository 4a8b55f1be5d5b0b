// Package simulate runs an algorithm on the simulated machine as netpad's own programs do: it loads the
// graph, records a trace if one is wanted, and fills in the report.
//
// [Run] does that for a graph in memory. [Main] wraps it in the command line by which netpad calls
// an external program, so that an algorithm becomes a menu item; docs/tutorial.md writes one.
//
// The package is part of the library: what it exports keeps working in every later release.
package simulate

import (
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/netpad-go/netpad/apps"
	"github.com/netpad-go/netpad/internal/atomicfile"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/maspar"
	"github.com/netpad-go/netpad/netpadfmt"
	"github.com/netpad-go/netpad/netpadfmt/trace"
)

// Options are the user's choices. The zero value is the paper's machine, with no trace.
type Options struct {
	// PEs is the number of physical processors, or 0 for [maspar.DefaultPEs].
	PEs int
	// PRAM is "erew" or "crew" to stop at the first access that the model forbids, and otherwise "crcw" or "".
	PRAM string
	// Trace is the file in which to record the steps. It is written even if the machine stops the run.
	Trace string
	// Weights has the trace show the edges' weights.
	Weights bool
	// Progress, if set, hears of each phase and round. The fraction rises towards 1, but estimates nothing.
	Progress func(fraction float64, text string)

	// Source is the text of an algorithm that is being interpreted, which the trace then shows as its pseudocode.
	Source string
	// Amend, if set, may add to each step before it is written, such as the line of Source that is running.
	Amend func(*trace.Step)
}

// Run gives algorithm f's graph on a new machine, and adds the cost and any warnings to report,
// whose Title also names the trace. Copy results out within algorithm, since its variables end with it.
//
// If the machine stops the run, the error wraps a [*maspar.Error] or what was given to [maspar.Machine.Stop],
// and report gets no cost. An unknown PRAM model, a bad number of PEs or an unwritable trace is an error too.
func Run(f *netpadfmt.File, report *netpadfmt.Report, options Options, algorithm func(apps.Graph)) error {
	config, err := options.config()
	if err != nil {
		return err
	}
	r := run{
		file:      f,
		report:    report,
		config:    config,
		algorithm: algorithm,
		sizes:     map[string]int{trace.Vertices: f.Graph.NumVertices(), trace.Edges: f.Graph.NumEdges()},
	}
	if options.Trace == "" {
		_, err := r.execute(func(*maspar.Machine) {})
		return err
	}
	var failure error
	err = atomicfile.Write(options.Trace, func(out io.Writer) (err error) {
		failure, err = r.record(out, options)
		return err
	})
	if failure != nil {
		return failure
	}
	return err
}

var models = map[string]maspar.PRAM{"": 0, "erew": maspar.EREW, "crew": maspar.CREW, "crcw": maspar.CRCW}

func (o Options) config() (maspar.Config, error) {
	model, known := models[strings.ToLower(o.PRAM)]
	if !known {
		return maspar.Config{}, fmt.Errorf("there is no PRAM model %q; use erew, crew or crcw", o.PRAM)
	}
	config := maspar.Config{PEs: o.PEs, PRAM: model}
	if o.Progress != nil {
		calls := 0.0
		config.Progress = func(phase string, round int) {
			if round > 0 {
				phase += ", round " + strconv.Itoa(round)
			}
			calls++ // the end is not known beforehand, so the bar slows as it fills
			o.Progress(calls/(calls+25), phase)
		}
	}
	return config, nil
}

type run struct {
	file      *netpadfmt.File
	report    *netpadfmt.Report
	config    maspar.Config
	algorithm func(apps.Graph)
	sizes     map[string]int // of the sets in the trace
}

func (r run) execute(start func(*maspar.Machine)) (maspar.Report, error) {
	counted, err := maspar.Run(r.config, func(m *maspar.Machine) {
		start(m)
		r.algorithm(apps.Load(m, r.file.Graph))
	})
	if err != nil {
		return counted, inGraphTerms(err, r.file.Graph)
	}
	r.report.Cost = &netpadfmt.Cost{
		PEs:          counted.PEs,
		Iterations:   counted.Iterations,
		ModelSeconds: counted.Seconds,
		Operations:   map[string]int64{},
		BytesPerPE:   int64(counted.PeakMemory),
		PRAM:         counted.PRAM.String(),
		Work:         counted.Work,
		Depth:        counted.Depth,
	}
	for _, c := range counted.Costs() {
		r.report.Cost.Operations[c.Kind.String()] = c.Count
	}
	if counted.PeakMemory > maspar.MemoryPerPE {
		const tooLarge = "the run needed %s bytes in each PE, so it would not have fitted the real machine's 64 KB"
		r.report.Warnings = append(r.report.Warnings, fmt.Sprintf(tooLarge, words.Number(counted.PeakMemory)))
	}
	return counted, nil
}

// record runs the algorithm with its steps going to out. err says that no trace worth keeping was written.
func (r run) record(out io.Writer, options Options) (failure, err error) {
	var w *trace.Writer
	var marked []trace.Cost
	steps := 0
	r.config.Observe = func(s *maspar.Step) error {
		step := r.convert(s)
		if options.Amend != nil {
			options.Amend(&step)
		}
		steps++
		marked = trace.AddCosts(marked, step.Costs)
		err = w.Write(step)
		return err
	}
	counted, failure := r.execute(func(m *maspar.Machine) {
		columns, _ := m.Torus()
		w, err = trace.NewWriter(out, trace.Header{
			Title:   r.report.Title,
			File:    r.file,
			PEs:     m.PEs(),
			Columns: columns,
			Weights: options.Weights,
			Source:  options.Source,
		})
		if err != nil {
			m.Stop(err)
		}
	})
	switch {
	case err != nil:
		return nil, err
	case failure != nil && steps == 0:
		return failure, failure
	}
	end := trace.End{After: unmarked(counted, marked), Work: counted.Work, Depth: counted.Depth}
	if failure != nil {
		end.Stopped = failure.Error()
	}
	end, err = w.Close(end)
	if end.Note != "" {
		r.report.Warnings = append(r.report.Warnings, end.Note)
	}
	return failure, err
}
