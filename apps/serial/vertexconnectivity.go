package serial

import (
	"context"
	"slices"

	"github.com/netpad-go/netpad/apps/serial/internal/menger"
	"github.com/netpad-go/netpad/graph"
)

// Separator is a smallest set of vertices whose loss splits a graph.
type Separator struct {
	// Connectivity is its size, or n − 1 if every two vertices are neighbours, so that nothing splits the graph.
	Connectivity int

	Vertices []int32 // in order; none if the graph is complete, or split already
}

// VertexConnectivity finds a smallest separator. Directions, self-loops and parallel edges make no difference.
//
// Cost: O(n + m) time if the answer is at most 2 or the least degree δ is 3, and otherwise O((δ² + n) δm) at worst.
// It stops when ctx ends.
//
// Reference: S. Even, "An Algorithm for Determining Whether the Connectivity of a Graph is at Least k", 1975.
func VertexConnectivity(ctx context.Context, g *graph.Graph, o Options) (Separator, error) {
	n := g.NumVertices()
	if err := ctx.Err(); err != nil || n == 0 || slices.Max(ConnectedComponents(g)) > 0 {
		return Separator{}, err
	}
	simple := newArcs(g, bothWays).distinct()
	if len(simple.all) == n*(n-1) {
		return Separator{Connectivity: n - 1}, nil
	}
	if cutOff, _ := WeakPoints(g); slices.Max(cutOff) > 0 {
		worst := slices.Index(cutOff, slices.Max(cutOff))
		return Separator{Connectivity: 1, Vertices: []int32{int32(worst)}}, nil
	}
	forest, err := TriconnectedComponents(ctx, g, o)
	if err != nil {
		return Separator{}, err
	}
	_, partners := forest.SeparationPairs(g, 1)
	for v, others := range partners {
		if len(others) > 0 {
			return Separator{Connectivity: 2, Vertices: []int32{int32(v), others[0]}}, nil
		}
	}

	neighbours := make([][]int32, n)
	for v := range neighbours {
		for _, a := range simple.from(int32(v)) {
			neighbours[v] = append(neighbours[v], a.head)
		}
	}
	vertices, err := menger.Separator(neighbours, 3, o.ticker(ctx))
	slices.Sort(vertices)
	return Separator{Connectivity: len(vertices), Vertices: vertices}, err
}
