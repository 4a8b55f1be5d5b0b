package ui

import (
	"cmp"
	"fmt"

	"fyne.io/fyne/v2"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt"
	"github.com/netpad-go/netpad/ui/internal/widgets"
)

const noColumn = "(none)"

var channels = map[netpadfmt.Part][]netpadfmt.Channel{
	netpadfmt.Vertices: {netpadfmt.Color, netpadfmt.Size, netpadfmt.Shape, netpadfmt.Label, netpadfmt.Highlight},
	netpadfmt.Edges:    {netpadfmt.Color, netpadfmt.Width, netpadfmt.Dash, netpadfmt.Label, netpadfmt.Highlight},
}

// stylePage maps columns to appearance.
type stylePage struct {
	w       *window
	content *fyne.Container
	shape   string // what the controls were built for
}

func newStylePage(w *window) *stylePage { return &stylePage{w: w, content: widgets.Rows(-1)} }

func (p *stylePage) update() {
	doc := p.w.doc()
	shape := fmt.Sprintf("%p %v %q %q", doc, doc.File().Style, columnNames(&doc.Graph().Vertices, anyKind), columnNames(&doc.Graph().Edges, anyKind))
	if shape == p.shape {
		return
	}
	p.shape = shape
	rows := []fyne.CanvasObject{widgets.Title("Style by column"), widgets.Note("Choose the column that each property shows. To style by hand, select something and use Inspect.")}
	for _, part := range parts {
		var form []formRow
		for _, channel := range channels[part] {
			form = append(form, p.channelRows(doc.Mapping(part, channel))...)
		}
		rows = append(rows, widgets.Heading(editor.Sentence(string(part))), newForm(form))
	}
	replace(p.content, rows...)
}

func (p *stylePage) channelRows(m netpadfmt.Mapping) []formRow {
	table, label, wanted := p.w.doc().Table(m.Of), editor.Sentence(string(m.Show)), anyKind
	switch m.Show {
	case netpadfmt.Size, netpadfmt.Width:
		wanted = isNumeric
	case netpadfmt.Color:
		label = "Colour"
	}
	options := append([]string{noColumn}, columnNames(table, wanted)...)
	rows := []formRow{{label, widgets.NewSelect(options, cmp.Or(m.Column, noColumn), func(i int) {
		chosen := netpadfmt.Mapping{Of: m.Of, Show: m.Show}
		if i > 0 {
			chosen.Column = options[i]
		}
		if m.Show == netpadfmt.Size || m.Show == netpadfmt.Width {
			chosen.Scale = netpadfmt.Gradient
		}
		p.w.doc().SetMapping(chosen)
	})}}
	if column := table.Column(m.Column); m.Show == netpadfmt.Color && column != nil && isNumeric(column.Kind()) {
		gradient := m.Scale == netpadfmt.Gradient || m.Scale == "" && column.Kind() == graph.Float
		rows = append(rows, formRow{"", widgets.NewCheck("As a gradient", gradient, func(on bool) {
			m.Scale = netpadfmt.Categories
			if on {
				m.Scale = netpadfmt.Gradient
			}
			p.w.doc().SetMapping(m)
		})})
	}
	return rows
}
