package serial

import (
	"cmp"
	"context"

	"gonum.org/v1/gonum/graph/traverse"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/graph/gonumgraph"
)

// BreadthFirstOrder lists the vertices outwards from start, nearest first, and then searches from each vertex
// that is left, so that all are visited. It tries neighbours in vertex order. For the empty graph, start is 0.
//
// Cost: O(n + m log m) time at worst.
func BreadthFirstOrder(ctx context.Context, g *graph.Graph, start int, o Options) (Search, error) {
	if err := cmp.Or(requireStart(g, start), ctx.Err()); err != nil {
		return Search{}, err
	}
	return breadthFirst(g, int32(start)), nil
}

func breadthFirst(g *graph.Graph, start int32) Search {
	view := gonumgraph.Directed(g, nil, nil)
	r := newSearchRecorder(g.NumVertices())
	walker := traverse.BreadthFirst{Visit: r.visit, Traverse: r.follow}
	for _, root := range verticesFrom(g, start) {
		if !r.visited[root] {
			walker.Walk(view, view.Node(int64(root)), nil)
		}
	}
	return r.Search
}
