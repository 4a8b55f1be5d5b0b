package look

import (
	"slices"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
)

// Known holds the columns that mean something to other tools. Each is nil unless all its cells
// follow netpad's convention, so that a writer can treat any other as an ordinary attribute.
type Known struct {
	X, Y, Size, Color, Shape, Label           *graph.Column
	Weight, Width, EdgeColor, Dash, EdgeLabel *graph.Column
}

// Columns finds g's known columns.
func Columns(g *graph.Graph) Known {
	anything := func(graph.Value) bool { return true }
	number := func(v graph.Value) bool { return IsNumber(v.Kind()) && codec.Finite(v.Float()) }
	positive := func(v graph.Value) bool { return number(v) && v.Float() > 0 && v.Float() < 1e9 }
	unchangedBy := func(f func(string) string) func(graph.Value) bool {
		return func(v graph.Value) bool { return f(v.String()) == v.String() }
	}
	color := func(v graph.Value) bool { _, ok := Channels(v.String()); return ok }
	k := Known{
		X: where(&g.Vertices, "x", number), Y: where(&g.Vertices, "y", number),
		Size: where(&g.Vertices, "size", positive), Width: where(&g.Edges, "width", positive),
		Color: where(&g.Vertices, "color", color), EdgeColor: where(&g.Edges, "color", color),
		Shape: where(&g.Vertices, "shape", unchangedBy(Shape)), Dash: where(&g.Edges, "dash", unchangedBy(Dash)),
		Label: where(&g.Vertices, "label", anything), EdgeLabel: where(&g.Edges, "label", anything),
		Weight: where(&g.Edges, "weight", func(v graph.Value) bool { return IsNumber(v.Kind()) }),
	}
	paired := k.X != nil && k.Y != nil
	for v := 0; paired && v < g.NumVertices(); v++ {
		paired = k.X.Has(v) == k.Y.Has(v)
	}
	if !paired {
		k.X, k.Y = nil, nil
	}
	return k
}

func where(t *graph.Table, name string, test func(graph.Value) bool) *graph.Column {
	c, filled := t.Column(name), false
	for row := 0; c != nil && row < c.Len(); row++ {
		filled = filled || c.Has(row)
		if c.Has(row) && !test(c.At(row)) {
			return nil
		}
	}
	if !filled {
		return nil
	}
	return c
}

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
func Rename(t *graph.Table, c *graph.Column, name string) {
	for _, other := range t.Columns() {
		t.Remove(other.Name())
		if other == c {
			other = c.Renamed(name)
		}
		t.Put(other)
	}
}

// DropEchoedLabels removes the labels that only repeat their vertex's id, and the column if that is all of them.
func DropEchoedLabels(g *graph.Graph) {
	labels := g.Vertices.Column("label")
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
		g.Vertices.Remove("label")
	}
}

// LabelOrID returns what a tool that needs a label for every vertex should show.
func (k Known) LabelOrID(g *graph.Graph, v int) string {
	if label := At(k.Label, v); !label.Missing() {
		return label.String()
	}
	return g.ID(v)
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
