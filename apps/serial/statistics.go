package serial

import (
	"cmp"
	"context"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/cores"
)

// Census counts what a graph is made of.
type Census struct {
	In, Out []int32 // the edges of which each vertex is the target, and the source

	SelfLoops int
	Links     int // the pairs of different vertices that an edge joins; in a directed graph, once for each way it runs
	Mutual    int // in a directed graph, the links whose opposite is one too

	// Without directions or parallel edges: the triangles, and the paths of two edges.
	Triangles, Wedges int64

	TotalWeight float64 // of all the edges
}

// Statistics counts the degrees, links and triangles, from which density, reciprocity and clustering follow.
//
// Cost: O(n + m√m) time at worst, for the triangles.
//
// Reference: T. Schank and D. Wagner, "Finding, Counting and Listing All Triangles in Large Graphs, an Experimental
// Study", 2005.
func Statistics(ctx context.Context, g *graph.Graph, o Options) (Census, error) {
	weights, err := o.weights(g, anyWeight)
	if err := cmp.Or(err, ctx.Err()); err != nil {
		return Census{}, err
	}
	n := g.NumVertices()
	c := Census{In: make([]int32, n), Out: make([]int32, n), TotalWeight: floats.Sum(weights)}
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
	c.countTriangles(around)
	return c, nil
}

// countTriangles finds each triangle from its vertex of least degree, so that no list is longer than √(2m).
func (c *Census) countTriangles(around arcs) {
	n := len(c.In)
	upwards := adjacency[arc]{start: make([]int32, n+1)}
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
}

// DistanceSummary is over the pairs of different vertices that a path joins. It holds zeros if there are none.
type DistanceSummary struct {
	_ [0]func() // not comparable, so that it may gain any field

	Diameter float64 // the greatest distance
	Mean     float64
}

// Distances searches from every vertex, with the weights as lengths. None may be negative.
//
// Cost: O(nm log n) time, spread over the cores, and linear space. It stops when ctx ends.
func Distances(ctx context.Context, g *graph.Graph, o Options) (DistanceSummary, error) {
	lengths, err := o.weights(g, noNegativeWeights)
	if err != nil {
		return DistanceSummary{}, err
	}

	// Gonum's all-pairs searches keep n² distances.
	n := g.NumVertices()
	out := newMetric(g, lengths)
	farthest := make([]float64, n)
	sums := make([]float64, n)
	reached := make([]float64, n)
	cores.Chunks(n, 128, func(first, end int) {
		s := newSingleSource(out)
		for u := first; u < end && ctx.Err() == nil; u++ {
			s.searchFrom(int32(u))
			for _, v := range s.order[1:] {
				farthest[u] = s.distance[v]
				sums[u] += s.distance[v]
				reached[u]++
			}
		}
	})
	if err := ctx.Err(); err != nil {
		return DistanceSummary{}, err
	}
	pairs := floats.Sum(reached)
	if pairs == 0 {
		return DistanceSummary{}, nil
	}
	return DistanceSummary{Diameter: slices.Max(farthest), Mean: floats.Sum(sums) / pairs}, nil
}
