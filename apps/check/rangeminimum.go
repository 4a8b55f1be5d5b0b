package check

import (
	"fmt"
	"slices"

	"github.com/netpad-go/netpad/graph"
)

// SubtreeMin checks that parent is a spanning forest of g, in which a root is its own parent,
// and that least is the minimum of value over each subtree.
func SubtreeMin(g *graph.Graph, parent []int32, value, least []int64) error {
	order, err := topDown(g, parent)
	if err != nil {
		return err
	}
	if len(value) != len(parent) || len(least) != len(parent) {
		return wrongLength("values and minima", len(value)+len(least), 2*len(parent))
	}
	want := slices.Clone(value)
	for _, v := range slices.Backward(order) {
		if least[v] != want[v] {
			return fmt.Errorf("vertex %d does not have the minimum of its subtree", v+1)
		}
		want[parent[v]] = min(want[parent[v]], want[v])
	}
	return nil
}
