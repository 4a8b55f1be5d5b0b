package lockstep

import (
	"cmp"
	"maps"
	"slices"
	"strconv"

	"github.com/netpad-go/netpad/internal/script"
	"github.com/netpad-go/netpad/maspar"
	"github.com/netpad-go/netpad/netpadfmt/trace"
)

// diagram gathers what a statement read and wrote, for the arrows between the rows of its step.
type diagram struct {
	reads, writes []touch
	routine       *rearrangement
	own           bool // the step in hand is a statement's, and not one of the kernel's
	subscripts    int  // how many are being worked out; what they read is an address, and no data
}

// touch is one instruction's access to a variable.
type touch struct {
	serial int // of the statement
	name   string
	cells  *plural
	by     *pes
	at     []int64 // the cell that each PE named, or idle
	remote bool
}

const idle = -1

// rearrangement is a scan, a sort or a rotation.
type rearrangement struct {
	name     string // of the argument, if it has one
	argument []int64
	isBool   bool
	result   *plural
	sources  []int64 // for each place, the argument's cell that it came from
	ranks    bool    // the result tells the places, rather than being the rearranged cells
}

func (e *evaluator) evalSubscript(subscript script.Expr) value {
	if e.tracer != nil {
		e.tracer.subscripts++
		defer func() { e.tracer.subscripts-- }()
	}
	return e.eval(subscript)
}

func (t *tracer) nameOf(cells *plural) string {
	if i := slices.IndexFunc(t.shown, func(s *shown) bool { return s.cells == cells }); i >= 0 {
		return t.shown[i].name
	}
	return ""
}

func (e *evaluator) noteRead(cells *plural, index value) {
	if t := e.tracer; t != nil && t.subscripts == 0 && t.nameOf(cells) != "" {
		t.reads = e.touching(t.reads, touch{name: t.nameOf(cells), cells: cells}, index)
	}
}

// noteWrite leaves the name until the step, by when a new variable has one.
func (e *evaluator) noteWrite(cells *plural, index value) {
	if t := e.tracer; t != nil {
		t.writes = e.touching(t.writes, touch{cells: cells}, index)
	}
}

// noteAssigned is noteWrite for a PE's private variable.
func (e *evaluator) noteAssigned(name string) {
	e.tracer.writes = e.touching(e.tracer.writes, touch{name: name}, ownIndex{})
}

// touching adds the active PEs' access at index to the running statement's.
func (e *evaluator) touching(earlier []touch, t touch, index value) []touch {
	const most = 16
	earlier = slices.DeleteFunc(earlier, func(old touch) bool { return old.serial != e.serial })
	t.serial, t.by = e.serial, e.region.on
	if t.by.size() > maspar.MaxFlow || len(earlier) == most {
		return earlier
	}
	_, own := index.(ownIndex)
	t.remote = !own
	e.m.Aside(func() {
		e.m.Scope(func() {
			t.at = t.by.longs(index).BlockOut()
			for pe, active := range t.by.shape.Flag(true).BlockOut() {
				if !active {
					t.at[pe] = idle
				}
			}
		})
	})
	return append(earlier, t)
}

// noteRoutine notes that result came from argument, in the way that sources tells. It returns result.
func (e *evaluator) noteRoutine(argument *plural, result *array, sources func(argument []int64) []int64) *array {
	if e.tracer == nil || argument.on.size() > maspar.MaxFlow {
		return result
	}
	e.m.Aside(func() {
		r := &rearrangement{name: e.tracer.nameOf(argument), argument: argument.copyOut(), result: result.cells}
		for name, v := range e.given {
			if a, ok := v.(*array); ok && a.cells == argument && r.name == "" {
				r.name = name
			}
		}
		r.isBool = kindOf(argument) == truths
		r.sources = sources(r.argument)
		e.tracer.routine = r
	})
	return result
}

// noteRanking leaves out keys that are too long to read, such as random tickets.
func (e *evaluator) noteRanking(keys *plural, ranks *array) *array {
	const legible = 1_000_000
	e.noteRoutine(keys, ranks, ascending)
	if e.tracer == nil || e.tracer.routine == nil || e.tracer.routine.result != ranks.cells {
		return ranks
	}
	e.tracer.routine.ranks = true
	if slices.ContainsFunc(e.tracer.routine.argument, func(x int64) bool { return x <= -legible || x >= legible }) {
		e.tracer.routine = nil
	}
	return ranks
}

func inPlace(cells []int64) []int64 {
	sources := make([]int64, len(cells))
	for i := range sources {
		sources[i] = int64(i)
	}
	return sources
}

func ascending(cells []int64) []int64 {
	sources := inPlace(cells)
	slices.SortStableFunc(sources, func(i, j int64) int { return cmp.Compare(cells[i], cells[j]) })
	return sources
}

// rotation moves each cell d places on, round its segment. Without starts, there is one segment.
func rotation(d int, starts *plural) func([]int64) []int64 {
	return func(cells []int64) (sources []int64) {
		begins := make([]int64, len(cells))
		if starts != nil {
			begins = starts.copyOut()
		}
		for end := 1; end <= len(cells); end++ {
			if end < len(cells) && begins[end] == 0 {
				continue
			}
			first := len(sources)
			length := end - first
			for i := range length {
				sources = append(sources, int64(first+(i-d%length+length)%length))
			}
		}
		return sources
	}
}

