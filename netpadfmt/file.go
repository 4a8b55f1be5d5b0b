// Package netpadfmt reads and writes graph files: netpad's own format and those of other tools.
//
// [ReadFile] and [Read] tell the format from the content and the name, undo gzip and character encodings, and
// return a [File] along with the [Details] of what they had to guess. A fault in the input is a [*ParseError].
// [WriteFile] and [Write] return a warning for each thing that the format cannot hold; .netpad holds everything.
// [Formats] lists the formats, and docs/formats.md describes them.
//
// Whatever the format, the drawing is in the same columns. Vertices have x and y, of which y grows downwards,
// label, color, shape and size, a diameter. Edges have weight, label, color, width and dash.
//
// All functions may be called from many goroutines at once.
package netpadfmt

import (
	"slices"

	"github.com/netpad-go/netpad/graph"
)

// File is everything that a .netpad file holds.
type File struct {
	Graph *graph.Graph
	Title string

	// Style maps columns to appearance. Later mappings win over earlier ones.
	Style []Mapping

	// Run reports the last program that ran on the graph, or is nil.
	Run *Report

	// Computed names the columns that hold the answers of built-in programs, which a later run may replace.
	// Any other column that is in an answer's way is kept under another name.
	Computed ColumnNames

	// Drawing holds the groups, the notes and the backdrop.
	Drawing Drawing

	// Layout suits vertices that have no position, as another tool's file has it. It is saved until they have.
	Layout Layout

	unknown unknownKeys
}

// Layout names a layout and its parameters, such as layered with direction=right. The zero value is the default.
type Layout struct {
	Name   string
	Params map[string]string
}

// WithGraph returns a copy of f that holds g instead of f's graph.
// The copy shares f's Report, so replace that rather than change it.
func (f *File) WithGraph(g *graph.Graph) *File {
	c := *f
	c.Graph = g
	c.Style = slices.Clone(f.Style)
	c.Drawing = f.Drawing.Clone()
	return &c
}
