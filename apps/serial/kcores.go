package serial

import (
	"context"
	"fmt"

	"github.com/netpad-go/netpad/graph"
)

// Neighbours says which neighbours of a vertex count. An undirected edge makes a neighbour of every kind.
type Neighbours int

// The kinds of neighbour.
const (
	AllNeighbours Neighbours = iota
	InNeighbours             // those with an edge to the vertex
	OutNeighbours            // those with an edge from it
)

// towardsCounters leads from a vertex to those that count it as a neighbour.
var towardsCounters = map[Neighbours]way{AllNeighbours: bothWays, InNeighbours: forwards, OutNeighbours: backwards}

// CoreNumbers gives each vertex the greatest k for which it lies in a k-core: a subgraph in which every vertex has
// k neighbours or more of the counted kind. Parallel edges make one neighbour, and self-loops none.
//
// Cost: O(n + m) time. It reports progress, and stops when ctx ends.
//
// Reference: D. W. Matula and L. L. Beck, "Smallest-Last Ordering and Clustering and Graph Coloring Algorithms", 1983.
func CoreNumbers(ctx context.Context, g *graph.Graph, counted Neighbours, o Options) ([]int32, error) {
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	direction, known := towardsCounters[counted]
	if !known {
		return nil, fmt.Errorf("%d is no kind of neighbour", counted)
	}

	// Gonum's searches a list for each edge, which takes quadratic time, and has no directed form.
	countedBy := newNeighbours(g, direction)
	n := g.NumVertices()
	degree := distinctDegrees(countedBy)
	core := make([]int32, n)
	remaining := verticesFrom(g, 0)
	queue := make([]int32, n+1)
	tick := o.ticker(ctx)
	var fetched [2]int32

	// Round k peels off the vertices whose degree is k or falls to it. One that is gone has a degree below the next k.
	for k := int32(0); len(remaining) > 0; k++ {
		back, kept := 0, 0
		for _, v := range remaining {
			queue[back] = v
			back += oneIf(degree[v] == k)
			remaining[kept] = v
			kept += oneIf(degree[v] > k)
		}
		remaining = remaining[:kept]
		for front := 0; front < back; {
			batch := queue[front:min(back, front+prefetchBatch)]
			front += len(batch)
			countedBy.prefetch(batch, &fetched)
			for _, u := range batch {
				core[u] = k
				for _, v := range countedBy.from(u) {
					degree[v]--
					queue[back] = v
					back += oneIf(degree[v] == k)
				}
			}
		}
		if err := tick(1 - float64(kept)/float64(n)); err != nil {
			return nil, err
		}
	}
	return core, nil
}

// distinctDegrees counts the lists that hold each vertex. It turns the repeats in a list into self-loops, which
// peeling does not notice.
func distinctDegrees(a adjacency[int32]) []int32 {
	degree := make([]int32, a.numVertices())
	listedBy := make([]int32, len(degree))
	for u := range int32(len(degree)) {
		list := a.from(u)
		for i, v := range list {
			if listedBy[v] == u+1 {
				list[i] = u
				continue
			}
			listedBy[v] = u + 1
			degree[v]++
		}
	}
	return degree
}
