package spqr

import (
	"slices"

	"github.com/netpad-go/netpad/graph"
)

// palmTree is a depth-first forest whose tree edges point down and whose other edges, the fronds, point up.
// Each vertex lists first the edges that lead highest. A subtree is numbered consecutively from its root,
// and the earlier of two children has the higher numbers.
type palmTree struct {
	nodes []node
	out   []int32 // the lists of edges
}

type node struct {
	parent, parentEdge int32
	size               int32 // of the subtree; the papers' ND
	lowpt1, lowpt2     int32 // the two highest ancestors one frond from the subtree, or else the vertex
	first, end         int32 // its part of out
	degree             int32
}

// reach notes that the subtree has a frond to u.
func (v *node) reach(u int32) {
	if u != v.lowpt1 {
		v.lowpt2 = min(v.lowpt2, max(v.lowpt1, u))
		v.lowpt1 = min(v.lowpt1, u)
	}
}

// newPalmTree renumbers the splitter's vertices, and directs the edges of its simple graph.
func newPalmTree(s *splitter, simple []int32) palmTree {
	t := palmTree{nodes: searchDepthFirst(s, simple)}
	t.out = sortBy(simple, 3*len(t.nodes), func(e int32) int32 {
		v, w := s.edges[e].from, s.edges[e].to
		switch {
		case w < v:
			return 3*w + 1
		case t.nodes[w].lowpt2 < v:
			return 3 * t.nodes[w].lowpt1
		}
		return 3*t.nodes[w].lowpt1 + 2
	})
	t.out = sortBy(t.out, len(t.nodes), func(e int32) int32 { return s.edges[e].from })
	for i, e := range t.out {
		v := &t.nodes[s.edges[e].from]
		if v.end == 0 {
			v.first = int32(i)
		}
		v.end = int32(i + 1)
	}

	number := make([]int32, len(t.nodes))
	nodes := make([]node, len(t.nodes))
	for i, v := range t.nodes {
		if v.parent == none {
			number[i] = int32(i)
		} else {
			v.parent = number[v.parent]
		}
		free := number[i] + v.size
		for _, e := range t.out[v.first:v.end] {
			if w := s.edges[e].to; int(w) > i {
				free -= t.nodes[w].size
				number[w] = free
			}
		}
		v.lowpt1 = number[v.lowpt1]
		v.lowpt2 = number[v.lowpt2]
		nodes[number[i]] = v
	}
	s.renumber(number)
	return palmTree{nodes, t.out}
}

// searchDepthFirst numbers the vertices in preorder, directs the edges and finds the low points.
func searchDepthFirst(s *splitter, simple []int32) []node {
	n := len(s.vertex)
	source := make([]int32, len(simple))
	target := make([]int32, len(simple))
	for i, e := range simple {
		source[i] = s.edges[e].from
		target[i] = s.edges[e].to
	}
	adjacency := graph.New(n, source, target).Adjacency()
	nodes := make([]node, 0, n)
	order := make([]int32, 0, n)
	number := slices.Repeat([]int32{none}, n)
	visit := func(vertex, parent, edge int32) int32 {
		v := int32(len(nodes))
		nodes = append(nodes, node{parent: parent, parentEdge: edge, size: 1, lowpt1: v, lowpt2: v})
		number[vertex] = v
		order = append(order, vertex)
		return v
	}
	for root := range int32(n) {
		if number[root] != none {
			continue
		}
		for v := visit(root, none, none); v != none; {
			here := &nodes[v] // its degree counts the edges tried so far
			neighbours, edges := adjacency.At(int(order[v]))
			if int(here.degree) == len(edges) {
				v = here.parent
				if v != none {
					nodes[v].size += here.size
					nodes[v].reach(here.lowpt1)
					nodes[v].reach(here.lowpt2)
				}
				continue
			}
			next := neighbours[here.degree]
			e := simple[edges[here.degree]]
			here.degree++
			if w := number[next]; w == none {
				s.edges[e].from, s.edges[e].to = order[v], next
				v = visit(next, v, e)
			} else if w < here.parent {
				s.edges[e].from, s.edges[e].to = order[v], next
				here.reach(w)
			}
		}
	}
	s.renumber(number)
	return nodes
}

func (s *splitter) renumber(number []int32) {
	for i := range s.edges {
		if e := &s.edges[i]; e.from != none {
			e.from = number[e.from]
			e.to = number[e.to]
		}
	}
	vertex := make([]int32, len(number))
	for old, v := range number {
		vertex[v] = s.vertex[old]
	}
	s.vertex = vertex
}
