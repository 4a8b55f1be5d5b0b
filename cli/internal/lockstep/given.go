package lockstep

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/netpad-go/netpad/apps"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/catalogue"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/maspar"
)

var givenNames = []string{"n", "m", "vertices", "edges", "source", "target", "weight", "selected", "directed"}

// predeclared returns the value of a name that the script has not assigned.
func (e *evaluator) predeclared(name string) value {
	switch name {
	case "n":
		return whole{n: int64(e.vertices.size()), counts: e.vertices}
	case "m":
		return whole{n: int64(e.edges.size()), counts: e.edges}
	case "vertices":
		return e.vertices
	case "edges":
		return e.edges
	case "directed":
		return truth(e.graph.Directed)
	case "source", "target", "weight", "selected":
		if e.given[name] == nil {
			e.onACU(func() { e.given[name] = e.loadGiven(name) })
		}
		return e.given[name]
	}
	b := builtins[name]
	if b == nil {
		e.failUnknown(name)
	}
	return b
}

// loadGiven makes one of the graph's variables when it is first used. The script may change it,
// but the graph stays as it is.
func (e *evaluator) loadGiven(name string) value {
	switch name {
	case "source":
		return e.ends(e.loaded.U)
	case "target":
		return e.ends(e.loaded.V)
	case "selected":
		return e.column(e.vertices, &e.graph.Vertices, catalogue.SelectedColumn, truth(false), 0)
	}
	column := cmp.Or(e.options.Weight, "weight")
	if e.graph.Edges.Column(column) == nil && e.options.Weight != "" {
		e.fail(fmt.Sprintf("there is no edge column %q", column), "name another as the weight")
	}
	if c := e.graph.Edges.Column(column); c == nil {
		e.warn("there is no weight column, so every edge weighs 1")
	} else if firstMissing(c) >= 0 {
		e.warn("some edges have no weight, so they weigh 1")
	}
	return e.column(e.edges, &e.graph.Edges, column, number(1), 0)
}

func (e *evaluator) ends(cells maspar.Int) *array {
	return &array{cells: e.hold(&plural{on: e.edges, v: cells, readOnly: true})}
}

func (e *evaluator) warn(warning string) {
	if !slices.Contains(e.report.Warnings, warning) {
		e.report.Warnings = append(e.report.Warnings, warning)
	}
}

func firstMissing(c *graph.Column) int {
	for row := range c.Len() {
		if !c.Has(row) {
			return row
		}
	}
	return -1
}

func (e *evaluator) vertexColumn(a []value) value {
	return e.namedColumn(e.vertices, &e.graph.Vertices, a)
}

func (e *evaluator) edgeColumn(a []value) value { return e.namedColumn(e.edges, &e.graph.Edges, a) }

func (e *evaluator) namedColumn(on *pes, table *graph.Table, a []value) value {
	who := e.noun(on) + "_column"
	var scale int64
	if a[1] != nil {
		e.needScalar("the default of "+who, a[1])
	}
	if a[2] != nil {
		scale = e.needScalar("the scale of "+who, a[2])
	}
	return e.column(on, table, e.needText(who, a[0]), a[1], scale)
}

func (e *evaluator) needText(who string, v value) string {
	t, ok := v.(text)
	if !ok {
		e.failNeeds(who, "a name in quotes", v)
	}
	return string(t)
}

