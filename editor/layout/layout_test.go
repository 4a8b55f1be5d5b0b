package layout

import (
	"context"
	"errors"
	"math"
	"runtime"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/netpad-go/netpad/editor/layout/internal/plane"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/graph/generate"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/internal/testkit"
)

func TestMain(m *testing.M) { testkit.Main(m) }

func generated(t testing.TB, name string, values param.Values) *graph.Graph {
	t.Helper()
	family, _ := generate.Find(name)
	g, err := family.Make(values, 1)
	if err != nil {
		t.Fatal(err)
	}
	return g
}

func laidOut(t testing.TB, name string, g *graph.Graph, options Options) []point {
	t.Helper()
	l, _ := Find(name)
	x, y, err := l.Run(t.Context(), g, options)
	if err != nil {
		t.Fatal(err)
	}
	return points(x, y)
}

// closest returns the least distance between two places, which is NaN if any is not finite.
func closest(places []point) float64 {
	least := math.Inf(1)
	for i, p := range places {
		for _, q := range places[:i] {
			least = min(least, p.Sub(q).Length()+0*p.X+0*q.Y)
		}
	}
	return least
}

func crossings(g *graph.Graph, places []point) (count int) {
	side := func(a, b, c int32) float64 {
		ab, ac := places[b].Sub(places[a]), places[c].Sub(places[a])
		return ab.X*ac.Y - ab.Y*ac.X
	}
	source, target := g.Ends()
	for e, a := range source {
		for f, c := range source[:e] {
			if b, d := target[e], target[f]; side(a, b, c)*side(a, b, d) < 0 && side(c, d, a)*side(c, d, b) < 0 {
				count++
			}
		}
	}
	return count
}

func TestEveryLayoutSeparatesTheVerticesOfAnyMultigraph(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		n := rapid.IntRange(0, 20).Draw(t, "n")
		m := rapid.IntRange(0, 3*n).Draw(t, "m")
		ends := rapid.SliceOfN(rapid.Int32Range(0, int32(max(n-1, 0))), m, m)
		g := graph.New(n, ends.Draw(t, "source"), ends.Draw(t, "target"))
		g.Directed = rapid.Bool().Draw(t, "directed")
		for _, name := range []string{"force", "circle", "grid", "tree", "radial", "layered"} {
			l, _ := Find(name)
			x, y, err := l.Run(t.Context(), g, Options{})
			if err != nil || len(x) != n || !(closest(points(x, y)) > 24) {
				t.Fatalf("%s: %d places, the closest %g apart, error %v", name, len(x), closest(points(x, y)), err)
			}
		}
	})
}

func TestForceUnfoldsAGrid(t *testing.T) {
	for _, rows := range []string{"6", "15", "30"} { // one size for each mix of methods
		g := generated(t, "grid", param.Values{"rows": rows})
		places := laidOut(t, "force", g, Options{})
		crossed := crossings(g, places)
		length := medianEdge(g, places, nil)
		if crossed > 0 || length < 90 || length > 125 {
			t.Errorf("%s rows: %d crossings, and edges of %g", rows, crossed, length)
		}
	}
}

func TestForceCopesWithExtremeShapes(t *testing.T) {
	for _, family := range []string{"path", "cycle", "star"} {
		g := generated(t, family, param.Values{"vertices": "700"})
		if gap := closest(laidOut(t, "force", g, Options{})); !(gap > 10) {
			t.Errorf("%s: two vertices are %g apart", family, gap)
		}
	}
}

func TestForceCopesWhenThePivotsTellNoSampledVerticesApart(t *testing.T) {
	const n = 250_000
	hub := slices.Repeat([]int32{1}, n-1)
	leaves := make([]int32, n-1)
	for i := 1; i < n-1; i++ {
		leaves[i] = int32(i + 1)
	}
	if gap := closest(laidOut(t, "force", graph.New(n, hub, leaves), Options{Seed: 1})[:100]); !(gap > 0) {
		t.Errorf("two vertices are %g apart", gap)
	}
}

func TestForceDependsOnTheSeedAloneAndShowsItsWork(t *testing.T) {
	g := generated(t, "random", param.Values{"vertices": "1200"})
	var fractions []float64
	want := laidOut(t, "force", g, Options{Seed: 5, Frame: func(x, y []float64, fraction float64) {
		fractions = append(fractions, fraction)
		if len(x) != 1200 || len(y) != 1200 {
			t.Errorf("a frame has %d places", len(x))
		}
	}})
	if len(fractions) == 0 || !slices.IsSorted(fractions) || slices.Max(fractions) > 1 {
		t.Errorf("the frames came at %v", fractions)
	}
	if slices.Equal(want, laidOut(t, "force", g, Options{Seed: 6})) {
		t.Error("another seed gave the same drawing")
	}
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	if !slices.Equal(want, laidOut(t, "force", g, Options{Seed: 5})) {
		t.Error("one thread gave another drawing")
	}
}

