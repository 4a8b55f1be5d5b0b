package serial_test

import (
	"context"
	"errors"
	"fmt"
	"log"
	"slices"

	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/graph"
)

func ExampleWeakPoints() {
	// A triangle 0-1-2 with the tail 2-3-4.
	g := graph.New(5, []int32{0, 1, 2, 2, 3}, []int32{1, 2, 0, 3, 4})
	byVertex, byEdge := serial.WeakPoints(g)
	fmt.Println(byVertex, byEdge, check.WeakPoints(g, byVertex, byEdge))
	// Output: [0 0 2 1 0] [0 0 0 2 1] <nil>
}

func ExampleShortestPath() {
	// A triangle 0-1-2 with the tail 2-3.
	g := graph.New(4, []int32{0, 1, 2, 2}, []int32{1, 2, 0, 3})
	lengths := []float64{1, 2, 4, 9}
	route, err := serial.ShortestPath(context.Background(), g, 0, 3, serial.Options{Weights: lengths})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("edges", route.Edges, "of length", route.Distance[3])
	fmt.Println(check.ShortestPath(g, lengths, 0, 3, route))
	// Output:
	// edges [0 1 3] of length 12
	// <nil>
}

func ExampleMaximumFlow() {
	// A triangle 0-1-2 with the tail 2-3.
	g := graph.New(4, []int32{0, 1, 2, 2}, []int32{1, 2, 0, 3})
	flow, err := serial.MaximumFlow(context.Background(), g, 0, 3, serial.Options{Weights: []float64{1, 2, 4, 9}})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(flow.Value, flow.Along, flow.SourceSide)
	// Output: 5 [1 1 -4 5] [true false false false]
}

func ExampleBreadthFirstOrder() {
	// A triangle 0-1-2 with the tail 2-3.
	g := graph.New(4, []int32{0, 1, 2, 2}, []int32{1, 2, 0, 3})
	search, err := serial.BreadthFirstOrder(context.Background(), g, 3, serial.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(search.Order, search.Depth)
	// Output: [3 2 0 1] [2 2 1 0]
}

func ExampleDepthFirstOrder() {
	// A triangle 0-1-2 with the tail 2-3.
	g := graph.New(4, []int32{0, 1, 2, 2}, []int32{1, 2, 0, 3})
	search, err := serial.DepthFirstOrder(context.Background(), g, 3, serial.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(search.Order, search.Parent)
	// Output: [3 2 0 1] [2 0 3 -1]
}

func ExampleStronglyConnectedComponents() {
	// A triangle 0-1-2 with the tail 2-3.
	g := graph.New(4, []int32{0, 1, 2, 2}, []int32{1, 2, 0, 3})
	g.Directed = true
	components, err := serial.StronglyConnectedComponents(context.Background(), g, serial.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(components.Least, components.Place)
	// Output: [0 0 0 3] [0 0 0 1]
}

func ExampleColouring() {
	// A triangle 0-1-2 with the tail 2-3.
	g := graph.New(4, []int32{0, 1, 2, 2}, []int32{1, 2, 0, 3})
	colour, err := serial.Colouring(context.Background(), g, serial.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(slices.Max(colour)+1, "colours")
	// Output: 3 colours
}

func ExampleBetweenness() {
	// A triangle 0-1-2 with the tail 2-3.
	g := graph.New(4, []int32{0, 1, 2, 2}, []int32{1, 2, 0, 3})
	scores, err := serial.Betweenness(context.Background(), g, serial.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(scores.OfVertex, scores.OfEdge)
	// Output: [0 0 2 0] [1 2 2 3]
}

func ExamplePageRank() {
	g := graph.New(3, []int32{0, 1}, []int32{1, 2})
	g.Directed = true
	rank, err := serial.PageRank(context.Background(), g, 0.5, serial.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%.3f\n", rank)
	// Output: [0.235 0.353 0.412]
}

func ExampleCoreNumbers() {
	// A triangle 0-1-2 with the tail 2-3.
	g := graph.New(4, []int32{0, 1, 2, 2}, []int32{1, 2, 0, 3})
	core, err := serial.CoreNumbers(context.Background(), g, serial.AllNeighbours, serial.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(core)
	// Output: [2 2 2 1]
}

func ExampleCommunities() {
	// Two triangles, joined by one edge.
	g := graph.New(6, []int32{0, 1, 2, 3, 4, 5, 2}, []int32{1, 2, 0, 4, 5, 3, 3})
	partition, err := serial.Communities(context.Background(), g, 1, serial.Options{Seed: 1})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%v %.3f\n", partition.Least, partition.Modularity)
	// Output: [0 0 0 3 3 3] 0.357
}

func ExampleStatistics() {
	// A triangle 0-1-2 with the tail 2-3.
	g := graph.New(4, []int32{0, 1, 2, 2}, []int32{1, 2, 0, 3})
	census, err := serial.Statistics(context.Background(), g, serial.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("clustering", 3*float64(census.Triangles)/float64(census.Wedges))
	// Output: clustering 0.6
}

func ExampleDistances() {
	// A triangle 0-1-2 with the tail 2-3.
	g := graph.New(4, []int32{0, 1, 2, 2}, []int32{1, 2, 0, 3})
	distances, err := serial.Distances(context.Background(), g, serial.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("diameter %v, mean %.2f\n", distances.Diameter, distances.Mean)
	// Output: diameter 2, mean 1.33
}

func ExamplePlanarity() {
	// Each of three houses is joined to each of three wells.
	g := graph.New(6, []int32{0, 0, 0, 1, 1, 1, 2, 2, 2}, []int32{3, 4, 5, 3, 4, 5, 3, 4, 5})
	result, err := serial.Planarity(context.Background(), g, serial.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Planar, result.BranchVertices, check.Kuratowski(g, result.Kuratowski))
	// Output: false [0 1 2 3 4 5] <nil>
}

func ExampleTriconnectedComponents() {
	// A square with the diagonal 0-2.
	g := graph.New(4, []int32{0, 1, 2, 3, 0}, []int32{1, 2, 3, 0, 2})
	forest, err := serial.TriconnectedComponents(context.Background(), g, serial.Options{})
	if err != nil {
		log.Fatal(err)
	}
	pairs, partners := forest.SeparationPairs(g, 8)
	fmt.Println(string(forest.Kind), forest.Piece)
	fmt.Println(pairs, partners)
	// Output:
	// SSP [0 0 1 1 2]
	// 1 [[2] [] [0] []]
}

func ExampleAugmentation() {
	// A path of four vertices.
	g := graph.New(4, []int32{0, 1, 2}, []int32{1, 2, 3})
	added, err := serial.Augmentation(context.Background(), g, serial.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(added.Ends, check.Augmentation(g, added.Ends))
	// Output: [[0 3]] <nil>
}

func ExampleTopologicalOrder() {
	g := graph.New(3, []int32{2, 0}, []int32{0, 1})
	g.Directed = true
	fmt.Println(serial.TopologicalOrder(context.Background(), g, serial.Options{}))

	g.AddEdge(1, 2)
	_, err := serial.TopologicalOrder(context.Background(), g, serial.Options{})
	if cycle, found := errors.AsType[*serial.CycleError](err); found {
		fmt.Println("a cycle:", cycle.Vertices)
	}
	// Output:
	// [1 2 0] <nil>
	// a cycle: [0 1 2]
}
