package ui

import (
	"cmp"
	"slices"
	"strconv"

	"fyne.io/fyne/v2"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/outage"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
	"github.com/netpad-go/netpad/ui/internal/widgets"
)

// longestPlaceholder is the most help that fits inside a field. More goes under a field that has no default.
const longestPlaceholder = 36

var seedSpec = param.Spec{Name: "seed", Title: "Seed", Type: param.Int, Default: "1", Min: new(0.0)}

// paramFields makes a dialog's controls for declared parameters.
type paramFields struct {
	dialog *modal
	graph  *graph.Graph // whose columns are on offer
}

// rows returns a control for each parameter, starting from values and writing changes back to it.
// A parameter that is left empty is unset.
func (f paramFields) rows(specs []param.Spec, values param.Values) (rows []formRow) {
	for _, spec := range specs {
		set := func(value string) {
			if value == "" {
				delete(values, spec.Name)
			} else {
				values[spec.Name] = value
			}
		}
		control := f.control(spec, cmp.Or(values[spec.Name], spec.Default), set)
		rows = append(rows, formRow{cmp.Or(spec.Title, words.Sentence(spec.Name)), control})
		entry, typed := control.(*widgets.Entry)
		if spec.Help != "" && (spec.Type == param.File || typed && entry.PlaceHolder == "") {
			rows = append(rows, formRow{"", widgets.Note(spec.Help)})
		}
	}
	return rows
}

func (f paramFields) control(spec param.Spec, value string, set func(string)) fyne.CanvasObject {
	switch spec.Type {
	case param.Bool:
		if spec.Default == "" {
			return paramSelect(spec, []string{"true", "false"}, value, set)
		}
		checked, _ := strconv.ParseBool(value)
		return widgets.NewCheck("", checked, func(on bool) { set(strconv.FormatBool(on)) })
	case param.VertexColumn:
		return paramSelect(spec, columnNames(&f.graph.Vertices, anyKind), value, set)
	case param.EdgeColumn:
		return paramSelect(spec, columnNames(&f.graph.Edges, anyKind), value, set)
	case param.Choice:
		return paramSelect(spec, spec.Choices, value, set)
	}
	entry := f.dialog.entry(value)
	entry.OnChanged = set
	switch {
	case spec.Type == param.File:
		return f.withChooser(spec, entry)
	case spec.Type == param.Vertex:
		entry.PlaceHolder = "An id; the selection if left empty"
	case len(spec.Help) > longestPlaceholder:
		entry.PlaceHolder = spec.Default
	default:
		entry.PlaceHolder = spec.Help
	}
	return entry
}

// withChooser puts a button beside a field for a path.
func (f paramFields) withChooser(spec param.Spec, entry *widgets.Entry) fyne.CanvasObject {
	chosen := func(path string, _ netpadfmt.Format) { entry.SetText(path) }
	choice := fileChoice{title: cmp.Or(spec.Title, words.Sentence(spec.Name)), verb: "Choose", chosen: chosen}
	return widgets.Columns(0, entry, widgets.NewButton("Choose…", func() { f.dialog.dialogs.chooseFile(choice) }))
}

// paramSelect offers the choices, and before them no value at all if the parameter has no default.
func paramSelect(spec param.Spec, choices []string, value string, set func(string)) *widgets.Select {
	var options []option[string]
	switch {
	case spec.Default != "":
	case slices.ContainsFunc(outage.ReportParameters, func(s param.Spec) bool { return s.Name == spec.Name }):
		options = append(options, option[string]{"", "(none)"})
	default:
		options = append(options, option[string]{"", "(default)"})
	}
	for _, name := range choices {
		options = append(options, option[string]{name, name})
	}
	list := selectAmong(options, value, set)
	list.Selected = cmp.Or(list.Selected, value) // such as a column that this graph lacks
	return list
}
