package serial_test

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/testgraph"
)

func TestPageRankAndCommunitiesPassTheirCheckers(t *testing.T) {
	forAll(t, 30, 0, func(t *rapid.T, s sample) {
		damping := rapid.SampledFrom([]float64{0, 0.5, 0.85, 0.99}).Draw(t, "damping")
		resolution := rapid.Float64Range(0.2, 3).Draw(t, "resolution")
		rank := sure(serial.PageRank(ctx, s.Graph, damping, s.options()))
		must(t, check.PageRank(s.Graph, s.weights, damping, rank))
		p := sure(serial.Communities(ctx, s.Graph, resolution, s.options()))
		must(t, check.Communities(s.Graph, s.weights, resolution, p))
		again := sure(serial.Communities(ctx, s.Graph, resolution, s.options()))
		if !slices.Equal(again.Least, p.Least) {
			t.Fatalf("one seed gives both %v and %v", p.Least, again.Least)
		}
		source, target := s.Ends()
		within := func(e int) bool { return p.Least[source[e]] == p.Least[target[e]] && s.weights[e] > 0 }
		for _, part := range testgraph.Parts(s.Graph, nil, within) {
			if first := slices.Min(part); int(p.Least[first]) != first {
				t.Fatalf("%v is cut off from the rest of its community in %v", part, p.Least)
			}
		}
	})
}

func TestCommunitiesFindPlantedCliques(t *testing.T) {
	for _, size := range []int{6, 70} {
		const cliques = 10
		g := graph.New(cliques*size, nil, nil)
		for v := range g.NumVertices() {
			for u := v % cliques; u < v; u += cliques {
				g.AddEdge(u, v)
			}
		}
		for v := range cliques {
			g.AddEdge(v, (v+1)%cliques)
		}
		for v, least := range sure(serial.Communities(ctx, g, 1, serial.Options{Seed: 1})).Least {
			if int(least) != v%cliques {
				t.Fatalf("with cliques of %d, vertex %d is put with %d", size, v, least)
			}
		}
	}
}

func TestCommunitiesDoNotDependOnTheUnitOfWeight(t *testing.T) {
	triangles := graph.New(6, []int32{0, 1, 2, 3, 4, 5, 2}, []int32{1, 2, 0, 4, 5, 3, 3})
	for _, unit := range []float64{1e-200, 1, 1e200} {
		options := serial.Options{Weights: slices.Repeat([]float64{unit}, 7), Seed: 1}
		got := sure(serial.Communities(ctx, triangles, 1, options)).Least
		if !slices.Equal(got, []int32{0, 0, 0, 3, 3, 3}) {
			t.Errorf("with weights of %g, two joined triangles give %v", unit, got)
		}
	}
}
