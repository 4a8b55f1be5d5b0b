package cluster

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/testgraph"
)

// markInShares cuts the edges into uneven shares, some of them empty, and returns all the marks.
func markInShares(t *rapid.T, g *graph.Graph, mark func(w *World, share *Share, lo, hi int) Marks) []bool {
	defer drawBatch(t)()
	source, target := g.Ends()
	cuts := rapid.SliceOfN(rapid.IntRange(0, len(source)), 0, 8).Draw(t, "cuts")
	cuts = append(cuts, 0, len(source))
	slices.Sort(cuts)
	all := onRanks(len(cuts)-1, func(w *World) Marks {
		lo, hi := cuts[w.Rank], cuts[w.Rank+1]
		marks := mark(w, &Share{g.NumVertices(), source[lo:hi], target[lo:hi]}, lo, hi)
		marks.Marked = Collect(w, marks.Marked)
		return marks
	})[0]
	unmarked := func(marked bool) bool { return !marked }
	if want := len(slices.DeleteFunc(slices.Clone(all.Marked), unmarked)); all.Count != want {
		t.Fatalf("counted %d marks of %d", all.Count, want)
	}
	return all.Marked
}

func TestSpanningForestIsKruskals(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := testgraph.Multigraph(t, 80)
		key := rapid.OneOf(rapid.Int64Range(-1, 1), rapid.Int64())
		keys := rapid.SliceOfN(key, g.NumEdges(), g.NumEdges()).Draw(t, "keys")
		got := markInShares(t, g, func(w *World, share *Share, lo, hi int) Marks {
			return SpanningForest(w, share, keys[lo:hi])
		})
		if want := serial.MinimumSpanningForest(g, keys); !slices.Equal(got, want) {
			t.Fatalf("got %v, want %v", got, want)
		}
	})
}

func TestCutEdgesAgainstTheChecker(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		family := rapid.SampledFrom([]func(*rapid.T, int) *graph.Graph{testgraph.Multigraph, testgraph.Glued})
		g := family.Draw(t, "family")(t, 80)
		got := markInShares(t, g, func(w *World, share *Share, _, _ int) Marks { return CutEdges(w, share) })
		if err := check.CutEdges(g, got); err != nil {
			t.Fatal(err)
		}
	})
}

func TestNoRankReceivesMuchMoreThanItsPartOfTheMessages(t *testing.T) {
	const n, ranks = 20_000, 8
	g := testgraph.Random(n, 2*n)
	marks := onRanks(ranks, func(w *World) Marks { return CutEdges(w, shareOf(w, g)) })[0]
	for _, load := range marks.Report.Load {
		if load.Received > 2*marks.Report.Messages/ranks {
			t.Errorf("rank %d received %d of %d", load.Rank, load.Received, marks.Report.Messages)
		}
	}
}

func TestCollectUndoesSpread(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		defer drawBatch(t)()
		values := rapid.SliceOf(rapid.Int64()).Draw(t, "values")
		ranks := rapid.IntRange(1, 9).Draw(t, "ranks")
		parts := onRanks(ranks, func(w *World) []int64 {
			if w.Rank > 0 {
				return Spread[int64](w, nil)
			}
			return Spread(w, values)
		})
		got := onRanks(ranks, func(w *World) []int64 { return Collect(w, parts[w.Rank]) })[0]
		if !slices.Equal(got, values) || len(parts[0]) > len(values)/ranks+1 {
			t.Fatalf("spread as %v, and collected as %v", parts, got)
		}
	})
}
