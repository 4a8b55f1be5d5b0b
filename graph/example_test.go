package graph_test

import (
	"fmt"

	"github.com/netpad-go/netpad/graph"
)

func Example() {
	var g graph.Graph
	depot, shop := g.AddVertex("depot"), g.AddVertex("shop")
	g.AddEdge(depot, shop)
	g.AddEdge(shop, depot)
	g.AddEdge(shop, shop)
	g.Edges.Put(graph.FloatColumn("weight", []float64{4, 2.5, 1}))

	simple := g.Simplified("weight")
	source, target := simple.Ends()
	weight := simple.Edges.Column("weight").At(0)
	fmt.Println(simple.NumEdges(), simple.ID(int(source[0])), simple.ID(int(target[0])), weight)
	// Output: 1 shop depot 2.5
}

func ExampleNew() {
	g := graph.New(3, []int32{0, 1}, []int32{1, 2})
	source, target := g.Ends()
	for e := range g.NumEdges() {
		fmt.Println(g.ID(int(source[e])), g.ID(int(target[e])))
	}
	// Output:
	// 1 2
	// 2 3
}

func ExampleGraph_Adjacency() {
	g := graph.New(3, []int32{0, 1, 1}, []int32{1, 2, 1})
	neighbours, edges := g.Adjacency().At(1)
	fmt.Println(neighbours, edges) // the self-loop is listed twice
	// Output: [0 2 1 1] [0 1 2 2]
}

func ExampleGraph_Subgraph() {
	g := graph.New(3, []int32{0, 1}, []int32{1, 2})
	g.SetIDs(graph.TextColumn("id", []string{"depot", "mill", "harbour"}))
	part := g.Subgraph([]int32{1, 2}, []int32{1})
	fmt.Println(part.ID(0), part.ID(1), part.NumEdges())
	// Output: mill harbour 1
}

func ExampleNewColumn() {
	g := graph.New(2, nil, nil)
	height := graph.NewColumn("height", graph.Float, g.NumVertices())
	height.Set(1, graph.FloatValue(12.5))
	g.Vertices.Put(height)
	fmt.Println(height.Has(0), g.Vertices.Column("height").At(1))
	// Output: false 12.5
}
