package ui

import (
	"context"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/editor/external"
	"github.com/netpad-go/netpad/editor/workspace"
	"github.com/netpad-go/netpad/netpadfmt"
	"github.com/netpad-go/netpad/ui/internal/widgets"
)

// attributeTable shows every field of the vertices or of the edges.
type attributeTable struct {
	ws     *workspace.Workspace
	part   netpadfmt.Part
	fields []editor.Field

	// The order is fixed when a heading is clicked, so that an edited row does not jump away.
	// It lasts as long as the document and its numbering.
	order     rowOrder
	doc       *editor.Document
	numbering int
}

// rowOrder is the rows sorted by a column. Its zero value is the file's order.
type rowOrder struct {
	rows       []int32
	by         string
	descending bool
}

// mark returns what follows a column's name in its heading.
func (o rowOrder) mark(name string) string {
	switch {
	case name != o.by:
		return ""
	case o.descending:
		return " ↓"
	}
	return " ↑"
}

func (a *attributeTable) element(row int) draw.Element {
	if a.order.rows != nil {
		row = int(a.order.rows[row])
	}
	return draw.Element{Part: a.part, Index: row}
}

func (a *attributeTable) load() (columns []widgets.SheetColumn, rows int) {
	if doc := a.ws.Doc(); doc != a.doc || doc.Numbering() != a.numbering {
		a.doc = doc
		a.numbering = doc.Numbering()
		a.order = rowOrder{}
	}
	a.fields = editor.Fields(a.doc.Graph(), a.part)
	for _, field := range a.fields {
		columns = append(columns, widgets.SheetColumn{
			Title:   field.Name + a.order.mark(field.Name),
			Numeric: isNumeric(field.Kind),
			Cell:    func(row int) string { return field.Text(a.element(row).Index) },
			Edit: func(row int) func(string) {
				return a.ws.Current().CellSetter(a.part, []int32{int32(a.element(row).Index)}, field.Name)
			},
		})
	}
	return columns, a.doc.Table(a.part).Len()
}

// sortBy goes from ascending to descending to file order, as a heading is clicked again, and then calls done.
func (a *attributeTable) sortBy(column int, done func(sorted bool)) {
	name := a.fields[column].Name
	again := name == a.order.by
	if again && a.order.descending {
		a.order = rowOrder{}
		done(false)
		return
	}
	doc := a.doc
	from := doc.Snapshot()
	a.ws.Tasks.Start("Sorting by "+name, func(context.Context, external.Progress) (func(), error) {
		order := rowOrder{rows: from.SortedRows(a.part, column, again), by: name, descending: again}
		return func() {
			if a.doc == doc && doc.NumberedAs(from) {
				a.order = order
				done(true)
			}
		}, nil
	})
}
