// Package augment finds the fewest new edges that leave a multigraph connected with no cut edge, or with no
// articulation point, and cheap ones among given candidates.
//
// Reference: K. P. Eswaran and R. E. Tarjan, "Augmentation Problems", 1976. They pair the leaves of the tree of
// cut edges by their places in preorder. Here any two may pair that bring the lower bound down, and the nearest do.
package augment

import (
	"slices"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/unionfind"
)

const none = -1

// augmenter adds edges to a bare copy of the graph.
type augmenter struct {
	*graph.Graph
	cutEdges func(*graph.Graph) []bool
	x, y     []float64
	drawn    bool
}

// Edges returns the ends of the new edges, in O(m + n log n) time on all but contrived positions. None doubles
// an edge, unless g has just two vertices. They are short in g's drawing, but not always the shortest possible.
// cutEdges marks a graph's cut edges.
func Edges(g *graph.Graph, cutEdges func(*graph.Graph) []bool) [][2]int32 {
	a := newAugmenter(g)
	a.cutEdges = cutEdges
	a.joinComponents()
	a.pairLeaves()
	a.closeLastPath()
	if a.drawn {
		a.shorten(g.NumEdges(), a.isTwoEdgeConnected)
	}
	return a.edgesFrom(g.NumEdges())
}

func newAugmenter(g *graph.Graph) *augmenter {
	source, target := g.Ends()
	a := &augmenter{Graph: graph.New(g.NumVertices(), slices.Clone(source), slices.Clone(target))}
	a.x, a.y, a.drawn = g.Positions()
	if !a.drawn {
		a.x = make([]float64, g.NumVertices())
		a.y = make([]float64, g.NumVertices())
		for v := range a.x {
			a.x[v] = float64(v)
		}
	}
	return a
}

// edgesFrom returns the ends of the edges from first onwards, the lesser vertex first.
func (a *augmenter) edgesFrom(first int) (ends [][2]int32) {
	source, target := a.Ends()
	for e := first; e < len(source); e++ {
		ends = append(ends, [2]int32{min(source[e], target[e]), max(source[e], target[e])})
	}
	return ends
}

// joinComponents links the trees into one. Each link ends at two pieces that lacked an edge.
func (a *augmenter) joinComponents() {
	f := a.forest()
	component := unionfind.Sets(f.root)
	apart := func(u, v int32) bool { return component.Find(u) != component.Find(v) }
	lacksEdge := func(v int32) bool { return f.degree[f.pieces.Find(v)] < 2 }
	a.joinNearest(f.trees-1, lacksEdge, apart, func(u, v int32) {
		component.Join(u, v)
		f.degree[f.pieces.Find(u)]++
		f.degree[f.pieces.Find(v)]++
	})
}

// pairLeaves leaves the tree a path. Two leaves that hang from one fork of three would only make a new leaf,
// so they pair only when the count of leaves is odd and down to three.
func (a *augmenter) pairLeaves() {
	f := a.forest()
	isLeaf, leaves := f.leaves()
	piece := f.snapshot()
	paired := make([]bool, a.NumVertices())
	helps := func(u, v int32) bool {
		fork := f.forkOf(u)
		return piece[u] != piece[v] && (leaves == 3 || fork != f.forkOf(v) || f.degree[fork] > 3)
	}
	unpaired := func(v int32) bool { return isLeaf[v] && !paired[piece[v]] }
	a.joinNearest((leaves-1)/2, unpaired, helps, func(u, v int32) {
		f.closeCycle(u, v)
		paired[piece[u]] = true
		paired[piece[v]] = true
		leaves -= 2
	})
}

// closeLastPath joins the two ends, but not along a cut edge that joins them already.
func (a *augmenter) closeLastPath() {
	f := a.forest()
	isLeaf, leaves := f.leaves()
	source, target := a.Ends()
	helps := func(u, v int32) bool {
		e := f.incident[f.pieces.Find(u)]
		doubles := min(u, v) == min(source[e], target[e]) && max(u, v) == max(source[e], target[e])
		return f.pieces.Find(u) != f.pieces.Find(v) && (a.NumVertices() == 2 || !doubles)
	}
	a.joinNearest(leaves/2, func(v int32) bool { return isLeaf[v] }, helps, func(_, _ int32) {})
}
