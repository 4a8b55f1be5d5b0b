package ui

import (
	"cmp"
	"context"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/netpad-go/netpad/editor/external"
	"github.com/netpad-go/netpad/editor/workspace"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
	"github.com/netpad-go/netpad/ui/internal/widgets"
)

var delimiters = []option[rune]{{',', "Comma"}, {';', "Semicolon"}, {'\t', "Tab"}, {'|', "Bar"}, {' ', "Spaces"}}

var tableShapes = []option[netpadfmt.TableShape]{
	{netpadfmt.EdgeRows, "An edge on each row"},
	{netpadfmt.SquareMatrix, "An adjacency matrix"},
	{netpadfmt.TwoModeMatrix, "A two-mode matrix"},
	{netpadfmt.NeighbourRows, "Rows of neighbours"},
	{netpadfmt.VertexRows, "Vertices, with no edges"},
}

// tableImport previews a table and lets the user say how to read it.
type tableImport struct {
	*modal
	ws       *workspace.Workspace
	path     string
	options  netpadfmt.ReadOptions
	previews int // started so far

	sheet          *widgets.Sheet
	columns, rules *fyne.Container
	guesses        *widget.Label
}

func (o opener) askTableOptions(path string, options netpadfmt.ReadOptions) {
	d := &tableImport{
		modal:   o.dialogs.newModal("Import " + filepath.Base(path)),
		ws:      o.ws,
		path:    path,
		options: options,
		sheet:   widgets.NewSheet(o.dialogs.surface),
		columns: newForm(nil),
		rules:   newForm(nil),
		guesses: &widget.Label{Wrapping: fyne.TextWrapWord},
	}
	d.preview()
}

// preview reads the top of the file with the options so far, and opens or updates the dialog.
func (d *tableImport) preview() {
	d.previews++
	turn := d.previews
	options := d.options
	options.OptionsPlace = "the choices here"
	d.ws.Tasks.Start("Reading "+filepath.Base(d.path), func(context.Context, external.Progress) (func(), error) {
		preview, err := netpadfmt.Preview(d.path, options)
		others := workspace.TablesBeside(d.path)
		return func() {
			if d.previews != turn {
				return // a later choice has overtaken it
			}
			if !d.wasShown() {
				d.open()
			}
			d.fillSheet(preview)
			fillForm(d.columns, d.columnRows(preview))
			fillForm(d.rules, d.ruleRows(preview, others))
			d.guesses.SetText(words.Sentences(preview.Warnings...))
			widgets.SetVisible(d.guesses, len(preview.Warnings) > 0)
			d.complain(cmp.Or(err, preview.Problem))
		}, nil
	})
}

func (d *tableImport) open() {
	height := min(220, max(80, d.dialogs.room().Height-480))
	body := container.NewVBox(
		widgets.Inset(4, 6, widgets.NewCard(widgets.AtLeast(0, height, d.sheet))),
		container.NewGridWithColumns(2, d.columns, d.rules),
		d.guesses)
	d.show(720, body, d.cancelChoice(), d.closing("Import", func() { d.ws.Open(d.path, d.options) }))
}

func (d *tableImport) fillSheet(p netpadfmt.TablePreview) {
	roles := map[int]string{p.Weight: "weight", p.Target: "target", p.Source: "source"}
	var columns []widgets.SheetColumn
	for i, heading := range p.Header {
		if role, has := roles[i]; has && !strings.EqualFold(heading, role) {
			heading += " (" + role + ")"
		}
		cell := func(row int) string { return p.Rows[row][i] }
		columns = append(columns, widgets.SheetColumn{Title: heading, Cell: cell})
	}
	d.sheet.SetData(columns, len(p.Rows))
}

// columnRows asks what the columns and the first row are.
func (d *tableImport) columnRows(p netpadfmt.TablePreview) []formRow {
	o := &d.options
	shape := formRow{"The table holds", previewing(d, tableShapes, p.Shape, &o.Shape)}
	header := formRow{"", d.toggle("The first row has headings", p.HasHeader, &o.Header)}
	direction := formRow{"Direction", previewing(d, directions, o.Directed, &o.Directed)}
	if p.Shape != netpadfmt.EdgeRows {
		return []formRow{shape, direction, header}
	}
	number := func(column int) string { return strconv.Itoa(column + 1) }
	var columns []option[string]
	for i, heading := range p.Header {
		columns = append(columns, option[string]{number(i), number(i) + ": " + words.Shorten(heading, 24)})
	}
	weights := append(slices.Clone(columns), option[string]{noWeights, noColumn})
	weight := noWeights
	if p.Weight >= 0 {
		weight = number(p.Weight)
	}
	return []formRow{
		shape,
		{"Source", previewing(d, columns, number(p.Source), &o.SourceColumn)},
		{"Target", previewing(d, columns, number(p.Target), &o.TargetColumn)},
		{"Weight", previewing(d, weights, weight, &o.WeightColumn)},
		direction,
		header,
	}
}

// ruleRows asks how the text is to be read.
func (d *tableImport) ruleRows(p netpadfmt.TablePreview, otherTables []string) []formRow {
	o := &d.options
	merge := widgets.NewCheck("Merge duplicate edges, drop loops", o.Simplify, func(on bool) { o.Simplify = on })
	decimal := formRow{"Decimal mark", previewing(d, decimalMarks, o.Decimal, &o.Decimal)}
	if len(p.Sheets) > 0 {
		sheet := widgets.NewSelect(p.Sheets, p.Sheet, func(i int) {
			o.Sheet = p.Sheets[i]
			o.SourceColumn, o.TargetColumn, o.WeightColumn = "", "", ""
			d.preview()
		})
		return []formRow{{"Sheet", sheet}, decimal, {"", merge}}
	}
	vertexTables := []option[string]{{"", "None"}}
	for _, path := range otherTables {
		vertexTables = append(vertexTables, option[string]{path, words.Shorten(filepath.Base(path), 28)})
	}
	return []formRow{
		{"Separator", previewing(d, delimiters, p.Delimiter, &o.Delimiter)},
		decimal,
		{"Encoding", previewing(d, encodings, o.Encoding, &o.Encoding)},
		{"Rows starting #", previewing(d, markedLines, o.Comments, &o.Comments)},
		settingRow("Vertex table", vertexTables, &o.VertexTable),
		{"", merge},
	}
}

// previewing returns a drop-down list that sets one of the dialog's options and reads the table again.
func previewing[T comparable](d *tableImport, options []option[T], start T, into *T) *widgets.Select {
	return selectAmong(options, start, func(value T) {
		*into = value
		d.preview()
	})
}

func (d *tableImport) toggle(label string, on bool, into *netpadfmt.Choice) *widgets.Check {
	return widgets.NewCheck(label, on, func(on bool) {
		*into = netpadfmt.No
		if on {
			*into = netpadfmt.Yes
		}
		d.preview()
	})
}
