package planar_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/planar"
	"github.com/netpad-go/netpad/internal/testgraph"
	"github.com/netpad-go/netpad/internal/testkit"
)

func TestMain(m *testing.M) { testkit.Main(m) }

func TestEitherAnswerComesWithItsProof(t *testing.T) {
	ctx := t.Context()
	rapid.Check(t, func(t *rapid.T) {
		for _, limit := range []int{8, 14, 40} {
			g := testgraph.NearlyPlanar(t, limit, 4)
			x, y, isPlanar := planar.Draw(ctx, g, rapid.SampledFrom([]int{0, 5, 100}).Draw(t, "sweeps"))
			marked := planar.Kuratowski(g)
			if isPlanar != (marked == nil) {
				t.Fatalf("drawn is %v, but the marked edges are %v", isPlanar, marked)
			}
			err := check.Kuratowski(g, marked)
			if isPlanar {
				err = check.CrossingFree(g, x, y)
			}
			if err != nil {
				source, target := g.Ends()
				t.Fatal(err, source, target)
			}
		}
	})
}

func TestALargeGraphIsSpreadOutWithNoCrossing(t *testing.T) {
	const n = 1500
	random := rand.New(rand.NewPCG(1, 2))
	tree, stacked := graph.New(n, nil, nil), graph.New(n, []int32{0, 1, 2}, []int32{1, 2, 0})
	for v := 1; v < n; v++ {
		tree.AddEdge(random.IntN(v), v)
	}
	faces := [][3]int{{0, 1, 2}}
	for v := 3; v < n; v++ {
		i := random.IntN(len(faces))
		a, b, c := faces[i][0], faces[i][1], faces[i][2]
		faces[i] = [3]int{a, b, v}
		faces = append(faces, [3]int{b, c, v}, [3]int{c, a, v})
		for _, corner := range []int{a, b, c} {
			stacked.AddEdge(corner, v)
		}
	}
	for name, g := range map[string]*graph.Graph{"tree": tree, "stacked triangulation": stacked} {
		x, y, _ := planar.Draw(t.Context(), g, 100)
		if err := check.CrossingFree(g, x, y); err != nil {
			t.Fatalf("%s: %v", name, err)
		}
		// Vertices spread evenly over a square would each have a cell to themselves.
		left, top := slices.Min(x), slices.Min(y)
		cell := max(slices.Max(x)-left, slices.Max(y)-top) / math.Sqrt(n)
		used := map[[2]int]bool{}
		for v := range x {
			used[[2]int{int((x[v] - left) / cell), int((y[v] - top) / cell)}] = true
		}
		if len(used) < n/4 {
			t.Errorf("%s: the vertices are in %d of %d cells", name, len(used), n)
		}
	}
}

func TestAGridComesOutEven(t *testing.T) {
	const side = 15
	g := graph.New(side*side, nil, nil)
	for line := range side {
		for i := 1; i < side; i++ {
			g.AddEdge(line*side+i-1, line*side+i)
			g.AddEdge((i-1)*side+line, i*side+line)
		}
	}
	x, y, _ := planar.Draw(t.Context(), g, 1000)
	source, target := g.Ends()
	for e, u := range source {
		if length := math.Hypot(x[u]-x[target[e]], y[u]-y[target[e]]); length < 0.5 || length > 2 {
			t.Fatalf("edge %d is %.2f long, want about 1", e+1, length)
		}
	}
}
