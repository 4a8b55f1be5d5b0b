package programs

import (
	"errors"
	"maps"
	"slices"
	"time"

	"github.com/netpad-go/netpad/cli/internal/lockstep"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/catalogue"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/internal/script"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/maspar"
	"github.com/netpad-go/netpad/netpadfmt"
)

// Script is a user's script, which runs as a built-in program does.
type Script struct {
	*script.Script

	// Print, if set, is given each line that it prints.
	Print func(line string)
}

// Describe implements [Builtin].
func (s Script) Describe() catalogue.Program { return s.Program() }

// Prepare implements [Builtin].
func (s Script) Prepare(job *Job) error {
	if job.Verify {
		return errors.New("a script has no checker of its own; compare it with a program by 'netpad check'")
	}
	return s.program().Prepare(job)
}

// Run implements [Builtin]. If the script is at fault, the error is a [*script.Fault].
func (s Script) Run(job *Job) error { return s.program().Run(job) }

func (s Script) program() program[lockstep.Answer] {
	return program[lockstep.Answer]{
		name:          s.Name,
		title:         s.Title,
		params:        s.Parameters,
		usesDirection: true, // what source and target mean is for the script to say
		methods: []method[lockstep.Answer]{{
			engine:    catalogue.Simulator,
			algorithm: script.Algorithm,
			params:    []param.Spec{catalogue.PRAMParameter, script.StepLimit},
			compute:   s.compute,
		}},
		present: presentScript,
	}
}

func (s Script) compute(job *Job) (lockstep.Answer, error) {
	options := lockstep.Options{
		Options:   job.machineOptions(),
		Weight:    job.Weight,
		Params:    job.Params,
		Seed:      job.Seed,
		StepLimit: int64(job.Params.Int(script.StepLimit.Name)),
		Print:     s.Print,
	}
	if report := options.Progress; report != nil {
		// A script may go round a loop a million times a second.
		var last time.Time
		options.Progress = func(fraction float64, text string) {
			if time.Since(last) > 50*time.Millisecond {
				last = time.Now()
				report(fraction, text)
			}
		}
	}
	return lockstep.Run(job.Context, s.Script, job.File, job.Report, options)
}

func presentScript(job *Job, answer lockstep.Answer) {
	var written []string
	for _, c := range answer.Columns {
		table, noun := &job.graph().Vertices, "vertex"
		if c.Of == netpadfmt.Edges {
			table, noun = &job.graph().Edges, "edge"
		}
		table.Put(c.Column)
		written = append(written, "the "+noun+" column “"+c.Name()+"”")
		job.showOutput(c)
	}
	job.Report.Result = answer.Result
	var found []string
	for _, key := range slices.Sorted(maps.Keys(answer.Result)) {
		found = append(found, key+" = "+answer.Result[key].String())
	}
	switch {
	case len(written) > 0 && len(found) > 0:
		job.summarise("The script wrote %s, and found %s.", words.List(written, "and"), words.List(found, "and"))
	case len(written) > 0:
		job.summarise("The script wrote %s.", words.List(written, "and"))
	case len(found) > 0:
		job.summarise("The script found %s.", words.List(found, "and"))
	default:
		job.summarise("The script gave no answer: it called neither output nor result.")
	}
}

// showOutput styles a script's column, unless an earlier one is drawn in the same way.
func (j *Job) showOutput(c lockstep.Column) {
	m := netpadfmt.Mapping{Of: c.Of, Show: netpadfmt.Label, Column: c.Name(), Legend: c.Name()}
	switch {
	case c.View == lockstep.Hidden || c.View == maspar.Plain:
		return
	case c.Kind() == graph.Bool:
		m.Show = netpadfmt.Highlight
	case c.View == maspar.Colour:
		m.Show = netpadfmt.Color
	}
	taken := func(other netpadfmt.Mapping) bool { return other.Of == m.Of && other.Show == m.Show }
	if !slices.ContainsFunc(j.Report.Style, taken) {
		j.show(m)
	}
}
