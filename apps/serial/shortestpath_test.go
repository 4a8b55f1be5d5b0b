package serial_test

import (
	"errors"
	"testing"

	"pgregory.net/rapid"

	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/graph"
)

func TestShortestPathAgainstAllPaths(t *testing.T) {
	for _, least := range []int{0, -1} {
		forAll(t, 7, least, func(t *rapid.T, s sample) {
			spoilt := false
			for u := range int32(s.NumVertices()) {
				s.steps(u, func(v int32, e int) {
					back, _, _ := s.shortest(v, u)
					onTheWay := s.reaches(int32(s.from), u) && s.reaches(u, int32(s.to))
					spoilt = spoilt || back+s.weights[e] < 0 && onTheWay
				})
			}
			r, err := serial.ShortestPath(ctx, s.Graph, s.from, s.to, s.options())
			var cycle []int32
			if negative, found := errors.AsType[*serial.NegativeCycleError](err); found {
				cycle = negative.Edges
			}
			var turn float64
			for _, e := range cycle {
				turn += s.weights[e]
			}
			if spoilt != (turn < 0) || spoilt != (err != nil) {
				t.Fatalf("the negative cycle is %v, but brute force says %v", cycle, spoilt)
			}
			if want, _, _ := s.shortest(int32(s.from), int32(s.to)); !spoilt {
				must(t, check.ShortestPath(s.Graph, s.weights, s.from, s.to, r))
				if r.Distance[s.to] != want {
					t.Fatalf("the distance is %v, want %v", r.Distance[s.to], want)
				}
			}
		})
	}
}

func TestRoundingMakesNoNegativeCycle(t *testing.T) {
	g := graph.New(3, []int32{0, 1, 2}, []int32{1, 2, 0})
	g.Directed = true
	r := sure(serial.ShortestPath(ctx, g, 0, 2, serial.Options{Weights: []float64{-0.1, -0.2, 0.3}}))
	if len(r.Edges) != 2 {
		t.Errorf("got %+v", r)
	}
}
