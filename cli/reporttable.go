package cli

import (
	"github.com/netpad-go/netpad/internal/listing"
	"github.com/netpad-go/netpad/netpadfmt"
)

// jsonTable is a report's table in `run --json`: the number of its rows, and the first of them.
type jsonTable struct {
	Length int       `json:"length"`
	Rows   []jsonRow `json:"rows"`
}

type jsonRow struct {
	Kind     string            `json:"kind"`
	Name     string            `json:"name"`
	Cells    netpadfmt.Figures `json:"cells"`
	Vertices []int32           `json:"vertices,omitempty"`
	Edges    []int32           `json:"edges,omitempty"`
}

// newJSONTable returns nil if the text is no table.
func newJSONTable(text string) *jsonTable {
	const most = 100
	table, err := listing.Parse(text)
	if err != nil {
		return nil
	}
	fromOne := func(indices []int32) []int32 {
		for i := range indices {
			indices[i]++
		}
		return indices
	}
	shown := &jsonTable{Length: len(table.Rows), Rows: []jsonRow{}}
	for _, r := range table.Rows[:min(most, len(table.Rows))] {
		cells := netpadfmt.Figures{}
		for i, c := range table.Columns {
			cells[c.Name] = r.Cells[i]
		}
		shown.Rows = append(shown.Rows, jsonRow{r.Kind, r.Name, cells, fromOne(r.Vertices), fromOne(r.Edges)})
	}
	return shown
}
