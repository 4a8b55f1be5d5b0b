package serial

import (
	"context"

	"gonum.org/v1/gonum/graph/coloring"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/graph/gonumgraph"
)

// Colouring gives each vertex a colour, from 0, that none of its neighbours has. It ignores directions and
// self-loops. The method is greedy, so fewer colours might do.
//
// Cost: O(n(n + m)) time at worst.
//
// References: D. Brélaz, "New Methods to Color the Vertices of a Graph", 1979; for large graphs, D. J. A. Welsh and
// M. B. Powell, "An Upper Bound for the Chromatic Number of a Graph and Its Application to Timetabling Problems", 1967.
func Colouring(ctx context.Context, g *graph.Graph, o Options) ([]int32, error) {
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	// Gonum's DSatur is quadratic, and serves where it takes under a second.
	n := g.NumVertices()
	greedy := coloring.Dsatur
	if n*(n+g.NumEdges()) > 5_000_000 {
		greedy = coloring.WelshPowell
	}
	_, colours, _ := greedy(gonumgraph.Undirected(g, nil, nil), nil) // only a partial colouring can be refused
	colour := make([]int32, n)
	for v, c := range colours {
		colour[v] = int32(c)
	}
	return colour, nil
}
