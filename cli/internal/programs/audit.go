package programs

import (
	"fmt"
	"maps"
	"math"
	"slices"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt"
)

// audit is what --verify holds against the input: the columns and the figures that the user gets.
//
// A program's check reads the answer back from here and hands it to a checker. The first fault is kept, and a column
// or figure that the check does not look at is one too.
type audit struct {
	*Job // as it was before the run, on a copy of the input

	output          *graph.Graph
	vertices, edges writtenTable
	unread          netpadfmt.Figures
	table           string // the report's, until it is read
	fault           error
}

func newAudit(input *Job, output *graph.Graph, written netpadfmt.ColumnNames, result netpadfmt.Figures) *audit {
	a := &audit{Job: input, output: output, unread: maps.Clone(result)}
	a.vertices = writtenTable{a, "vertex", &output.Vertices, slices.Clone(written.Vertices)}
	a.edges = writtenTable{a, "edge", &output.Edges, slices.Clone(written.Edges)}
	return a
}

// passes keeps err if it is the first fault, and reports whether there has been none.
func (a *audit) passes(err error) bool {
	if a.fault == nil {
		a.fault = err
	}
	return a.fault == nil
}

func (a *audit) failf(format string, args ...any) { a.passes(fmt.Errorf(format, args...)) }

// verdict ends the audit.
func (a *audit) verdict() error {
	for _, key := range slices.Sorted(maps.Keys(a.unread)) {
		a.failf("the figure %s does not follow from the answer", key)
	}
	for _, name := range slices.Concat(a.vertices.unread, a.edges.unread) {
		a.failf("the column %s does not follow from the answer", name)
	}
	if a.table != "" {
		a.failf("the table does not follow from the answer")
	}
	return a.fault
}

func sameEdges(g, h *graph.Graph) bool {
	return g.NumEdges() == h.NumEdges() && startsWithEdgesOf(h, g)
}

// startsWithEdgesOf reports whether the first edges of h are those of g, with their directions.
func startsWithEdgesOf(h, g *graph.Graph) bool {
	if h.NumVertices() != g.NumVertices() || h.NumEdges() < g.NumEdges() || h.Directed != g.Directed {
		return false
	}
	source, target := g.Ends()
	from, to := h.Ends()
	before, after := g.Directions(), h.Directions()
	for e := range source {
		if from[e] != source[e] || to[e] != target[e] || before.IsArc(e) != after.IsArc(e) {
			return false
		}
	}
	return true
}

// figure reads a key of the result.
func (a *audit) figure(key string, kind graph.Kind) graph.Value {
	value := a.unread[key]
	delete(a.unread, key)
	if value.Missing() || value.Kind() != kind {
		a.failf("the result has no %s figure %s", kind, key)
	}
	return value
}

// expect checks a key of the result.
func (a *audit) expect(key string, want graph.Value) {
	if got := a.figure(key, want.Kind()); got != want {
		a.failf("%s is given as %s, but is %s", key, got, want)
	}
}

func (a *audit) expectCount(key string, want int) { a.expect(key, graph.IntValue(int64(want))) }

// expectVertex checks a key that holds a vertex's id.
func (a *audit) expectVertex(key string, v int) { a.expect(key, graph.TextValue(a.graph().ID(v))) }

// expectAmount checks a key that holds a sum or a ratio. scale is the size of the terms, by which rounding is judged.
func (a *audit) expectAmount(key string, want, scale float64) {
	if got := a.figure(key, graph.Float).Float(); !nearly(got, want, scale) {
		a.failf("%s is given as %g, but is %g", key, got, want)
	}
}

func nearly(got, want, scale float64) bool {
	if math.IsNaN(want) || math.IsInf(want, 0) {
		return got == want || math.IsNaN(got) && math.IsNaN(want)
	}
	return math.Abs(got-want) <= 1e-11*math.Abs(scale)
}

// groups reads back what showGroups wrote, and checks its figures if test passes the groups.
func (a *audit) groups(column, key string, test func(least []int32) error) {
	least := a.vertices.numbers(column, 1)
	if !a.passes(test(least)) {
		return
	}
	sizes := groupSizes(least)
	a.expectCount(key, len(sizes)-countOf(sizes, 0))
	a.expectCount("largest", greatest(sizes))
}

