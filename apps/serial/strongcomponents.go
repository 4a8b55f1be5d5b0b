package serial

import (
	"context"
	"slices"

	"gonum.org/v1/gonum/graph/topo"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/graph/gonumgraph"
)

// deepestRecursion is well within what Go's stack allows gonum's recursive search.
const deepestRecursion = 1 << 20

// Condensation divides the vertices into strongly connected components, and puts those in order.
type Condensation struct {
	Least []int32 // for each vertex, the least vertex in its component
	Place []int32 // for each vertex, its component's number from 0; no edge leads to a lower one
}

// StronglyConnectedComponents finds the greatest sets of vertices that can all reach each other. In an undirected
// graph they are the connected components. No graph is too deep for it.
//
// Cost: O(n + m log m) time at worst.
//
// References: R. E. Tarjan, "Depth-First Search and Linear Graph Algorithms", 1972; for large graphs, Kosaraju's
// algorithm as in M. Sharir, "A Strong-Connectivity Algorithm and Its Applications in Data Flow Analysis", 1981.
func StronglyConnectedComponents(ctx context.Context, g *graph.Graph, o Options) (Condensation, error) {
	if err := ctx.Err(); err != nil {
		return Condensation{}, err
	}
	place := numberStrongComponents(g)
	return Condensation{Least: leastMembers(place), Place: place}, nil
}

// numberStrongComponents gives [Condensation.Place]. Vertices that are in such an order already stay in it.
func numberStrongComponents(g *graph.Graph) (component []int32) {
	if g.NumVertices() > deepestRecursion {
		return kosaraju(g)
	}
	component = make([]int32, g.NumVertices())
	for number, members := range topo.TarjanSCC(gonumgraph.Directed(reversed(g), nil, nil)) {
		for _, v := range members {
			component[v.ID()] = int32(number)
		}
	}
	return component
}

// kosaraju gives the same answer from two searches that do not recurse.
func kosaraju(g *graph.Graph) (component []int32) {
	first := depthFirst(reversed(g), verticesFrom(g, 0))
	size := make([]int32, len(first.Order))
	lastFinishedFirst := make([]int32, len(first.Order))
	for i, v := range slices.Backward(first.Order) {
		size[v]++
		if first.Parent[v] != none {
			size[first.Parent[v]] += size[v]
		}
		lastFinishedFirst[len(size)-i-int(size[v]-first.Depth[v])] = v
	}
	second := depthFirst(g, lastFinishedFirst)
	component = make([]int32, len(size))
	var number int32
	for _, v := range slices.Backward(second.Order) {
		component[v] = number
		if second.Parent[v] == none {
			number++
		}
	}
	return component
}
