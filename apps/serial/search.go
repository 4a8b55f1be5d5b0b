package serial

import (
	"slices"

	gonum "gonum.org/v1/gonum/graph"

	"github.com/netpad-go/netpad/graph"
)

// Search is the record of a traversal.
type Search struct {
	Order         []int32 // the vertices as they were visited
	Parent, Depth []int32 // a root has the parent −1
}

// verticesFrom lists start, and then the other vertices in order.
func verticesFrom(g *graph.Graph, start int32) []int32 {
	roots := identity(g.NumVertices())
	if len(roots) > 0 {
		copy(roots[1:], roots[:start])
		roots[0] = start
	}
	return roots
}

// searchRecorder fills a Search from the callbacks of one of gonum's traversals.
type searchRecorder struct {
	Search
	visited []bool
}

func newSearchRecorder(n int) *searchRecorder {
	s := Search{Order: make([]int32, 0, n), Parent: slices.Repeat([]int32{none}, n), Depth: make([]int32, n)}
	return &searchRecorder{s, make([]bool, n)}
}

func (r *searchRecorder) visit(node gonum.Node) {
	r.visited[node.ID()] = true
	r.Order = append(r.Order, int32(node.ID()))
}

// follow may be called for several edges to one vertex. The last is the one that reaches it.
func (r *searchRecorder) follow(e gonum.Edge) bool {
	u := e.From().ID()
	v := e.To().ID()
	if r.visited[v] {
		return false
	}
	r.Parent[v] = int32(u)
	r.Depth[v] = r.Depth[u] + 1
	return true
}

// requireStart lets a search of the empty graph start at 0.
func requireStart(g *graph.Graph, start int) error {
	if start == 0 {
		return nil
	}
	return requireVertices(g, start)
}

// TreeEdges marks the first edge that leads to each vertex from its parent. g must be the graph that was searched.
func (s Search) TreeEdges(g *graph.Graph) []bool {
	inTree := make([]bool, g.NumEdges())
	reached := make([]bool, g.NumVertices())
	source, target := g.Ends()
	directions := g.Directions()
	for e, u := range source {
		v := target[e]
		if !directions.IsArc(e) && s.Parent[u] == v {
			u, v = v, u
		}
		if s.Parent[v] == u && !reached[v] {
			inTree[e] = true
			reached[v] = true
		}
	}
	return inTree
}
