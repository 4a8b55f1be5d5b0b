package table

import (
	"slices"
	"strings"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/csvtext"
)

// WriteCSV writes an edge table with commas.
func WriteCSV(out *codec.Output, g *graph.Graph) error { return writeEdges(writer{out, ','}, g) }

// WriteTSV writes an edge table with tabs.
func WriteTSV(out *codec.Output, g *graph.Graph) error { return writeEdges(writer{out, '\t'}, g) }

func writeEdges(w writer, g *graph.Graph) error {
	const advice = "an edge table cannot hold %s; write a vertex table too, named like graph.vertices.csv"
	if columns := g.Vertices.Columns(); len(columns) > 0 {
		w.Warn(advice, "the vertices' "+codec.Names(columns))
	}
	if n := codec.Isolated(g); n > 0 {
		w.Warn(advice, words.Count(n, "isolated vertex"))
	}
	keys, columns := []string{"source", "target"}, g.Edges.Columns()
	if g.Directed {
		keys = append(keys, "type")
		if own := g.Edges.Column(graph.DirectedColumn); own != nil && own.Kind() == graph.Bool {
			columns = codec.Except(&g.Edges, own)
		}
	}
	w.header(keys, columns, slices.Concat(weightNames, directionNames))
	directions := g.Directions()
	source, target := g.Ends()
	for e := range source {
		w.id(g, source[e])
		w.next()
		w.id(g, target[e])
		if directions.IsArc(e) {
			w.next().Text("Directed")
		} else if g.Directed {
			w.next().Text("Undirected")
		}
		w.cells(columns, e)
	}
	return nil
}

// WriteVertices writes a vertex table with commas.
func WriteVertices(out *codec.Output, g *graph.Graph) error {
	if g.NumEdges() > 0 {
		out.Warn("a vertex table holds no edges; write them to a .csv file of their own")
	}
	w, columns := writer{out, ','}, g.Vertices.Columns()
	w.header([]string{"id"}, columns, nil)
	for v := range int32(g.NumVertices()) {
		w.id(g, v)
		w.cells(columns, int(v))
	}
	return nil
}

type writer struct {
	*codec.Output
	delimiter byte
}

func (w writer) next() writer {
	w.Buffer = append(w.Buffer, w.delimiter)
	return w
}

// Text appends a cell that a spreadsheet will take for text or a number, never for a formula.
func (w writer) Text(cell string) writer {
	if runsAsFormula(cell) {
		if v, ok := codec.Number([]byte(cell)); !ok || !codec.Finite(v.Float()) {
			cell = "'" + cell
		}
	}
	// A spreadsheet may split at any of these, whatever the file means.
	if strings.ContainsAny(cell, ",;\t|") || csvtext.NeedsQuotes(cell, w.delimiter) {
		w.Buffer = csvtext.AppendQuoted(w.Buffer, cell)
	} else {
		w.Output.Text(cell)
	}
	return w
}

func (w writer) id(g *graph.Graph, v int32) {
	start := len(w.Buffer)
	w.Buffer = g.AppendID(w.Buffer, int(v))
	if _, plain := codec.PlainNumber(w.Buffer[start:]); !plain {
		w.Buffer = w.Buffer[:start]
		w.Text(g.ID(int(v)))
	}
}

// header writes the keys, and then a heading for each column that is none of them.
// A heading names its type only where the reader would guess wrong without.
func (w writer) header(keys []string, columns []*graph.Column, special []string) {
	w.Output.Text(strings.Join(keys, string(w.delimiter)))
	hasWeight := slices.ContainsFunc(columns, func(c *graph.Column) bool { return c.Name() == drawn.Weight.Name })
	for i, heading := range w.Keys(columns, func(name string) string { return name }, keys...) {
		c := columns[i]
		_, _, typed := codec.SplitHeading(heading)
		name := fold(strings.TrimSuffix(heading, "_2"))
		mistaken := slices.Contains(special, name) && (!hasWeight || slices.Contains(directionNames, name))
		if typed || heading == "" || mistaken || !guessable(c) {
			heading += ":" + c.Kind().String()
		}
		w.next().Text(heading)
	}
	w.Line()
}

func guessable(c *graph.Column) bool {
	if c.Kind() == graph.Text {
		s := surveyOf(c)
		return !s.numbers && !s.truths && c.Name() != drawn.Weight.Name
	}
	return !codec.Blank(c)
}

func (w writer) cells(columns []*graph.Column, row int) {
	for _, c := range columns {
		w.next()
		if v := c.At(row); v.Kind() == graph.Text || !codec.Finite(v.Float()) {
			w.Text(v.String())
		} else {
			w.Buffer = codec.AppendPointed(w.Buffer, v)
		}
	}
	w.Line()
}
