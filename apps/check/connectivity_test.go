package check_test

import (
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/testgraph"
	"github.com/netpad-go/netpad/internal/testkit"
)

func TestMain(m *testing.M) { testkit.Main(m) }

// fromPairs reads edges such as "01 12", between vertices named by digits.
func fromPairs(n int, edges string) *graph.Graph {
	g := graph.New(n, nil, nil)
	for pair := range strings.FieldsSeq(edges) {
		g.AddEdge(int(pair[0]-'0'), int(pair[1]-'0'))
	}
	return g
}

func TestConnectivityCheckersAcceptRightAndRejectWrong(t *testing.T) {
	type pairs = [][2]int32
	g := kite()
	k4 := fromPairs(4, "01 02 03 12 13 23")
	diamond := fromPairs(4, "01 12 23 30 02")
	bowtie := fromPairs(5, "01 12 20 23 34 42")
	k5 := fromPairs(6, "01 02 03 04 12 13 14 23 24 35 54")
	k33 := fromPairs(6, "03 04 05 13 14 15 23 24 25 01")
	prism := fromPairs(6, "01 12 20 34 45 53 03 14 25")
	spqr := func(g *graph.Graph, piece ints, kinds string, ends, sides pairs) error {
		return check.TriconnectedComponents(g, piece, []byte(kinds), ends, sides)
	}
	expectVerdicts(t, []verdict{
		{check.BiconnectedComponents(g, ints{1, 1, 1, 1, 1, 2}, marks("...x..")), ""},
		{check.BiconnectedComponents(g, ints{1, 1, 1, 1, 1, 1}, marks("...x..")), "edge 6"},
		{check.BiconnectedComponents(g, ints{1, 1, 1, 1, 1, 2}, marks("......")), "vertex 4 joins two blocks"},
		{check.BiconnectedComponents(g, ints{1, 1, 1, 1, 1, 2}, marks("x..x..")), "splits nothing"},

		{check.OpenEarDecomposition(diamond, ints{1, 1, 2, 2, 1}), ""},
		{check.OpenEarDecomposition(diamond, ints{2, 2, 2, 2, 1}), "ear"},
		{check.OpenEarDecomposition(fromPairs(3, "01 01 12 12 02"), ints{1, 1, 2, 2, 3}), "ear 2"},

		{check.STNumbering(diamond, 0, 2, ints{1, 2, 4, 3}), ""},
		{check.STNumbering(fromPairs(4, "01 12 23 30"), 0, 1, ints{1, 4, 2, 3}), "neighbour"},
		{check.NoSTNumbering(bowtie, 0, 1, 3, 2), ""},
		{check.NoSTNumbering(bowtie, 0, 4, 3, 2), "vertex 4"},

		{check.ThreeEdgeConnectedComponents(g, ints{0, 1, 0, 3, 4, 5}), ""},
		{check.ThreeEdgeConnectedComponents(g, ints{0, 1, 2, 3, 4, 5}), "three edge-disjoint paths"},
		{check.ThreeEdgeConnectedComponents(g, ints{0, 0, 0, 3, 4, 5}), "edges 1 and 2"},

		{spqr(k4, make(ints, 6), "R", nil, nil), ""},
		{spqr(k4, make(ints, 6), "S", nil, nil), "kind S"},
		{spqr(diamond, ints{0, 0, 1, 1, 2}, "SSP", pairs{{0, 2}, {0, 2}}, pairs{{0, 2}, {1, 2}}), ""},
		{spqr(diamond, make(ints, 5), "R", nil, nil), "not triconnected"},
		{spqr(fromPairs(4, "01 12 23 30"), ints{0, 0, 1, 1}, "SS", pairs{{0, 2}}, pairs{{0, 1}}), "should be one"},
		{spqr(fromPairs(3, "01 12 20"), ints{0, 1, 2}, "QQQ", nil, nil), "one tree for each"},
		{spqr(bowtie, ints{0, 0, 0, 1, 1, -1}, "SS", nil, nil), "edge 6"},

		{check.Kuratowski(k5, marks("xxxxxxxxxxx")), ""},
		{check.Kuratowski(k5, marks("xxxxxxxxxx.")), "marked edges"},
		{check.Kuratowski(k33, marks("xxxxxxxxx.")), ""},
		{check.Kuratowski(k33, marks("xxxxxxxxxx")), "want 3"},
		{check.Kuratowski(prism, marks("xxxxxxxxx")), "two sets of three"},
		{check.CrossingFree(k4, floats{0, 4, 0, 1}, floats{0, 0, 4, 1}), ""},
		{check.CrossingFree(k4, floats{0, 4, 0, 4}, floats{0, 0, 4, 4}), "cross"},
		{check.CrossingFree(k4, floats{0, 4, 0, 2}, floats{0, 0, 4, 2}), "passes through vertex 4"},
		{check.CrossingFree(k4, floats{0, 4, 0, 0}, floats{0, 0, 4, 0}), "same place"},

		{check.Augmentation(g, pairs{{4, 5}, {5, 0}}), ""},
		{check.Augmentation(g, pairs{{4, 0}}), "2 components"},
		{check.Augmentation(g, pairs{{1, 5}, {5, 0}}), "edge 6 is still"},
		{check.Augmentation(g, pairs{{4, 0}, {5, 0}, {5, 1}}), "2 would do"},
		{check.Augmentation(fromPairs(4, "01 12 20 23"), pairs{{3, 2}}), "doubles"},

		{check.WeakPoints(g, ints{0, 0, 0, 1, 0, 0}, ints{0, 0, 0, 0, 0, 1}), ""},
		{check.WeakPoints(g, ints{0, 0, 0, 3, 0, 0}, ints{0, 0, 0, 0, 0, 1}), "vertex 4 cuts off 1"},
		{check.WeakPoints(g, ints{0, 0, 0, 1, 0, 0}, ints{1, 0, 0, 0, 0, 1}), "edge 1 cuts off 0"},
	})
}

