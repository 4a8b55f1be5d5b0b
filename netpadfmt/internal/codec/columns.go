package codec

import (
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/words"
)

// Blank reports whether a column has no values.
func Blank(c *graph.Column) bool {
	for row := range c.Len() {
		if c.Has(row) {
			return false
		}
	}
	return true
}

// Inferred returns a Text column as numbers or truth values if all its cells are, and otherwise c itself.
func Inferred(c *graph.Column) *graph.Column {
	if c.Kind() != graph.Text {
		return c
	}
	cells := Cells{Name: c.Name()}
	for row := range c.Len() {
		text := c.At(row).String()
		v := Guess([]byte(text))
		switch text {
		case "":
			continue
		case "true", "false":
			v = graph.BoolValue(text == "true")
		case "NaN", "+Inf", "-Inf":
			v, _ = Number([]byte(text))
		}
		cells.Set(row, v)
		if cells.kind == graph.Text {
			return c
		}
	}
	if cells.Empty() {
		return c
	}
	return cells.column(c.Len())
}

// MarkModes gives a two-mode graph the column "mode": 1 for the first vertices and 2 for the rest.
func MarkModes(in *Input, g *graph.Graph, first int) error {
	if g.NumVertices() > 1<<24+100*g.NumEdges() {
		return in.Errorf("correct the header",
			"the header declares %s, far more than the edges could use", words.Count(g.NumVertices(), "vertex"))
	}
	modes := make([]int64, g.NumVertices())
	for v := range modes {
		modes[v] = 1
		if v >= first {
			modes[v] = 2
		}
	}
	g.Vertices.Put(graph.IntColumn(FreeName(&g.Vertices, "mode"), modes))
	return nil
}

// Mix scrambles a pair of vertices, so that sums of the results tell sets of edges apart.
func Mix(pair uint64) uint64 {
	pair *= 0x9e3779b97f4a7c15
	pair = (pair ^ pair>>32) * 0xd6e8feb86659fd93
	return pair ^ pair>>32
}

// UseAsIDs makes a vertex column the ids and removes it, if its cells are all there and distinct.
func UseAsIDs(g *graph.Graph, name string) bool {
	c := g.Vertices.Column(name)
	if c == nil {
		return false
	}
	ids, seen := make([]string, c.Len()), make(map[string]bool, c.Len())
	for v := range ids {
		ids[v] = c.At(v).String()
		if ids[v] == "" || seen[ids[v]] {
			return false
		}
		seen[ids[v]] = true
	}
	g.SetIDs(graph.TextColumn("id", ids))
	g.Vertices.Remove(name)
	return true
}
