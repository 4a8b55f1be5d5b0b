package serial

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"github.com/netpad-go/netpad/apps/serial/internal/menger"
	"github.com/netpad-go/netpad/graph"
)

// PathRequest asks for paths that share no edge.
type PathRequest struct {
	From, To       int
	Paths          int
	VertexDisjoint bool // they share no vertex either, but From and To
}

// Path is a way that passes no vertex twice.
type Path struct {
	Edges  []int32 // in order from its start
	Length float64
}

// DisjointPaths finds as many disjoint paths as are asked for, or else as exist, of the least total length.
// The shortest comes first. The weights are lengths, and none may be negative.
//
// Cost: O(k (n + m) log n) time for k paths. It stops when ctx ends.
//
// Reference: J. W. Suurballe, "Disjoint Paths in a Network", 1974.
func DisjointPaths(ctx context.Context, g *graph.Graph, r PathRequest, o Options) ([]Path, error) {
	lengths, err := o.weights(g, noNegativeWeights)
	if err := cmp.Or(err, requireVertices(g, r.From, r.To), ctx.Err()); err != nil {
		return nil, err
	}
	if r.From == r.To {
		return nil, errors.New("the two ends of the paths must be different vertices")
	}
	tick := o.ticker(ctx)
	router := menger.NewRouter(g, lengths, int32(r.From), int32(r.To), r.VertexDisjoint)
	for found := 1; found <= r.Paths && router.AddPath(); found++ {
		if err := tick(float64(found) / float64(r.Paths)); err != nil {
			return nil, err
		}
	}
	var paths []Path
	for _, edges := range router.Paths() {
		path := Path{Edges: edges}
		for _, e := range edges {
			path.Length += lengths[e]
		}
		paths = append(paths, path)
	}
	slices.SortFunc(paths, func(a, b Path) int {
		return cmp.Or(cmp.Compare(a.Length, b.Length), cmp.Compare(a.Edges[0], b.Edges[0]))
	})
	return paths, nil
}
