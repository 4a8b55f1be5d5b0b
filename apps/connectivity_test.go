package apps_test

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/netpad-go/netpad/apps"
	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/testgraph"
)

func TestBiconnectedComponents(t *testing.T) {
	forAll(t, func(t *rapid.T, g *graph.Graph, on apps.Graph) {
		block, articulation := apps.BiconnectedComponents(on)
		must(t, check.BiconnectedComponents(g, block.BlockOut(), articulation.BlockOut()))
		serialBlock, serialArticulation := serial.BiconnectedComponents(g)
		if !slices.Equal(serialBlock, block.BlockOut()) || !slices.Equal(serialArticulation, articulation.BlockOut()) {
			t.Fatalf("depth-first search gives %v and %v", serialBlock, serialArticulation)
		}
	})
}

func TestOpenEarDecomposition(t *testing.T) {
	forAll(t, func(t *rapid.T, g *graph.Graph, on apps.Graph) {
		must(t, check.OpenEarDecomposition(g, apps.OpenEarDecomposition(on).BlockOut()))
		must(t, check.OpenEarDecomposition(g, serial.OpenEarDecomposition(g)))
	})
}

func TestSTNumbering(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		for _, limit := range []int{6, 12, 100} {
			g := testgraph.Multigraph(t, limit)
			n := g.NumVertices()
			if n < 2 {
				continue
			}
			order := rapid.Permutation(testgraph.Indices(n)).Draw(t, "order")
			s, last := order[0], order[n-1]
			for i := range rapid.SampledFrom([]int{0, n - 1, n - 1}).Draw(t, "edges of a path from s to t") {
				g.AddEdge(order[i], order[i+1])
			}
			verify := func(number []int32, obstacle *apps.Obstacle) {
				if obstacle != nil {
					must(t, check.NoSTNumbering(g, s, last, obstacle.Stranded, obstacle.InTheWay))
				} else {
					must(t, check.STNumbering(g, s, last, number))
				}
			}
			verify(serial.STNumbering(g, s, last))
			simulate(t, testgraph.PEs(t), g, func(on apps.Graph) {
				if number, obstacle := apps.STNumbering(on, s, last); obstacle != nil {
					verify(nil, obstacle)
				} else {
					verify(number.BlockOut(), nil)
				}
			})
		}
	})
}

func TestThreeEdgeConnectedComponents(t *testing.T) {
	forAll(t, func(t *rapid.T, g *graph.Graph, on apps.Graph) {
		component := apps.ThreeEdgeConnectedComponents(on, rapid.Uint64().Draw(t, "bits")).BlockOut()
		must(t, check.ThreeEdgeConnectedComponents(g, component))
		must(t, check.ThreeEdgeConnectedComponents(g, serial.ThreeEdgeConnectedComponents(g)))
	})
}
