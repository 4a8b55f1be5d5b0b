package testgraph

import (
	"math/rand/v2"
	"slices"

	"pgregory.net/rapid"

	"github.com/netpad-go/netpad/graph"
)

// Glued draws a biconnected multigraph of about limit vertices at most, with separation pairs nested in one another.
// It keeps replacing an edge by a path, a parallel pair or the rest of a wheel.
func Glued(t *rapid.T, limit int) *graph.Graph {
	size := rapid.IntRange(3, limit).Draw(t, "vertices")
	random := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
	n := 2
	edges := [][2]int{{0, 1}, {0, 1}}
	for n < size {
		e := random.IntN(len(edges))
		u, v := edges[e][0], edges[e][1]
		switch kind := random.IntN(5); kind {
		case 0:
			edges = append(edges, edges[e])
		case 1, 2:
			edges[e] = [2]int{u, n}
			n++
			edges = append(edges, [2]int{n - 1, v})
		default:
			hub := n
			edges[e] = [2]int{u, hub}
			n++
			for range kind - 2 {
				edges = append(edges, [2]int{u, n}, [2]int{hub, n})
				u = n
				n++
			}
			edges = append(edges, [2]int{u, v}, [2]int{hub, v})
		}
	}
	for range rapid.IntRange(0, 2).Draw(t, "extra edges") {
		edges = append(edges, [2]int{random.IntN(n), random.IntN(n)})
	}
	return build(t, n, edges, random)
}

// Parts returns the components of the vertices and edges that are kept, by brute force. A nil test keeps all.
func Parts(g *graph.Graph, keepVertex, keepEdge func(int) bool) (parts [][]int) {
	kept := func(keep func(int) bool, i int) bool { return keep == nil || keep(i) }
	adjacency := g.Adjacency()
	seen := make([]bool, g.NumVertices())
	for root := range seen {
		if seen[root] || !kept(keepVertex, root) {
			continue
		}
		part := []int{root}
		seen[root] = true
		for at := 0; at < len(part); at++ {
			neighbours, edges := adjacency.At(part[at])
			for i, v := range neighbours {
				if !seen[v] && kept(keepVertex, int(v)) && kept(keepEdge, int(edges[i])) {
					seen[v] = true
					part = append(part, int(v))
				}
			}
		}
		slices.Sort(part)
		parts = append(parts, part)
	}
	return parts
}
