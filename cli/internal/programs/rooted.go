package programs

import (
	"slices"

	"github.com/netpad-go/netpad/apps"
	"github.com/netpad-go/netpad/maspar"
)

// rootedForest is the forest that a tree program worked on. A root is its own parent.
type rootedForest struct {
	parent   []int32
	inForest []bool
}

func copyForest(f apps.Rooted) rootedForest {
	return rootedForest{f.Parent.BlockOut(), f.InForest.BlockOut()}
}

func (f rootedForest) present(job *Job) (trees int) {
	parent := slices.Clone(f.parent)
	for v, p := range parent {
		if int(p) == v {
			parent[v] = maspar.None
		}
	}
	job.graph().Vertices.Put(idColumn("parent", job.graph(), parent))
	edges := job.markEdges("forest", "Spanning forest", f.inForest)
	trees = len(parent) - edges
	job.count("trees", trees)
	return trees
}
