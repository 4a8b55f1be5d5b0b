// Package lockstep runs a .pram script on the simulated machine; docs/scripts.md specifies the language.
//
// The evaluator plays the ACU. It walks the script's tree, and issues a maspar instruction for each operation
// on plural values, so the costs, the PRAM check and the heat maps are the machine's own.
package lockstep

import (
	"cmp"
	"context"
	"errors"
	"weak"

	"github.com/netpad-go/netpad/apps"
	"github.com/netpad-go/netpad/cli/simulate"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/internal/script"
	"github.com/netpad-go/netpad/maspar"
	"github.com/netpad-go/netpad/netpadfmt"
)

// Options are the user's choices for a run.
type Options struct {
	simulate.Options

	Weight    string       // the column that the script knows as weight, if not the one of that name
	Params    param.Values // resolved against the script's parameters
	Seed      uint64
	StepLimit int64 // 0 means script.DefaultStepLimit

	// Print, if set, is given each line that the script prints.
	Print func(line string)
}

// Answer is what a script gave to output and result.
type Answer struct {
	Columns []Column // in the order they were first written
	Result  netpadfmt.Figures
}

// Column is one output.
type Column struct {
	*graph.Column
	Of   netpadfmt.Part
	View maspar.View // how its variable is best drawn
}

// Run runs s on f's graph, which it leaves as it is, and adds the cost and any warnings to r.
// If the script is at fault, the error is a [*script.Fault].
func Run(ctx context.Context, s *script.Script, f *netpadfmt.File, r *netpadfmt.Report, o Options) (Answer, error) {
	e := &evaluator{
		ctx:       ctx,
		script:    s,
		graph:     f.Graph,
		report:    r,
		options:   o,
		answer:    Answer{Result: netpadfmt.Figures{}},
		place:     &script.Place{Line: 1},
		given:     map[string]value{},
		sets:      map[int]weak.Pointer[pes]{},
		views:     map[string]maspar.View{},
		stepLimit: cmp.Or(o.StepLimit, script.DefaultStepLimit),
	}
	if o.Trace != "" {
		e.tracer = &tracer{}
	}
	o.Source, o.Weights = s.Source, s.Weighted
	o.Amend = e.amend
	err := simulate.Run(f, r, o.Options, e.run)
	if _, byMachine := errors.AsType[*maspar.Error](err); byMachine && e.fault != nil {
		err = e.fault
	}
	return e.answer, err
}

type evaluator struct {
	ctx     context.Context
	script  *script.Script
	graph   *graph.Graph
	report  *netpadfmt.Report
	options Options
	answer  Answer

	m               *maspar.Machine
	loaded          apps.Graph
	vertices, edges *pes
	sets            map[int]weak.Pointer[pes] // those of parallel(k), by k
	given           map[string]value          // the graph's variables that the script has used
	draws           uint64                    // of random numbers

	place   *script.Place // of the running statement
	serial  int           // counts the statements that have begun
	frames  []*frame      // the top level's, and then each call and comprehension in progress
	region  *region       // nil on the ACU
	masks   []mask        // each active set round the running statement, outermost first
	newest  mask
	access  access // the latest to go through the router
	routine string // the kernel's routine that is running, if one is

	storage
	steps, stepLimit, nextPoll int64

	fault   *script.Fault
	tracer  *tracer // nil unless the steps are recorded
	views   map[string]maspar.View
	printed int // lines
}

func (e *evaluator) run(g apps.Graph) {
	e.m, e.loaded = g.Vertices.Machine(), g
	e.vertices, e.edges = &pes{g.Vertices}, &pes{g.Edges}
	e.frames = []*frame{newFrame(nil, nil, 0)}
	phase := e.m.Phase(e.script.Title)
	defer e.stopAtFault()
	e.block(e.script.Body)
	e.markEnd()
	phase.End()
	for _, p := range e.held {
		e.release(p)
	}
}
