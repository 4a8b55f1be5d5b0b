package ui

import (
	"cmp"
	"context"
	"fmt"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/netpad-go/netpad/editor/external"
	"github.com/netpad-go/netpad/netpadfmt"
	"github.com/netpad-go/netpad/ui/internal/widgets"
)

func isTable(path string) bool {
	format, _ := netpadfmt.FormatOf(path)
	return slices.Contains([]string{"csv", "tsv", "xlsx"}, format.Name)
}

func (w *window) chooseTableToImport() {
	w.chooseFile(fileChoice{title: "Import a table of edges", verb: "Preview", chosen: func(path string, _ netpadfmt.Format) {
		var options netpadfmt.ReadOptions
		if !isTable(path) {
			options.Format = "csv"
		}
		w.importTable(path, options)
	}})
}

// tableImport previews a table of edges and lets the user say how to read it.
type tableImport struct {
	*modal
	path     string
	options  netpadfmt.ReadOptions
	previews int // started so far

	sheet          *widgets.Sheet
	columns, rules *fyne.Container
}

func (w *window) importTable(path string, options netpadfmt.ReadOptions) {
	d := &tableImport{modal: w.newModal("Import " + filepath.Base(path)), path: path, options: options, sheet: widgets.NewSheet(w.Canvas()), columns: newForm(nil), rules: newForm(nil)}
	d.preview()
}

// preview reads the top of the file with the options so far, and opens or updates the dialog.
func (d *tableImport) preview() {
	d.previews++
	options, turn := d.options, d.previews
	d.w.start("Reading "+filepath.Base(d.path), func(context.Context, external.Progress) (func(), error) {
		preview, err := netpadfmt.Preview(d.path, options)
		return func() {
			if d.previews != turn {
				return // a later choice has overtaken it
			}
			if d.popUp == nil {
				d.open()
			}
			d.fill(preview)
			d.complain(withoutFlags(cmp.Or(err, preview.Problem), "the choices here"))
		}, nil
	})
}

func (d *tableImport) open() {
	height := min(220, max(80, d.w.Canvas().Size().Height-400))
	body := container.NewVBox(widgets.Inset(4, 6, widgets.NewCard(widgets.AtLeast(0, height, d.sheet))), container.NewGridWithColumns(2, d.columns, d.rules))
	d.show(720, body, d.cancelChoice(), d.closing(choice{"Import", func() { d.w.open(d.path, d.options) }}))
}

func (d *tableImport) fill(p netpadfmt.TablePreview) {
	roles := map[int]string{p.Weight: "weight", p.Target: "target", p.Source: "source"}
	var columns []widgets.SheetColumn
	var names []string
	for i, heading := range p.Header {
		names = append(names, fmt.Sprintf("%d: %s", i+1, widgets.Shorten(heading, 24)))
		if role, has := roles[i]; has && !p.Matrix && !strings.EqualFold(heading, role) {
			heading += " (" + role + ")"
		}
		columns = append(columns, widgets.SheetColumn{Title: heading, Cell: func(row int) string { return p.Rows[row][i] }})
	}
	d.sheet.SetData(columns, len(p.Rows))

	pickColumn := func(options []string, chosen int, into *string) *widgets.Select {
		return d.picker(options, chosen, func(i int) {
			*into = strconv.Itoa(i + 1)
			if i == len(names) {
				*into = "none"
			}
		})
	}
	rows := []formRow{
		{"Source", pickColumn(names, p.Source, &d.options.SourceColumn)},
		{"Target", pickColumn(names, p.Target, &d.options.TargetColumn)},
		{"Weight", pickColumn(append(slices.Clone(names), noColumn), (p.Weight+len(names)+1)%(len(names)+1), &d.options.WeightColumn)},
	}
	if p.Matrix {
		rows = nil
	}
	fillForm(d.columns, append(rows,
		formRow{"", d.toggle("The first row has headings", p.HasHeader, &d.options.Header)},
		formRow{"", d.toggle("It is an adjacency matrix", p.Matrix, &d.options.Matrix)}))
	fillForm(d.rules, d.ruleRows(p))
}

func (d *tableImport) ruleRows(p netpadfmt.TablePreview) []formRow {
	o := &d.options
	simplify := formRow{"", widgets.NewCheck("Merge duplicate edges, drop loops", o.Simplify, func(on bool) { o.Simplify = on })}
	decimal := formRow{"Decimal mark", d.picker(decimalNames, slices.Index(decimals, o.Decimal), func(i int) { o.Decimal = decimals[i] })}
	if len(p.Sheets) > 0 {
		return []formRow{{"Sheet", d.picker(p.Sheets, slices.Index(p.Sheets, p.Sheet), func(i int) {
			o.Sheet, o.SourceColumn, o.TargetColumn, o.WeightColumn = p.Sheets[i], "", "", ""
		})}, decimal, simplify}
	}
	delimiters := []rune{',', ';', '\t', '|', ' '}
	return []formRow{
		{"Separator", d.picker([]string{"Comma", "Semicolon", "Tab", "Bar", "Spaces"}, slices.Index(delimiters, p.Delimiter), func(i int) { o.Delimiter = delimiters[i] })},
		decimal,
		{"Encoding", d.picker(encodingNames, slices.Index(encodings, o.Encoding), func(i int) { o.Encoding = encodings[i] })},
		simplify,
	}
}

func (d *tableImport) picker(options []string, chosen int, set func(index int)) *widgets.Select {
	selected := ""
	if chosen >= 0 && chosen < len(options) {
		selected = options[chosen]
	}
	return widgets.NewSelect(options, selected, func(i int) {
		set(i)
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
