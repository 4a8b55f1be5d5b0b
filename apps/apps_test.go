package apps_test

import (
	"math"
	"math/bits"
	"reflect"
	"runtime"
	"slices"
	"testing"

	"gonum.org/v1/gonum/graph/path"
	"gonum.org/v1/gonum/graph/simple"
	"gonum.org/v1/gonum/graph/topo"
	"pgregory.net/rapid"

	"github.com/netpad-go/netpad/apps"
	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/testgraph"
	"github.com/netpad-go/netpad/internal/testkit"
	"github.com/netpad-go/netpad/kernel"
	"github.com/netpad-go/netpad/maspar"
)

func TestMain(m *testing.M) { testkit.Main(m) }

func must(t rapid.TB, errs ...error) {
	t.Helper()
	for _, err := range errs {
		if err != nil {
			t.Fatal(err)
		}
	}
}

func simulate(t rapid.TB, pes int, g *graph.Graph, program func(apps.Graph)) maspar.Report {
	t.Helper()
	report, err := maspar.Run(maspar.Config{PEs: pes}, func(m *maspar.Machine) { program(apps.Load(m, g)) })
	must(t, err)
	return report
}

// forAll runs a property on the machine, for many graphs and machine sizes.
func forAll(t *testing.T, property func(t *rapid.T, g *graph.Graph, on apps.Graph)) {
	rapid.Check(t, func(t *rapid.T) {
		for _, limit := range []int{5, 12, 200} {
			g := testgraph.Multigraph(t, limit)
			simulate(t, testgraph.PEs(t), g, func(on apps.Graph) { property(t, g, on) })
		}
	})
}

// forGonum keeps the lightest of parallel edges and drops loops, and the edge skip.
func forGonum(g *graph.Graph, weights []float64, skip int) *simple.WeightedUndirectedGraph {
	out := simple.NewWeightedUndirectedGraph(0, math.Inf(1))
	for v := range g.NumVertices() {
		out.AddNode(simple.Node(v))
	}
	source, target := g.Ends()
	for e, u := range source {
		if old, _ := out.Weight(int64(u), int64(target[e])); e != skip && u != target[e] && weights[e] < old {
			out.SetWeightedEdge(simple.WeightedEdge{F: simple.Node(u), T: simple.Node(target[e]), W: weights[e]})
		}
	}
	return out
}

func TestConnectedComponents(t *testing.T) {
	forAll(t, func(t *rapid.T, g *graph.Graph, on apps.Graph) {
		component := apps.ConnectedComponents(on).BlockOut()
		must(t, check.ConnectedComponents(g, component), check.ConnectedComponents(g, serial.ConnectedComponents(g)))
		for _, nodes := range topo.ConnectedComponents(forGonum(g, make([]float64, g.NumEdges()), -1)) {
			least := nodes[0].ID()
			for _, node := range nodes {
				least = min(least, node.ID())
			}
			for _, node := range nodes {
				if got := component[node.ID()]; int64(got) != least {
					t.Fatalf("vertex %d is in component %d, and gonum says %d", node.ID(), got, least)
				}
			}
		}
	})
}

func TestInactiveEdgesAreLeftOut(t *testing.T) {
	forAll(t, func(t *rapid.T, g *graph.Graph, on apps.Graph) {
		source, target := g.Ends()
		half := g.NumEdges() / 2
		kept := graph.New(g.NumVertices(), source[:half], target[:half])
		on.Edges.Where(on.Edges.IProc().Below(int32(half)), func() {
			must(t, check.ConnectedComponents(kept, apps.ConnectedComponents(on).BlockOut()),
				check.CutEdges(kept, apps.CutEdges(on).BlockOut()[:half]),
				check.EarDecomposition(kept, apps.EarDecomposition(on).BlockOut()[:half]))
		})
	})
}

func TestSpanningForest(t *testing.T) {
	forAll(t, func(t *rapid.T, g *graph.Graph, on apps.Graph) {
		inForest, component := apps.SpanningForest(on)
		must(t, check.SpanningForest(g, inForest.BlockOut()), check.ConnectedComponents(g, component.BlockOut()),
			check.SpanningForest(g, serial.SpanningForest(g)))
	})
}

