package programs

import (
	"slices"

	"github.com/netpad-go/netpad/apps"
	"github.com/netpad-go/netpad/graph"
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

// rootedForest reads a forest back. It is for the caller's checker to see that the parents span the graph.
func (a *audit) rootedForest() rootedForest {
	parent := a.vertices.ids("parent")
	a.expectCount("trees", countOf(parent, -1))
	inForest := a.treeEdges("forest", parent, graph.Directions{})
	for v, p := range parent {
		if p < 0 {
			parent[v] = int32(v)
		}
	}
	return rootedForest{parent, inForest}
}

// treeEdges checks that a column marks one edge to each vertex from its parent, which is −1 at a root, and no other.
func (a *audit) treeEdges(column string, parent []int32, directions graph.Directions) []bool {
	marks := a.edges.marks(column)
	source, target := a.graph().Ends()
	hung := make([]bool, len(parent))
	for e, marked := range marks {
		from, to := source[e], target[e]
		if !directions.IsArc(e) && parent[from] == to {
			from, to = to, from
		}
		if marked && (parent[to] != from || from == to || hung[to]) {
			a.failf("edge %d is marked as %s, but is not the way to a vertex from its parent", e+1, column)
			return marks
		}
		hung[to] = hung[to] || marked
	}
	for v, p := range parent {
		if p >= 0 && !hung[v] {
			a.failf("no edge that is marked as %s leads to vertex %d from its parent", column, v+1)
			break
		}
	}
	return marks
}
