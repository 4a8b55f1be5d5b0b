package check_test

import (
	"fmt"

	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/graph"
)

func ExampleCrossingFree() {
	diagonals := graph.New(4, []int32{0, 1}, []int32{2, 3})
	fmt.Println(check.CrossingFree(diagonals, []float64{0, 1, 1, 0}, []float64{0, 0, 1, 1}))
	// Output: edges 1 and 2 cross
}

func ExampleShortestPath() {
	triangle := graph.New(3, []int32{0, 1, 0}, []int32{1, 2, 2})
	direct := serial.Route{Edges: []int32{2}, Distance: []float64{0, 1, 5}}
	fmt.Println(check.ShortestPath(triangle, []float64{1, 1, 5}, 0, 2, direct))
	// Output: edge 2 gives a shorter way to vertex 3
}

func ExampleCutEdges() {
	path := graph.New(3, []int32{0, 1}, []int32{1, 2})
	fmt.Println(check.CutEdges(path, []bool{true, true}))
	fmt.Println(check.CutEdges(path, []bool{true, false}))
	// Output:
	// <nil>
	// edge 2 lies on no cycle, but it is not marked as a cut edge
}
