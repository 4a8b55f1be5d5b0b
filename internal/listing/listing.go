// Package listing is the table in a run's report. A row is a vertex, an edge or a set of them, such as a pair of edges
// or a path, named by its labels. The report holds it as CSV, where a heading may name a kind, as in "cost:float".
package listing

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/netpad-go/netpad/graph"
)

// Table lists an answer, the most important row first.
type Table struct {
	Columns []Column
	Rows    []Row
}

// Column describes a cell of every row.
type Column struct {
	Name string
	Kind graph.Kind
}

// Row is one finding.
type Row struct {
	Kind  string // such as "edge", "pair" or "risk"
	Name  string
	Cells []graph.Value

	// Vertices and Edges are what the row is about, indexed from 0 as the graph was after the run.
	// They mean nothing once the report is outdated.
	Vertices, Edges []int32
}

// The columns that every table has round its own. The last two hold numbers from 1, parted by spaces.
var (
	leading  = []string{"rank", "kind", "name"}
	trailing = []string{"vertices", "edges"}
)

// Text returns the table as a report holds it.
func (t Table) Text() string {
	var text strings.Builder
	heading := func(c Column) string { return c.Name + ":" + c.Kind.String() }
	_ = t.write(&text, heading, func(cell string) string { return cell }) // a strings.Builder cannot fail
	return text.String()
}

// Export writes the table as CSV for a spreadsheet.
func (t Table) Export(w io.Writer) error {
	return t.write(w, func(c Column) string { return Inert(c.Name) }, Inert)
}

// Inert keeps a spreadsheet from running text as a formula.
func Inert(text string) string {
	if _, err := strconv.ParseFloat(text, 64); err != nil && strings.IndexAny(text, "=+-@\t\r") == 0 {
		return "'" + text
	}
	return text
}

func (t Table) write(w io.Writer, heading func(Column) string, protect func(string) string) error {
	out := csv.NewWriter(w)
	record := slices.Clone(leading)
	for _, c := range t.Columns {
		record = append(record, heading(c))
	}
	_ = out.Write(append(record, trailing...)) // a failed write shows in out.Error below
	for i, row := range t.Rows {
		record = append(record[:0], strconv.Itoa(i+1), protect(row.Kind), protect(row.Name))
		for _, cell := range row.Cells {
			record = append(record, protect(cell.String()))
		}
		_ = out.Write(append(record, formatNumbers(row.Vertices), formatNumbers(row.Edges)))
	}
	out.Flush()
	return out.Error()
}

func formatNumbers(indices []int32) string {
	numbers := make([]string, len(indices))
	for i, index := range indices {
		numbers[i] = strconv.Itoa(int(index) + 1)
	}
	return strings.Join(numbers, " ")
}

// Parse undoes [Table.Text]. The numbers of vertices and edges are not held against any graph.
func Parse(text string) (t Table, err error) {
	records, err := csv.NewReader(strings.NewReader(text)).ReadAll()
	if err != nil {
		return Table{}, fmt.Errorf("the report's table is not CSV: %w", err)
	}
	if len(records) == 0 || !isHeader(records[0]) {
		return Table{}, errors.New("the report's table must start with rank,kind,name and end with vertices,edges")
	}
	end := len(records[0]) - len(trailing)
	for _, heading := range records[0][len(leading):end] {
		t.Columns = append(t.Columns, parseHeading(heading))
	}
	for i, record := range records[1:] {
		row, err := t.parseRow(record, end)
		if err != nil {
			return Table{}, fmt.Errorf("row %d of the report's table: %w", i+1, err)
		}
		t.Rows = append(t.Rows, row)
	}
	return t, nil
}

func isHeader(record []string) bool {
	end := len(record) - len(trailing)
	return end >= len(leading) && slices.Equal(record[:len(leading)], leading) && slices.Equal(record[end:], trailing)
}

func parseHeading(heading string) Column {
	for _, kind := range []graph.Kind{graph.Text, graph.Int, graph.Float, graph.Bool} {
		if name, found := strings.CutSuffix(heading, ":"+kind.String()); found {
			return Column{name, kind}
		}
	}
	return Column{heading, graph.Text}
}

func (t Table) parseRow(record []string, end int) (row Row, err error) {
	row = Row{Kind: record[1], Name: record[2], Cells: make([]graph.Value, len(t.Columns))}
	for i, c := range t.Columns {
		row.Cells[i], err = graph.ParseValue(c.Kind, record[len(leading)+i])
		if err != nil {
			return row, err
		}
	}
	row.Vertices, err = parseNumbers(record[end])
	if err != nil {
		return row, err
	}
	row.Edges, err = parseNumbers(record[end+1])
	return row, err
}

func parseNumbers(cell string) (indices []int32, err error) {
	for word := range strings.FieldsSeq(cell) {
		number, err := strconv.ParseInt(word, 10, 32)
		if err != nil || number < 1 {
			return nil, fmt.Errorf("%.20q is not the number of a vertex or an edge", word)
		}
		indices = append(indices, int32(number-1))
	}
	return indices, nil
}
