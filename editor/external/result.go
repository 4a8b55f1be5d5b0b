package external

import (
	"fmt"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
)

// completeReport names the program in the result's report. A user's program need not write one:
// the columns that it wrote are then described and shown in the plainest way.
func completeReport(p Program, before, result *netpadfmt.File, readWarnings []string) {
	if result.Run == nil {
		result.Run = describeColumns(before.Graph, result.Graph)
	}
	result.Run.Program = p.Name
	if result.Run.Title == "" {
		result.Run.Title = p.Title
	}
	if p.Manifest != "" {
		result.Run.Engine = "external"
		result.Run.Warnings = append(result.Run.Warnings, readWarnings...)
	}
}

func describeColumns(before, after *graph.Graph) *netpadfmt.Report {
	report := &netpadfmt.Report{}
	var written []string
	describe := func(part netpadfmt.Part, noun string, old, table *graph.Table) {
		var last *graph.Column
		for _, c := range table.Columns() {
			if c.Name() == SelectedColumn || sameCells(old.Column(c.Name()), c) {
				continue
			}
			written = append(written, fmt.Sprintf("the %s column “%s”", noun, c.Name()))
			if !drawn.Of(part).OnlyDrawn(c.Name()) {
				last = c
			}
		}
		if last == nil || table.Len() != old.Len() && old.Column(last.Name()) != nil {
			return
		}
		show := netpadfmt.Color
		if last.Kind() == graph.Bool {
			show = netpadfmt.Highlight
		}
		report.Style = append(report.Style, netpadfmt.Mapping{Of: part, Show: show, Column: last.Name()})
	}
	describe(netpadfmt.Vertices, "vertex", &before.Vertices, &after.Vertices)
	describe(netpadfmt.Edges, "edge", &before.Edges, &after.Edges)
	switch {
	case before.NumVertices() != after.NumVertices() || before.NumEdges() != after.NumEdges():
		vertices := words.Count(after.NumVertices(), "vertex")
		edges := words.Count(after.NumEdges(), "edge")
		report.Summary = fmt.Sprintf("The graph now has %s and %s.", vertices, edges)
	case len(written) > 0:
		report.Summary = "The program wrote " + words.List(written, "and") + "."
	default:
		report.Summary = "The program changed no column."
	}
	return report
}

func sameCells(a, b *graph.Column) bool {
	if a == nil || b == nil || a.Len() != b.Len() {
		return false
	}
	for row := range a.Len() {
		if a.At(row) != b.At(row) {
			return false
		}
	}
	return true
}
