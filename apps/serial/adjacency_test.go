package serial_test

import (
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"reflect"
	"runtime"
	"testing"

	"gonum.org/v1/gonum/graph/path"

	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/graph/gonumgraph"
	"github.com/netpad-go/netpad/internal/testgraph"
)

// drawWeights spreads the weights evenly over so many powers of ten.
func drawWeights(m int, decades float64) []float64 {
	random := rand.New(rand.NewPCG(3, 0))
	weights := make([]float64, m)
	for e := range weights {
		weights[e] = math.Pow(10, decades*(random.Float64()-0.5))
	}
	return weights
}

func TestLargeAnswersAreRightOnAnyNumberOfCores(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	const n, m = 15_000, 50_000
	isArc := make([]bool, m)
	for e := range isArc {
		isArc[e] = e%5 > 0
	}
	mixed := testgraph.Random(n, m)
	mixed.SetDirections(isArc)
	o := serial.Options{Weights: drawWeights(m, 1), Seed: 5}
	type answers struct {
		route     serial.Route
		search    serial.Search
		strong    serial.Condensation
		rank      []float64
		core      []int32
		partition serial.Partition
	}
	for _, g := range []*graph.Graph{testgraph.Random(n, m), mixed} {
		on := func(cores int) answers {
			runtime.GOMAXPROCS(cores)
			return answers{
				sure(serial.ShortestPath(ctx, g, 1, 2, o)),
				sure(serial.BreadthFirstOrder(ctx, g, 1, o)),
				sure(serial.StronglyConnectedComponents(ctx, g, o)),
				sure(serial.PageRank(ctx, g, 0.85, o)),
				sure(serial.CoreNumbers(ctx, g, serial.InNeighbours, o)),
				sure(serial.Communities(ctx, g, 1, o)),
			}
		}
		a := on(3)
		must(t, check.ShortestPath(g, o.Weights, 1, 2, a.route))
		must(t, check.BreadthFirstOrder(g, 1, a.search))
		must(t, check.StronglyConnectedComponents(g, a.strong))
		must(t, check.PageRank(g, o.Weights, 0.85, a.rank))
		must(t, check.CoreNumbers(g, serial.InNeighbours, a.core))
		must(t, check.Communities(g, o.Weights, 1, a.partition))
		if !reflect.DeepEqual(a, on(1)) {
			t.Error("one core and three give different answers")
		}
	}
}

func TestWeightsOfVeryDifferentSizes(t *testing.T) {
	g := testgraph.Random(500, 900)
	for _, decades := range []float64{0, 1, 6, 30, 600} {
		o := serial.Options{Weights: drawWeights(g.NumEdges(), decades)}
		view := gonumgraph.Directed(g, o.Weights, math.Min)
		tree := path.DijkstraFrom(view.Node(0), view)
		for goal := 0; goal < g.NumVertices(); goal += 25 {
			r := sure(serial.ShortestPath(ctx, g, 0, goal, o))
			must(t, check.ShortestPath(g, o.Weights, 0, goal, r))
			if want := tree.WeightTo(int64(goal)); r.Distance[goal] != want {
				t.Errorf("over %v decades, %d is %v away, want %v", decades, goal, r.Distance[goal], want)
			}
		}
		must(t, check.PageRank(g, o.Weights, 0.99, sure(serial.PageRank(ctx, g, 0.99, o))))
		must(t, check.Communities(g, o.Weights, 1, sure(serial.Communities(ctx, g, 1, o))))
	}
}

func TestLongRunsStopOnTheWay(t *testing.T) {
	const n = 100_000
	g := graph.New(n+1, nil, nil)
	for v := range n - 1 {
		g.AddEdge(v, v+1)
	}
	for name, run := range map[string]func(context.Context, serial.Options) error{
		"path":  func(c context.Context, o serial.Options) error { return failure(serial.ShortestPath(c, g, 0, n, o)) },
		"rank":  func(c context.Context, o serial.Options) error { return failure(serial.PageRank(c, g, 0.85, o)) },
		"cores": func(c context.Context, o serial.Options) error { return failure(serial.CoreNumbers(c, g, 0, o)) },
		"group": func(c context.Context, o serial.Options) error { return failure(serial.Communities(c, g, 1, o)) },
	} {
		running, cancel := context.WithCancel(t.Context())
		err := run(running, serial.Options{Progress: func(float64) { cancel() }})
		if !errors.Is(err, context.Canceled) {
			t.Errorf("%s: got %v", name, err)
		}
		cancel()
	}
}
