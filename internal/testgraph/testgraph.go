// Package testgraph draws awkward multigraphs for property tests.
package testgraph

import (
	"math/rand/v2"

	"pgregory.net/rapid"

	"github.com/netpad-go/netpad/graph"
)

// Multigraph draws a graph of up to limit vertices. It mixes paths, stars, trees and cycles with random edges,
// loops, parallel edges and isolated vertices, and may shuffle the vertices, edges and directions.
func Multigraph(t *rapid.T, limit int) *graph.Graph {
	n := rapid.IntRange(0, limit).Draw(t, "vertices")
	random := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
	var edges [][2]int
	for first := 0; first < n; {
		size := n - first - rapid.IntRange(0, n-first-1).Draw(t, "left over")
		shape := rapid.SampledFrom([]string{"path", "star", "tree", "cycle", "isolated"}).Draw(t, "shape")
		for v := first + 1; v < first+size && shape != "isolated"; v++ {
			switch shape {
			case "star":
				edges = append(edges, [2]int{first, v})
			case "tree":
				edges = append(edges, [2]int{first + random.IntN(v-first), v})
			default:
				edges = append(edges, [2]int{v - 1, v})
			}
		}
		if shape == "cycle" {
			edges = append(edges, [2]int{first + size - 1, first})
		}
		first += size
	}
	for range rapid.IntRange(0, 2*n).Draw(t, "extra edges") {
		switch u, kind := random.IntN(n), random.IntN(8); {
		case kind == 0:
			edges = append(edges, [2]int{u, u})
		case kind == 1 && len(edges) > 0:
			edges = append(edges, edges[random.IntN(len(edges))])
		default:
			edges = append(edges, [2]int{u, random.IntN(n)})
		}
	}
	return build(t, n, edges, random)
}

// Paths draws a graph of up to limit vertices whose components are all paths.
func Paths(t *rapid.T, limit int) *graph.Graph {
	n := rapid.IntRange(0, limit).Draw(t, "vertices")
	breaks := rapid.IntRange(0, 10).Draw(t, "breaks in 20")
	random := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
	var edges [][2]int
	for v := 1; v < n; v++ {
		if random.IntN(20) >= breaks {
			edges = append(edges, [2]int{v - 1, v})
		}
	}
	return build(t, n, edges, random)
}

func build(t *rapid.T, n int, edges [][2]int, random *rand.Rand) *graph.Graph {
	name := func(v int) int { return v }
	if rapid.Bool().Draw(t, "shuffled") {
		names := random.Perm(n)
		name = func(v int) int { return names[v] }
		random.Shuffle(len(edges), func(i, j int) { edges[i], edges[j] = edges[j], edges[i] })
	}
	flip := rapid.Bool().Draw(t, "flipped")
	g := graph.New(n, nil, nil)
	for _, ends := range edges {
		if flip && random.IntN(2) == 0 {
			ends[0], ends[1] = ends[1], ends[0]
		}
		g.AddEdge(name(ends[0]), name(ends[1]))
	}
	return g
}

// Direct makes g undirected, directed or, most often, mixed. A mixed graph's column may have empty cells.
func Direct(t *rapid.T, g *graph.Graph) {
	kind := rapid.SampledFrom([]string{"mixed", "mixed", "directed", "undirected"}).Draw(t, "directions")
	g.Directed = kind != "undirected"
	if kind != "mixed" {
		return
	}
	cells := []graph.Value{graph.BoolValue(false), graph.BoolValue(true), {}}
	random := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "direction seed"), 0))
	column := graph.NewColumn(graph.DirectedColumn, graph.Bool, g.NumEdges())
	for e := range g.NumEdges() {
		column.Set(e, cells[random.IntN(len(cells))])
	}
	g.Edges.Put(column)
}

// Weights draws m weights, negative ones and ties among them.
func Weights(t *rapid.T, m int) []float64 {
	spread := rapid.SampledFrom([]int{1, 3, 1000}).Draw(t, "distinct weights")
	random := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "weight seed"), 0))
	weights := make([]float64, m)
	for e := range weights {
		weights[e] = float64(random.IntN(spread)-spread/2) / 4
	}
	return weights
}

// PEs draws a machine size: fewer PEs than a test graph has vertices, about as many, or far more.
func PEs(t *rapid.T) int {
	return rapid.SampledFrom([]int{1, 2, 7, 12, 16, 64, 100, 16384}).Draw(t, "PEs")
}

// Random returns m edges with independent uniform ends, for tests and benchmarks that need a large graph.
func Random(n, m int) *graph.Graph {
	random := rand.New(rand.NewPCG(1994, 0))
	source := make([]int32, m)
	target := make([]int32, m)
	for e := range m {
		source[e] = random.Int32N(int32(n))
		target[e] = random.Int32N(int32(n))
	}
	return graph.New(n, source, target)
}