// amend adds what the machine does not know to a step: the line, the ACU's numbers, and the diagram.
func (e *evaluator) amend(step *trace.Step) {
	step.SourceLine = e.place.Line
	t := e.tracer
	if t.own {
		e.chooseDiagram(step)
		e.addFlows(step)
		e.addRoutine(step)
		t.diagram = diagram{subscripts: t.subscripts}
	}
	globals := e.frames[0].variables
	for _, name := range slices.Sorted(maps.Keys(globals)) {
		if n, ok := scalar(globals[name]); ok && name != returned && e.views[name] != Hidden {
			isBool := kindOf(globals[name]) == truths
			id := name + " " + strconv.FormatBool(isBool)
			step.Variables = append(step.Variables,
				trace.Variable{ID: id, Name: name, On: trace.ACU, Bool: isBool, Cells: []int64{n}})
		}
	}
}

// named returns the variable of a step that a name means, which has no ID if there is none.
func named(step *trace.Step, name string) trace.Variable {
	for _, v := range slices.Backward(step.Variables) {
		if v.Name == name {
			return v
		}
	}
	return trace.Variable{}
}

func (e *evaluator) chooseDiagram(step *trace.Step) {
	byName := func(a, b *shown) int { return cmp.Compare(a.name, b.name) }
	for _, s := range slices.SortedFunc(slices.Values(e.tracer.shown), byName) {
		if e.isRow(s) {
			step.Rows = append(step.Rows, named(step, s.name).ID)
		}
	}
	if latest := slices.IndexFunc(e.tracer.shown, e.isForest); latest >= 0 {
		step.Forest = named(step, e.tracer.shown[latest].name).ID
	}
}

// addFlows joins each PE's reads of the rows to its writes. Of a statement that writes several variables,
// one that it also reads is taken to come from itself.
func (e *evaluator) addFlows(step *trace.Step) {
	isRow := func(name string) bool { return slices.Contains(step.Rows, named(step, name).ID) }
	reads := slices.DeleteFunc(e.tracer.reads, func(r touch) bool { return r.serial != e.serial || !isRow(r.name) })
	writes := slices.DeleteFunc(e.tracer.writes, func(w touch) bool { return w.serial != e.serial })
	for _, w := range writes {
		name := cmp.Or(w.name, e.tracer.nameOf(w.cells))
		private := w.cells == nil
		if private && len(step.Rows) > 0 {
			step.Rows = append(step.Rows, named(step, name).ID)
		}
		if !isRow(name) {
			continue
		}
		step.Flows = appendFlow(step.Flows, trace.Variable{}, w.at, named(step, name), w.at, true)
		for _, r := range reads {
			if r.by == w.by && (len(writes) == 1 || r.name == name) {
				step.Flows = appendFlow(step.Flows, named(step, r.name), r.at, named(step, name), w.at, w.remote)
			}
		}
	}
	for _, r := range reads {
		step.Flows = appendFlow(step.Flows, named(step, r.name), r.at, trace.Variable{}, r.at, false)
	}
}

// appendFlow adds the flow between the cells that each PE named, if any did. Either variable may be none.
func appendFlow(
	flows []trace.Flow, from trace.Variable, sources []int64, to trace.Variable, targets []int64, sent bool,
) []trace.Flow {
	has := func(v trace.Variable, cell int64) bool {
		return cell >= 0 && (v.ID == "" || cell < int64(len(v.Cells)))
	}
	f := trace.Flow{From: from.ID, To: to.ID, Sent: sent}
	for pe, source := range sources {
		if !has(from, source) || !has(to, targets[pe]) {
			continue
		}
		if from.ID != "" {
			f.Sources = append(f.Sources, source)
		}
		if to.ID != "" {
			f.Targets = append(f.Targets, targets[pe])
		}
	}
	if len(f.Sources)+len(f.Targets) == 0 {
		return flows
	}
	return append(flows, f)
}

// addRoutine draws a scan, sort or rotation whose result the statement gave a name.
func (e *evaluator) addRoutine(step *trace.Step) {
	r := e.tracer.routine
	if r == nil || e.tracer.nameOf(r.result) == "" {
		return
	}
	to := named(step, e.tracer.nameOf(r.result))
	extra := func(name string, cells []int64) trace.Variable {
		id := name + " " + strconv.Itoa(e.serial)
		v := trace.Variable{ID: id, Name: name, On: to.On, Bool: r.isBool, Cells: cells}
		step.Variables = append(step.Variables, v)
		return v
	}
	from := named(step, r.name)
	if from.ID == "" || from.On != to.On {
		from = extra(cmp.Or(r.name, "the argument"), r.argument)
	}
	if r.ranks {
		step.Rows = append(step.Rows, to.ID)
		to = extra("in order", slices.Sorted(slices.Values(r.argument)))
	}
	step.Flows = appendFlow(step.Flows, from, r.sources, to, inPlace(r.sources), false)
}
