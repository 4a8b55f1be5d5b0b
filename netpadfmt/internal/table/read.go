package table

import (
	"strconv"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
)

// Read reads delimited text in the shape that it has, or that the options give it.
func Read(in *codec.Input) (*graph.Graph, error) {
	r, err := openText(in, anyDelimiter)
	if err != nil {
		return nil, err
	}
	return r.readGraph()
}

func (r *rows) readGraph() (*graph.Graph, error) {
	switch f := r.findForm(); f.shape {
	case codec.Matrix, codec.TwoMode:
		return r.readMatrix(f)
	case codec.Vertices:
		return r.readVertices()
	case codec.Neighbours:
		return r.readNeighbours(f)
	}
	l, err := r.findLayout()
	if err != nil {
		return nil, err
	}
	e := &edgeReader{rows: r, layout: l, builder: codec.NewBuilder(r.in)}
	return e.read()
}

// edgeReader reads a table that has an edge on each row.
type edgeReader struct {
	*rows
	layout
	builder *codec.Builder

	others     *attributes
	ofVertices *attributes // nil unless vertices have rows too
}

func (r *edgeReader) read() (g *graph.Graph, err error) {
	b := r.builder
	b.Directed = r.directed
	keys := append(span(0, r.vertexColumns), r.source, r.target)
	r.others, err = newAttributes(r.rows, &b.Edges, r.headings, r.weight, keys...)
	if err == nil && r.vertexColumns > 0 {
		r.ofVertices, err = newAttributes(r.rows, &b.Vertices, r.headings[:r.vertexColumns], -1, 0)
	}
	if err == nil {
		err = r.readRows()
	}
	if err != nil {
		return nil, err
	}
	r.warnOfPlaceholders()
	if b.NumVertices() == 0 {
		r.in.Warn("the table has a header and no rows, so the graph is empty")
	}
	g, err = b.Graph()
	if err == nil {
		err = r.others.settle(&g.Edges)
	}
	if err == nil && r.ofVertices != nil {
		r.in.WeightColumn = "none" // a vertex's weight may be any text
		err = r.ofVertices.settle(&g.Vertices)
	}
	if err != nil {
		return nil, err
	}
	r.warnOfLastEdge(g)
	if !r.directed {
		takeDirections(r.in, g, r.others)
	}
	dropUnused(&g.Edges, r.others)
	return g, nil
}

func span(from, to int) (numbers []int) {
	for n := from; n < to; n++ {
		numbers = append(numbers, n)
	}
	return numbers
}

func (r *edgeReader) readRows() error {
	plain := r.builder.Plain(codec.PlainLayout{Delimiter: r.delimiter, Keys: 2})
	onlyEnds := len(r.headings) == 2 && r.source == 0 && r.delimiter != 0 && r.idSpaces == [2]string{}
	for {
		if onlyEnds && len(r.sample) == 0 {
			if err := plain.Read(); err != nil {
				return err
			}
		}
		cells, err := r.next()
		if cells == nil {
			return err
		}
		if r.skipsAsRemark(cells) {
			continue
		}
		if err := r.readRow(cells); err != nil {
			return err
		}
	}
}

func (r *edgeReader) readRow(cells [][]byte) error {
	source, target := cell(cells, r.source), cell(cells, r.target)
	switch {
	case r.ofVertices != nil && len(source)+len(target) == 0:
		row, err := r.builder.Declare(cells[0])
		if err != nil {
			return err
		}
		return r.ofVertices.add(row, cells[:min(len(cells), r.vertexColumns)])
	case isTotalRow(source, target, cells):
		r.in.WarnOnce("rows of totals, such as line %d, were left out", r.in.Line)
		return nil
	case (len(source) == 0) != (len(target) == 0) && r.in.SourceColumn+r.in.TargetColumn != "":
		// As for the root in a table of people and their managers.
		r.in.WarnOnce("rows with only one end, such as line %d, were read as a vertex and no edge", r.in.Line)
		r.builder.Vertex(append(source[:len(source):len(source)], target...))
		return nil
	case r.hasHeader && string(source) == r.headings[r.source] && string(target) == r.headings[r.target]:
		r.in.WarnOnce("line %d repeats the header, and was read as an edge; delete it if it is not one", r.in.Line)
	case r.idSpaces[0] != "" && len(source) > 0 && len(target) > 0:
		source = append([]byte(r.idSpaces[0]), source...)
		target = append([]byte(r.idSpaces[1]), target...)
	}
	row, err := r.builder.Join(source, target)
	if err != nil {
		return err
	}
	return r.others.add(row, cells)
}

// warnOfPlaceholders names an id that may stand for a missing end, and so joins edges that have nothing in common.
func (r *edgeReader) warnOfPlaceholders() {
	for _, id := range []string{"NA", "N/A", "NaN", "nan", "NULL", "null", `\N`, "#N/A", "#REF!", "#VALUE!", "#NAME?"} {
		if r.builder.Has(id) && (id != "NA" || !r.countryCodes) {
			r.in.Warn("%q was read as a vertex; if it stands for a missing end, remove its rows", id)
		}
	}
}

func cell(cells [][]byte, at int) []byte {
	if at < len(cells) {
		return cells[at]
	}
	return nil
}

// dropUnused removes the columns that have neither a heading nor a cell, as left of an indented table.
func dropUnused(t *graph.Table, others *attributes) {
	for i, cells := range others.cells {
		if name := "column" + strconv.Itoa(i+1); cells != nil && cells.Name == name && cells.Empty() {
			t.Remove(name)
		}
	}
}
