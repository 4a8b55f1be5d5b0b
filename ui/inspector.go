package ui

import (
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/editor/workspace"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
	"github.com/netpad-go/netpad/ui/internal/widgets"
)

// inspector shows and edits the attributes of the selection, or of the graph if nothing is selected.
// It keeps its controls while the same kinds of thing are selected, so that typing is not interrupted.
type inspector struct {
	ws      *workspace.Workspace
	surface fyne.Canvas
	content *fyne.Container
	shape   string   // what the controls were built for
	loaders []func() // each fills a control from the document

	selected    []netpadfmt.Part
	openPalette string // the column whose palette is shown
}

// keyFields lists the fields that say which vertex or edge a row is.
var keyFields = map[netpadfmt.Part][]string{netpadfmt.Vertices: {"id"}, netpadfmt.Edges: {"source", "target"}}

func newInspector(ws *workspace.Workspace, surface fyne.Canvas) *page {
	p := &inspector{ws: ws, surface: surface, content: widgets.Rows(-1)}
	return newPage("Inspect", p.content, p.update)
}

// otherFields lists a part's remaining columns.
func (p *inspector) otherFields(part netpadfmt.Part) []string {
	return slices.DeleteFunc(columnNames(p.ws.Doc().Table(part), anyKind), func(name string) bool {
		column, _ := drawn.Of(part).Find(name)
		isDirection := p.ws.Doc().Table(part).Column(name) == p.ws.Doc().Graph().Directions().Column()
		isGroup := name == drawn.GroupColumn && len(p.ws.Doc().File().Drawing.Groups) > 0
		return isDirection || isGroup || column.Field != drawn.NoField || slices.Contains(keyFields[part], name)
	})
}

func (p *inspector) update() {
	selected := p.ws.Doc().Selection().Parts()
	if !slices.Equal(selected, p.selected) {
		p.selected = selected
		p.openPalette = drawn.Color.Name
	}
	shape := "graph " + p.openPalette
	for _, part := range selected {
		shape += fmt.Sprintf(" %s %q", part, p.otherFields(part))
	}
	if shape != p.shape {
		p.shape = shape
		p.loaders = nil
		var rows []fyne.CanvasObject
		for _, part := range selected {
			rows = append(rows, p.partRows(part)...)
		}
		if len(selected) == 0 {
			rows = p.graphRows()
		}
		widgets.Replace(p.content, rows...)
	}
	for _, load := range p.loaders {
		load()
	}
}

func (p *inspector) graphRows() []fyne.CanvasObject {
	title := p.field(func() (string, string, func(string)) {
		doc := p.ws.Doc()
		return doc.File().Title, "", doc.SetTitle
	})
	directed := widgets.NewCheck("Directed", false, func(on bool) { p.ws.Current().SetDirected(on) })
	p.loaders = append(p.loaders, func() { directed.SetChecked(p.ws.Doc().Graph().Directed) })
	return []fyne.CanvasObject{
		widgets.Title("Graph"), newForm([]formRow{{"Title", title}, {"", directed}}),
		widgets.Note("Select vertices or edges to see and change their attributes."),
	}
}

