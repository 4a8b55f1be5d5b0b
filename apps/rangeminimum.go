package apps

import (
	"github.com/netpad-go/netpad/kernel"
	"github.com/netpad-go/netpad/maspar"
)

// SubtreeMinima roots a spanning forest, copies a value for each vertex from the front end, and gives each vertex
// the least value in its subtree.
//
// Cost: that of [RootedForest] and [kernel.SubtreeMin].
func SubtreeMinima(g Graph, values []int64) (f Rooted, least maspar.Long) {
	f = RootedForest(g)
	return f, kernel.SubtreeMin(f.Forest, maspar.BlockIn(g.Vertices, values))
}
