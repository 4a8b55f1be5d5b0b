package hooking_test

import (
	"math/bits"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/netpad-go/netpad/apps"
	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/apps/hooking"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/testgraph"
	"github.com/netpad-go/netpad/internal/testkit"
	"github.com/netpad-go/netpad/maspar"
)

func TestMain(m *testing.M) { testkit.Main(m) }

// run checks code's answer, and returns its cost and iterations.
// It stops the code if it takes more than a few log n rounds in any loop.
func run(t rapid.TB, code hooking.Code, g *graph.Graph, config maspar.Config, seed uint64) (maspar.Report, int) {
	t.Helper()
	var iterations int
	limit := 40 + 8*bits.Len(uint(g.NumVertices()))
	config.Progress = func(_ string, round int) {
		if round > limit {
			t.Fatalf("%+v takes over %d rounds on %d vertices", code, limit, g.NumVertices())
		}
	}
	report, err := maspar.Run(config, func(m *maspar.Machine) {
		var component maspar.Int
		component, iterations = code.Components(apps.Load(m, g), seed)
		if err := check.ConnectedComponents(g, component.BlockOut()); err != nil {
			m.Stop(err)
		}
	})
	if err != nil {
		t.Fatalf("%+v: %v", code, err)
	}
	return report, iterations
}

func TestAnyMixOfTuningsIsRight(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		for _, limit := range []int{5, 12, 40, 300} {
			g := testgraph.Multigraph(t, limit)
			config := maspar.Config{PEs: testgraph.PEs(t)}
			for algorithm := range hooking.RandomMate + 1 {
				on := func(name string) bool { return rapid.Bool().Draw(t, name) }
				run(t, hooking.Code{
					Algorithm:        algorithm,
					Writes:           hooking.Writes(rapid.IntRange(0, 2).Draw(t, "writes")),
					OneCopy:          on("one copy"),
					FirstIteration:   on("first"),
					LiveEdges:        on("live"),
					Condense:         on("condense"),
					RemoveDuplicates: on("duplicates"),
					DeferJumping:     on("defer"),
					HybridReads:      on("reads"),
					NoSwitch:         on("no switch"),
				}, g, config, rapid.Uint64().Draw(t, "coins"))
			}
		}
	})
}

func TestIterationsGrowAsLogN(t *testing.T) {
	const n = 1 << 12
	path, star := graph.New(n, nil, nil), graph.New(n, nil, nil)
	for v := 1; v < n; v++ {
		path.AddEdge(v-1, v)
		star.AddEdge(n-1, v-1)
	}
	for _, name := range []string{"code-a", "code-b", "code-c", "code-d", "code-e", "code-e-revised", "random-mate"} {
		code, found := hooking.Preset(name)
		if !found {
			t.Fatalf("there is no %s", name)
		}
		for _, g := range []*graph.Graph{path, star} {
			run(t, code, g, maspar.Config{PEs: 64}, 1)
		}
	}
}

func TestEachTuningChangesTheCost(t *testing.T) {
	g := testgraph.Random(300, 600)
	seconds := map[float64]hooking.Code{}
	for _, code := range []hooking.Code{
		{},
		{OneCopy: true},
		{FirstIteration: true},
		{LiveEdges: true},
		{Writes: hooking.Priority},
		{Writes: hooking.Hybrid},
		{Condense: true},
		{RemoveDuplicates: true},
		{DeferJumping: true},
		{HybridReads: true},
	} {
		report, _ := run(t, code, g, maspar.Config{PEs: 400}, 1)
		if other, seen := seconds[report.Seconds]; seen {
			t.Errorf("%+v costs the same as %+v", code, other)
		}
		seconds[report.Seconds] = code
	}
}

func TestRandomMateRedrawsAndSwitches(t *testing.T) {
	code, _ := hooking.Preset("random-mate")
	var lines []string
	observe := func(s *maspar.Step) error {
		lines = append(lines, s.Line)
		return nil
	}
	for seed := range uint64(20) {
		run(t, code, graph.New(2, []int32{0}, []int32{1}), maspar.Config{Observe: observe}, seed)
	}
	if !slices.ContainsFunc(lines, func(line string) bool { return strings.Contains(line, "draw them again") }) {
		t.Error("two coins never fell the same way")
	}

	g := testgraph.Random(2000, 6000)
	report, early := run(t, code, g, maspar.Config{PEs: 4096}, 1)
	code.NoSwitch = true
	_, all := run(t, code, g, maspar.Config{PEs: 4096}, 1)
	if early >= all || report.Rounds["Deterministic finish"] == 0 {
		t.Errorf("it switched after %d of %d iterations, with rounds %v", early, all, report.Rounds)
	}
}

func BenchmarkPresets(b *testing.B) {
	g := testgraph.Random(1<<20, 1<<22)
	for _, name := range []string{"code-a", "code-c", "code-e", "code-e-revised", "random-mate"} {
		code, _ := hooking.Preset(name)
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				_, err := maspar.Run(maspar.Config{}, func(m *maspar.Machine) { code.Components(apps.Load(m, g), 1) })
				if err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
