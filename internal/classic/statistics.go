package classic

import (
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/cores"
)

// Census counts what a graph is made of.
type Census struct {
	In, Out []int32 // the edges of which each vertex is the target, and the source

	SelfLoops int
	Links     int // the pairs of different vertices that an edge joins, in order if the graph is directed
	Mutual    int // in a directed graph, the links whose opposite is one too

	// Without directions or parallel edges: the triangles, and the paths of two edges.
	Triangles, Wedges int64
}

// TakeCensus takes O(m√m) time at worst, for the triangles.
func TakeCensus(g *graph.Graph) Census {
	n := g.NumVertices()
	c := Census{In: make([]int32, n), Out: make([]int32, n)}
	source, target := g.Ends()
	for e, u := range source {
		c.Out[u]++
		c.In[target[e]]++
		if u == target[e] {
			c.SelfLoops++
		}
	}
	around := newArcs(g, bothWays).distinct()
	c.Links = len(around.all) / 2
	if g.Directed {
		c.Links = len(newArcs(g, forwards).distinct().all)
		c.Mutual = 2*c.Links - len(around.all)
	}

	// Each triangle is found from its vertex of least degree, so no list is longer than √(2m).
	upwards := arcs{start: make([]int32, n+1)}
	for u := range int32(n) {
		degree := len(around.from(u))
		c.Wedges += int64(degree) * int64(degree-1) / 2
		for _, a := range around.from(u) {
			if other := len(around.from(a.head)); other > degree || other == degree && a.head > u {
				upwards.all = append(upwards.all, a)
			}
		}
		upwards.start[u+1] = int32(len(upwards.all))
	}
	nextTo := slices.Repeat([]int32{none}, n)
	for u := range int32(n) {
		for _, a := range upwards.from(u) {
			nextTo[a.head] = u
		}
		for _, a := range upwards.from(u) {
			for _, b := range upwards.from(a.head) {
				if nextTo[b.head] == u {
					c.Triangles++
				}
			}
		}
	}
	return c
}

// Distances gives the greatest and the mean distance over the pairs of different vertices that a path joins, or zeros
// if there are none. No length may be negative. It takes O(nm log n) time on all cores, and linear space, where
// gonum's all-pairs searches keep n² distances.
func Distances(g *graph.Graph, lengths []float64) (diameter, mean float64) {
	n, out := g.NumVertices(), newArcs(g, forwards)
	farthest, sums, reached := make([]float64, n), make([]float64, n), make([]float64, n)
	cores.Chunks(n, 128, func(first, end int) {
		s := newSweeper(out, lengths)
		for u := first; u < end; u++ {
			s.sweep(int32(u))
			for _, v := range s.order[1:] {
				farthest[u], sums[u], reached[u] = s.distance[v], sums[u]+s.distance[v], reached[u]+1
			}
		}
	})
	if floats.Sum(reached) == 0 {
		return 0, 0
	}
	return slices.Max(farthest), floats.Sum(sums) / floats.Sum(reached)
}