func TestMinimumSpanningForest(t *testing.T) {
	forAll(t, func(t *rapid.T, g *graph.Graph, on apps.Graph) {
		weights := testgraph.Weights(t, g.NumEdges())
		inForest := apps.MinimumSpanningForest(on, maspar.BlockIn(on.Edges, apps.Keys(weights))).BlockOut()
		must(t, check.MinimumSpanningForest(g, weights, inForest),
			check.MinimumSpanningForest(g, weights, serial.MinimumSpanningForest(g, weights)))
		total := 0.0
		for e, marked := range inForest {
			if marked {
				total += weights[e]
			}
		}
		if want := path.Kruskal(simple.NewWeightedUndirectedGraph(0, 0), forGonum(g, weights, -1)); total != want {
			t.Fatalf("the forest weighs %v, and gonum's %v", total, want)
		}
	})
}

func TestKeysKeepOrder(t *testing.T) {
	keys := apps.Keys([]float64{math.Inf(-1), -2.5, -1e-320, math.Copysign(0, -1), 0, 1e-320, 1, math.Inf(1)})
	if !slices.IsSorted(keys) || keys[3] != keys[4] || len(slices.Compact(keys)) != 7 {
		t.Errorf("keys %v", keys)
	}
}

func TestCutEdges(t *testing.T) {
	forAll(t, func(t *rapid.T, g *graph.Graph, on apps.Graph) {
		cut := apps.CutEdges(on).BlockOut()
		must(t, check.CutEdges(g, cut), check.CutEdges(g, serial.CutEdges(g)))
		if g.NumVertices() > 12 {
			return
		}
		pieces := func(without int) int {
			return len(topo.ConnectedComponents(forGonum(g, make([]float64, len(cut)), without)))
		}
		for e, marked := range cut {
			if marked != (pieces(e) > pieces(-1)) {
				t.Fatalf("edge %d is marked %v, and gonum disagrees", e, marked)
			}
		}
	})
}

func TestEarDecomposition(t *testing.T) {
	forAll(t, func(t *rapid.T, g *graph.Graph, on apps.Graph) {
		must(t, check.EarDecomposition(g, apps.EarDecomposition(on).BlockOut()))
		must(t, check.EarDecomposition(g, serial.EarDecomposition(g)))
	})
}

func TestStrongOrientation(t *testing.T) {
	forAll(t, func(t *rapid.T, g *graph.Graph, on apps.Graph) {
		r, c, strong := apps.StrongOrientation(on)
		reversed, cut := r.BlockOut(), c.BlockOut()
		serialReversed, serialCut, serialStrong := serial.StrongOrientation(g)
		must(t, check.StrongOrientation(g, reversed, cut, strong))
		must(t, check.StrongOrientation(g, serialReversed, serialCut, serialStrong))

		// Each cut edge parts one more strong component from the rest.
		directed := simple.NewDirectedGraph()
		for v := range g.NumVertices() {
			directed.AddNode(simple.Node(v))
		}
		source, target := g.Ends()
		for e, u := range source {
			if v := target[e]; u != v {
				if reversed[e] {
					u, v = v, u
				}
				directed.SetEdge(simple.Edge{F: simple.Node(u), T: simple.Node(v)})
			}
		}
		want := len(topo.ConnectedComponents(forGonum(g, make([]float64, len(cut)), -1))) + c.Count()
		if got := len(topo.TarjanSCC(directed)); got != want {
			t.Fatalf("gonum finds %d strong components, want %d", got, want)
		}
	})
}

func TestTreeRoutines(t *testing.T) {
	forAll(t, func(t *rapid.T, g *graph.Graph, on apps.Graph) {
		f := apps.RootedForest(on)
		down, up := f.TourPositions()
		parent := f.Parent.BlockOut()
		must(t, check.EulerTour(g, check.Tour{
			Parent:   parent,
			Preorder: f.Preorder.BlockOut(),
			Depth:    f.Depth.BlockOut(),
			Size:     f.Size.BlockOut(),
			Down:     down.BlockOut(),
			Up:       up.BlockOut(),
		}))

		values := apps.Keys(testgraph.Weights(t, g.NumVertices()))
		least := kernel.SubtreeMin(f.Forest, maspar.BlockIn(on.Vertices, values))
		must(t, check.SubtreeMin(g, parent, values, least.BlockOut()))

		a := on.Vertices.IProc()
		b := on.Vertices.Random(7).Int().Mod(on.Vertices.Const(int32(g.NumVertices())))
		ancestor := kernel.LowestCommonAncestor(f.Forest, a, b)
		must(t, check.LowestCommonAncestor(g, parent, a.BlockOut(), b.BlockOut(), ancestor.BlockOut()))
	})
}

