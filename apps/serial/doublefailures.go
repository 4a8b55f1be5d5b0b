package serial

import (
	"context"
	"slices"

	"github.com/netpad-go/netpad/apps/serial/internal/minheap"
	"github.com/netpad-go/netpad/graph"
)

// CutPairs describes the pairs of edges, neither a cut edge, whose joint loss splits a component.
// A pair cuts off the smaller of the two parts.
type CutPairs struct {
	Count  int64
	Worst  []CutPair // those that cut off the most, the worst first
	ByEdge []int32   // the most vertices that each edge cuts off with any partner
}

// CutPair is two edges and what their loss cuts off.
type CutPair struct {
	Edges  [2]int32 // the lesser first
	CutOff int32
	Some   []int32 // up to five of the vertices that are cut off
}

// DoubleFailures counts the cut pairs, and lists up to so many of the worst. It ignores directions.
//
// With each 3-edge-connected component shrunk to a node, the graph is a cactus: no edge lies on two cycles.
// The cut pairs are the pairs of edges on one of those cycles.
//
// Cost: O(n + (m + listed) log m) time, though there may be quadratically many pairs.
//
// Reference: E. A. Dinitz, A. V. Karzanov and M. V. Lomonosov, "On the Structure of a Family of Minimal Weighted
// Cuts in a Graph", 1976.
func DoubleFailures(ctx context.Context, g *graph.Graph, listed int, o Options) (CutPairs, error) {
	if err := ctx.Err(); err != nil {
		return CutPairs{}, err
	}
	c := newCactus(g)
	o.report(0.7)
	pairs := CutPairs{ByEdge: make([]int32, g.NumEdges())}
	var spans []span
	var heap minheap.Heap
	for _, r := range c.rings() {
		k := len(r.edges)
		pairs.Count += int64(k) * int64(k-1) / 2
		last := 0
		for first, e := range r.edges {
			last = max(last, first)
			for (span{r, first, last + 1}).isSmallerSide() {
				last++
			}
			widest := span{r, first, last}
			pairs.ByEdge[e] = max(widest.size(), r.vertices-span{r, first, last + 1}.size())
			if last > first {
				heap.Push(-float64(widest.size()), int32(len(spans)))
				spans = append(spans, widest)
			}
		}
	}
	for len(heap) > 0 && len(pairs.Worst) < listed {
		i := heap.Pop().Item
		pairs.Worst = append(pairs.Worst, c.describe(spans[i]))
		spans[i].last--
		if spans[i].last > spans[i].first {
			heap.Push(-float64(spans[i].size()), i)
		}
	}
	return pairs, nil
}

// cactus is a graph with its 3-edge-connected components shrunk, under a depth-first forest.
type cactus struct {
	*graph.Graph
	dfsForest
	root []int32

	// The vertices of the subtree of node v are inOrder[start[v]:start[v]+size[v]].
	inOrder, start, size []int32
}

func newCactus(g *graph.Graph) *cactus {
	n := g.NumVertices()
	node := ThreeEdgeConnectedComponents(g)
	source, target := g.Ends()
	c := &cactus{
		Graph:   graph.New(n, make([]int32, len(source)), make([]int32, len(source))),
		root:    make([]int32, n),
		inOrder: make([]int32, n),
		start:   make([]int32, n),
		size:    make([]int32, n),
	}
	from, to := c.Ends()
	for e := range source {
		from[e] = node[source[e]]
		to[e] = node[target[e]]
	}
	c.dfsForest = newDFSForest(c.Graph)
	for _, v := range node {
		c.size[v]++
	}
	placed := int32(0)
	for _, v := range c.order {
		c.start[v] = placed
		placed += c.size[v]
		c.root[v] = v
		if c.parent[v] != none {
			c.root[v] = c.root[c.parent[v]]
		}
	}
	free := slices.Clone(c.start)
	for v, own := range node {
		c.inOrder[free[own]] = int32(v)
		free[own]++
	}
	for _, v := range slices.Backward(c.order) {
		if c.parent[v] != none {
			c.size[c.parent[v]] += c.size[v]
		}
	}
	return c
}

// ring is a cycle of the cactus: a back edge, and then the tree edges from the bottom up.
type ring struct {
	edges    []int32
	below    []int32 // the vertices between the back edge and each edge
	nodes    []int32 // the lower end of each edge
	vertices int32   // in the whole component
}

func (c *cactus) rings() (rings []*ring) {
	from, to := c.Ends()
	for e, bottom := range from {
		top := to[e]
		if top == bottom || c.isTreeEdge(int32(e), top, bottom) {
			continue
		}
		if c.preorder[top] > c.preorder[bottom] {
			top, bottom = bottom, top
		}
		r := &ring{edges: []int32{int32(e)}, below: []int32{0}, nodes: []int32{bottom}, vertices: c.size[c.root[top]]}
		for v := bottom; v != top; v = c.parent[v] {
			r.edges = append(r.edges, c.parentEdge[v])
			r.below = append(r.below, c.size[v])
			r.nodes = append(r.nodes, v)
		}
		rings = append(rings, r)
	}
	return rings
}

// span is the stretch of a ring from one edge up to another. Places past the end go round again.
type span struct {
	*ring
	first, last int
}

func (s span) wraps() bool { return s.last >= len(s.edges) }

func (s span) size() int32 {
	if s.wraps() {
		return s.vertices - s.below[s.first] + s.below[s.last-len(s.edges)]
	}
	return s.below[s.last] - s.below[s.first]
}

// isSmallerSide is true of just one of the two spans between a pair of edges.
func (s span) isSmallerSide() bool {
	rest := s.vertices - s.size()
	return s.size() < rest || s.size() == rest && !s.wraps()
}

func (c *cactus) describe(s span) CutPair {
	const named = 5
	last := s.last % len(s.edges)
	e, f := s.edges[s.first], s.edges[last]
	pair := CutPair{Edges: [2]int32{min(e, f), max(e, f)}, CutOff: s.size()}
	take := func(from, to int32) {
		room := int32(named - len(pair.Some))
		pair.Some = append(pair.Some, c.inOrder[from:min(to, from+room)]...)
	}
	takeBetween := func(node int32, place int) { // the subtree of a node, without what lies below an edge
		inner := c.start[s.nodes[place]]
		take(c.start[node], inner)
		take(inner+s.below[place], c.start[node]+c.size[node])
	}
	if s.wraps() {
		takeBetween(c.root[s.nodes[0]], s.first)
		take(c.start[s.nodes[last]], c.start[s.nodes[last]]+s.below[last])
	} else {
		takeBetween(s.nodes[last], s.first)
	}
	slices.Sort(pair.Some)
	return pair
}
