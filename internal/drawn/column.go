package drawn

import (
	"encoding/hex"
	"math"
	"slices"
	"strings"

	"github.com/netpad-go/netpad/graph"
)

// Column describes a drawn column.
type Column struct {
	Name string
	Type Type

	// Default is what an empty cell means. It is missing where the theme or the scene decides.
	Default graph.Value

	// Choices lists the values of a Choice.
	Choices []string

	// Limit is the greatest Length that is drawn, which keeps one stray cell from covering the picture.
	Limit float64

	// Title names the column in the window, and Field places it in the inspector.
	Title string
	Field Field

	// Channel says that a style can set this property from another column.
	Channel bool

	// Outdates says that programs read the column, so that editing it outdates a result.
	Outdates bool

	// AnyCase says that another tool's file may spell the name in any case, as in Weight.
	AnyCase bool
}

// Type says what a drawn column's cells hold.
type Type uint8

// The types.
const (
	Words      Type = iota // any text
	Paint                  // #rrggbb or #rrggbbaa
	Choice                 // one of the column's Choices
	Number                 // any number
	Coordinate             // a finite number, which every vertex of an open document has
	Offset                 // a finite number
	Length                 // a positive number
	Flag                   // true or false
	Polyline               // x y x y …
)

// Field is a column's place in the inspector, which offers it even where the graph has no such column yet.
type Field uint8

// The places.
const (
	NoField         Field = iota // listed with the user's columns, if the graph has it
	MainField                    // at the top
	AppearanceField              // under Appearance
	TextField                    // under Text
	OwnField                     // it has a gesture or a command of its own
)

// Kind returns the kind with which the column is created.
func (c Column) Kind() graph.Kind {
	switch c.Type {
	case Number, Coordinate, Offset, Length:
		return graph.Float
	case Flag:
		return graph.Bool
	}
	return graph.Text
}

// longest bounds a Length that other tools can be given.
const longest = 1e9

// Fits reports whether a cell that is not missing is written as netpad writes this column.
func (c Column) Fits(v graph.Value) bool {
	isNumber := v.Kind() == graph.Int || v.Kind() == graph.Float
	switch c.Type {
	case Paint:
		_, isColor := Channels(v.String())
		return isColor
	case Choice:
		return slices.Contains(c.Choices, v.String())
	case Number:
		return isNumber
	case Coordinate, Offset:
		return isNumber && !math.IsNaN(v.Float()) && !math.IsInf(v.Float(), 0)
	case Length:
		return isNumber && v.Float() > 0 && v.Float() < longest
	case Flag:
		return v.Kind() == graph.Bool
	case Polyline:
		_, isPoints := ParsePoints(v.String())
		return isPoints
	}
	return true
}

// In returns t's column of c's name if it has cells and they all fit. Otherwise it returns nil, for such a
// column is the user's data.
func (c Column) In(t *graph.Table) *graph.Column {
	cells := t.Column(c.Name)
	blank := true
	for row := 0; cells != nil && row < cells.Len(); row++ {
		if cells.Has(row) && !c.Fits(cells.At(row)) {
			return nil
		}
		blank = blank && !cells.Has(row)
	}
	if blank {
		return nil
	}
	return cells
}

// Channels returns the 3 or 4 channels of #rrggbb or #rrggbbaa.
func Channels(color string) (channels []byte, ok bool) {
	digits, marked := strings.CutPrefix(color, "#")
	channels, err := hex.DecodeString(digits)
	return channels, marked && err == nil && (len(channels) == 3 || len(channels) == 4)
}

// Table lists the drawn columns of vertices or of edges.
type Table []Column

// Of returns the table for a part of the graph, which is "vertices" or "edges".
func Of[Part ~string](part Part) Table {
	if part == "edges" {
		return Edges
	}
	return Vertices
}

// Find returns the drawn column with the given name.
func (t Table) Find(name string) (Column, bool) {
	for _, c := range t {
		if c.Name == name {
			return c, true
		}
	}
	return Column{}, false
}

// OnlyDrawn reports whether the named column serves the picture alone, so that no program's answer depends on it.
func (t Table) OnlyDrawn(name string) bool {
	c, found := t.Find(name)
	return found && !c.Outdates
}

// WithField returns the columns that the inspector offers in one place.
func (t Table) WithField(field Field) Table {
	return slices.DeleteFunc(slices.Clone(t), func(c Column) bool { return c.Field != field })
}
