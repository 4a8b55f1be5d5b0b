package programs

import (
	"cmp"
	"slices"

	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/listing"
)

// rows reads back the report's table, which must have so many columns of its own. After a fault it returns none.
func (a *audit) rows(columns int) []listing.Row {
	table, err := listing.Parse(a.table)
	a.table = ""
	if a.passes(err) && len(table.Columns) != columns {
		a.failf("the table has %d columns of its own, want %d", len(table.Columns), columns)
	}
	for i, row := range table.Rows {
		if greatest(row.Vertices) >= a.output.NumVertices() || greatest(row.Edges) >= max(1, a.output.NumEdges()) {
			a.failf("row %d of the table is about something that the graph does not have", i+1)
		}
	}
	if a.fault != nil {
		return nil
	}
	return table.Rows
}

// expectRows checks that the table has the wanted rows, in any order.
func (a *audit) expectRows(got, want []listing.Row) {
	order := func(r, s listing.Row) int {
		return cmp.Or(
			slices.Compare(r.Vertices, s.Vertices),
			slices.Compare(r.Edges, s.Edges),
			cmp.Compare(r.Kind, s.Kind),
		)
	}
	same := func(r, s listing.Row) bool { return order(r, s) == 0 && slices.Equal(r.Cells, s.Cells) }
	got = slices.SortedFunc(slices.Values(got), order)
	want = slices.SortedFunc(slices.Values(want), order)
	if !slices.EqualFunc(got, want, same) {
		a.failf("the %d rows of the table are not the %d that follow from the answer", len(got), len(want))
	}
}

// expectWorstFirst checks that the rows are ranked by their first cells.
func (a *audit) expectWorstFirst(rows []listing.Row) {
	if !slices.IsSortedFunc(rows, worstFirst) {
		a.failf("the table is out of order")
	}
}

// marked reads back a Bool column as the rows that it marks.
func (t *writtenTable) marked(name string) []int32 {
	marks := t.marks(name)
	return indicesWhere(len(marks), func(row int32) bool { return marks[row] })
}

func (t *writtenTable) expectMarked(name string, rows []int32) {
	marks := marksAt(t.table.Len(), rows...)
	t.expectMarks(name, func(row int) bool { return marks[row] })
}

// components returns the components of a graph, once their checker has passed them.
func (a *audit) components(g *graph.Graph) []int32 {
	component := serial.ConnectedComponents(g)
	a.passes(check.ConnectedComponents(g, component))
	return component
}

// expectCutEdges checks the count of the input's cut edges.
func (a *audit) expectCutEdges() {
	cut := serial.CutEdges(a.graph())
	a.passes(check.CutEdges(a.graph(), cut))
	a.expectCount("cut_edges", countOf(cut, true))
}
