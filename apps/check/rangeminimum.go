package check

import (
	"fmt"
	"math"
	"slices"

	"github.com/netpad-go/netpad/graph"
)

// SubtreeMin checks that parent is a spanning forest of g, in which a root is its own parent,
// and that least is the minimum of value over each subtree.
func SubtreeMin(g *graph.Graph, parent []int32, value, least []int64) error {
	return SubtreeMinOfColumn(g, parent, graph.IntColumn("value", value), graph.IntColumn("least", least))
}

// SubtreeMinOfColumn is [SubtreeMin] for numeric columns. Empty cells and NaN are skipped, and a subtree that has
// nothing else gets an empty cell.
func SubtreeMinOfColumn(g *graph.Graph, parent []int32, value, least *graph.Column) error {
	order, err := topDown(g, parent)
	if err != nil {
		return err
	}
	if value.Len() != len(parent) || least.Len() != len(parent) {
		return wrongLength("values and minima", value.Len()+least.Len(), 2*len(parent))
	}
	want := make([]graph.Value, len(parent))
	for _, v := range slices.Backward(order) {
		if own := value.At(int(v)); below(own, want[v]) {
			want[v] = own
		}
		got := least.At(int(v))
		if got.Missing() != want[v].Missing() || below(got, want[v]) || below(want[v], got) {
			return fmt.Errorf("vertex %d does not have the minimum of its subtree", v+1)
		}
		if below(want[v], want[parent[v]]) {
			want[parent[v]] = want[v]
		}
	}
	return nil
}

// below reports whether a is a number, and b is a greater one or none.
func below(a, b graph.Value) bool {
	switch {
	case a.Missing() || math.IsNaN(a.Float()):
		return false
	case b.Missing() || math.IsNaN(b.Float()):
		return true
	case a.Kind() == graph.Int && b.Kind() == graph.Int:
		return a.Int() < b.Int()
	}
	return a.Float() < b.Float()
}
