package netpadfmt

import (
	"bytes"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
)

// sampleCell returns a value that fits the column and is not its default.
func sampleCell(t *testing.T, c drawn.Column, row int) graph.Value {
	switch c.Type {
	case drawn.Words:
		return graph.TextValue("some words")
	case drawn.Paint:
		return graph.TextValue("#123456")
	case drawn.Choice:
		return graph.TextValue(c.Choices[1])
	case drawn.Flag:
		return graph.BoolValue(true)
	case drawn.Polyline:
		return graph.TextValue("10 20 30 40")
	case drawn.Number, drawn.Coordinate, drawn.Offset, drawn.Length:
		return graph.FloatValue(float64(36 * (row + 1)))
	}
	t.Fatalf("there is no sample for the column %s", c.Name)
	return graph.Value{}
}

// A drawn column needs no code in a format that has no name of its own for it.
func TestEveryDrawnColumnIsKeptOrReportedLost(t *testing.T) {
	g := graph.New(3, []int32{0, 1}, []int32{1, 2})
	tables := func(g *graph.Graph) map[Part]*graph.Table {
		return map[Part]*graph.Table{Vertices: &g.Vertices, Edges: &g.Edges}
	}
	for part, table := range tables(g) {
		for _, c := range drawn.Of(part) {
			cells := graph.NewColumn(c.Name, c.Kind(), table.Len())
			for row := range table.Len() {
				cells.Set(row, sampleCell(t, c, row))
			}
			table.Put(cells)
		}
	}
	for _, format := range []string{"netpad", "graphml", "gml", "dot", "gexf", "json", "pajek", "tgf"} {
		var text bytes.Buffer
		warnings, err := Write(&text, &File{Graph: g}, format)
		if err != nil {
			t.Fatal(err)
		}
		back, _, err := Read(&text, "-", ReadOptions{Format: format})
		if err != nil {
			t.Fatal(err)
		}
		for part, table := range tables(back.Graph) {
			for _, c := range drawn.Of(part) {
				reported := slices.ContainsFunc(warnings, func(warning string) bool {
					return strings.Contains(warning, fmt.Sprintf("the %s' ", part)) &&
						(strings.Contains(warning, strconv.Quote(c.Name)) || strings.Contains(warning, " more"))
				})
				rescaled := format == "pajek" && c.Type == drawn.Coordinate
				switch cells, want := table.Column(c.Name), sampleCell(t, c, 1); {
				case cells == nil && !reported:
					t.Errorf("%s loses the %s' %s without a warning", format, part, c.Name)
				case cells != nil && !rescaled && cells.At(1).String() != want.String():
					t.Errorf("%s reads the %s' %s back as %v, want %v", format, part, c.Name, cells.At(1), want)
				}
			}
		}
	}
}
