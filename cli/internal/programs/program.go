// Package programs is the table of built-in programs. It joins each algorithm to its checker,
// to the columns it writes, and to the words and styling that present its answer.
//
// Each program has a file, whose name it shares with its algorithms in apps and apps/serial and its checker in
// apps/check.
package programs

import (
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/netpad-go/netpad/cli/internal/narrate"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/catalogue"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
)

// program defines a built-in program whose algorithms all give an answer of type A.
type program[A any] struct {
	name, title, menu string
	help              string // one sentence
	key               int    // Ctrl and this digit run it; 0 for none
	params            []param.Spec
	weighted          bool // it calls Job.weights
	proposes          bool // the edges that it adds are suggestions
	usesDirection     bool // otherwise a directed graph earns a warning

	// changesEdges says that it adds or turns edges, which its check must then see to.
	changesEdges bool

	// ignoresParallelEdges says that they cannot change the answer, so there is no offer to merge opposite arcs.
	ignoresParallelEdges bool

	// methods lists each engine's algorithms. The first is the default, as is each engine's first.
	methods []method[A]

	// check reads back all that present wrote, and tests it against the untouched input, sharing no code with the
	// methods. From the answer it takes only the proof that is written nowhere, and that a checker tests too.
	check func(*audit, A)

	// present writes the answer into the job's graph, and its summary, result and style into the job's report.
	present func(*Job, A)
}

// method is one algorithm on one engine.
type method[A any] struct {
	engine, algorithm, title string
	params                   []param.Spec
	seeded                   bool // the seed can change a run

	// withOtherParams names the algorithm that is meant by this one's name with a parameter that it does not take.
	withOtherParams string

	// compute leaves the graph as it is. Its time is the run's compute_seconds.
	compute func(*Job) (A, error)

	// story, if set, retraces the steps that led to an answer, for a method that is not on the simulator.
	story func(*Job, A) (narrate.Story, error)

	// onRanks is the work of a method on the MPI engine, whose compute only hands over what the ranks found.
	onRanks rankMethod
}

// Builtin is a row of the table.
type Builtin interface {
	Describe() catalogue.Program

	// Prepare fills in the job's engine, algorithm and parameter defaults. Its errors are wrong usage.
	Prepare(*Job) error

	// Run runs a prepared job on its File, which it changes to hold the answer and the report.
	Run(*Job) error
}

func (p program[A]) Describe() catalogue.Program {
	d := catalogue.Program{
		Name:       p.name,
		Title:      p.title,
		Menu:       p.menu,
		Help:       p.help,
		Key:        p.key,
		Parameters: p.parameters(),
		Proposes:   p.proposes,
		Weighted:   p.weighted,
	}
	for _, m := range p.methods {
		d.Methods = append(d.Methods, catalogue.Method{
			Engine:     m.engine,
			Algorithm:  m.algorithm,
			Title:      m.title,
			Parameters: m.params,
			Seeded:     m.seeded,
			Narrated:   m.story != nil,
		})
	}
	return d
}

func (p program[A]) parameters() []param.Spec {
	if p.usesDirection || p.ignoresParallelEdges {
		return p.params
	}
	return append(slices.Clip(p.params), mergeOppositeParam)
}

func (p program[A]) Prepare(job *Job) error {
	m, err := p.methodFor(job)
	if err != nil {
		return err
	}
	job.Engine = m.engine
	job.Algorithm = m.algorithm
	if m.engine != catalogue.Simulator && m.story == nil && job.Trace != "" {
		return fmt.Errorf("%s records no steps on the %s engine; leave out --trace", p.name, m.engine)
	}
	job.Params, err = param.Resolve(slices.Concat(p.parameters(), m.params), job.Params)
	return err
}

// methodFor returns the method that a job asks for, under the name by which it asks.
func (p program[A]) methodFor(job *Job) (method[A], error) {
	named, err := p.method(job.Engine, job.Algorithm)
	declared := slices.Concat(p.parameters(), named.params)
	if err != nil || named.withOtherParams == "" || declaresAll(declared, job.Params) {
		return named, err
	}
	meant, err := p.method(named.engine, named.withOtherParams)
	meant.algorithm = named.algorithm
	return meant, err
}

func declaresAll(specs []param.Spec, given param.Values) bool {
	for name := range given {
		if !slices.ContainsFunc(specs, func(s param.Spec) bool { return s.Name == name }) {
			return false
		}
	}
	return true
}

func (p program[A]) method(engine, algorithm string) (method[A], error) {
	var algorithms []string
	for _, m := range p.methods {
		if engine != "" && m.engine != engine {
			continue
		}
		if algorithm == "" || m.algorithm == algorithm {
			return m, nil
		}
		if !slices.Contains(algorithms, m.algorithm) {
			algorithms = append(algorithms, m.algorithm)
		}
	}
	if len(algorithms) == 0 {
		engines := words.List(p.Describe().Engines(), "or")
		return method[A]{}, fmt.Errorf("%s does not run on the engine %q; use %s", p.name, engine, engines)
	}
	where := ""
	if engine != "" {
		where = " on the " + engine + " engine"
	}
	choices := words.List(algorithms, "or")
	return method[A]{}, fmt.Errorf("%s has no algorithm %q%s; use %s", p.name, algorithm, where, choices)
}

func (p program[A]) Run(job *Job) error {
	m, err := p.methodFor(job)
	if err != nil {
		return err
	}
	if err := job.requireMemory(p.Describe()); err != nil {
		return err
	}
	p.startReport(job, m)
	before := noteColumns(job.graph())
	pairs := job.mergeOpposites()
	var input *graph.Graph
	if job.Verify {
		input = job.graph().Clone()
	}
	start := time.Now()
	answer, err := m.compute(job)
	if err != nil {
		return explainWeight(job.graph(), err)
	}
	job.ComputeSeconds = time.Since(start).Seconds()
	if err := m.tell(job, answer); err != nil {
		return err
	}
	p.present(job, answer)
	if pairs != nil {
		pairs.spread(job)
	}
	written := before.written(job.graph())
	job.keepUsersColumns(before)
	if job.Verify {
		if err := p.verify(job, input, written, pairs, answer); err != nil {
			return fmt.Errorf("the answer failed its check: %w", err)
		}
	}
	job.File.Run = job.Report
	return nil
}

// verify audits the finished job. pairs is nil unless the program worked on links, which are then the input.
func (p program[A]) verify(
	job *Job, input *graph.Graph, written netpadfmt.ColumnNames, pairs *merging, answer A,
) (err error) {
	output := job.graph()
	if pairs != nil {
		output, err = pairs.gather(written.Edges)
		if err != nil {
			return err
		}
	}
	if !p.changesEdges && !sameEdges(input, output) {
		return errors.New("the edges are not those of the input")
	}
	untouched := *job
	untouched.File = &netpadfmt.File{Graph: input}
	untouched.Report = &netpadfmt.Report{} // for warnings that have been given already
	a := newAudit(&untouched, output, written, job.Report.Result)
	a.table = job.Report.Table
	if pairs != nil {
		a.table = renumberEdges(a.table, func(e int32) []int32 { return pairs.linkOf[e : e+1] })
	}
	p.check(a, answer)
	return a.verdict()
}

func (p program[A]) startReport(job *Job, m method[A]) {
	job.Report = &netpadfmt.Report{
		Program:   p.name,
		Title:     p.title,
		Engine:    m.engine,
		Algorithm: m.algorithm,
		Result:    netpadfmt.Figures{},
	}
	if job.graph().Directed && !p.usesDirection {
		job.warn("the graph is directed; directions were ignored")
	}
}
