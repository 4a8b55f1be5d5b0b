package look

import (
	"slices"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
)

// Term is a format's own name for a drawn column. A drawn column that a format has no term for
// travels like any other attribute.
type Term struct {
	Name   string
	Column drawn.Column

	// Read turns the format's text into a cell, which is missing if the text means nothing to netpad.
	// It is nil where the reader must weigh several terms together, as a width with a height.
	Read func(text []byte) graph.Value

	// Write turns a cell into the format's value. It is nil where the two are the same.
	Write func(cell graph.Value) graph.Value
}

// Terms lists a format's terms for vertices or for edges, in the order in which they are written.
type Terms []Term

// Read stores text in the drawn column that the format calls name, and reports whether there is one.
func (terms Terms) Read(t *codec.Table, row int, name string, text []byte) bool {
	for i := range terms {
		if term := &terms[i]; term.Name == name && term.Read != nil {
			t.SetOwn(term.Column.Name, row, term.Read(text))
			return true
		}
	}
	return false
}

// Names returns the format's names.
func (terms Terms) Names() []string {
	names := make([]string, len(terms))
	for i, term := range terms {
		names[i] = term.Name
	}
	return names
}

// In returns the terms whose columns t has, as [Column] finds them.
func (terms Terms) In(t *graph.Table) Properties {
	var found Properties
	for i := range terms {
		if cells := Column(t, terms[i].Column); cells != nil {
			found = append(found, Property{&terms[i], cells})
		}
	}
	return found
}

// Property is a term together with the cells to write under it.
type Property struct {
	*Term
	Cells *graph.Column
}

// At returns a row's value in the format's terms. It is missing if the cell is.
func (p Property) At(row int) graph.Value {
	cell := p.Cells.At(row)
	if p.Write == nil || cell.Missing() {
		return cell
	}
	return p.Write(cell)
}

// Properties is what a writer says of the vertices or of the edges in the format's own terms.
type Properties []Property

// Columns returns the properties' columns and any others given, which together need not be written as attributes.
func (properties Properties) Columns(others ...*graph.Column) []*graph.Column {
	columns := slices.Clone(others)
	for _, p := range properties {
		columns = append(columns, p.Cells)
	}
	return columns
}

// Has reports whether any property has a value in this row.
func (properties Properties) Has(row int) bool {
	return slices.ContainsFunc(properties, func(p Property) bool { return p.Cells.Has(row) })
}

// ReadNumber reads a finite number as a Float.
func ReadNumber(text []byte) graph.Value {
	if v, ok := codec.Number(text); ok && codec.Finite(v.Float()) {
		return graph.FloatValue(v.Float())
	}
	return graph.Value{}
}

// ReadText reads text as it is.
func ReadText(text []byte) graph.Value { return graph.TextValue(string(text)) }

// ReadColor reads what [Color] knows.
func ReadColor(text []byte) graph.Value { return graph.TextValue(Color(string(text))) }

// ReadShape reads what [Shape] knows.
func ReadShape(text []byte) graph.Value { return graph.TextValue(Shape(string(text))) }

// ReadDash reads what [Dash] knows.
func ReadDash(text []byte) graph.Value { return graph.TextValue(Dash(string(text))) }
