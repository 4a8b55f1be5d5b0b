package testgraph

import (
	"math/rand/v2"

	"pgregory.net/rapid"

	"github.com/netpad-go/netpad/graph"
)

// NearlyPlanar draws a connected planar graph of 3 to limit vertices, and adds up to extra random edges.
// The planar part is a spanning tree and a random share of the other edges of a random triangulation.
func NearlyPlanar(t *rapid.T, limit, extra int) *graph.Graph {
	n := rapid.IntRange(3, limit).Draw(t, "vertices")
	share := rapid.IntRange(0, 10).Draw(t, "tenths kept")
	random := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
	edges := [][2]int{{0, 1}}
	outline := []int{0, 1}
	for v := 2; v < n; v++ { // v covers a stretch of the outline
		first := random.IntN(len(outline) - 1)
		last := min(first+1+random.IntN(3), len(outline)-1)
		treeEdge := first + random.IntN(last-first+1)
		for i := first; i <= last; i++ {
			if i == treeEdge || random.IntN(10) < share {
				edges = append(edges, [2]int{outline[i], v})
			}
		}
		outline = append(append(outline[:first+1:first+1], v), outline[last:]...)
	}
	for range rapid.IntRange(0, extra).Draw(t, "extra edges") {
		edges = append(edges, [2]int{random.IntN(n), random.IntN(n)})
	}
	return build(t, n, edges, random)
}
