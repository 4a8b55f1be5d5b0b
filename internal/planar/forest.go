package planar

import (
	"slices"

	"github.com/netpad-go/netpad/graph"
)

// forest is a depth-first forest of the simple graph under a multigraph. Vertices go by their preorder
// numbers, and edges are renumbered too, so that what is near in the search is near in memory.
type forest struct {
	n                  int32
	vertex, edge       []int32 // the graph's own numbers
	head               []int32 // arc 2e runs down edge e to head[2e], and arc 2e + 1 runs up it
	parent, parentEdge []int32

	ownLow, low []int32 // the earliest vertex one back edge away from a vertex, and from its subtree

	lowestChild, nextChild []int32 // the children of each vertex, by rising low

	firstFromBelow, fromBelow []int32 // the back edges, grouped by their upper ends
}

func search(g *graph.Graph) *forest {
	n, adjacency := g.NumVertices(), g.Adjacency()
	f := &forest{n: int32(n), vertex: make([]int32, 0, n), parent: make([]int32, 0, n), parentEdge: make([]int32, n),
		ownLow: make([]int32, n), firstFromBelow: make([]int32, n+2),
		edge: make([]int32, 0, g.NumEdges()), head: make([]int32, 0, 2*g.NumEdges())}
	number, tried, linked := slices.Repeat([]int32{none}, n), make([]int32, n), slices.Repeat([]int32{none}, n)

	// On arrival, every neighbour that has a number is an ancestor.
	visit := func(vertex, parent int32) int32 {
		v := int32(len(f.vertex))
		f.vertex, f.parent, f.ownLow[v] = append(f.vertex, vertex), append(f.parent, parent), v
		neighbours, edges := adjacency.At(int(vertex))
		for i, neighbour := range neighbours {
			u := number[neighbour]
			if u == none || linked[u] == v {
				continue
			}
			linked[u] = v
			if u == parent {
				f.parentEdge[v] = int32(len(f.edge))
			} else {
				f.ownLow[v] = min(f.ownLow[v], u)
				f.firstFromBelow[u+2]++
			}
			f.edge, f.head = append(f.edge, edges[i]), append(f.head, v, u)
		}
		number[vertex] = v
		return v
	}
	for root := range int32(n) {
		if number[root] != none {
			continue
		}
		for v := visit(root, none); v != none; {
			neighbours, _ := adjacency.At(int(f.vertex[v]))
			for int(tried[v]) < len(neighbours) && number[neighbours[tried[v]]] != none {
				tried[v]++
			}
			if int(tried[v]) == len(neighbours) {
				v = f.parent[v]
			} else {
				v = visit(neighbours[tried[v]], v)
			}
		}
	}
	f.groupBackEdges()
	f.sortChildren()
	return f
}

func (f *forest) groupBackEdges() {
	for v := range f.n {
		f.firstFromBelow[v+2] += f.firstFromBelow[v+1]
	}
	f.fromBelow = make([]int32, f.firstFromBelow[f.n+1])
	for e := range int32(len(f.edge)) {
		if upper := f.head[2*e+1]; upper != f.parent[f.head[2*e]] {
			f.fromBelow[f.firstFromBelow[upper+1]] = e
			f.firstFromBelow[upper+1]++
		}
	}
}

func (f *forest) sortChildren() {
	f.low, f.nextChild = slices.Clone(f.ownLow), make([]int32, f.n)
	withLow := slices.Repeat([]int32{none}, int(f.n))
	f.lowestChild = slices.Clone(withLow)
	for c := f.n - 1; c >= 0; c-- {
		if parent := f.parent[c]; parent != none {
			f.low[parent] = min(f.low[parent], f.low[c])
			f.nextChild[c], withLow[f.low[c]] = withLow[f.low[c]], c
		}
	}
	for _, c := range slices.Backward(withLow) {
		for c != none {
			first := &f.lowestChild[f.parent[c]]
			c, f.nextChild[c], *first = f.nextChild[c], *first, c
		}
	}
}
