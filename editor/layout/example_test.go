package layout_test

import (
	"context"
	"fmt"
	"log"

	"github.com/netpad-go/netpad/editor/layout"
	"github.com/netpad-go/netpad/graph"
)

func Example() {
	square := graph.New(4, []int32{0, 1, 3, 2}, []int32{1, 3, 2, 0})
	if err := layout.Apply(context.Background(), square, "grid", layout.Options{}); err != nil {
		log.Fatal(err)
	}
	x, y, _ := square.Positions()
	fmt.Println(x, y)
	// Output: [0 100 0 100] [0 0 100 100]
}

func ExampleApply_parameters() {
	g := graph.New(3, []int32{0, 1}, []int32{1, 2})
	g.Directed = true
	options := layout.Options{Params: map[string]string{"direction": "right"}}
	if err := layout.Apply(context.Background(), g, "layered", options); err != nil {
		fmt.Println(err)
	}
	fmt.Println(g.Positions())
	// Output: [12 72 132] [12 12 12] true
}

func ExampleEnsure() {
	g := graph.New(2, []int32{0}, []int32{1})
	g.SetPositions([]float64{0, 100}, []float64{0, 0})
	g.AddEdge(1, g.AddVertex("newcomer"))
	if err := layout.Ensure(context.Background(), g, layout.Options{}); err != nil {
		log.Fatal(err)
	}
	x, _, complete := g.Positions()
	fmt.Println(x[:2], complete)
	// Output: [0 100] true
}
