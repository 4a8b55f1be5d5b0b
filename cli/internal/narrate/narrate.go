// Package narrate records the steps of the classic sequential algorithms.
//
// Each is retraced from its answer, which settles every choice that the run made. So the algorithms themselves
// carry no tracing, and pay nothing for it.
package narrate

import (
	"context"
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/atomicfile"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt/trace"
)

// Story tells the steps of one run.
type Story func(*teller)

// Write records a story in the file at path. note says if steps were merged.
func Write(ctx context.Context, path string, h trace.Header, story Story) (note string, err error) {
	err = atomicfile.Write(path, func(out io.Writer) error {
		w, err := trace.NewWriter(out, h)
		if err != nil {
			return err
		}
		t := &teller{ctx: ctx, g: h.File.Graph, w: w, title: h.Title}
		t.stride = stride(t.g.NumVertices() + t.g.NumEdges())
		story(t)
		if t.err != nil {
			return t.err
		}
		var end trace.End
		if t.stride > 1 {
			end.Note = "the graph is large, so the trace keeps one step in " + words.Number(t.stride)
		}
		end, err = w.Close(end)
		note = end.Note
		return err
	})
	return note, err
}

// stride returns how many steps are merged into one. A run has about two for each vertex or edge, and writing one
// takes time in proportion to them all.
func stride(elements int) int {
	const cells, fewestSteps, mostSteps = 50_000_000, 10, 8000
	return 1 + 2*elements/min(max(cells/(elements+1), fewestSteps), mostSteps)
}

type teller struct {
	ctx   context.Context
	g     *graph.Graph
	w     *trace.Writer
	title string
	err   error

	loop   string
	round  int // 0 outside the loop
	stride int
	steps  int
	merged int // since the last that was written
}

// scene is the state that a step shows.
type scene struct {
	says      string
	variables []trace.Variable
	rows      []trace.Variable // shown too
	forest    string
	flows     []trace.Flow
}

// step marks a step within the loop. describe is called only if the step is kept.
func (t *teller) step(line string, describe func() scene) {
	t.steps++
	if t.steps%t.stride != 0 {
		t.merged++
		return
	}
	t.write([]trace.Place{{Title: t.loop, Round: t.round}}, line, describe)
}

// outside marks a step before or after the loop, which is always kept.
func (t *teller) outside(line string, describe func() scene) { t.write(nil, line, describe) }

func (t *teller) write(path []trace.Place, line string, describe func() scene) {
	if t.err == nil {
		t.err = t.ctx.Err()
	}
	if t.err != nil {
		return
	}
	s := describe()
	path = slices.Insert(path, 0, trace.Place{Title: t.title})
	step := trace.Step{
		Mark:      trace.Mark{Path: path, Line: line, Says: s.says, Merged: t.merged, Forest: s.forest},
		Variables: slices.Concat(s.variables, s.rows),
		Flows:     s.flows,
	}
	for _, row := range s.rows {
		step.Rows = append(step.Rows, row.ID)
	}
	t.merged = 0
	t.err = t.w.Write(step)
}

func (t *teller) name(v int32) string {
	if labels := t.g.Vertices.Column(drawn.Label.Name); labels != nil && labels.Has(int(v)) {
		return words.Shorten(labels.At(int(v)).String(), 40)
	}
	return words.Shorten(t.g.ID(int(v)), 40)
}

func blank(n int) []int64 { return slices.Repeat([]int64{trace.None}, n) }

func variable(name, on string, view trace.View, cells []int64) trace.Variable {
	isBool := view == trace.Highlight || view == trace.Live
	return trace.Variable{ID: name, Name: name, On: on, View: view, Bool: isBool, Cells: cells}
}

// listed is a variable on a set that grows and shrinks. Those of one set must change their lengths together,
// so each length has an ID of its own.
func listed(name, on string, view trace.View, cells []int64) trace.Variable {
	v := variable(name, on, view, cells)
	v.ID += " " + strconv.Itoa(len(cells))
	return v
}

// only returns n truth values, of which the given ones hold.
func only(n int, members ...int32) []int64 {
	cells := make([]int64, n)
	for _, i := range members {
		cells[i] = 1
	}
	return cells
}

func widen(list []int32) []int64 {
	cells := make([]int64, len(list))
	for i, x := range list {
		cells[i] = int64(x)
	}
	return cells
}

func wrote(v trace.Variable, cell int) []trace.Flow {
	return []trace.Flow{{To: v.ID, Targets: []int64{int64(cell)}}}
}

// decimals is how many digits after the point a trace keeps of some weights and their sums.
type decimals int

// decimalsFor returns the fewest that show every weight, or as many as leave room for their total.
func decimalsFor(weights []float64) decimals {
	const exact = 15 // digits
	largest := 0.0
	for _, w := range weights {
		if !math.IsInf(w, 0) {
			largest = max(largest, math.Abs(w))
		}
	}
	if largest == 0 {
		return 0
	}
	most := decimals(min(exact-math.Ceil(math.Log10(largest)+math.Log10(float64(len(weights)))), 300))
	d := min(0, most)
	for _, w := range weights {
		for d < most && math.Abs(float64(d.cell(w))/math.Pow10(int(d))-w) > 1e-12*math.Abs(w) {
			d++
		}
	}
	return d
}

func (d decimals) cell(x float64) int64 {
	if math.IsInf(x, 0) {
		return int64(math.Copysign(1, x)) * math.MaxInt64
	}
	return int64(math.Round(x * math.Pow10(int(d))))
}

func (d decimals) of(v trace.Variable) trace.Variable {
	v.Decimals = int(d)
	return v
}

func amount(x float64) string { return fmt.Sprintf("%.12g", x) }
