package cluster

import (
	"errors"
	"math"
	"math/big"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/testgraph"
	"github.com/netpad-go/netpad/internal/testkit"
	"github.com/netpad-go/netpad/internal/testranks"
)

func TestMain(m *testing.M) { testkit.Main(m) }

func onRanks[T any](ranks int, work func(*World) T) []T {
	return testranks.Run(ranks, func(r testranks.Rank) T { return work(Join(r)) })
}

func shareOf(w *World, g *graph.Graph) *Share {
	source, target := g.Ends()
	lo, hi := len(source)*w.Rank/w.Ranks, len(source)*(w.Rank+1)/w.Ranks
	return &Share{g.NumVertices(), source[lo:hi], target[lo:hi]}
}

// solve returns rank 0's answer, with all the labels.
func solve(algorithm Algorithm, g *graph.Graph, ranks int) Answer {
	return onRanks(ranks, func(w *World) Answer {
		a := algorithm(w, shareOf(w, g), 1)
		a.Labels = w.AllLabels(a)
		return a
	})[0]
}

func drawBatch(t *rapid.T) (restore func()) {
	usual := batch
	batch = rapid.SampledFrom([]int{3, 16, usual}).Draw(t, "batch")
	return func() { batch = usual }
}

func TestAlgorithmsAgainstTheChecker(t *testing.T) {
	for name, algorithm := range map[string]Algorithm{"hybrid": Hybrid, "ghs": GHS, "bfs": BFS} {
		t.Run(name, rapid.MakeCheck(func(t *rapid.T) {
			defer drawBatch(t)()
			g := testgraph.Multigraph(t, 80)
			ranks := rapid.IntRange(1, 9).Draw(t, "ranks")
			a := solve(algorithm, g, ranks)
			if err := check.ConnectedComponents(g, a.Labels); err != nil {
				t.Fatal(err)
			}
			sizes := map[int32]int{}
			largest := 0
			for _, label := range a.Labels {
				sizes[label]++
				largest = max(largest, sizes[label])
			}
			if a.Components != len(sizes) || a.Largest != largest {
				t.Fatalf("counted %d components of up to %d, want %d of up to %d",
					a.Components, a.Largest, len(sizes), largest)
			}
			var all Load
			for _, l := range a.Report.Load {
				all.Vertices += l.Vertices
				all.Sent += l.Sent
				all.Received += l.Received
				all.Bytes += l.Bytes
			}
			r := a.Report
			want := Load{Vertices: g.NumVertices(), Sent: r.Messages, Received: r.Messages, Bytes: r.Bytes}
			if all != want || ranks == 1 && r.Bytes > 0 {
				t.Fatalf("the report does not add up: %+v", r)
			}
		}))
	}
}

func TestGHSKeepsToItsBoundsOnAnyNumberOfRanks(t *testing.T) {
	const n = 2000
	for _, m := range []int{n / 2, 8 * n} {
		g := testgraph.Random(n, m)
		one := solve(GHS, g, 1).Report
		four := solve(GHS, g, 4).Report
		if one.Phases != four.Phases || one.Messages != four.Messages {
			t.Errorf("one rank took %d phases and %d messages, but four took %d and %d",
				one.Phases, one.Messages, four.Phases, four.Messages)
		}
		// An edge is delivered twice and rejected from each end; a vertex sends up to 7 a phase and 4 at the end.
		bound := 6*m + 7*n*(one.Phases+1) + 4*n
		if one.Phases < 2 || float64(one.Phases) > math.Log2(n) || one.Messages > bound {
			t.Errorf("%d edges took %d phases and %d messages, against a bound of %d",
				m, one.Phases, one.Messages, bound)
		}
	}
}

func TestHybridSendsLittleBetweenRanksOnAPath(t *testing.T) {
	const n = 4000
	g := graph.New(n, nil, nil)
	for v := range n - 1 {
		g.AddEdge(v, v+1)
	}
	if r := solve(Hybrid, g, 4).Report; r.Phases != 1 || r.Bytes == 0 || r.Bytes > 400 {
		t.Errorf("three edges between ranks took %d phases and %d bytes", r.Phases, r.Bytes)
	}
}

func TestOwnerIsTheUniversalHash(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		below := rapid.Uint64Range(1, mersenne61-1)
		net := network{
			World: &World{Ranks: rapid.IntRange(1, 999).Draw(t, "ranks")},
			a:     below.Draw(t, "a"),
			b:     below.Draw(t, "b"),
		}
		v := rapid.Int32Min(0).Draw(t, "v")
		x := big.NewInt(int64(net.a))
		x.Mul(x, big.NewInt(int64(v)))
		x.Add(x, big.NewInt(int64(net.b)))
		x.Mod(x, big.NewInt(mersenne61))
		if want := int(x.Int64()) % net.Ranks; net.owner(v) != want {
			t.Fatalf("got rank %d, want %d", net.owner(v), want)
		}
	})
}

func TestNumberFollowsFirstAppearance(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		defer drawBatch(t)()
		id := rapid.OneOf(rapid.Int64Range(0, 30), rapid.Int64Min(0))
		parts := rapid.SliceOfN(rapid.SliceOf(rapid.SliceOfN(id, 2, 2)), 1, 5).Draw(t, "each rank's edges")
		var wantIDs, gotIDs []int64
		var wantEnds, gotEnds []int32
		for _, id := range slices.Concat(slices.Concat(parts...)...) {
			if !slices.Contains(wantIDs, id) {
				wantIDs = append(wantIDs, id)
			}
			wantEnds = append(wantEnds, int32(slices.Index(wantIDs, id)))
		}
		type numbered struct {
			share *Share
			ids   []int64
			err   error
		}
		results := onRanks(len(parts), func(w *World) (r numbered) {
			edges := parts[w.Rank]
			r.share, r.ids, r.err = w.Number(len(edges), func() (u, v int64) {
				u = edges[0][0]
				v = edges[0][1]
				edges = edges[1:]
				return u, v
			})
			return r
		})
		for _, r := range results {
			if r.err != nil || r.share.Vertices != len(wantIDs) {
				t.Fatalf("got %+v and %v for %d vertices", r.share, r.err, len(wantIDs))
			}
			gotIDs = append(gotIDs, r.ids...)
			for e, u := range r.share.Source {
				gotEnds = append(gotEnds, u, r.share.Target[e])
			}
		}
		if !slices.Equal(gotIDs, wantIDs) || !slices.Equal(gotEnds, wantEnds) {
			t.Fatalf("got ids %v and ends %v, want %v and %v", gotIDs, gotEnds, wantIDs, wantEnds)
		}
	})
}

func TestEveryRankLearnsOfTheFirstFailure(t *testing.T) {
	failures := []error{nil, errors.New("first"), errors.New("a longer second")}
	for rank, err := range onRanks(3, func(w *World) error { return w.Agree(failures[w.Rank]) }) {
		if err == nil || err.Error() != "first" {
			t.Errorf("rank %d got %v", rank, err)
		}
	}
}
