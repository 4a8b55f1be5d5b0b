package serial_test

import (
	"context"
	"errors"
	"math"
	"slices"
	"strings"
	"testing"

	gonum "gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/community"
	gonumnetwork "gonum.org/v1/gonum/graph/network"
	"gonum.org/v1/gonum/graph/simple"
	"gonum.org/v1/gonum/graph/topo"
	"pgregory.net/rapid"

	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/graph/gonumgraph"
	"github.com/netpad-go/netpad/internal/links"
	"github.com/netpad-go/netpad/internal/testgraph"
	"github.com/netpad-go/netpad/internal/testkit"
)

func TestMain(m *testing.M) { testkit.Main(m) }

// sample is a small multigraph, directed, undirected or mixed, with at least two vertices.
type sample struct {
	*graph.Graph
	weights  []float64
	from, to int // different
}

func (s sample) options() serial.Options { return serial.Options{Weights: s.weights, Seed: 7} }

var ctx = context.Background()

// sure returns the answer to a call whose input is sound.
func sure[A any](answer A, err error) A {
	if err != nil {
		panic(err)
	}
	return answer
}

// forAll draws weights from least to 4, in whole numbers.
func forAll(t *testing.T, limit, least int, test func(*rapid.T, sample)) {
	rapid.Check(t, func(t *rapid.T) {
		for range 3 {
			g := testgraph.Multigraph(t, limit)
			if g.NumVertices() < 2 {
				continue
			}
			testgraph.Direct(t, g)
			order := rapid.Permutation(testgraph.Indices(g.NumVertices())).Draw(t, "ends")
			s := sample{Graph: g, from: order[0], to: order[1]}
			for _, w := range rapid.SliceOfN(rapid.IntRange(least, 4), g.NumEdges(), g.NumEdges()).Draw(t, "weights") {
				s.weights = append(s.weights, float64(w))
			}
			test(t, s)
		}
	})
}

