package programs

import (
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/catalogue"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/internal/testgraph"
	"github.com/netpad-go/netpad/internal/testkit"
	"github.com/netpad-go/netpad/netpadfmt"
)

func TestReliabilityIsThatOfBruteForce(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := firstEdges(anyNetwork(t, 6), 10)
		up := drawColumn(t, &g.Edges, "availability", 0.999, 0.9, 0.5, 0.99999999, 1, 0, 1e-20)
		selectSome(t, g)
		terminals := indicesWhere(g.NumVertices(), func(v int32) bool {
			return g.Vertices.Column(catalogue.SelectedColumn).At(int(v)).Bool()
		})
		if len(terminals) < 2 {
			terminals = indicesWhere(g.NumVertices(), func(int32) bool { return true })
		}
		isJoined := make([]bool, 1<<len(up))
		for working := range isJoined {
			parts := testgraph.Parts(g, nil, func(e int) bool { return working>>e&1 == 1 })
			isJoined[working] = len(slices.DeleteFunc(parts, func(part []int) bool {
				return !slices.ContainsFunc(terminals, func(v int32) bool { return slices.Contains(part, int(v)) })
			})) < 2
		}
		// chance sums over the states that pass a test, as if one edge were not there to fail.
		chance := func(skipped int, passes func(working int) bool) (sum float64) {
			for working := range isJoined {
				product := 1.0
				for e, p := range up {
					if e != skipped {
						product *= []float64{1 - p, p}[working>>e&1]
					}
				}
				if passes(working) {
					sum += product
				}
			}
			return sum
		}
		job := mustRun(t, "reliability", g, catalogue.Job{})
		result := job.Report.Result
		requireClose(t, "reliability", result["reliability"].Float(), chance(-1, func(w int) bool {
			return isJoined[w]
		}))
		requireClose(t, "its complement", result["unreliability"].Float(), chance(-1, func(w int) bool {
			return !isJoined[w]
		}))
		if !result["exact"].Bool() || result["low"] != result["reliability"] || result["high"] != result["low"] {
			t.Fatalf("got %v", result)
		}
		for e := range up {
			want := chance(e, func(w int) bool { return isJoined[w] && !isJoined[w&^(1<<e)] })
			scale := min(chance(e, func(w int) bool { return !isJoined[w] }), chance(e, func(w int) bool {
				return isJoined[w]
			}))
			got := job.graph().Edges.Column("importance").At(e).Float()
			if math.Abs(got-want) > 1e-9*(want+scale) {
				t.Fatalf("edge %d has the importance %g, want %g", e+1, got, want)
			}
		}
	})
}

func completeGraph(n int) *graph.Graph {
	g := graph.New(n, nil, nil)
	for v := range n {
		for u := range v {
			g.AddEdge(u, v)
		}
	}
	return g
}

// completeUnreliability is Gilbert's recurrence, over the size of the component of one vertex.
func completeUnreliability(n int, down float64) (split float64) {
	joined := []float64{0, 1}
	for size := 2; size <= n; size++ {
		split = 0
		ways := 1.0
		for k := 1; k < size; k++ {
			split += ways * joined[k] * math.Pow(down, float64(k*(size-k)))
			ways *= float64(size-k) / float64(k)
		}
		joined = append(joined, 1-split)
	}
	return split
}

func TestWideGraphGetsATightEstimateAtFourNines(t *testing.T) {
	job := mustRun(t, "reliability", completeGraph(16), catalogue.Job{Params: param.Values{"availability": "0.55"}})
	want := completeUnreliability(16, 0.45)
	low, high := job.Report.Result["low"].Float(), job.Report.Result["high"].Float()
	if want > 1.1e-4 || 1-want < low || 1-want > high || high-low > want/5 {
		t.Errorf("the interval is %v to %v, round %v", low, high, 1-want)
	}
	if job.Report.Result["exact"].Bool() || !strings.Contains(job.Report.Summary, "estimate") {
		t.Errorf("it says %q", job.Report.Summary)
	}
}

func TestIntervalsCoverTheExactAnswer(t *testing.T) {
	const runs, side = 6, 6
	grid := graph.New(side*side, nil, nil)
	for v := range side * side {
		if v%side > 0 {
			grid.AddEdge(v-1, v)
		}
		if v >= side {
			grid.AddEdge(v-side, v)
		}
	}
	covered, all := 0, 0
	for _, up := range []float64{0.2, 0.7, 0.995, 0.999999} {
		for _, terminals := range [][]bool{nil, marksAt(side*side, 7, 28)} {
			request := serial.ReliabilityRequest{
				Availability: slices.Repeat([]float64{up}, grid.NumEdges()),
				Terminals:    terminals,
			}
			exact, err := serial.Reliability(t.Context(), grid, request, serial.Options{})
			if err != nil || exact.Samples > 0 {
				t.Fatal(exact, err)
			}
			request.Samples = 200
			for seed := range uint64(runs) {
				estimate, err := serial.Reliability(t.Context(), grid, request, serial.Options{Seed: seed})
				if err != nil {
					t.Fatal(err)
				}
				all++
				if estimate.Low <= exact.Reliability && exact.Reliability <= estimate.High {
					covered++
				}
			}
		}
	}
	if 100*covered < 90*all {
		t.Errorf("%d of %d intervals hold the answer", covered, all)
	}
}

func TestBackboneIsExact(t *testing.T) {
	f, _, err := netpadfmt.ReadFile(testkit.SharedGraph(t, "graphml/zoo-Cogentco.graphml"), netpadfmt.ReadOptions{})
	if err != nil {
		t.Fatal(err)
	}
	if job := mustRun(t, "reliability", f.Graph, catalogue.Job{}); !job.Report.Result["exact"].Bool() {
		t.Error(job.Report.Summary)
	}
}
