// Package apps holds parallel graph algorithms for the simulated machine, composed from package kernel.
//
// Each takes any multigraph, ignores directions, and runs inside [maspar.Run]:
//
//	var cut []bool
//	report, err := maspar.Run(maspar.Config{}, func(m *maspar.Machine) {
//		cut = apps.CutEdges(apps.Load(m, g)).BlockOut()
//	})
//
// Reference: T.-s. Hsu, V. Ramachandran and N. Dean, "Implementation of Parallel Graph Algorithms on
// the MasPar", 1994, §4.2.
package apps

import (
	"math"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/maspar"
)

// Graph is a multigraph on the machine, with a virtual PE for each vertex and for each edge.
// The algorithms need every vertex active, and leave out any edge that is not.
type Graph struct {
	Vertices, Edges *maspar.Shape
	U, V            maspar.Int // each edge's ends
}

// Load copies g's edges from the front end. Its shapes are named "vertices" and "edges", by which
// a trace knows to draw them on the graph.
func Load(m *maspar.Machine, g *graph.Graph) Graph {
	size := m.CopyIn(g.NumVertices(), g.NumEdges())
	vertices, edges := m.Shape("vertices", size[0]), m.Shape("edges", size[1])
	source, target := g.Ends()
	return Graph{Vertices: vertices, Edges: edges, U: edges.BlockIn(source), V: edges.BlockIn(target)}
}

// withEnds returns the graph on the same PEs whose edges run from u to v.
func (g Graph) withEnds(u, v maspar.Int) Graph {
	return Graph{Vertices: g.Vertices, Edges: g.Edges, U: u, V: v}
}

// Keys returns whole numbers that compare as values do, for a machine that sorts integers.
// No value may be NaN.
func Keys(values []float64) []int64 {
	keys := make([]int64, len(values))
	for i, x := range values {
		keys[i] = int64(math.Float64bits(math.Abs(x)))
		if x < 0 {
			keys[i] = -keys[i]
		}
	}
	return keys
}
