// Package native reads and writes the two tables of a .netpad file, and sets the rest aside for a YAML library.
package native

import (
	"slices"
	"strings"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/csvtext"
)

var (
	vertexKeys = []string{"id"}
	edgeKeys   = []string{"source", "target"}
)

// heading names a column. Text has no suffix unless the name could be misread without one.
func heading(name string, kind graph.Kind) string {
	if _, _, typed := codec.SplitHeading(name); kind == graph.Text && !typed && name != "" {
		return name
	}
	return name + ":" + kind.String()
}

// table reads the CSV of the vertices or of the edges.
type table struct {
	in      *codec.Input
	builder *codec.Builder
	name    string
	scanner csvtext.Scanner

	keys  []int          // the positions of id, or of source and target
	cells []*codec.Cells // by position; nil for a key

	block *literalBlock // nil if the table was quoted
	plain *codec.PlainReader
}

func (t *table) read() error {
	for {
		if t.plain != nil {
			if err := t.plain.Read(); err != nil {
				return err
			}
		}
		ok, err := t.scanner.Scan(t.in)
		switch {
		case !ok:
			return err
		case t.scanner.Blank():
		case t.keys == nil:
			err = t.readHeader()
		default:
			err = t.readRow()
		}
		if err != nil {
			return err
		}
	}
}

func (t *table) readHeader() error {
	keys, attributes := edgeKeys, &t.builder.Edges
	if t.name == "vertices" {
		keys, attributes = vertexKeys, &t.builder.Vertices
	}
	headings := make([]string, len(t.scanner.Cells))
	for i, cell := range t.scanner.Cells {
		headings[i] = string(cell)
		if !t.scanner.Quoted[i] {
			headings[i] = strings.TrimSpace(headings[i])
		}
	}
	for _, key := range keys {
		at := slices.Index(headings, key)
		if at < 0 {
			at = slices.IndexFunc(headings, func(heading string) bool {
				name, _, _ := codec.SplitHeading(heading)
				return name == key
			})
		}
		if at < 0 {
			return t.in.Errorf("start the table with the line "+strings.Join(keys, ","),
				"the %s have no column %q", t.name, key)
		}
		t.keys = append(t.keys, at)
	}
	t.cells = make([]*codec.Cells, len(headings))
	for i, heading := range headings {
		if slices.Contains(t.keys, i) {
			continue
		}
		name, kind, _ := codec.SplitHeading(heading)
		if attributes.Has(name) {
			return t.in.Errorf("rename one of them", "the %s have two columns called %.40q", t.name, name)
		}
		t.cells[i] = attributes.Typed(name, kind)
	}
	if t.block != nil && slices.Equal(t.keys, []int{0, 1}[:len(keys)]) {
		t.plain = t.builder.Plain(codec.PlainLayout{
			Prefix: strings.Repeat(" ", t.block.indent), Delimiter: ',', Keys: len(keys), Cells: t.cells[len(keys):],
		})
	}
	return nil
}

func (t *table) readRow() (err error) {
	record := t.scanner.Cells
	if len(record) != len(t.cells) {
		return t.in.Errorf("give every row a cell for each column, and put text with commas in quotes",
			"the header has %d columns, but this row has %d", len(t.cells), len(record))
	}
	var row int
	if len(t.keys) == 1 {
		row, err = t.builder.Declare(record[t.keys[0]])
	} else {
		row, err = t.builder.Join(record[t.keys[0]], record[t.keys[1]])
	}
	if err != nil {
		return err
	}
	for i, c := range t.cells {
		if c == nil {
			continue
		}
		v, err := graph.ParseValue(c.Kind(), string(record[i]))
		if err != nil {
			return t.in.Errorf("correct the cell, or change the column's type", "in column %.40q, %v", c.Name, err)
		}
		c.Set(row, v)
	}
	return nil
}
