package planar_test

import (
	"math/rand/v2"
	"testing"

	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/planar"
)

// A small grid makes for many level, collinear and overlapping edges. Its tenths are not exact in binary.
func TestIsPlaneDrawingAgreesWithTheChecker(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	verdicts := map[bool]int{}
	for range 10_000 {
		n := 1 + random.IntN(7)
		unit := []float64{1, 0.1, 1e200}[random.IntN(3)]
		g := graph.New(n, nil, nil)
		x, y := make([]float64, n), make([]float64, n)
		for v := range n {
			x[v], y[v] = unit*float64(random.IntN(5)), unit*float64(random.IntN(5))
			g.AddEdge(v, random.IntN(n))
		}
		err := check.CrossingFree(g, x, y)
		if planar.IsPlaneDrawing(g, x, y) != (err == nil) {
			source, target := g.Ends()
			t.Fatalf("the checker says %v of %v to %v at %v, %v", err, source, target, x, y)
		}
		verdicts[err == nil]++
	}
	if min(verdicts[true], verdicts[false]) < 1000 {
		t.Errorf("the verdicts are %v", verdicts)
	}
}
