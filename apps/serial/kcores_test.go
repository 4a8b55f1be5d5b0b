package serial_test

import (
	"math/bits"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/internal/testgraph"
)

func TestCoreNumbersAgainstAllSubgraphs(t *testing.T) {
	forAll(t, 8, 1, func(t *rapid.T, s sample) {
		n := s.NumVertices()
		for _, counted := range []serial.Neighbours{serial.AllNeighbours, serial.InNeighbours, serial.OutNeighbours} {
			neighbours := make([]int, n)
			want := make([]int32, n) // as sets of bits
			for u := range int32(n) {
				s.steps(u, func(v int32, _ int) {
					if counted != serial.InNeighbours {
						neighbours[u] |= 1 << v
					}
					if counted != serial.OutNeighbours {
						neighbours[v] |= 1 << u
					}
				})
			}
			for set := range 1 << n {
				members := slices.DeleteFunc(testgraph.Indices(n), func(v int) bool { return set>>v&1 == 0 })
				least := n
				for _, v := range members {
					least = min(least, bits.OnesCount(uint(set&neighbours[v]&^(1<<v))))
				}
				for _, v := range members {
					want[v] = max(want[v], int32(least))
				}
			}
			core := sure(serial.CoreNumbers(ctx, s.Graph, counted, serial.Options{}))
			must(t, check.CoreNumbers(s.Graph, counted, core))
			if !slices.Equal(core, want) {
				t.Fatalf("counting kind %d gives %v, want %v", counted, core, want)
			}
		}
	})
}
