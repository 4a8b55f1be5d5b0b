package layout

import (
	"fmt"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/memory"
	"github.com/netpad-go/netpad/internal/words"
)

// footprints holds the least memory that each layout takes, as `go test -run Footprints -v -calibrate` measures it.
// One that is not listed takes at least the positions.
var footprints = map[string]memory.Footprint{
	"force":   {PerVertex: 265},
	"circle":  {PerVertex: 64},
	"grid":    {PerVertex: 36},
	"tree":    {PerVertex: 106},
	"radial":  {PerVertex: 89},
	"layered": {PerVertex: 358},
	"planar":  {PerVertex: 287, PerEdge: 41},
}

var positionsAlone = memory.Footprint{PerVertex: 16}

// requireMemory refuses a layout that cannot fit.
func requireMemory(name string, g *graph.Graph) error {
	n, m := g.NumVertices(), g.NumEdges()
	shortage := memory.Check(max(footprints[name].Of(n, m), positionsAlone.Of(n, m)), func() string {
		return fmt.Sprintf("the %s layout of %s and %s", name, words.Count(n, "vertex"), words.Count(m, "edge"))
	})
	switch {
	case shortage == nil:
		return nil
	case footprints["grid"].Of(n, m) <= shortage.Room.Bytes:
		return fmt.Errorf("%w; allow more memory, or try the grid layout, which needs the least", shortage)
	}
	return fmt.Errorf("%w; allow more memory, or use a smaller graph", shortage)
}
