// Package proposal keeps edges that a program suggests outside the graph, so that nothing mistakes them for real ones.
//
// They are held as CSV: the ids of their ends, then their cells under the columns' names.
package proposal

import (
	"encoding/csv"
	"strings"

	"github.com/netpad-go/netpad/graph"
)

const endColumns = 2

// Table returns the edges of g from first on, or "" if there are none.
func Table(g *graph.Graph, first int) string {
	if first >= g.NumEdges() {
		return ""
	}
	columns := g.Edges.Columns()
	headings := []string{"source", "target"}
	for _, c := range columns {
		headings = append(headings, c.Name())
	}
	rows := [][]string{headings}
	source, target := g.Ends()
	for e := first; e < g.NumEdges(); e++ {
		row := []string{g.ID(int(source[e])), g.ID(int(target[e]))}
		for _, c := range columns {
			row = append(row, c.At(e).String())
		}
		rows = append(rows, row)
	}
	var text strings.Builder
	_ = csv.NewWriter(&text).WriteAll(rows) // a Builder cannot fail
	return text.String()
}

// Added returns a copy of g with a table's edges after its own. The graph may have been edited since the table was
// made: an edge that has lost an end is left out, as is a cell whose column is gone or cannot hold it.
func Added(g *graph.Graph, table string) *graph.Graph {
	g = g.Clone()
	rows, err := csv.NewReader(strings.NewReader(table)).ReadAll()
	if err != nil || len(rows) == 0 || len(rows[0]) < endColumns {
		return g
	}
	for _, row := range rows[1:] {
		u, hasSource := g.Index(row[0])
		v, hasTarget := g.Index(row[1])
		if hasSource && hasTarget {
			fill(&g.Edges, g.AddEdge(u, v), rows[0][endColumns:], row[endColumns:])
		}
	}
	return g
}

func fill(edges *graph.Table, e int, names, cells []string) {
	for i, name := range names {
		column := edges.Column(name)
		if column == nil {
			continue
		}
		if value, err := graph.ParseValue(column.Kind(), cells[i]); err == nil {
			column.Set(e, value)
		}
	}
}