func TestListRankingOfPaths(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := testgraph.Paths(t, 200)
		simulate(t, testgraph.PEs(t), g, func(on apps.Graph) {
			succ, followed := apps.Successors(on)
			methods := []func(maspar.Int) maspar.Int{kernel.ListRank, kernel.ListRankCREW, kernel.ListRankACU}
			for _, rank := range methods {
				must(t, check.ListRank(g, rank(succ).BlockOut(), followed))
			}
		})
	})
}

func TestHookingRoundsGrowAsLogN(t *testing.T) {
	for _, n := range []int{1 << 6, 1 << 10, 1 << 14} {
		line, star := graph.New(n, nil, nil), graph.New(n, nil, nil)
		for v := 1; v < n; v++ {
			line.AddEdge(v-1, v)
			star.AddEdge(n-1, v-1)
		}
		for name, g := range map[string]*graph.Graph{"path": line, "star": star, "random": testgraph.Random(n, n)} {
			report := simulate(t, 0, g, func(on apps.Graph) {
				apps.ConnectedComponents(on)
				apps.MinimumSpanningForest(on, on.Edges.Random(1))
			})
			for phase, rounds := range report.Rounds {
				if rounds > 2*bits.Len(uint(n)) {
					t.Errorf("%s took %d rounds on a %s of %d", phase, rounds, name, n)
				}
			}
		}
	}
}

func TestSameOnAnyNumberOfThreads(t *testing.T) {
	type outcome struct {
		report maspar.Report
		ears   []int32
		msf    []bool
	}
	g := testgraph.Random(70_000, 150_000)
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	var outcomes [2]outcome
	for i, threads := range []int{1, 5} {
		runtime.GOMAXPROCS(threads)
		o := &outcomes[i]
		o.report = simulate(t, 0, g, func(on apps.Graph) {
			weight := on.Edges.Random(1)
			o.ears, o.msf = apps.EarDecomposition(on).BlockOut(), apps.MinimumSpanningForest(on, weight).BlockOut()
			must(t, check.EarDecomposition(g, o.ears), check.MinimumSpanningForest(g, weight.BlockOut(), o.msf))
		})
	}
	if !reflect.DeepEqual(outcomes[0], outcomes[1]) {
		t.Errorf("1 and 5 threads differ; the reports are\n%+v\n%+v", outcomes[0].report, outcomes[1].report)
	}
}

func TestSerialSearchHasNoDepthLimit(t *testing.T) {
	const n = 1 << 20
	g := graph.New(n, nil, nil)
	for v := range n {
		g.AddEdge(v, (v+1)%n)
	}
	if slices.Contains(serial.CutEdges(g), true) {
		t.Error("a cycle has no cut edge")
	}
}

func BenchmarkSimulator(b *testing.B) {
	g := testgraph.Random(1<<20, 1<<22)
	weights := make([]float64, g.NumEdges())
	for e := range weights {
		weights[e] = float64(e * 7919 % 1000)
	}
	for name, program := range map[string]func(apps.Graph){
		"components": func(on apps.Graph) { apps.ConnectedComponents(on).BlockOut() },
		"msf": func(on apps.Graph) {
			apps.MinimumSpanningForest(on, maspar.BlockIn(on.Edges, apps.Keys(weights))).BlockOut()
		},
		"cut-edges": func(on apps.Graph) { apps.CutEdges(on).BlockOut() },
		"ears":      func(on apps.Graph) { apps.EarDecomposition(on).BlockOut() },
	} {
		b.Run(name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				b.ReportMetric(float64(simulate(b, 0, g, program).Iterations), "rounds")
			}
		})
	}
}
