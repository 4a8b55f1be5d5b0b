package serial

import (
	"cmp"
	"context"
	"slices"

	gonum "gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/iterator"
	"gonum.org/v1/gonum/graph/traverse"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/graph/gonumgraph"
)

// DepthFirstOrder lists the vertices in the preorder of a depth-first search from start, and then from each vertex
// that is left. It tries neighbours in vertex order, and does not recurse. For the empty graph, start is 0.
//
// Cost: O(n + m log m) time at worst.
func DepthFirstOrder(ctx context.Context, g *graph.Graph, start int, o Options) (Search, error) {
	if err := cmp.Or(requireStart(g, start), ctx.Err()); err != nil {
		return Search{}, err
	}
	view := gonumgraph.Directed(g, nil, nil)
	r := newSearchRecorder(g.NumVertices())
	walker := traverse.DepthFirst{Visit: r.visit, Traverse: r.follow}
	for _, root := range verticesFrom(g, int32(start)) {
		if !r.visited[root] {
			walker.Walk(lastFirst{view}, view.Node(int64(root)), nil)
		}
	}
	return r.Search, nil
}

// lastFirst lists neighbours backwards, since gonum stacks them all and so takes the last first.
type lastFirst struct{ gonum.Graph }

func (g lastFirst) From(id int64) gonum.Nodes {
	neighbours := gonum.NodesOf(g.Graph.From(id))
	slices.Reverse(neighbours)
	return iterator.NewOrderedNodes(neighbours)
}
