package maspar

import (
	"slices"
	"strings"
)

// View says how a viewer should draw a watched variable. Cells that hold None are not drawn.
// Where two variables of a shape ask for the same view, the one watched later has it.
type View string

// The views. An address is a PE of the variable's own shape for Pointer, and a vertex for the others.
const (
	Plain     View = "plain"     // not drawn, but listed for the chosen PE
	Pointer   View = "pointer"   // an address, drawn as an arrow
	Label     View = "label"     // a number, written beside the PE
	Name      View = "name"      // an address, written as its name
	Colour    View = "colour"    // equal values share a colour
	Highlight View = "highlight" // drawn bold where true
	Live      View = "live"      // faded where false
	Order     View = "order"     // a place from 0 along a walk
	Arrow     View = "arrow"     // 1 points an edge forwards and −1 backwards
	From      View = "from"      // an address, at which the PE is drawn
	To        View = "to"        // an address: the PE is drawn as an arc that runs there from its From
	Forest    View = "forest"    // a Pointer to a parent, which is also drawn as upright trees
)

const inRow = " in a row"

// InRow returns a view that also draws the variable as a row of cells, in PE order.
func (v View) InRow() View { return v + inRow }

// Variable is an [Int], a [Long] or a [Bool].
type Variable interface {
	storage() *variable
	// appendCells appends every cell at no cost to the machine.
	appendCells(to []int64) []int64
}

func (a Plural[T]) storage() *variable { return a.v }

func (a Bool) storage() *variable { return a.v }

func (a Plural[T]) appendCells(to []int64) []int64 {
	for _, x := range cellsOf[T](a.v.words, a.v.shape.n) {
		to = append(to, int64(x))
	}
	return to
}

func (a Bool) appendCells(to []int64) []int64 {
	for pe := range a.v.shape.n {
		to = append(to, int64(bit(bitset(a.v.words).has(pe))))
	}
	return to
}

// Step is what an observer is told at each mark. It is valid only during the call.
type Step struct {
	Path           []Place // outermost first
	Line, Sentence string
	Watched        []Watched // in the order they were watched
	Costs          []Cost
	// For each physical PE, up to the last one used: the instructions that its virtual PEs obeyed, and the
	// router requests that it received.
	Busy, Requests []int32
	Flows          []Flow
	Work, Depth    int64 // of the run so far
}

// Watched is a variable as it stands after a step.
type Watched struct {
	ID     int // tells this Watch from every other in the run
	Name   string
	View   View
	Shape  *Shape
	IsBool bool
	Cells  []int64
	// Row and Forest say that it was watched with [View.InRow] or [Forest]. View is then what that stands on.
	Row, Forest bool
}

// Watch names v in error messages, and shows it in every step until the current scope ends.
// To show it in a single step, use [Machine.Mark].
func (m *Machine) Watch(name string, v Variable, view View) {
	stored := v.storage()
	stored.peek()
	stored.name = name
	if w := m.watching; w != nil {
		_, isBool := v.(Bool)
		w.lastID++
		base, row := strings.CutSuffix(string(view), inRow)
		seen := Watched{w.lastID, name, View(base), stored.shape, isBool, v.appendCells(nil), row, View(base) == Forest}
		if seen.Forest {
			seen.View = Pointer
		}
		w.watches = append(w.watches, &watch{seen, stored, v.appendCells, len(m.memory.scopes) - 1})
	}
}

type watch struct {
	Watched
	v     *variable
	read  func([]int64) []int64
	depth int
}

// watching gathers the next Step.
type watching struct {
	watches        []*watch
	lastID         int
	costs          ledger
	busy, requests []int32
	routed         []routed
	flows          []Flow
}

// forget drops the watches of the scopes from depth inwards.
func (w *watching) forget(depth int) {
	w.watches = slices.DeleteFunc(w.watches, func(x *watch) bool { return x.depth >= depth })
}

func (w *watching) addActivity(s *Shape) {
	w.busy = atLeast(w.busy, s.physical())
	for pe := range s.physical() {
		w.busy[pe] += int32(s.active.count(pe*s.ratio, min(s.n, (pe+1)*s.ratio)))
	}
}

func (w *watching) addRequests(queues []int32) {
	w.requests = atLeast(w.requests, len(queues))
	for pe, n := range queues {
		w.requests[pe] += n
	}
}

func atLeast(counts []int32, n int) []int32 {
	return append(counts, make([]int32, max(0, n-len(counts)))...)
}

func (w *watching) step(m *Machine, line, sentence string) *Step {
	step := &Step{
		Path:     m.path,
		Line:     line,
		Sentence: sentence,
		Costs:    w.costs.list(),
		Busy:     w.busy,
		Requests: w.requests,
		Flows:    w.flows,
		Work:     m.report.Work,
		Depth:    m.report.Depth,
	}
	for _, x := range w.watches {
		x.Cells = x.read(x.Cells[:0])
		step.Watched = append(step.Watched, x.Watched)
	}
	w.costs = ledger{}
	w.routed, w.flows = nil, nil
	w.busy, w.requests = w.busy[:0], w.requests[:0]
	return step
}

// evidence marks the PEs of a violation, and its cell if that is on another shape.
func (w *watching) evidence(e *Error) []Watched {
	mark := func(name string, s *Shape, pes ...int) Watched {
		cells := make([]int64, s.n)
		for _, pe := range pes {
			cells[pe] = 1
		}
		w.lastID++
		return Watched{ID: w.lastID, Name: name, View: Highlight, Shape: s, IsBool: true, Cells: cells}
	}
	if e.From == e.To {
		return []Watched{mark("in the clash", e.From, e.PEs...)}
	}
	return []Watched{mark("in the clash", e.From, e.PEs...), mark("holds the cell", e.To, e.Cell)}
}
