package ui

import (
	"cmp"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"

	"github.com/netpad-go/netpad/ui/internal/widgets"
)

type formRow struct {
	label   string
	control fyne.CanvasObject
}

func newForm(rows []formRow) *fyne.Container {
	form := container.New(layout.NewFormLayout())
	fillForm(form, rows)
	return form
}

func fillForm(form *fyne.Container, rows []formRow) {
	form.Objects = nil
	for _, row := range rows {
		form.Objects = append(form.Objects, widgets.Quiet(row.label), row.control)
	}
	form.Refresh()
}

// option is a value that a drop-down list offers, with its name there.
type option[T comparable] struct {
	value T
	name  string
}

// selectAmong returns a drop-down list that starts on a value, or on nothing if that is not among the options.
func selectAmong[T comparable](options []option[T], start T, chosen func(T)) *widgets.Select {
	var (
		names    []string
		selected string
	)
	for _, o := range options {
		names = append(names, o.name)
		if o.value == start {
			selected = o.name
		}
	}
	return widgets.NewSelect(names, selected, func(i int) { chosen(options[i].value) })
}

// settingRow returns a row that sets a field. A value that is not on offer shows as the first.
func settingRow[T comparable](label string, options []option[T], field *T) formRow {
	list := selectAmong(options, *field, func(value T) { *field = value })
	list.Selected = cmp.Or(list.Selected, options[0].name)
	return formRow{label, list}
}
