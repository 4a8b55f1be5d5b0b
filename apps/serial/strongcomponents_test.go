package serial_test

import (
	"errors"
	"testing"

	"gonum.org/v1/gonum/graph/topo"
	"pgregory.net/rapid"

	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/graph/gonumgraph"
)

func TestStrongComponentsAndTopologicalOrderAgainstAllPaths(t *testing.T) {
	forAll(t, 7, 1, func(t *rapid.T, s sample) {
		answer := sure(serial.StronglyConnectedComponents(ctx, s.Graph, serial.Options{}))
		component := answer.Place
		cyclic := false
		must(t, check.StronglyConnectedComponents(s.Graph, answer))
		source, target := s.Ends()
		reversed := graph.New(s.NumVertices(), target, source)
		reversed.Directed = s.Directed
		if own := s.Directions().Column(); own != nil {
			reversed.Edges.Put(own)
		}
		for number, members := range topo.TarjanSCC(gonumgraph.Directed(reversed, nil, nil)) {
			for _, v := range members {
				if int(component[v.ID()]) != number {
					t.Fatalf("gonum puts %d in component %d, unlike %v", v.ID(), number, component)
				}
			}
		}
		for u := range int32(len(component)) {
			s.steps(u, func(v int32, _ int) { cyclic = cyclic || s.reaches(v, u) })
			for v := range u {
				if (component[u] == component[v]) != (s.reaches(u, v) && s.reaches(v, u)) {
					t.Fatalf("%d and %d are wrong in %v", u, v, component)
				}
			}
		}
		place, err := serial.TopologicalOrder(ctx, s.Graph, serial.Options{})
		var cycle []int32
		if evidence, found := errors.AsType[*serial.CycleError](err); found {
			cycle = evidence.Vertices
		}
		if cyclic != (cycle != nil) {
			t.Fatalf("the cycle is %v, but brute force says %v", cycle, cyclic)
		}
		for i, u := range cycle {
			joined := false
			s.steps(u, func(v int32, _ int) { joined = joined || v == cycle[(i+1)%len(cycle)] })
			if !joined {
				t.Fatalf("%v is no cycle", cycle)
			}
		}
		if !cyclic {
			must(t, check.TopologicalOrder(s.Graph, place))
		}
	})
}
