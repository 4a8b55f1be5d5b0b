package layout

import (
	"context"
	"testing"
	"time"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/memory/calibrate"
)

// It logs the rows of the table, and fails if one claims more than a layout took.
// A slow layout is cut short, since its peak so far is a bound too.
func TestFootprints(t *testing.T) {
	calibrate.SkipUnlessWanted(t)
	for _, l := range All() {
		if l.Adjusts() {
			continue
		}
		got := calibrate.Footprint(t, 1<<17, func(g *graph.Graph) bool {
			ctx, cancel := context.WithTimeout(t.Context(), time.Second)
			defer cancel()
			_, _, err := l.Run(ctx, g, Options{})
			return err == nil || ctx.Err() != nil
		})
		t.Logf("%s %d %d", l.Name, got.PerVertex, got.PerEdge)
		if claimed := footprints[l.Name]; claimed.Of(3, 3) > got.Of(4, 4) {
			t.Errorf("%s is said to take %v", l.Name, claimed)
		}
	}
}
