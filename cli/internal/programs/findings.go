package programs

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/listing"
	"github.com/netpad-go/netpad/internal/outage"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
)

const networkMenu = outage.Menu

// The colours of what fails, of what that cuts off, and of what is only of note.
const (
	failedColour   = outage.FailedColour
	strandedColour = outage.StrandedColour
	quietColour    = "#56789a"
)

// list puts a table in the report.
func (j *Job) list(rows []listing.Row, columns ...listing.Column) {
	j.Report.Table = listing.Table{Columns: columns, Rows: rows}.Text()
}

func (j *Job) vertexLabel(v int32) string {
	return editor.Name(j.graph(), draw.Element{Part: netpadfmt.Vertices, Index: int(v)})
}

func (j *Job) edgeLabel(e int32) string {
	return editor.Name(j.graph(), draw.Element{Part: netpadfmt.Edges, Index: int(e)})
}

func (j *Job) vertexRow(kind string, v int32, cells ...graph.Value) listing.Row {
	return listing.Row{Kind: kind, Name: j.vertexLabel(v), Cells: cells, Vertices: []int32{v}}
}

func (j *Job) edgeRow(kind string, e int32, cells ...graph.Value) listing.Row {
	return listing.Row{Kind: kind, Name: j.edgeLabel(e), Cells: cells, Edges: []int32{e}}
}

// someOf names the first few of so many things, as in "a, b, c and 4 more".
func someOf(known []int32, count int, name func(int32) string) string {
	const most = 5
	var names []string
	for _, i := range known[:min(len(known), most)] {
		names = append(names, name(i))
	}
	if count > len(names) {
		return fmt.Sprintf("%s and %s more", strings.Join(names, ", "), words.Number(count-len(names)))
	}
	return words.List(names, "and")
}

// countAndName returns words such as "7 vertices (a, b, c, d, e and 2 more)".
func (j *Job) countAndName(vertices []int32) string {
	return fmt.Sprintf("%s (%s)", words.Count(len(vertices), "vertex"), someOf(vertices, len(vertices), j.vertexLabel))
}

// markIn writes a Bool column, and shows it in bold and in a colour.
func (j *Job) markIn(colour string, part netpadfmt.Part, column, legend string, rows []int32) {
	table := &j.graph().Vertices
	if part == netpadfmt.Edges {
		table = &j.graph().Edges
	}
	table.Put(graph.BoolColumn(column, marksAt(table.Len(), rows...)))
	j.show(netpadfmt.Mapping{Of: part, Show: netpadfmt.Highlight, Column: column, Legend: legend, Color: colour})
}

// showStranded marks the vertices that the failure on show cuts off.
func (j *Job) showStranded(vertices []int32) {
	j.markIn(strandedColour, netpadfmt.Vertices, "stranded", "Cut off", vertices)
}

// without returns a bare copy of g that has lost some edges, and all those at some vertices.
func without(g *graph.Graph, vertices, edges []int32) *graph.Graph {
	lostVertex := marksAt(g.NumVertices(), vertices...)
	lostEdge := marksAt(g.NumEdges(), edges...)
	left := graph.New(g.NumVertices(), nil, nil)
	source, target := g.Ends()
	for e, u := range source {
		if !lostEdge[e] && !lostVertex[u] && !lostVertex[target[e]] {
			left.AddEdge(int(u), int(target[e]))
		}
	}
	return left
}

// indicesWhere lists the numbers below a limit that pass a test.
func indicesWhere(limit int, passes func(i int32) bool) (indices []int32) {
	for i := range int32(limit) {
		if passes(i) {
			indices = append(indices, i)
		}
	}
	return indices
}

// namedColumn returns the column that a parameter names, or nil if the parameter is not set.
func (j *Job) namedColumn(parameter string, part netpadfmt.Part) (*graph.Column, error) {
	name := j.Params[parameter]
	column := j.graph().Vertices.Column(name)
	if part == netpadfmt.Edges {
		column = j.graph().Edges.Column(name)
	}
	if name != "" && column == nil {
		return nil, fmt.Errorf("%s is %q, but there is no such %s column; `netpad info` lists the columns",
			parameter, name, editor.Noun(part))
	}
	return column, nil
}

func requireNumbers(column *graph.Column, meaning string) error {
	if column.Kind() != graph.Int && column.Kind() != graph.Float {
		return fmt.Errorf("the column %q holds %s values, but %s must be numbers",
			column.Name(), column.Kind(), meaning)
	}
	return nil
}

func worstFirst(a, b listing.Row) int { return cmp.Compare(b.Cells[0].Float(), a.Cells[0].Float()) }

// renumberEdges puts others in the place of each edge of a report's table, if it has one.
func renumberEdges(text string, others func(e int32) []int32) string {
	table, err := listing.Parse(text)
	if err != nil {
		return text
	}
	for i, row := range table.Rows {
		var edges []int32
		for _, e := range row.Edges {
			edges = append(edges, others(e)...)
		}
		table.Rows[i].Edges = slices.Compact(edges)
	}
	return table.Text()
}
