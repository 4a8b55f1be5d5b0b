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

	leastAncestor, low []int32 // the earliest vertex one back edge away from a vertex, and from its subtree

	lowestChild, nextChild []int32 // the paper's separatedDFSChildList: the children by rising low

	firstFromBelow, fromBelow []int32 // the back edges, grouped by their upper ends
}

func search(g *graph.Graph) *forest {
	n := g.NumVertices()
	adjacency := g.Adjacency()
	f := &forest{
		n:              int32(n),
		vertex:         make([]int32, 0, n),
		parent:         make([]int32, 0, n),
		parentEdge:     make([]int32, n),
		leastAncestor:  make([]int32, n),
		firstFromBelow: make([]int32, n+2),
		edge:           make([]int32, 0, g.NumEdges()),
		head:           make([]int32, 0, 2*g.NumEdges()),
	}
	number := slices.Repeat([]int32{none}, n)
	tried := make([]int32, n)
	linked := slices.Repeat([]int32{none}, n)

	// On arrival, every neighbour that has a number is an ancestor.
	visit := func(vertex, parent int32) int32 {
		v := int32(len(f.vertex))
		f.vertex = append(f.vertex, vertex)
		f.parent = append(f.parent, parent)
		f.leastAncestor[v] = v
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
				f.leastAncestor[v] = min(f.leastAncestor[v], u)
				f.firstFromBelow[u+2]++
			}
			f.edge = append(f.edge, edges[i])
			f.head = append(f.head, v, u)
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
	f.low = slices.Clone(f.leastAncestor)
	f.nextChild = make([]int32, f.n)
	withLow := slices.Repeat([]int32{none}, int(f.n))
	f.lowestChild = slices.Clone(withLow)
	for c := f.n - 1; c >= 0; c-- {
		if parent := f.parent[c]; parent != none {
			f.low[parent] = min(f.low[parent], f.low[c])
			f.nextChild[c] = withLow[f.low[c]]
			withLow[f.low[c]] = c
		}
	}
	for _, c := range slices.Backward(withLow) {
		for c != none {
			first := &f.lowestChild[f.parent[c]]
			next := f.nextChild[c]
			f.nextChild[c] = *first
			*first = c
			c = next
		}
	}
}