func (p *inspector) partRows(part netpadfmt.Part) []fyne.CanvasObject {
	if !slices.Contains(parts, part) {
		return p.thingRows(part)
	}
	title := widgets.Title("")
	title.Wrapping = fyne.TextWrapOff
	title.Truncation = fyne.TextTruncateEllipsis
	p.loaders = append(p.loaders, func() {
		if rows := p.ws.Doc().Selection().Rows(part); len(rows) == 1 {
			name := editor.Name(p.ws.Doc().Graph(), draw.Element{Part: part, Index: int(rows[0])})
			title.SetText(words.Sentence(editor.Noun(part)) + " " + words.Shorten(name, 60))
		} else {
			title.SetText(words.Count(len(rows), editor.Noun(part)))
		}
	})
	var rows []formRow
	for _, c := range drawn.Of(part).WithField(drawn.MainField) {
		if c.Type == drawn.Words {
			rows = append(rows, formRow{c.Name, p.labelField(part)})
		} else {
			rows = append(rows, formRow{c.Name, p.cellField(part, c.Name, "")})
		}
	}
	for _, name := range slices.Concat(keyFields[part], p.otherFields(part)) {
		rows = append(rows, formRow{words.Shorten(name, 14), p.cellField(part, name, "")})
		if part == netpadfmt.Edges && name == "target" {
			rows = append(rows, formRow{"direction", p.directionSelect()})
		}
	}
	if part == netpadfmt.Vertices {
		isPinned := func() bool { return p.ws.Doc().Pinned() }
		rows = append(rows, formRow{"", p.check(drawn.Pinned.Title, isPinned, func(on bool) { p.ws.Doc().Pin(on) })})
	}
	return []fyne.CanvasObject{
		title, newForm(rows),
		widgets.Heading("Appearance"), newForm(p.lookRows(part, drawn.Of(part).WithField(drawn.AppearanceField))),
		widgets.Heading("Text"), newForm(p.lookRows(part, drawn.Of(part).WithField(drawn.TextField))),
	}
}

// common returns the text that the selected rows share in a field, and whether they do share one.
func (p *inspector) common(part netpadfmt.Part, name string) (text string, shared bool) {
	field, found := p.ws.Doc().Field(part, name)
	rows := p.ws.Doc().Selection().Rows(part)
	if !found || len(rows) == 0 {
		return "", true
	}
	first := field.At(int(rows[0]))
	if slices.ContainsFunc(rows, func(row int32) bool { return field.At(int(row)) != first }) {
		return "", false
	}
	return field.Text(int(rows[0])), true
}

func (p *inspector) setter(part netpadfmt.Part, name string) func(string) {
	return p.ws.Current().CellSetter(part, p.ws.Doc().Selection().Rows(part), name)
}

func (p *inspector) cellField(part netpadfmt.Part, name, hint string) *widgets.Entry {
	return p.field(func() (string, string, func(string)) {
		if text, shared := p.common(part, name); shared {
			return text, hint, p.setter(part, name)
		}
		return "", "Several values", p.setter(part, name)
	})
}

// field returns a text field that commits on Enter or on losing the focus.
func (p *inspector) field(state func() (text, hint string, commit func(string))) *widgets.Entry {
	e := widgets.NewEntry("")
	var (
		loaded string
		commit func(string)
	)
	p.loaders = append(p.loaders, func() {
		if p.surface.Focused() == e && e.Text != loaded {
			return
		}
		var hint string
		loaded, hint, commit = state()
		if !e.MultiLine {
			loaded = strings.ReplaceAll(loaded, "\n", " ")
		}
		if e.Text != loaded || e.PlaceHolder != hint {
			e.PlaceHolder = hint
			e.SetText(loaded)
		}
	})
	e.OnLeave = func() {
		if e.Text != loaded {
			loaded = e.Text
			commit(e.Text)
		}
	}
	e.OnSubmitted = func(string) { p.surface.Unfocus() }
	e.OnEscape = func() {
		e.SetText(loaded)
		p.surface.Unfocus()
	}
	return e
}

func (p *inspector) cellSelect(part netpadfmt.Part, name string, options []string) *widgets.Select {
	const unset = "Default"
	values := append([]string{""}, options...)
	s := widgets.NewSelect(append([]string{unset}, options...), "", func(i int) { p.setter(part, name)(values[i]) })
	s.PlaceHolder = "Several values"
	p.loaders = append(p.loaders, func() {
		text, shared := p.common(part, name)
		if shared && text == "" {
			text = unset
		}
		if text != s.Selected {
			s.Selected = text
			s.Refresh()
		}
	})
	return s
}
