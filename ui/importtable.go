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

// tableImport previews a table of edges and lets the user say how to read it.
type tableImport struct {
	*modal
	ws       *workspace.Workspace
	path     string
	options  netpadfmt.ReadOptions
	previews int // started so far

	sheet          *widgets.Sheet
	columns, rules *fyne.Container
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
		return func() {
			if d.previews != turn {
				return // a later choice has overtaken it
			}
			if !d.wasShown() {
				d.open()
			}
			d.fillSheet(preview)
			fillForm(d.columns, d.columnRows(preview))
			fillForm(d.rules, d.ruleRows(preview))
			d.complain(cmp.Or(err, preview.Problem))
		}, nil
	})
}

func (d *tableImport) open() {
	height := min(220, max(80, d.dialogs.room().Height-400))
	body := container.NewVBox(
		widgets.Inset(4, 6, widgets.NewCard(widgets.AtLeast(0, height, d.sheet))),
		container.NewGridWithColumns(2, d.columns, d.rules))
	d.show(720, body, d.cancelChoice(), d.closing("Import", func() { d.ws.Open(d.path, d.options) }))
}

func (d *tableImport) fillSheet(p netpadfmt.TablePreview) {
	roles := map[int]string{p.Weight: "weight", p.Target: "target", p.Source: "source"}
	var columns []widgets.SheetColumn
	for i, heading := range p.Header {
		if role, has := roles[i]; has && !p.Matrix && !strings.EqualFold(heading, role) {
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
	toggles := []formRow{
		{"", d.toggle("The first row has headings", p.HasHeader, &o.Header)},
		{"", d.toggle("It is an adjacency matrix", p.Matrix, &o.Matrix)},
	}
	if p.Matrix {
		return toggles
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
	return append([]formRow{
		{"Source", previewing(d, columns, number(p.Source), &o.SourceColumn)},
		{"Target", previewing(d, columns, number(p.Target), &o.TargetColumn)},
		{"Weight", previewing(d, weights, weight, &o.WeightColumn)},
	}, toggles...)
}

// ruleRows asks how the text is to be read.
func (d *tableImport) ruleRows(p netpadfmt.TablePreview) []formRow {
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
	return []formRow{
		{"Separator", previewing(d, delimiters, p.Delimiter, &o.Delimiter)},
		decimal,
		{"Encoding", previewing(d, encodings, o.Encoding, &o.Encoding)},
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

func (d *tableImport) toggle(label string, on bool, into *netpadfmt.Choice) *widget.Check {
	return widgets.NewCheck(label, on, func(on bool) {
		*into = netpadfmt.No
		if on {
			*into = netpadfmt.Yes
		}
		d.preview()
	})
}