// scores reads back what showScores wrote, and checks its figures.
func (a *audit) scores(column string) []float64 {
	scores := a.vertices.floats(column)
	top := 0
	for v, score := range scores {
		if score > scores[top] {
			top = v
		}
	}
	if len(scores) > 0 {
		a.expectVertex("top_vertex", top)
		a.expectAmount("highest", scores[top], 0)
	}
	return scores
}

// writtenTable reads back the columns that a program wrote for the vertices or for the edges.
// After a fault its methods still return a cell for each row.
type writtenTable struct {
	audit  *audit
	noun   string
	table  *graph.Table
	unread []string
}

// wrote reports whether the program wrote a column that has yet to be read.
func (t *writtenTable) wrote(name string) bool { return slices.Contains(t.unread, name) }

// column returns a column whose cells may be empty.
func (t *writtenTable) column(name string, kind graph.Kind) *graph.Column {
	c := t.table.Column(name)
	if !t.wrote(name) || c == nil || c.Kind() != kind {
		t.audit.failf("the %s column %s was not written as %s", t.noun, name, kind)
		c = graph.NewColumn(name, kind, t.table.Len())
	}
	t.unread = slices.DeleteFunc(t.unread, func(other string) bool { return other == name })
	return c
}

// fullColumn converts each cell of a column that may have no empty one.
func fullColumn[T bool | int32 | float64](
	t *writtenTable, name string, kind graph.Kind, convert func(graph.Value) (cell T, fits bool),
) []T {
	c := t.column(name, kind)
	cells := make([]T, c.Len())
	for row := range cells {
		cell, fits := convert(c.At(row))
		if !fits || !c.Has(row) {
			t.audit.failf("%s %d cannot have the %s %q", t.noun, row+1, name, c.At(row))
			break
		}
		cells[row] = cell
	}
	return cells
}

func (t *writtenTable) marks(name string) []bool {
	return fullColumn(t, name, graph.Bool, func(v graph.Value) (bool, bool) { return v.Bool(), true })
}

func (t *writtenTable) floats(name string) []float64 {
	return fullColumn(t, name, graph.Float, func(v graph.Value) (float64, bool) { return v.Float(), true })
}

// numbers undoes numberColumn.
func (t *writtenTable) numbers(name string, offset int64) []int32 {
	return fullColumn(t, name, graph.Int, func(v graph.Value) (int32, bool) {
		n := v.Int() - offset
		return int32(n), n == int64(int32(n))
	})
}

// ids undoes idColumn.
func (t *writtenTable) ids(name string) []int32 {
	g := t.audit.graph()
	index := make(map[string]int32, g.NumVertices()+1)
	index[""] = -1
	for v := range g.NumVertices() {
		index[g.ID(v)] = int32(v)
	}
	c := t.column(name, graph.Text)
	vertices := make([]int32, c.Len())
	for row := range vertices {
		v, known := index[c.At(row).String()]
		if !known {
			t.audit.failf("%s %d has the %s %q, which is no vertex", t.noun, row+1, name, c.At(row))
			break
		}
		vertices[row] = v
	}
	return vertices
}

// expect checks every cell of a column.
func (t *writtenTable) expect(name string, kind graph.Kind, want func(row int) graph.Value) {
	c := t.column(name, kind)
	for row := range c.Len() {
		if got, wanted := c.At(row), want(row); got != wanted {
			t.audit.failf("%s %d has the %s %q, want %q", t.noun, row+1, name, got, wanted)
			return
		}
	}
}

func (t *writtenTable) expectMarks(name string, want func(row int) bool) {
	t.expect(name, graph.Bool, func(row int) graph.Value { return graph.BoolValue(want(row)) })
}

func (t *writtenTable) expectNumbers(name string, want []int32) {
	t.expect(name, graph.Int, func(row int) graph.Value { return graph.IntValue(int64(want[row])) })
}
