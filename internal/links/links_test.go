package links_test

import (
	"maps"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/links"
	"github.com/netpad-go/netpad/internal/testgraph"
	"github.com/netpad-go/netpad/internal/testkit"
)

func TestMain(m *testing.M) { testkit.Main(m) }

func weighted(t *rapid.T) *graph.Graph {
	g := testgraph.Multigraph(t, 6)
	testgraph.Direct(t, g)
	g.Edges.Put(graph.FloatColumn("weight", testgraph.Weights(t, g.NumEdges())))
	return g
}

// lightest gives the least weight from each vertex to each other that an edge leads to.
func lightest(g *graph.Graph) map[[2]int32]float64 {
	least := map[[2]int32]float64{}
	source, target := g.Ends()
	for e, w := range g.Edges.Column("weight").Floats() {
		for i, way := range [][2]int32{{source[e], target[e]}, {target[e], source[e]}} {
			old, known := least[way]
			if way[0] != way[1] && (i == 0 || !g.Directions().IsArc(e)) && (!known || w < old) {
				least[way] = w
			}
		}
	}
	return least
}

func TestSimpleAndAsArcsKeepEveryDistance(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := weighted(t)
		want := lightest(g)
		edges := links.Simple(g, g.Edges.Column("weight"))
		arcs := links.AsArcs(g)
		if !maps.Equal(lightest(links.WithEdges(g, edges)), want) || !maps.Equal(lightest(arcs), want) {
			t.Fatalf("the edges %v change a distance, or the arcs do", edges)
		}
		if arcs.NumArcs() != arcs.NumEdges() {
			t.Fatal("an undirected edge is left")
		}
		for i := range edges {
			if maps.Equal(lightest(links.WithEdges(g, slices.Delete(slices.Clone(edges), i, i+1))), want) {
				t.Fatalf("edge %d is not needed", edges[i])
			}
		}
	})
}

func TestSimplifiedClosesNoWay(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := weighted(t)
		simple := g.Simplified("weight")
		before, after := lightest(g), lightest(simple)
		oneWay := false
		for way := range before {
			_, back := before[[2]int32{way[1], way[0]}]
			oneWay = oneWay || !back
			if _, open := after[way]; !open {
				t.Fatalf("the way %v is closed", way)
			}
		}
		if simple.Directed && len(after) != len(before) || links.HasOneWay(g) != oneWay {
			t.Fatalf("the ways were %v, and are %v", before, after)
		}
	})
}

func TestOppositesArePairedOneToOne(t *testing.T) {
	g := graph.New(4, []int32{0, 0, 1, 1, 1, 2, 2, 3, 3}, []int32{1, 1, 0, 0, 2, 1, 3, 2, 3})
	g.Directed = true
	weight := graph.IntColumn("weight", []int64{5, 9, 2, 5, 1, 1, 1, 1, 1})
	g.Edges.Put(graph.TextColumn("oneway", []string{"", "", "", "False", "", "", "True", "True", ""}))
	if got, want := links.Opposites(g, weight), []int32{0, 2, 2, 0, 4, 4, 6, 7, 8}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestMostlyOppositeJudgesALargeGraphByASample(t *testing.T) {
	for twoWay, want := range map[int]bool{25_000: false, 45_000: true} {
		g := testgraph.Random(50_000, 100_000)
		g.Directed = true
		for e := range twoWay {
			source, target := g.Ends()
			g.AddEdge(int(target[e]), int(source[e]))
		}
		if links.MostlyOpposite(g) != want {
			t.Errorf("with %d pairs, want %v", twoWay, want)
		}
	}
}
