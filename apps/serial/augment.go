package serial

import (
	"context"

	"github.com/netpad-go/netpad/apps/serial/internal/augment"
	"github.com/netpad-go/netpad/graph"
)

// NewEdges are edges to add to a graph.
type NewEdges struct {
	Ends [][2]int32 // of each edge, the lesser vertex first
}

// Augmentation finds the fewest edges that would leave the graph connected with no cut edge. It ignores directions.
// No new edge doubles another, unless the graph has just two vertices. If the vertices have positions, the new edges
// are short, but not always the shortest possible.
//
// Cost: O(m + n log n) time, on all but contrived positions.
//
// Reference: K. P. Eswaran and R. E. Tarjan, "Augmentation Problems", 1976.
func Augmentation(ctx context.Context, g *graph.Graph, o Options) (NewEdges, error) {
	if err := ctx.Err(); err != nil {
		return NewEdges{}, err
	}
	return NewEdges{Ends: augment.Edges(g, CutEdges)}, nil
}
