package drawn_test

import (
	"testing"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
)

func TestUnstackRemovesOnlyPositionsThatAreAllTheSame(t *testing.T) {
	for _, c := range []struct {
		x, y    []float64
		removed bool
	}{
		{[]float64{0, 0, 0}, []float64{0, 0, 0}, true},
		{[]float64{5, 5}, []float64{-2, -2}, true},
		{[]float64{0, 0, 0}, []float64{0, 0, 1}, false},
		{[]float64{0}, []float64{0}, false},
	} {
		g := graph.New(len(c.x), nil, nil)
		g.SetPositions(c.x, c.y)
		warnings := drawn.Unstack(g)
		if _, _, placed := g.Positions(); placed == c.removed || (len(warnings) == 1) != c.removed {
			t.Errorf("%v, %v: placed is %v, with the warnings %q", c.x, c.y, placed, warnings)
		}
	}
}
