package native_test

import (
	"fmt"

	"github.com/netpad-go/netpad/apps/native"
	"github.com/netpad-go/netpad/graph"
)

func ExampleConnectedComponents() {
	// The edges are 0-2 and 3-4, and vertex 1 is alone.
	g := graph.New(5, []int32{0, 3}, []int32{2, 4})
	fmt.Println(native.ConnectedComponents(g))
	// Output: [0 1 0 3 3]
}

func ExampleSpanningForest() {
	triangle := graph.New(3, []int32{0, 1, 2}, []int32{1, 2, 0})
	fmt.Println(native.SpanningForest(triangle))
	// Output: [true true false]
}

func ExampleMinimumSpanningForest() {
	triangle := graph.New(3, []int32{0, 1, 2}, []int32{1, 2, 0})
	weight := []int64{9, -2, 4}
	fmt.Println(native.MinimumSpanningForest(triangle, weight))
	// Output: [false true true]
}

func ExampleCutEdges() {
	// Two parallel edges join 0 and 1, and a single one joins 1 and 2.
	g := graph.New(3, []int32{0, 0, 1}, []int32{1, 1, 2})
	fmt.Println(native.CutEdges(g))
	// Output: [false false true]
}

func ExampleBiconnectedComponents() {
	// The triangle 0-1-2 has the tail 2-3, which ends in a self-loop.
	g := graph.New(4, []int32{0, 1, 2, 2, 3}, []int32{1, 2, 0, 3, 3})
	block, articulation := native.BiconnectedComponents(g)
	fmt.Println(block)
	fmt.Println(articulation)
	// Output:
	// [1 1 1 2 0]
	// [false false true false]
}