func TestCancelling(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	g := generated(t, "random", param.Values{"vertices": "2000"})
	err := Ensure(ctx, g, Options{Frame: func(_, _ []float64, _ float64) { cancel() }})
	if !errors.Is(err, context.Canceled) || g.Vertices.Column("x") != nil {
		t.Errorf("got %v and column %v", err, g.Vertices.Column("x"))
	}
}

func TestTreesAreDrawnWithoutCrossings(t *testing.T) {
	g := generated(t, "connected", param.Values{"vertices": "200", "edges": "199"})
	for _, name := range []string{"tree", "radial"} {
		if crossed := crossings(g, laidOut(t, name, g, Options{})); crossed > 0 {
			t.Errorf("%s has %d crossings", name, crossed)
		}
	}
}

func TestRadialLeavesRoomOnACrowdedInnerRing(t *testing.T) {
	// A hub with 30 leaves and two long arms.
	source := []int32{0, 31, 32, 0, 34, 35}
	target := []int32{31, 32, 33, 34, 35, 36}
	for leaf := range int32(30) {
		source = append(source, 0)
		target = append(target, leaf+1)
	}
	if gap := closest(laidOut(t, "radial", graph.New(37, source, target), Options{})); gap < 0.4*edgeLength {
		t.Errorf("two vertices are %.0f apart", gap)
	}
}

func TestAnUnknownLayoutOrParameterIsNamedWithTheChoices(t *testing.T) {
	for name, want := range map[string]string{"spiral": "use force, circle", "layered": "must be down, right"} {
		err := Apply(t.Context(), graph.New(1, nil, nil), name, Options{Params: map[string]string{"direction": "in"}})
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v", name, err)
		}
	}
}

func TestSelectionStaysWhereItWasAndMovesNothingElse(t *testing.T) {
	g := generated(t, "grid", nil)
	x, y, _ := g.Positions()
	before := points(x, y)
	after := laidOut(t, "circle", g, Options{Only: []int32{5, 4, 3, 2, 1, 0, 0}})
	drift := plane.Centroid(before[:6]).Sub(plane.Centroid(after[:6])).Length()
	if !slices.Equal(before[6:], after[6:]) || slices.Equal(before[:6], after[:6]) || drift > 0.1 {
		t.Errorf("from %v to %v", before[:8], after[:8])
	}
}

func TestGeographic(t *testing.T) {
	g := graph.New(5, []int32{0, 1, 2}, []int32{1, 2, 3})
	l, _ := Find("geographic")
	if _, _, err := l.Run(t.Context(), g, Options{}); err == nil || !strings.Contains(err.Error(), "add columns") {
		t.Errorf("without coordinates: %v", err)
	}
	// Auckland, Suva and, across the date line, Apia; then a neighbour and a stranger with no coordinates.
	g.Vertices.Put(graph.TextColumn("Latitude", []string{"-36.8", "-18.1", "-13.8", "", "unknown"}))
	g.Vertices.Put(graph.TextColumn("lon", []string{"174.8", "178.4", "-171.8", "", ""}))
	p := laidOut(t, "geographic", g, Options{})
	if p[0].X >= p[1].X || p[1].X >= p[2].X || p[0].Y <= p[1].Y || p[3].Sub(p[2]).Length() > 110 || !(closest(p) > 24) {
		t.Errorf("got %v", p)
	}
}

func TestEnsureKeepsThePositionsThatThereAre(t *testing.T) {
	g := generated(t, "grid", nil)
	x, y, _ := g.Positions()
	x[0] = 1.0 / 3
	before := points(x, y)
	g.Vertices.Column("x").Set(14, graph.Value{})
	g.AddEdge(35, g.AddVertex("tail"))
	g.AddEdge(g.AddVertex("far"), g.AddVertex("away"))
	if err := Ensure(t.Context(), g, Options{}); err != nil {
		t.Fatal(err)
	}
	x, y, complete := g.Positions()
	after := points(x, y)
	tail := after[36].Sub(after[35]).Length()
	if !complete || !slices.Equal(before, after[:36]) || tail > 110 || !(closest(after) > 50) {
		t.Errorf("got %v", after)
	}
}

func BenchmarkForce(b *testing.B) {
	sizes := map[string]param.Values{"grid": {"rows": "708"}, "random": {"vertices": "250000", "edges": "1000000"}}
	for family, values := range sizes {
		b.Run(family, func(b *testing.B) {
			g := generated(b, family, values)
			for b.Loop() {
				laidOut(b, "force", g, Options{})
			}
		})
	}
}
