package serial_test

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/internal/testgraph"
)

func TestColouringUsesTwoColoursWhereTwoWillDo(t *testing.T) {
	forAll(t, 9, 1, func(t *rapid.T, s sample) {
		colour := sure(serial.Colouring(ctx, s.Graph, serial.Options{}))
		bipartite := false
		must(t, check.Colouring(s.Graph, colour))
		source, target := s.Ends()
		for side := range 1 << s.NumVertices() {
			bipartite = bipartite || !slices.ContainsFunc(testgraph.Indices(len(source)), func(e int) bool {
				return source[e] != target[e] && side>>source[e]&1 == side>>target[e]&1
			})
		}
		if bipartite != (slices.Max(colour) < 2) {
			t.Fatalf("got %v, but bipartite is %v", colour, bipartite)
		}
	})
	large := testgraph.Random(3000, 9000)
	must(t, check.Colouring(large, sure(serial.Colouring(ctx, large, serial.Options{}))))
}
