package serial

import (
	"context"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/planar"
)

// PlanarityResult says whether a graph is planar, and if not, why not.
type PlanarityResult struct {
	Planar bool

	// Kuratowski marks the edges of a subdivision of K₅ or K₃,₃. It is nil if the graph is planar.
	Kuratowski []bool

	// BranchVertices are those at which that subdivision branches: five, or one side's three and then the other's.
	BranchVertices []int32
}

// Planarity tests whether the graph can be drawn with no crossing. Directions, self-loops and parallel edges make no
// difference. The layout "planar" in package editor/layout makes such a drawing.
//
// Cost: O(n + m) time, with no recursion.
//
// Reference: J. M. Boyer and W. J. Myrvold, "On the Cutting Edge: Simplified O(n) Planarity by Edge Addition", 2004.
func Planarity(ctx context.Context, g *graph.Graph, o Options) (PlanarityResult, error) {
	if err := ctx.Err(); err != nil {
		return PlanarityResult{}, err
	}
	marked := planar.Kuratowski(g)
	if marked == nil {
		return PlanarityResult{Planar: true}, nil
	}
	return PlanarityResult{Kuratowski: marked, BranchVertices: planar.BranchVertices(g, marked)}, nil
}