func must(t rapid.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// steps calls take for each edge that can be travelled from u, self-loops included.
func (s sample) steps(u int32, take func(v int32, e int)) {
	source, target := s.Ends()
	for e := range source {
		if source[e] == u {
			take(target[e], e)
		} else if target[e] == u && !s.Directions().IsArc(e) {
			take(source[e], e)
		}
	}
}

// shortest lists the shortest paths that repeat no vertex, each as its vertices and its edges.
func (s sample) shortest(from, to int32) (length float64, vertices [][]int32, edges [][]int) {
	length = math.Inf(1)
	var extend func(stops []int32, used []int, sum float64)
	extend = func(stops []int32, used []int, sum float64) {
		if u := stops[len(stops)-1]; u != to {
			s.steps(u, func(v int32, e int) {
				if !slices.Contains(stops, v) {
					extend(append(stops, v), append(used, e), sum+s.weights[e])
				}
			})
		} else if sum <= length {
			if sum < length {
				length = sum
				vertices = nil
				edges = nil
			}
			vertices = append(vertices, slices.Clone(stops))
			edges = append(edges, slices.Clone(used))
		}
	}
	extend([]int32{from}, nil, 0)
	return length, vertices, edges
}

func (s sample) reaches(from, to int32) bool {
	_, paths, _ := s.shortest(from, to)
	return len(paths) > 0
}

func near(a, b float64) bool { return math.Abs(a-b) <= 1e-9*(1+math.Abs(b)) }

// What is not done by gonum must still agree with it, where it applies: on simple graphs.
func TestAgreementWithGonum(t *testing.T) {
	forAll(t, 20, 1, func(t *rapid.T, s sample) {
		s.Edges.Put(graph.FloatColumn("weight", s.weights))
		g := s.Simplified("weight")
		if g.NumEdges() == 0 {
			return
		}
		weights := g.Edges.Column("weight").Floats()
		view := gonumgraph.Directed(g, weights, func(a, b float64) float64 { return a + b })
		rank := sure(serial.PageRank(ctx, g, 0.85, serial.Options{Weights: weights}))
		theirRank := gonumnetwork.PageRankSparse(view, 0.85, 1e-11)
		central := sure(serial.Betweenness(ctx, g, serial.Options{})).OfVertex
		theirCentral := gonumnetwork.Betweenness(view)
		groups := make([][]gonum.Node, 2)
		group := make([]int32, len(rank))
		for v := range int64(len(rank)) {
			if !g.Directed {
				central[v] *= 2
			}
			if !near(rank[v], theirRank[v]) || !near(central[v], theirCentral[v]) {
				t.Fatalf("vertex %d has %v and %v, want %v and %v",
					v, rank[v], central[v], theirRank[v], theirCentral[v])
			}
			group[v] = int32(v % 2)
			groups[v%2] = append(groups[v%2], simple.Node(v))
		}
		if g.Mixed() {
			g = links.AsArcs(g)
			weights = g.Edges.Column("weight").Floats()
		}
		if got, want := serial.Modularity(g, weights, 1.5, group), community.Q(view, groups, 1.5); !near(got, want) {
			t.Fatalf("the modularity is %v, want %v", got, want)
		}
		core := sure(serial.CoreNumbers(ctx, g, serial.AllNeighbours, serial.Options{}))
		_, shells := topo.DegeneracyOrdering(gonumgraph.Undirected(g, nil, nil))
		for k, shell := range shells {
			if slices.ContainsFunc(shell, func(v gonum.Node) bool { return int(core[v.ID()]) != k }) {
				t.Fatalf("the cores are %v, want %v", core, shells)
			}
		}
	})
}

func failure[A any](_ A, err error) error { return err }

func TestBadInputGetsAnError(t *testing.T) {
	g := graph.New(3, []int32{0, 1}, []int32{1, 2})
	weighing := func(weights ...float64) serial.Options { return serial.Options{Weights: weights} }
	for says, err := range map[string]error{
		"no vertex 4":       failure(serial.ShortestPath(ctx, g, 0, 3, serial.Options{})),
		"no vertex 0":       failure(serial.MaximumFlow(ctx, g, -1, 2, serial.Options{})),
		"no vertex 5":       failure(serial.BreadthFirstOrder(ctx, g, 4, serial.Options{})),
		"no vertex 6":       failure(serial.DepthFirstOrder(ctx, g, 5, serial.Options{})),
		"must be different": failure(serial.MaximumFlow(ctx, g, 1, 1, serial.Options{})),
		"1 weights for 2":   failure(serial.Statistics(ctx, g, weighing(1))),
		"edge 2 weighs NaN": failure(serial.ShortestPath(ctx, g, 0, 2, weighing(1, math.NaN()))),
		"edge 1 weighs -1":  failure(serial.Distances(ctx, g, weighing(-1, 1))),
		"edge 2 weighs 0":   failure(serial.Betweenness(ctx, g, weighing(1, 0))),
		"rounding":          failure(serial.Betweenness(ctx, g, weighing(1, 1e-15))),
		"too large":         failure(serial.PageRank(ctx, g, 0.85, weighing(1e308, 1e308))),
		"damping":           failure(serial.PageRank(ctx, g, 1, serial.Options{})),
		"resolution":        failure(serial.Communities(ctx, g, math.NaN(), serial.Options{})),
		"kind of neighbour": failure(serial.CoreNumbers(ctx, g, 3, serial.Options{})),
	} {
		if err == nil || !strings.Contains(err.Error(), says) {
			t.Errorf("got %v, want %q", err, says)
		}
	}
}

func TestAnEndedContextStopsEveryAlgorithm(t *testing.T) {
	g := graph.New(3, []int32{0, 1}, []int32{1, 2})
	ended, cancel := context.WithCancel(t.Context())
	cancel()
	for i, err := range []error{
		failure(serial.ShortestPath(ended, g, 0, 1, serial.Options{})),
		failure(serial.MaximumFlow(ended, g, 0, 1, serial.Options{})),
		failure(serial.BreadthFirstOrder(ended, g, 0, serial.Options{})),
		failure(serial.DepthFirstOrder(ended, g, 0, serial.Options{})),
		failure(serial.StronglyConnectedComponents(ended, g, serial.Options{})),
		failure(serial.TopologicalOrder(ended, g, serial.Options{})),
		failure(serial.Colouring(ended, g, serial.Options{})),
		failure(serial.Betweenness(ended, g, serial.Options{})),
		failure(serial.PageRank(ended, g, 0.85, serial.Options{})),
		failure(serial.CoreNumbers(ended, g, serial.AllNeighbours, serial.Options{})),
		failure(serial.Communities(ended, g, 1, serial.Options{})),
		failure(serial.Statistics(ended, g, serial.Options{})),
		failure(serial.Distances(ended, g, serial.Options{})),
		failure(serial.Planarity(ended, g, serial.Options{})),
		failure(serial.TriconnectedComponents(ended, g, serial.Options{})),
		failure(serial.Augmentation(ended, g, serial.Options{})),
	} {
		if !errors.Is(err, context.Canceled) {
			t.Errorf("case %d: got %v", i, err)
		}
	}
}
