// Package spqr splits the blocks of a multigraph into their triconnected components, in linear time and
// without recursion.
//
// References: J. E. Hopcroft and R. E. Tarjan, "Dividing a Graph into Triconnected Components", 1973, as
// corrected by C. Gutwenger and P. Mutzel, "A Linear Time Implementation of SPQR-Trees", 2001.
package spqr

import (
	"slices"

	"github.com/netpad-go/netpad/graph"
)

const none = -1

// The kinds of piece.
const (
	Series   = 'S' // a cycle
	Parallel = 'P' // three or more edges between two vertices, or a whole block of two
	Single   = 'Q' // a cut edge
	Rigid    = 'R' // a simple triconnected graph
)

// Forest has a tree of pieces for each block. Two pieces that are neighbours in it share a virtual edge,
// which in each stands for all that lies beyond the other.
type Forest struct {
	Piece []int32 // of each edge, or −1 for a self-loop. Pieces are numbered in the order of their first edges.
	Kind  []byte  // of each piece

	Ends, Sides [][2]int32 // the two vertices and the two pieces of each virtual edge
}

// Decompose returns the one forest in which no two Series or two Parallel pieces are neighbours.
// block numbers each edge's block from 1, with 0 on self-loops.
func Decompose(g *graph.Graph, block []int32) Forest {
	s := partBlocks(g, block)
	newPathSearch(s, newPalmTree(s, s.splitParallelEdges())).run()
	return s.merge()
}

// splitter holds the edges, real and then virtual, while they are dealt out to split components.
type splitter struct {
	vertex []int32 // the graph's own number for each of ours
	edges  []edge
	real   int
	kind   []byte // of each split component
}

type edge struct {
	from, to int32
	in       [2]int32 // its split components; a real edge has just one
	frond    int32    // its entry in the path search's lists of fronds
}

// partBlocks gives each block vertices of its own, so that one search can serve them all.
func partBlocks(g *graph.Graph, block []int32) *splitter {
	m := g.NumEdges()
	s := &splitter{edges: make([]edge, m, 2*m), real: m, vertex: make([]int32, 0, g.NumVertices())}
	for e := range s.edges {
		s.edges[e] = edge{none, none, [2]int32{none, none}, none}
	}
	adjacency := g.Adjacency()
	copyIn := slices.Repeat([]int32{none}, m+1)
	for v := range int32(g.NumVertices()) {
		neighbours, edges := adjacency.At(int(v))
		first := int32(len(s.vertex))
		for i, e := range edges {
			if neighbours[i] == v {
				continue
			}
			if copyIn[block[e]] < first {
				copyIn[block[e]] = int32(len(s.vertex))
				s.vertex = append(s.vertex, v)
			}
			s.edges[e].from, s.edges[e].to = s.edges[e].to, copyIn[block[e]]
		}
	}
	return s
}

// splitParallelEdges splits off each set of parallel edges, and returns the edges of the simple graph that is left.
func (s *splitter) splitParallelEdges() (simple []int32) {
	edges := make([]int32, 0, s.real)
	for e := range int32(s.real) {
		if s.edges[e].from != none {
			edges = append(edges, e)
		}
	}
	edges = sortBy(edges, len(s.vertex), func(e int32) int32 { return s.edges[e].to })
	edges = sortBy(edges, len(s.vertex), func(e int32) int32 { return s.edges[e].from })
	for simple = edges[:0]; len(edges) > 0; {
		e := edges[0]
		count := 1
		for count < len(edges) && s.joins(edges[count], s.edges[e].from, s.edges[e].to) {
			count++
		}
		if count > 1 {
			e = s.splitOff(Parallel, s.edges[e].from, s.edges[e].to, edges[:count]...)
		}
		simple = append(simple, e)
		edges = edges[count:]
	}
	return simple
}

// sortBy is a stable counting sort, for keys below limit.
func sortBy(items []int32, limit int, key func(int32) int32) []int32 {
	next := make([]int32, limit+1)
	keys := make([]int32, len(items))
	sorted := make([]int32, len(items))
	for i, item := range items {
		keys[i] = key(item)
		next[keys[i]+1]++
	}
	for k := range limit {
		next[k+1] += next[k]
	}
	for i, item := range items {
		sorted[next[keys[i]]] = item
		next[keys[i]]++
	}
	return sorted
}

func (s *splitter) joins(e, u, v int32) bool {
	from, to := s.edges[e].from, s.edges[e].to
	return from == u && to == v || from == v && to == u
}

// component makes a split component of some edges, and returns its number.
func (s *splitter) component(kind byte, edges []int32) int32 {
	c := int32(len(s.kind))
	s.kind = append(s.kind, kind)
	for _, e := range edges {
		s.edges[e].in = [2]int32{c, s.edges[e].in[0]}
	}
	return c
}

// splitOff makes a split component of some edges and a new virtual edge, which it returns.
func (s *splitter) splitOff(kind byte, from, to int32, edges ...int32) int32 {
	s.edges = append(s.edges, edge{from, to, [2]int32{s.component(kind, edges), none}, none})
	return int32(len(s.edges) - 1)
}

// merge joins triangles into cycles and bonds into larger ones.
func (s *splitter) merge() (f Forest) {
	leader := make([]int32, len(s.kind))
	for c := range leader {
		leader[c] = int32(c)
	}
	// A virtual edge leads from a component to a later one, so the latest of each set is settled first.
	merges := func(e edge) bool { return s.kind[e.in[0]] == s.kind[e.in[1]] && s.kind[e.in[0]] != Rigid }
	for _, e := range slices.Backward(s.edges[s.real:]) {
		if merges(e) {
			leader[e.in[1]] = leader[e.in[0]]
		}
	}
	number := slices.Repeat([]int32{none}, len(leader))
	piece := func(c int32) int32 {
		if c == none {
			return none
		}
		c = leader[c]
		if number[c] == none {
			number[c] = int32(len(f.Kind))
			f.Kind = append(f.Kind, s.kind[c])
		}
		return number[c]
	}
	f.Piece = make([]int32, s.real)
	for i, e := range s.edges {
		if i < s.real {
			f.Piece[i] = piece(e.in[0])
		} else if !merges(e) {
			f.Ends = append(f.Ends, [2]int32{s.vertex[e.from], s.vertex[e.to]})
			f.Sides = append(f.Sides, [2]int32{piece(e.in[0]), piece(e.in[1])})
		}
	}
	return f
}
