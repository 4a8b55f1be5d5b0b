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
// Cost: O(n + m) time.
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
	countedBy := newArcs(g, direction).distinct()
	n := g.NumVertices()
	degree := make([]int32, n)
	withDegree := make([][]int32, n)
	for _, a := range countedBy.all {
		degree[a.head]++
	}
	for v, d := range degree {
		withDegree[d] = append(withDegree[d], int32(v))
	}
	// Peel off the vertices of least degree. No degree falls below k, so each ends as the core number.
	for k := range int32(n) {
		for i := 0; i < len(withDegree[k]); i++ {
			if v := withDegree[k][i]; degree[v] == k {
				for _, a := range countedBy.from(v) {
					if d := degree[a.head] - 1; d >= k {
						degree[a.head] = d
						withDegree[d] = append(withDegree[d], a.head)
					}
				}
			}
		}
	}
	return degree, nil
}
