package ui

import (
	"cmp"
	"fmt"
	"slices"

	"fyne.io/fyne/v2"

	"github.com/netpad-go/netpad/editor/workspace"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
	"github.com/netpad-go/netpad/ui/internal/widgets"
)

// channels lists the properties that a style can set: the drawn columns, with the label last, and the highlight.
func channels(part netpadfmt.Part) (properties []drawn.Column) {
	table := drawn.Of(part)
	for _, c := range slices.Concat(table.WithField(drawn.AppearanceField), table.WithField(drawn.MainField)) {
		if c.Channel {
			properties = append(properties, c)
		}
	}
	return append(properties, drawn.Column{Name: string(netpadfmt.Highlight), Title: "Highlight"})
}

// stylePage maps columns to appearance.
type stylePage struct {
	ws      *workspace.Workspace
	content *fyne.Container
	shape   string // what the controls were built for
}

func newStylePage(ws *workspace.Workspace) *page {
	p := &stylePage{ws: ws, content: widgets.Rows(-1)}
	return newPage("Style", p.content, p.update)
}

func (p *stylePage) update() {
	doc := p.ws.Doc()
	shape := fmt.Sprintf("%p %v", doc, doc.File().Style)
	for _, part := range parts {
		shape += fmt.Sprintf(" %q", columnNames(doc.Table(part), anyKind))
	}
	if shape == p.shape {
		return
	}
	p.shape = shape
	rows := []fyne.CanvasObject{
		widgets.Title("Style by column"),
		widgets.Note("Choose the column that each property shows. To style by hand, select something and use Inspect."),
	}
	for _, part := range parts {
		var form []formRow
		for _, property := range channels(part) {
			form = append(form, p.channelRows(property, doc.Mapping(part, netpadfmt.Channel(property.Name)))...)
		}
		rows = append(rows, widgets.Heading(words.Sentence(string(part))), newForm(form))
	}
	widgets.Replace(p.content, rows...)
}

func (p *stylePage) channelRows(property drawn.Column, m netpadfmt.Mapping) []formRow {
	table := p.ws.Doc().Table(m.Of)
	wanted := anyKind
	if property.Type == drawn.Length {
		wanted = isNumeric
	}
	options := append([]string{noColumn}, columnNames(table, wanted)...)
	rows := []formRow{{property.Title, widgets.NewSelect(options, cmp.Or(m.Column, noColumn), func(i int) {
		chosen := netpadfmt.Mapping{Of: m.Of, Show: m.Show}
		if i > 0 {
			chosen.Column = options[i]
		}
		if property.Type == drawn.Length {
			chosen.Scale = netpadfmt.Gradient
		}
		p.ws.Current().SetMapping(chosen)
	})}}
	if column := table.Column(m.Column); property.Type == drawn.Paint && column != nil && isNumeric(column.Kind()) {
		gradient := m.Scale == netpadfmt.Gradient || m.Scale == "" && column.Kind() == graph.Float
		rows = append(rows, formRow{"", widgets.NewCheck("As a gradient", gradient, func(on bool) {
			m.Scale = netpadfmt.Categories
			if on {
				m.Scale = netpadfmt.Gradient
			}
			p.ws.Current().SetMapping(m)
		})})
	}
	return rows
}
