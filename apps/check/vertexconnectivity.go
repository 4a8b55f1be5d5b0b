package check

import (
	"fmt"
	"math/rand/v2"
	"slices"

	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/graph"
)

// VertexConnectivity checks that the vertices split the graph, and that no fewer do. A smaller separator would part
// some fixed vertex from another or, if it holds that vertex, two of its neighbours (Esfahanian and Hakimi, 1984).
// That takes a maximum flow for each vertex, mostly a small one, and for each such pair.
func VertexConnectivity(g *graph.Graph, s serial.Separator) error {
	n := g.NumVertices()
	if err := inRange("vertex", 0, n, s.Vertices...); err != nil {
		return err
	}
	neighbours := make([][]int32, n)
	adjacency := g.Adjacency()
	hub := 0 // a vertex of the least degree
	for v := range n {
		around, _ := adjacency.At(v)
		around = slices.Compact(slices.Sorted(slices.Values(around)))
		neighbours[v] = slices.DeleteFunc(around, func(w int32) bool { return int(w) == v })
		if len(neighbours[v]) < len(neighbours[hub]) {
			hub = v
		}
	}
	if n == 0 || len(neighbours[hub]) == n-1 {
		if s.Connectivity != max(n-1, 0) || len(s.Vertices) > 0 {
			return fmt.Errorf("the graph is complete, so it has no separator and the connectivity %d", max(n-1, 0))
		}
		return nil
	}
	lost := make([]bool, n)
	for _, v := range s.Vertices {
		lost[v] = true
	}
	source, target := g.Ends()
	left := breadthFirst(g, func(e, _ int32) bool { return !lost[source[e]] && !lost[target[e]] })
	if len(s.Vertices) != s.Connectivity || left.trees-len(s.Vertices) < 2 {
		return fmt.Errorf("the %d vertices are no separator of size %d", len(s.Vertices), s.Connectivity)
	}
	return haveNoSeparatorBelow(neighbours, int32(hub), s.Connectivity)
}

func haveNoSeparatorBelow(neighbours [][]int32, hub int32, size int) error {
	// Vertex v is entered at node v, and left at node n + v, which is a sink if paths may end at v.
	n := int32(len(neighbours))
	network := newResidual(int(2 * n))
	for v := range n {
		network.join(v, n+v, 1, 0)
		for _, w := range neighbours[v] {
			network.join(n+v, w, 1, 0)
		}
	}
	endAround := func(v int32) {
		for _, w := range neighbours[v] {
			network.isSink[n+w] = true
		}
	}
	reaches := func(from, to int32) error {
		if from == to || network.isSink[n+from] {
			return nil
		}
		if paths := int(network.flow(n+from, float64(size))); paths < size {
			return fmt.Errorf("%d vertices would do, since only so many paths lead from %d to %d", paths, from+1, to+1)
		}
		return nil
	}
	for i, u := range neighbours[hub] {
		endAround(u)
		for _, v := range neighbours[hub][:i] {
			if err := reaches(v, u); err != nil {
				return err
			}
		}
		clear(network.isSink)
	}
	endAround(hub)
	for _, v := range rand.New(rand.NewPCG(1, 1)).Perm(int(n)) {
		if err := reaches(int32(v), hub); err != nil {
			return err
		}
		network.isSink[int(n)+v] = true // nothing so small parts it from the hub
	}
	return nil
}
