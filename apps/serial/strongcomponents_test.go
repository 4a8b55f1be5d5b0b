package serial_test

import (
	"errors"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/apps/serial"
)

func TestStrongComponentsAndTopologicalOrderAgainstAllPaths(t *testing.T) {
	forAll(t, 7, 1, func(t *rapid.T, s sample) {
		answer := sure(serial.StronglyConnectedComponents(ctx, s.Graph, serial.Options{}))
		component := answer.Place
		cyclic := false
		must(t, check.StronglyConnectedComponents(s.Graph, answer))
		if other := serial.Kosaraju(s.Graph); !slices.Equal(component, other) {
			t.Fatalf("Tarjan gives %v, and Kosaraju %v", component, other)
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
