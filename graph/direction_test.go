package graph_test

import (
	"slices"
	"testing"

	"github.com/netpad-go/netpad/graph"
)

func TestDirections(t *testing.T) {
	own := graph.NewColumn("directed", graph.Bool, 3)
	own.Set(0, graph.BoolValue(true))
	own.Set(1, graph.BoolValue(false))
	words := graph.TextColumn("directed", []string{"false", "by Ford", ""})
	for name, c := range map[string]struct {
		directed bool
		column   *graph.Column
		want     []bool
	}{
		"undirected":                    {false, nil, []bool{false, false, false}},
		"directed":                      {true, nil, []bool{true, true, true}},
		"mixed, with an empty cell":     {true, own, []bool{true, false, true}},
		"data in an undirected graph":   {false, own, []bool{false, false, false}},
		"text data in a directed graph": {true, words, []bool{true, true, true}},
	} {
		g := graph.New(2, []int32{0, 0, 1}, []int32{1, 1, 0})
		g.Directed = c.directed
		if c.column != nil {
			g.Edges.Put(c.column)
		}
		directions := g.Directions()
		got := []bool{directions.IsArc(0), directions.IsArc(1), directions.IsArc(2)}
		if !slices.Equal(got, c.want) {
			t.Errorf("%s: the arcs are %v, want %v", name, got, c.want)
		}
		arcs := slices.DeleteFunc(got, func(arc bool) bool { return !arc })
		if g.NumArcs() != len(arcs) {
			t.Errorf("%s: NumArcs is %d, want %d", name, g.NumArcs(), len(arcs))
		}
	}
}
