package drawn

import (
	"slices"

	"github.com/netpad-go/netpad/graph"
)

// Unstack removes positions that put two or more vertices all on one spot, as tools write for a graph that has
// had no layout. It warns if it did so.
func Unstack(g *graph.Graph) (warnings []string) {
	x, y, complete := g.Positions()
	if !complete || len(x) < 2 || slices.Min(x) != slices.Max(x) || slices.Min(y) != slices.Max(y) {
		return nil
	}
	g.Vertices.Remove(X.Name)
	g.Vertices.Remove(Y.Name)
	return []string{"every vertex has the same position, so the positions are dropped and pictures are laid out"}
}
