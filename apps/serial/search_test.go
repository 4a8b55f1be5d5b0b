package serial_test

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/internal/testgraph"
)

func TestSearchesAgainstTheTextbook(t *testing.T) {
	forAll(t, 12, 1, func(t *rapid.T, s sample) {
		neighbours := func(u int32) (all []int32) {
			s.steps(u, func(v int32, _ int) { all = append(all, v) })
			return slices.Sorted(slices.Values(all))
		}
		var deep, broad []int32
		var descend func(int32)
		descend = func(u int32) {
			if !slices.Contains(deep, u) {
				deep = append(deep, u)
				for _, v := range neighbours(u) {
					descend(v)
				}
			}
		}
		for _, root := range append([]int{s.from}, testgraph.Indices(s.NumVertices())...) {
			descend(int32(root))
			for queue := []int32{int32(root)}; len(queue) > 0; queue = queue[1:] {
				if !slices.Contains(broad, queue[0]) {
					broad = append(broad, queue[0])
					queue = append(queue, neighbours(queue[0])...)
				}
			}
		}
		d := sure(serial.DepthFirstOrder(ctx, s.Graph, s.from, serial.Options{}))
		b := sure(serial.BreadthFirstOrder(ctx, s.Graph, s.from, serial.Options{}))
		if !slices.Equal(d.Order, deep) || !slices.Equal(b.Order, broad) {
			t.Fatalf("got %v and %v, want %v and %v", d.Order, b.Order, deep, broad)
		}
		must(t, check.DepthFirstOrder(s.Graph, s.from, d))
		must(t, check.BreadthFirstOrder(s.Graph, s.from, b))
		inTree := d.TreeEdges(s.Graph)
		trees := testgraph.Parts(s.Graph, nil, func(e int) bool { return inTree[e] })
		if roots := slices.DeleteFunc(d.Parent, func(u int32) bool { return u >= 0 }); len(trees) != len(roots) {
			t.Fatalf("the tree edges make %v, want %d trees", trees, len(roots))
		}
	})
}
