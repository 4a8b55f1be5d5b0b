package native

import (
	"math"
	"math/rand/v2"
	"runtime"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/testgraph"
	"github.com/netpad-go/netpad/internal/testkit"
)

func TestMain(m *testing.M) { testkit.Main(m) }

// shareOut sets the grain and the number of threads, and returns what puts them back.
func shareOut(size, threads int) (restore func()) {
	oldSize := grain
	oldThreads := runtime.GOMAXPROCS(threads)
	grain = size
	return func() {
		grain = oldSize
		runtime.GOMAXPROCS(oldThreads)
	}
}

// agreeWithSerial compares whole answers with ones that no thread count can change.
func agreeWithSerial(t rapid.TB, g *graph.Graph, weight []int64) {
	same := func(what string, equal bool) {
		if !equal {
			t.Fatalf("the %s differ from the serial engine's", what)
		}
	}
	same("components", slices.Equal(ConnectedComponents(g), serial.ConnectedComponents(g)))
	same("forests", slices.Equal(SpanningForest(g), serial.MinimumSpanningForest(g, make([]int64, g.NumEdges()))))
	same("minimum forests", slices.Equal(MinimumSpanningForest(g, weight), serial.MinimumSpanningForest(g, weight)))
	cut := CutEdges(g)
	if err := check.CutEdges(g, cut); err != nil {
		t.Fatal(err)
	}
	block, articulation := BiconnectedComponents(g)
	wantBlock, wantArticulation := serial.BiconnectedComponents(g)
	same("blocks", slices.Equal(block, wantBlock))
	same("articulation points", slices.Equal(articulation, wantArticulation))
	byVertex, byEdge := WeakPoints(g)
	wantByVertex, wantByEdge := serial.WeakPoints(g)
	same("weak points", slices.Equal(byVertex, wantByVertex) && slices.Equal(byEdge, wantByEdge))
}

// weightKinds include weights that a key's 32 bits cannot tell apart.
var weightKinds = []func(*rand.Rand) int64{
	func(*rand.Rand) int64 { return 7 },
	func(r *rand.Rand) int64 { return r.Int64N(5) - 2 },
	func(r *rand.Rand) int64 { return int64(r.Uint64()) },
	func(r *rand.Rand) int64 { return r.Int64N(3)<<50 + r.Int64N(9) },
	func(r *rand.Rand) int64 { return []int64{0, math.MaxUint32}[r.IntN(2)] },
	func(r *rand.Rand) int64 {
		return []int64{math.MinInt64, -1, math.MaxInt64 - 1, math.MaxInt64}[r.IntN(4)]
	},
}

func weights(m, kind int) []int64 {
	weight := make([]int64, m)
	random := rand.New(rand.NewPCG(uint64(m), 0))
	for e := range weight {
		weight[e] = weightKinds[kind](random)
	}
	return weight
}

func TestAwkwardGraphsOnAnyNumberOfThreads(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := testgraph.Multigraph(t, 400)
		size := rapid.SampledFrom([]int{1, 3, 16, 300}).Draw(t, "grain")
		threads := rapid.IntRange(1, 8).Draw(t, "threads")
		defer shareOut(size, threads)()
		kind := rapid.IntRange(0, len(weightKinds)-1).Draw(t, "weights")
		agreeWithSerial(t, g, weights(g.NumEdges(), kind))
	})
}

func TestLargerGraphs(t *testing.T) {
	const n = 20_000
	path := graph.New(n, nil, nil)
	star := graph.New(n, nil, nil)
	for v := n - 1; v > 0; v-- {
		path.AddEdge(v, v-1)
		star.AddEdge(n-1, v-1)
	}
	graphs := []*graph.Graph{
		path,
		star,
		testgraph.Random(n, n/2),
		testgraph.Random(n, 3*n),
		testgraph.Random(n, n),
		testgraph.Random(n/20, n),
		withPendantsAndLoops(testgraph.Random(n/4, n)),
	}
	for i, g := range graphs {
		kind := i % len(weightKinds)
		for _, threads := range []int{2, 6} {
			restore := shareOut(512, threads)
			agreeWithSerial(t, g, weights(g.NumEdges(), kind))
			restore()
		}
	}
}

func TestEmptyInputs(t *testing.T) {
	agreeWithSerial(t, &graph.Graph{}, nil)
	defer shareOut(4, 2)()
	agreeWithSerial(t, graph.New(100, nil, nil), nil)
	g := testgraph.Random(50, 200)
	if !slices.Equal(MinimumSpanningForest(g, []int64{}), MinimumSpanningForest(g, make([]int64, 200))) {
		t.Error("without weights, the minimum forest is not the spanning forest")
	}
}

// withPendantsAndLoops adds late edges to a dense graph: loops, and paths that hang from it or return to it.
func withPendantsAndLoops(dense *graph.Graph) *graph.Graph {
	const paths = 100
	n := dense.NumVertices()
	source, target := dense.Ends()
	g := graph.New(n+2*paths, slices.Clone(source), slices.Clone(target))
	for i := range paths {
		g.AddEdge(i, i)
		g.AddEdge(i, n+2*i)
		g.AddEdge(n+2*i, n+2*i+1)
		if i%3 > 0 {
			g.AddEdge(n+2*i+1, i+i%3-1)
		}
	}
	return g
}
