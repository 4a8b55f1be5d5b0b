package look

import (
	"slices"
	"strconv"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
)

// Column returns t's drawn column if it has cells and they all fit. Otherwise it returns nil,
// so that a writer treats the column as an ordinary attribute.
func Column(t *graph.Table, wanted drawn.Column) *graph.Column {
	if wanted.Type != drawn.Coordinate {
		return wanted.In(t)
	}
	if x, _ := Positions(t); x == nil {
		return nil
	}
	return t.Column(wanted.Name)
}

// Positions returns the coordinates if they fit and each vertex has both or neither, and otherwise nil for both.
func Positions(vertices *graph.Table) (x, y *graph.Column) {
	x, y = drawn.X.In(vertices), drawn.Y.In(vertices)
	if x == nil || y == nil {
		return nil, nil
	}
	for v := range x.Len() {
		if x.Has(v) != y.Has(v) {
			return nil, nil
		}
	}
	return x, y
}

// Weights returns the edges' weights if they are numbers, and otherwise nil.
func Weights(g *graph.Graph) *graph.Column { return Column(&g.Edges, drawn.Weight) }

// IsNumber reports whether the kind is Int or Float.
func IsNumber(kind graph.Kind) bool { return kind == graph.Int || kind == graph.Float }

// At returns a cell of a column that may be nil.
func At(c *graph.Column, row int) graph.Value {
	if c == nil {
		return graph.Value{}
	}
	return c.At(row)
}

// Complete returns c if it has no missing cell, and otherwise nil.
func Complete(c *graph.Column) *graph.Column {
	for row := 0; c != nil && row < c.Len(); row++ {
		if !c.Has(row) {
			return nil
		}
	}
	return c
}

// Rename gives one of t's columns another name, in the same place.
func Rename(t *graph.Table, c *graph.Column, name string) { codec.Rename(t, c, name) }

// DropEchoedLabels removes the labels that only repeat their vertex's id, and the column if that is all of them.
func DropEchoedLabels(g *graph.Graph) {
	labels := g.Vertices.Column(drawn.Label.Name)
	if labels == nil {
		return
	}
	left := false
	for v := range labels.Len() {
		if labels.At(v).String() == g.ID(v) {
			labels.Set(v, graph.Value{})
		}
		left = left || labels.Has(v)
	}
	if !left {
		g.Vertices.Remove(drawn.Label.Name)
	}
}

// LabelOrID returns what a tool that needs a label for every vertex should show. labels may be nil.
func LabelOrID(g *graph.Graph, labels *graph.Column, v int) string {
	if label := At(labels, v); !label.Missing() {
		return label.String()
	}
	return g.ID(v)
}

// SetValues keeps the fields of a line that its format has no name for, as value, value_2, value_3 and so on.
// first is the number of the first.
func SetValues(t *codec.Table, row, first int, fields [][]byte) {
	for i, field := range fields[:min(len(fields), codec.MaxColumns+1)] {
		name := "value"
		if first+i > 1 {
			name += "_" + strconv.Itoa(first+i)
		}
		t.Set(name, row, codec.Guess(field))
	}
}

// FiniteOnly returns c if it has no infinity or NaN, and otherwise nil.
func FiniteOnly(c *graph.Column) *graph.Column {
	if c != nil && slices.ContainsFunc(c.Floats(), func(x float64) bool { return !codec.Finite(x) }) {
		return nil
	}
	return c
}

// Direction returns "directed" or "undirected".
func Direction(g *graph.Graph) string {
	if g.Directed {
		return "directed"
	}
	return "undirected"
}
