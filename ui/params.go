package ui

import (
	"cmp"
	"strconv"

	"fyne.io/fyne/v2"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/ui/internal/widgets"
)

// unsetOption is the first choice for a parameter that has no default.
const unsetOption = "(default)"

// longestPlaceholder is the most help that fits inside a field. More goes under a field that has no default.
const longestPlaceholder = 36

// paramRows returns a control for each parameter, starting from values and writing changes back to it.
// A parameter that is left empty is unset.
func (m *modal) paramRows(specs []param.Spec, values param.Values) (rows []formRow) {
	for _, spec := range specs {
		set := func(value string) {
			values[spec.Name] = value
			if value == "" || value == unsetOption {
				delete(values, spec.Name)
			}
		}
		rows = append(rows, formRow{cmp.Or(spec.Title, editor.Sentence(spec.Name)), m.paramControl(spec, cmp.Or(values[spec.Name], spec.Default), set)})
		if entry, typed := rows[len(rows)-1].control.(*widgets.Entry); typed && entry.PlaceHolder == "" && spec.Help != "" {
			rows = append(rows, formRow{"", widgets.Note(spec.Help)})
		}
	}
	return rows
}

func (m *modal) paramControl(spec param.Spec, value string, set func(string)) fyne.CanvasObject {
	g, options := m.w.doc().Graph(), spec.Choices
	switch spec.Type {
	case param.Bool:
		if spec.Default != "" {
			checked, _ := strconv.ParseBool(value)
			return widgets.NewCheck("", checked, func(on bool) { set(strconv.FormatBool(on)) })
		}
		options = []string{"true", "false"}
	case param.VertexColumn:
		options = columnNames(&g.Vertices, anyKind)
	case param.EdgeColumn:
		options = columnNames(&g.Edges, anyKind)
	case param.Choice:
	default:
		entry := m.entry(value)
		entry.OnChanged, entry.PlaceHolder = set, spec.Help
		if spec.Type == param.Vertex {
			entry.PlaceHolder = "An id; the selection if left empty"
		} else if len(spec.Help) > longestPlaceholder {
			entry.PlaceHolder = spec.Default
		}
		return entry
	}
	if spec.Default == "" {
		options = append([]string{unsetOption}, options...)
	}
	return widgets.NewSelect(options, cmp.Or(value, unsetOption), func(i int) { set(options[i]) })
}

func anyKind(graph.Kind) bool { return true }

func isNumeric(kind graph.Kind) bool { return kind == graph.Int || kind == graph.Float }

func columnNames(table *graph.Table, wanted func(graph.Kind) bool) (names []string) {
	for _, c := range table.Columns() {
		if wanted(c.Kind()) {
			names = append(names, c.Name())
		}
	}
	return names
}

var seedSpec = param.Spec{Name: "seed", Title: "Seed", Type: param.Int, Default: "1", Min: new(0.0)}
