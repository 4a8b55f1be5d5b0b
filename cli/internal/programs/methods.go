package programs

import (
	"context"

	"github.com/netpad-go/netpad/apps"
	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/cli/internal/narrate"
	"github.com/netpad-go/netpad/cli/simulate"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/catalogue"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/netpadfmt/trace"
)

const (
	serialEngine = "serial"
	nativeEngine = "native"
)

// onMachine is a method on the simulator. body gets the job's graph on the machine, and returns what it copies out.
// To fail, it calls the machine's Stop.
func onMachine[A any](algorithm, title string, body func(*Job, apps.Graph) A, params ...param.Spec) method[A] {
	return method[A]{
		engine:    catalogue.Simulator,
		algorithm: algorithm,
		title:     title,
		params:    append(params, catalogue.PRAMParameter),
		compute: func(job *Job) (answer A, err error) {
			options := job.machineOptions()
			err = simulate.Run(job.File, job.Report, options, func(g apps.Graph) { answer = body(job, g) })
			return answer, err
		},
	}
}

func (j *Job) machineOptions() simulate.Options {
	return simulate.Options{
		PEs:      j.PEs,
		PRAM:     j.Params[catalogue.PRAMParameter.Name],
		Trace:    j.Trace,
		Weights:  j.Program.Weighted,
		Progress: j.Progress,
	}
}

// onSerial is a method on the serial engine.
func onSerial[A any](algorithm, title string, compute func(*Job) (A, error)) method[A] {
	return method[A]{engine: serialEngine, algorithm: algorithm, title: title, compute: compute}
}

// onNative is a method on all of the host's cores.
func onNative[A any](algorithm, title string, compute func(*Job) (A, error)) method[A] {
	return method[A]{engine: nativeEngine, algorithm: algorithm, title: title, compute: compute}
}

// serialOnly lists the one method of a sequential program.
func serialOnly[A any](algorithm, title string, compute func(*Job) (A, error)) []method[A] {
	return []method[A]{onSerial(algorithm, title, compute)}
}

// byDepthFirstSearch is the usual sequential baseline.
func byDepthFirstSearch[A any](algorithm func(*graph.Graph) A) method[A] {
	return onSerial("depth-first", "Depth-first search", ofGraph(algorithm))
}

// seeded marks a method whose run the seed can change.
func seeded[A any](m method[A]) method[A] {
	m.seeded = true
	return m
}

// narrated lets a sequential method record its steps.
func narrated[A any](m method[A], story func(*Job, A) (narrate.Story, error)) method[A] {
	m.story = story
	return m
}

// tell writes the steps of a narrated method, if the job wants them.
func (m method[A]) tell(job *Job, answer A) error {
	if m.story == nil || job.Trace == "" {
		return nil
	}
	story, err := m.story(job, answer)
	if err != nil {
		return err
	}
	header := trace.Header{Title: job.Report.Title, File: job.File, Weights: job.Program.Weighted}
	note, err := narrate.Write(job.Context, job.Trace, header, story)
	if note != "" {
		job.warn(note)
	}
	return err
}

// ofGraph adapts an algorithm that needs only the graph, and cannot fail.
func ofGraph[A any](algorithm func(*graph.Graph) A) func(*Job) (A, error) {
	return func(job *Job) (A, error) { return algorithm(job.graph()), nil }
}

type serialAlgorithm[A any] = func(context.Context, *graph.Graph, serial.Options) (A, error)

// withDefaults adapts an algorithm of package serial that needs none of its options.
func withDefaults[A any](algorithm serialAlgorithm[A]) func(*Job) (A, error) {
	return func(job *Job) (A, error) { return algorithm(job.Context, job.graph(), serial.Options{}) }
}
