package serial_test

import (
	"math"
	"testing"

	"pgregory.net/rapid"

	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/apps/serial"
)

func TestMaximumFlowAgainstAllCuts(t *testing.T) {
	forAll(t, 9, 0, func(t *rapid.T, s sample) {
		for e := range s.weights {
			s.weights[e] /= 10 // so that sums are rounded
		}
		least := math.Inf(1)
		for side := range 1 << s.NumVertices() {
			var cut float64
			for u := range int32(s.NumVertices()) {
				s.steps(u, func(v int32, e int) { cut += s.weights[e] * float64(side>>u&1&^(side>>v)) })
			}
			if side>>s.from&1 > side>>s.to&1 {
				least = min(least, cut)
			}
		}
		f := sure(serial.MaximumFlow(ctx, s.Graph, s.from, s.to, s.options()))
		must(t, check.MaximumFlow(s.Graph, s.weights, s.from, s.to, f))
		if !near(f.Value, least) {
			t.Fatalf("the flow is %v, want %v", f.Value, least)
		}
	})
}
