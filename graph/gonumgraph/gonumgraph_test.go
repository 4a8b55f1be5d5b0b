package gonumgraph_test

import (
	"fmt"
	"math"
	"slices"
	"testing"

	gonum "gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/path"
	"pgregory.net/rapid"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/graph/gonumgraph"
	"github.com/netpad-go/netpad/internal/testgraph"
	"github.com/netpad-go/netpad/internal/testkit"
)

func TestMain(m *testing.M) { testkit.Main(m) }

func Example() {
	// Two roads join 0 and 1, and the shorter counts.
	g := graph.New(3, []int32{0, 0, 1, 0}, []int32{1, 1, 2, 2})
	roads := gonumgraph.Undirected(g, []float64{5, 2, 1, 4}, math.Min)
	fmt.Println(path.DijkstraFromTo(roads.Node(0), roads.Node(2), roads))
	// Output: [0 1 2] 3
}

func ids(nodes gonum.Nodes) (list []int64) {
	for _, node := range gonum.NodesOf(nodes) {
		list = append(list, node.ID())
	}
	return list
}

func TestViewsHoldTheMergedEdges(t *testing.T) {
	add := func(a, b float64) float64 { return a + b }
	rapid.Check(t, func(t *rapid.T) {
		g := testgraph.Multigraph(t, 9)
		g.Directed = rapid.Bool().Draw(t, "directed")
		weights := testgraph.Weights(t, g.NumEdges())
		source, target := g.Ends()
		directed := gonumgraph.Directed(g, weights, add)
		undirected := gonumgraph.Undirected(g, weights, add)
		for view, bothWays := range map[gonum.Weighted]bool{directed: !g.Directed, undirected: true} {
			want := map[[2]int64]float64{}
			for e, w := range weights {
				if u, v := int64(source[e]), int64(target[e]); u != v {
					want[[2]int64{u, v}] += w
					if bothWays {
						want[[2]int64{v, u}] += w
					}
				}
			}
			for u := int64(-1); u <= int64(g.NumVertices()); u++ {
				var from []int64
				for v := int64(-1); v <= int64(g.NumVertices()); v++ {
					weight, joined := want[[2]int64{u, v}]
					_, back := want[[2]int64{v, u}]
					found := (view.Edge(u, v) != nil) == joined && view.HasEdgeBetween(u, v) == (joined || back)
					if !found || joined && view.WeightedEdge(u, v).Weight() != weight {
						t.Fatalf("from %d to %d is %v, want %v", u, v, view.Edge(u, v), weight)
					}
					if joined {
						from = append(from, v)
					}
					if directed.HasEdgeFromTo(u, v) != slices.Contains(ids(directed.To(v)), u) {
						t.Fatalf("into %d come %v", v, ids(directed.To(v)))
					}
				}
				if got := ids(view.From(u)); !slices.Equal(got, from) {
					t.Fatalf("from %d lead %v, want %v", u, got, from)
				}
			}
		}
	})
}
