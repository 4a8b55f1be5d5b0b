package serial_test

import (
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/testgraph"
)

func checkedAugmentation(t rapid.TB, g *graph.Graph) [][2]int32 {
	added := sure(serial.Augmentation(ctx, g, serial.Options{})).Ends
	if err := check.Augmentation(g, added); err != nil {
		source, target := g.Ends()
		t.Fatal(err, source, target, added)
	}
	return added
}

func TestNewEdgesPassTheirChecker(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		for _, limit := range []int{4, 10, 60} {
			g := testgraph.Multigraph(t, limit)
			checkedAugmentation(t, g)
			g.SetPositions(testgraph.Weights(t, g.NumVertices()), testgraph.Weights(t, g.NumVertices()))
			checkedAugmentation(t, g)
		}
	})
}

// canMend tries every way to add so many edges.
func canMend(g *graph.Graph, edges int) bool {
	if edges == 0 {
		for lost := -1; lost < g.NumEdges(); lost++ {
			if len(testgraph.Parts(g, nil, func(e int) bool { return e != lost })) > 1 {
				return false
			}
		}
		return true
	}
	for v := range g.NumVertices() {
		for u := range v {
			more := g.Clone()
			more.AddEdge(u, v)
			if canMend(more, edges-1) {
				return true
			}
		}
	}
	return false
}

func TestNoFewerEdgesWouldDo(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := testgraph.Multigraph(t, 5)
		if added := checkedAugmentation(t, g); len(added) > 0 && canMend(g, len(added)-1) {
			t.Fatalf("fewer than %v would do", added)
		}
	})
}

func TestNewEdgesAreShort(t *testing.T) {
	// The spokes of a star, listed out of order, should be paired with their neighbours on the rim.
	for _, spokes := range []int{12, 3000} {
		g := graph.New(spokes+1, nil, nil)
		x := make([]float64, spokes+1)
		y := make([]float64, spokes+1)
		for v := range spokes {
			g.AddEdge(v, spokes)
			x[v], y[v] = math.Sincos(2 * math.Pi * float64(v*7%spokes) / float64(spokes))
		}
		g.SetPositions(x, y)
		var total float64
		for _, ends := range checkedAugmentation(t, g) {
			total += math.Hypot(x[ends[0]]-x[ends[1]], y[ends[0]]-y[ends[1]])
		}
		if limit := map[int]float64{12: 1, 3000: 2}[spokes] * math.Pi; total > limit {
			t.Errorf("the new edges among %d spokes are %.2f long, want no more than %.2f", spokes, total, limit)
		}
	}
}

func TestExtremePositions(t *testing.T) {
	g := graph.New(5, nil, nil)
	for _, x := range [][]float64{make([]float64, 5), {-math.MaxFloat64, math.MaxFloat64, 0, 1e-320, 5}} {
		g.SetPositions(x, slices.Clone(x))
		checkedAugmentation(t, g)
	}
}
