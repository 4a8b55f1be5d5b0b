package classic

import (
	"slices"

	"gonum.org/v1/gonum/graph/topo"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/graph/gonumgraph"
)

// deepestRecursion is well within what Go's stack allows gonum's recursive search.
const deepestRecursion = 1 << 20

// StrongComponents numbers the strongly connected components from 0, such that no edge leads to an earlier one.
// Vertices that are in such an order already stay in it.
func StrongComponents(g *graph.Graph) (component []int32) {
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
	first := DepthFirst(reversed(g), 0)
	size, lastFinishedFirst := make([]int32, len(first.Order)), make([]int32, len(first.Order))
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

// TopologicalOrder gives each vertex of a directed graph a place from 0, such that every edge leads to a later
// one. If that cannot be done, it returns the vertices of a cycle instead.
func TopologicalOrder(g *graph.Graph) (place, cycle []int32) {
	place = StrongComponents(g)
	source, target := g.Ends()
	for e, u := range source {
		if place[u] == place[target[e]] {
			parent := BreadthFirst(g, target[e]).Parent
			for ; u != none; u = parent[u] {
				cycle = append(cycle, u)
			}
			slices.Reverse(cycle)
			return nil, cycle
		}
	}
	return place, nil
}
