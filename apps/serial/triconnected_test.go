package serial_test

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/testgraph"
)

func decompose(t *rapid.T, g *graph.Graph) serial.SPQRForest {
	f := sure(serial.TriconnectedComponents(ctx, g, serial.Options{}))
	if err := check.TriconnectedComponents(g, f.Piece, f.Kind, f.Ends, f.Sides); err != nil {
		source, target := g.Ends()
		t.Fatal(err, source, target)
	}
	return f
}

func TestPiecesPassTheirChecker(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		for _, limit := range []int{8, 14, 30, 100} {
			decompose(t, testgraph.Multigraph(t, limit))
			decompose(t, testgraph.NearlyPlanar(t, limit, 4))
			decompose(t, testgraph.Glued(t, limit))
		}
	})
}

// splitsBlock tries the loss of u and v on each block.
func splitsBlock(g *graph.Graph, block []int32, u, v int) bool {
	source, target := g.Ends()
	for b := int32(1); len(block) > 0 && b <= slices.Max(block); b++ {
		member := make([]bool, g.NumVertices())
		for e := range block {
			if block[e] == b {
				member[source[e]] = true
				member[target[e]] = true
			}
		}
		if member[u] && member[v] && len(testgraph.Parts(g, func(w int) bool {
			return member[w] && w != u && w != v
		}, nil)) > 1 {
			return true
		}
	}
	return false
}

func TestSeparationPairsAreThoseOfBruteForce(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		for _, g := range []*graph.Graph{
			testgraph.Multigraph(t, 10),
			testgraph.NearlyPlanar(t, 12, 3),
			testgraph.Glued(t, 14),
		} {
			f := decompose(t, g)
			count, partners := f.SeparationPairs(g, g.NumVertices())
			sameCount, few := f.SeparationPairs(g, 1)
			var listed int64
			for u := range g.NumVertices() {
				var want []int32
				for v := range g.NumVertices() {
					if u != v && splitsBlock(g, f.Block, u, v) {
						want = append(want, int32(v))
					}
				}
				slices.Sort(partners[u])
				if !slices.Equal(partners[u], want) || len(few[u]) != min(len(want), 1) {
					t.Fatalf("vertex %d has the partners %v, or just %v; want %v", u, partners[u], few[u], want)
				}
				listed += int64(len(want))
			}
			if 2*count != listed || sameCount != count {
				t.Fatalf("counted %d and %d pairs, want %d", count, sameCount, listed/2)
			}
		}
	})
}