// column copies a column into the machine. usual, which may be nil, fills what is missing.
// Unless scale is 0, each number is multiplied by it and rounded.
func (e *evaluator) column(on *pes, table *graph.Table, name string, usual value, scale int64) value {
	e.spend(stepsOn(on.size()))
	c := table.Column(name)
	remedy := fmt.Sprintf("give a default, as in %s_column(%q, 0)", e.noun(on), name)
	switch {
	case c == nil && usual == nil:
		e.fail(fmt.Sprintf("there is no %s column %q", e.noun(on), name), remedy)
	case c == nil:
		return e.newArray(on, on.as(kindOf(usual), usual))
	case c.Kind() == graph.Text:
		e.fail(fmt.Sprintf("the %s column %q holds text", e.noun(on), name), "use a column of numbers or truth values")
	case usual == nil && firstMissing(c) >= 0:
		e.failIn(on, firstMissing(c), fmt.Sprintf("has no value in the column %q", name), remedy)
	}
	filler, _ := scalar(usual)
	if c.Kind() == graph.Float || scale != 0 {
		return e.floatColumn(on, c, filler, scale)
	}
	cells := slices.Repeat([]int64{filler}, on.size())
	for row := range cells {
		if c.Has(row) {
			cells[row] = wholeOf(c.At(row))
		}
	}
	loaded := maspar.BlockIn(on.shape, cells)
	if c.Kind() == graph.Bool {
		return e.newArray(on, loaded.IsNot(0))
	}
	return e.newArray(on, loaded)
}

func wholeOf(v graph.Value) int64 {
	if v.Kind() == graph.Bool {
		n, _ := scalar(truth(v.Bool()))
		return n
	}
	return v.Int()
}

func (e *evaluator) floatColumn(on *pes, c *graph.Column, filler, scale int64) value {
	numbers, cells := make([]float64, on.size()), make([]int64, on.size())
	allWhole := true
	for row := range numbers {
		x := float64(filler)
		if c.Has(row) && scale != 0 {
			x = math.Round(c.At(row).Float() * float64(scale))
		} else if c.Has(row) {
			x = c.At(row).Float()
		}
		fits := math.Abs(x) < 1<<63
		if math.IsNaN(x) || !fits && scale != 0 {
			e.failIn(on, row, fmt.Sprintf("has %v in the column %q, which no cell can hold", c.At(row), c.Name()),
				"change it, or use a smaller scale")
		}
		numbers[row], cells[row] = x, int64(x)
		allWhole = allWhole && fits && x == math.Trunc(x)
	}
	if !allWhole {
		return fractions{column: c.Name(), on: on, keys: apps.Keys(numbers)}
	}
	return e.newArray(on, maspar.BlockIn(on.shape, cells))
}

// declared returns the parameter that a call names.
func (e *evaluator) declared(who string, name value) param.Spec {
	wanted := e.needText(who, name)
	i := slices.IndexFunc(e.script.Parameters, func(s param.Spec) bool { return s.Name == wanted })
	if i < 0 {
		e.fail(fmt.Sprintf("the parameter %q is not declared", wanted), "call "+who+" by its own name")
	}
	return e.script.Parameters[i]
}

func (e *evaluator) param(a []value) value {
	spec := e.declared("param", a[0])
	switch {
	case !e.options.Params.Has(spec.Name):
		return a[1]
	case spec.Type == param.Bool:
		return truth(e.options.Params.Bool(spec.Name))
	}
	return number(e.options.Params.Int(spec.Name))
}

// vertexParam gives the vertex that the user named. The selected vertices stand in for unset parameters, in order.
func (e *evaluator) vertexParam(a []value) value {
	spec := e.declared("vertex_param", a[0])
	if id := e.options.Params[spec.Name]; id != "" {
		v, found := e.graph.Index(id)
		if !found {
			e.fail(fmt.Sprintf("the parameter %s is %q, but no vertex has that id", spec.Name, id), "name one that has")
		}
		return number(v)
	}
	earlier := 0
	for _, other := range e.script.Parameters {
		if other.Name == spec.Name {
			break
		}
		if other.Type == param.Vertex && e.options.Params[other.Name] == "" {
			earlier++
		}
	}
	selected := e.graph.Vertices.Column(catalogue.SelectedColumn)
	for v := 0; selected != nil && v < selected.Len(); v++ {
		if selected.At(v).Bool() && earlier == 0 {
			return number(v)
		}
		if selected.At(v).Bool() {
			earlier--
		}
	}
	return number(0)
}
