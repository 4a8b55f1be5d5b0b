package programs

import (
	"slices"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt"
)

// columnsBefore remembers a graph's columns, to tell afterwards which ones a program wrote or replaced.
type columnsBefore struct {
	vertices, edges []*graph.Column
	directions      *graph.Column
}

func noteColumns(g *graph.Graph) columnsBefore {
	return columnsBefore{g.Vertices.Columns(), g.Edges.Columns(), g.Directions().Column()}
}

// written names the columns that are new in g.
func (b columnsBefore) written(g *graph.Graph) netpadfmt.ColumnNames {
	return netpadfmt.ColumnNames{Vertices: namesOfNew(&g.Vertices, b.vertices), Edges: namesOfNew(&g.Edges, b.edges)}
}

func namesOfNew(t *graph.Table, old []*graph.Column) (names []string) {
	for _, c := range t.Columns() {
		if !slices.Contains(old, c) {
			names = append(names, c.Name())
		}
	}
	return names
}

// keepUsersColumns puts back, under other names, the user's columns that the answer replaced. It notes in the file
// which columns are answers, since a later run may replace those.
func (j *Job) keepUsersColumns(before columnsBefore) {
	g := j.graph()
	edges := slices.DeleteFunc(slices.Clone(before.edges), func(c *graph.Column) bool { return c == before.directions })
	computed := j.File.Computed
	j.File.Computed = netpadfmt.ColumnNames{
		Vertices: j.keepReplaced(netpadfmt.Vertices, &g.Vertices, before.vertices, computed.Vertices),
		Edges:    j.keepReplaced(netpadfmt.Edges, &g.Edges, edges, computed.Edges),
	}
}

// keepReplaced is keepUsersColumns for one table. It returns the names of the columns that then hold answers.
func (j *Job) keepReplaced(part netpadfmt.Part, t *graph.Table, before []*graph.Column, computed []string) []string {
	answers := slices.Concat(computed, namesOfNew(t, before))
	isAnswer := map[string]bool{}
	for _, name := range answers {
		isAnswer[name] = !isPosition(part, name) && name != graph.DirectedColumn
	}
	for _, old := range before {
		name := old.Name()
		current := t.Column(name)
		switch {
		case current == old || slices.Contains(computed, name):
		case isPosition(part, name) && old.Kind() != graph.Text: // a program that redraws the graph says so
		case current != nil && repeats(old, current):
			isAnswer[name] = false
		default:
			j.keepAside(part, t, old)
		}
	}
	answers = nil
	for _, c := range t.Columns() {
		if isAnswer[c.Name()] {
			answers = append(answers, c.Name())
		}
	}
	return answers
}

func isPosition(part netpadfmt.Part, name string) bool {
	return part == netpadfmt.Vertices && (name == drawn.X.Name || name == drawn.Y.Name)
}

// repeats reports whether every value of old is also in current.
func repeats(old, current *graph.Column) bool {
	for row := range old.Len() {
		if old.Has(row) && old.At(row) != current.At(row) {
			return false
		}
	}
	return true
}

// keepAside adds a replaced column under a free name. The user's styles follow it.
func (j *Job) keepAside(part netpadfmt.Part, t *graph.Table, old *graph.Column) {
	name := t.FreeName(old.Name())
	if name == old.Name() {
		name = t.FreeName(name + "_2")
	}
	kept := graph.NewColumn(name, old.Kind(), t.Len())
	for row := range old.Len() {
		kept.Set(row, old.At(row))
	}
	t.Put(kept)
	j.File.Style = slices.Clone(j.File.Style)
	for i, m := range j.File.Style {
		readsVertices := m.FromEnds || m.Of == netpadfmt.Vertices
		if m.Column == old.Name() && readsVertices == (part == netpadfmt.Vertices) {
			j.File.Style[i].Column = name
		}
	}
	noun := "vertex"
	if part == netpadfmt.Edges {
		noun = "edge"
	}
	j.warnf("the answer takes the name of the %s column %q, so what was there is kept as %q", noun, old.Name(), name)
}
