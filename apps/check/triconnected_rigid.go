package check

import (
	"slices"

	"github.com/netpad-go/netpad/graph"
)

// inSeparationPair returns a vertex at which a simple graph of four or more vertices is not triconnected, or none.
//
// It asks of each vertex whether the rest is biconnected, and shares the work by halving: while one half of the
// vertices is tried, what does not touch that half shrinks to an outline of its blocks. That takes O(m log n) time.
func inSeparationPair(g *graph.Graph) int32 {
	adjacency := g.Adjacency()
	for v := range g.NumVertices() {
		if adjacency.Degree(v) < 3 {
			return int32(v)
		}
	}
	source, target := g.Ends()
	edges := make([][2]int32, len(source))
	for e := range edges {
		edges[e] = [2]int32{source[e], target[e]}
	}
	h := halving{make(renamer, g.NumVertices()), make([]bool, g.NumVertices())}
	return h.try(0, int32(g.NumVertices()), edges)
}

type halving struct {
	renamer
	touched []bool // scratch space, all false between uses
}

// try looks among the vertices from first up to end. The edges at those are the graph's own.
func (h halving) try(first, end int32, edges [][2]int32) int32 {
	var tried, rest [][2]int32
	for _, e := range edges {
		if first <= e[0] && e[0] < end || first <= e[1] && e[1] < end {
			tried = append(tried, e)
		} else {
			rest = append(rest, e)
		}
	}
	g, vertices := h.compact(rest)
	block, blocks := blocksOf(g)
	if end-first == 1 {
		if blocks != 1 { // no neighbour has been left without edges, since each had three
			return first
		}
		return none
	}

	for _, e := range tried {
		h.touched[e[0]] = true
		h.touched[e[1]] = true
	}
	outline, parted := h.outline(g, vertices, block, blocks)
	for _, e := range tried {
		h.touched[e[0]] = false
		h.touched[e[1]] = false
	}
	if parted != none {
		return parted
	}
	edges = append(tried, outline...)
	middle := (first + end) / 2
	if v := h.try(first, middle, edges); v != none {
		return v
	}
	return h.try(middle, end, edges)
}

// outline replaces each block by a cycle through its attachments: the vertices that are touched or lie in another
// block too. If a block has other vertices behind fewer than three, it returns one of those instead.
func (h halving) outline(g *graph.Graph, vertices, block []int32, blocks int32) (edges [][2]int32, parted int32) {
	type ring struct{ first, last, attachments, inner int32 }
	rings := slices.Repeat([]ring{{none, none, 0, none}}, int(blocks)+1)
	adjacency := g.Adjacency()
	for local, v := range vertices {
		_, around := adjacency.At(local)
		if own := block[around[0]]; !h.touched[v] && !slices.ContainsFunc(around, func(e int32) bool {
			return block[e] != own
		}) {
			rings[own].inner = v
			continue
		}
		for _, e := range around {
			switch r := &rings[block[e]]; r.last {
			case v:
			case none:
				r.first = v
				r.last = v
				r.attachments = 1
			default:
				edges = append(edges, [2]int32{r.last, v})
				r.last = v
				r.attachments++
			}
		}
	}
	for _, r := range rings[1:] {
		if r.attachments > 2 {
			edges = append(edges, [2]int32{r.last, r.first})
		} else if r.inner != none {
			return nil, r.inner
		}
	}
	return edges, none
}
