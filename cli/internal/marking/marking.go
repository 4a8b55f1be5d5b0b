// Package marking holds a script against a built-in program on many small graphs, and finds the smallest on which
// they differ.
package marking

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/netpad-go/netpad/cli/internal/lockstep"
	"github.com/netpad-go/netpad/cli/internal/programs"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/catalogue"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/internal/script"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
)

// StepLimit is the default for a script on these small graphs.
const StepLimit = 500_000

// Options are the user's choices.
type Options struct {
	Against  string // one of Programs
	Seed     uint64 // of the graphs and of the script
	Params   param.Values
	Progress func(fraction float64)
}

// Programs lists the programs that a script can be held against.
func Programs() []string { return slices.Sorted(maps.Keys(rubrics)) }

// Verdict says how a script fared.
type Verdict struct {
	Graphs int // on which it agreed before any difference

	// Difference is nil if it agreed on all. It is a *script.Fault if the script stopped.
	Difference error
	// Smallest is a graph that shows the difference, and loses it with any one vertex or edge. It holds the script's
	// columns, and the program's as expected_NAME.
	Smallest *netpadfmt.File
}

// Mark runs the script and the program on graphs of rising size. An error says that no verdict was reached.
func Mark(ctx context.Context, s *script.Script, o Options) (Verdict, error) {
	m := marker{ctx: ctx, script: s, options: o, rubric: rubrics[o.Against]}
	samples := m.rubric.family.samples(o.Seed)
	for i, sample := range samples {
		o.Progress(float64(i) / float64(len(samples)))
		found, err := m.try(sample)
		if err != nil {
			return Verdict{}, err
		}
		if found.Difference != nil {
			found, err = m.shrink(sample, found)
			found.Graphs = i
			return found, err
		}
	}
	return Verdict{Graphs: len(samples)}, nil
}

type marker struct {
	ctx     context.Context
	script  *script.Script
	options Options
	rubric  rubric
}

// shrink takes vertices and edges from a sample for as long as the script still differs.
func (m marker) shrink(s sample, found Verdict) (Verdict, error) {
	for smaller := range s.smaller() {
		if !m.rubric.family.has(smaller) {
			continue
		}
		again, err := m.try(smaller)
		if err != nil {
			return found, err
		}
		if again.Difference != nil {
			return m.shrink(smaller, again)
		}
	}
	return found, nil
}

func (m marker) try(s sample) (Verdict, error) {
	expected, err := m.runProgram(s)
	if err != nil {
		return Verdict{}, fmt.Errorf("%s failed on a sample graph: %w", m.options.Against, err)
	}
	f := m.file(s)
	options := lockstep.Options{
		Params:    m.options.Params,
		Seed:      m.options.Seed,
		StepLimit: int64(m.options.Params.Int(script.StepLimit.Name)),
	}
	options.PRAM = m.options.Params[catalogue.PRAMParameter.Name]
	if options.StepLimit == 0 {
		options.StepLimit = StepLimit
	}
	answer, err := lockstep.Run(m.ctx, m.script, f, &netpadfmt.Report{}, options)
	if _, isFault := errors.AsType[*script.Fault](err); isFault {
		return Verdict{Difference: err, Smallest: f}, nil
	}
	if err != nil {
		return Verdict{}, err
	}
	difference := m.compare(f.Graph, answer, expected)
	if difference == nil {
		return Verdict{}, nil
	}
	for _, c := range answer.Columns {
		if c.Name() != weightColumn {
			tableOf(f.Graph, c.Of).Put(c.Column)
		}
	}
	for _, c := range m.rubric.criteria {
		tableOf(f.Graph, c.of).Put(tableOf(expected.Graph, c.of).Column(c.column).Renamed("expected_" + c.column))
	}
	return Verdict{Difference: difference, Smallest: f}, nil
}

func (m marker) file(s sample) *netpadfmt.File {
	title := fmt.Sprintf("Where %s differs from %s", m.script.Name, m.options.Against)
	return &netpadfmt.File{Title: title, Graph: m.rubric.family.graph(s)}
}

func (m marker) runProgram(s sample) (*netpadfmt.File, error) {
	program, _ := programs.Find(m.options.Against)
	job := &programs.Job{Context: m.ctx, File: m.file(s), Progress: func(float64, string) {}}
	job.Program = program.Describe()
	if err := program.Prepare(job); err != nil {
		return nil, err
	}
	return job.File, program.Run(job)
}

func tableOf(g *graph.Graph, part netpadfmt.Part) *graph.Table {
	if part == netpadfmt.Edges {
		return &g.Edges
	}
	return &g.Vertices
}

// compare returns the first way in which an answer differs from the program's, or nil.
func (m marker) compare(g *graph.Graph, answer lockstep.Answer, expected *netpadfmt.File) error {
	pairs := m.rubric.match(answer.Columns)
	if len(pairs) == 0 {
		var wanted []string
		for _, c := range m.rubric.criteria {
			wanted = append(wanted, fmt.Sprintf("output(%s=…) on the %s", c.column, c.of))
		}
		return errors.New("the script gives no column to compare; it should call " + words.List(wanted, "or"))
	}
	for _, p := range pairs {
		want := tableOf(expected.Graph, p.of).Column(p.column)
		if err := p.judge(cells{g, p.of, p.got.Name(), numbers(p.got), numbers(want)}); err != nil {
			return err
		}
	}
	for _, key := range m.rubric.results {
		got, given := answer.Result[key]
		if want := expected.Run.Result[key]; given && got.Float() != want.Float() {
			return fmt.Errorf("the result %s is %v, but should be %v", key, got, want)
		}
	}
	return nil
}

// numbers returns a column's cells, with 1 for true.
func numbers(c *graph.Column) []int64 {
	cells := make([]int64, c.Len())
	for row := range cells {
		if v := c.At(row); v.Kind() != graph.Bool {
			cells[row] = v.Int()
		} else if v.Bool() {
			cells[row] = 1
		}
	}
	return cells
}
