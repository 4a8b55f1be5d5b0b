package ui

import (
	"slices"
	"strings"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/editor/workspace"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/listing"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
	"github.com/netpad-go/netpad/ui/internal/widgets"
)

// findingsTable lists the table of the last run. A row may stand for several things, such as a pair of edges.
type findingsTable struct {
	ws        *workspace.Workspace
	text      string // that was parsed
	table     listing.Table
	problem   error
	proposals []editor.Proposal
}

func (f *findingsTable) load() ([]widgets.SheetColumn, int) {
	if text := f.ws.Doc().File().Run.Table; text != f.text {
		f.text = text
		f.table, f.problem = listing.Parse(text)
	}
	if err := f.problem; err != nil {
		return []widgets.SheetColumn{{Title: "Problem", Cell: func(int) string { return err.Error() }}}, 1
	}
	f.proposals = f.ws.Doc().Proposals()
	rows := f.table.Rows
	columns := []widgets.SheetColumn{
		{Title: "Rank", Numeric: true, Cell: func(row int) string { return words.Number(row + 1) }},
		{Title: "Kind", Cell: func(row int) string { return rows[row].Kind }},
		{Title: "Name", Cell: func(row int) string { return rows[row].Name }},
	}
	for i, c := range f.table.Columns {
		numeric := c.Kind == graph.Int || c.Kind == graph.Float
		cell := func(row int) string {
			if value := rows[row].Cells[i]; numeric && !value.Missing() {
				return rounded(value)
			}
			return rows[row].Cells[i].String()
		}
		title := words.Sentence(strings.ReplaceAll(c.Name, "_", " "))
		columns = append(columns, widgets.SheetColumn{Title: title, Numeric: numeric, Cell: cell})
	}
	return columns, len(rows)
}

// subject returns what a row is about, with the ends of a proposed edge in its place.
// That is nothing once the graph has changed, since the numbers may then mean other things.
func (f *findingsTable) subject(row int) (vertices, edges []int32) {
	file := f.ws.Doc().File()
	if file.Run == nil || file.Run.Outdated || row >= len(f.table.Rows) {
		return nil, nil
	}
	g, r := file.Graph, f.table.Rows[row]
	vertices = slices.Clone(r.Vertices)
	for _, e := range r.Edges {
		if proposed := int(e) - g.NumEdges(); proposed < 0 {
			edges = append(edges, e)
		} else if proposed < len(f.proposals) {
			vertices = append(vertices, f.proposals[proposed].Ends[:]...)
		}
	}
	return slices.DeleteFunc(vertices, func(v int32) bool { return int(v) >= g.NumVertices() }), edges
}

// element returns the first thing that a row is about, if there is any.
func (f *findingsTable) element(row int) draw.Element {
	switch vertices, edges := f.subject(row); {
	case len(edges) > 0:
		return draw.Element{Part: netpadfmt.Edges, Index: int(edges[0])}
	case len(vertices) > 0:
		return draw.Element{Part: netpadfmt.Vertices, Index: int(vertices[0])}
	}
	return draw.Element{}
}

// isSelected reports whether all that a row is about is selected.
func (f *findingsTable) isSelected(row int) bool {
	selection := f.ws.Doc().Selection()
	lacks := func(part netpadfmt.Part) func(int32) bool {
		return func(i int32) bool { return !selection.Has(draw.Element{Part: part, Index: int(i)}) }
	}
	vertices, edges := f.subject(row)
	return len(vertices)+len(edges) > 0 &&
		!slices.ContainsFunc(vertices, lacks(netpadfmt.Vertices)) && !slices.ContainsFunc(edges, lacks(netpadfmt.Edges))
}

// show selects what a row is about, alone or with what is selected already. In What If, that also fails it.
func (f *findingsTable) show(row int, adding bool) {
	t := f.ws.Current()
	vertices, edges := f.subject(row)
	if len(vertices)+len(edges) == 0 {
		const text = "The graph has changed since this ran. Run it again to see its rows on the canvas."
		t.Notify(workspace.Notice{Text: text, Brief: true})
		return
	}
	if selection := t.Doc().Selection(); adding {
		vertices = append(vertices, selection.Vertices...)
		edges = append(edges, selection.Edges...)
	}
	t.Doc().Select(vertices, edges)
	selection := t.Doc().Selection()
	if e, one := selection.Only(); one {
		t.Reveal(e)
	} else {
		t.Doc().RevealSelection()
	}
	if w := t.WhatIf(); w != nil && len(f.proposals) == 0 {
		w.Fail(selection.Vertices, selection.Edges)
	}
}