func TestOnlyTriconnectedGraphsPassAsOneRigidPiece(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		// Two wheels, with a few edges between them, have no vertex of low degree to give them away.
		sizes := rapid.SliceOfN(rapid.IntRange(4, 9), 2, 2).Draw(t, "wheels")
		n := sizes[0] + sizes[1]
		name := rapid.Permutation(testgraph.Indices(n)).Draw(t, "names")
		g := graph.New(n, nil, nil)
		for _, wheel := range [][]int{name[:sizes[0]], name[sizes[0]:]} {
			for i, v := range wheel[1:] {
				g.AddEdge(wheel[0], v)
				g.AddEdge(v, wheel[1+(i+1)%(len(wheel)-1)])
			}
		}
		for range rapid.IntRange(1, 6).Draw(t, "edges between") {
			from := rapid.IntRange(0, sizes[0]-1).Draw(t, "from")
			to := rapid.IntRange(sizes[0], n-1).Draw(t, "to")
			g.AddEdge(name[from], name[to])
		}
		g = g.Simplified("")
		triconnected := true
		for pair := range n * n {
			triconnected = triconnected && len(testgraph.Parts(g, func(v int) bool {
				return v != pair/n && v != pair%n
			}, nil)) == 1
		}
		err := check.TriconnectedComponents(g, make(ints, g.NumEdges()), []byte("R"), nil, nil)
		if (err == nil) != triconnected {
			t.Fatalf("got %v, but brute force says %v", err, triconnected)
		}
	})
}

func TestCrossingFreeAgainstAllPairsOfEdges(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		for range 10 {
			g := testgraph.Multigraph(t, 7)
			n := g.NumVertices()
			x := make([]float64, n)
			y := make([]float64, n)
			for v, cell := range rapid.Permutation(testgraph.Indices(25)).Draw(t, "places")[:n] {
				x[v] = float64(cell % 5)
				y[v] = float64(cell / 5)
			}
			turn := func(a, b, c int32) float64 { return (x[b]-x[a])*(y[c]-y[a]) - (y[b]-y[a])*(x[c]-x[a]) }
			source, target := g.Ends()
			clean := true
			for e, a := range source {
				b := target[e]
				for v := range int32(n) {
					clean = clean && (turn(a, b, v) != 0 || (x[a]-x[v])*(x[b]-x[v])+(y[a]-y[v])*(y[b]-y[v]) >= 0)
				}
				for f, c := range source {
					d := target[f]
					clean = clean && (turn(a, b, c)*turn(a, b, d) >= 0 || turn(c, d, a)*turn(c, d, b) >= 0)
				}
			}
			if err := check.CrossingFree(g, x, y); (err == nil) != clean {
				t.Fatalf("got %v, but brute force says %v", err, clean)
			}
		}
	})
}
