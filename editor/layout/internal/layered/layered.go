// Package layered draws a graph in layers, with few crossings and no edge through a box.
//
// The steps are those of Sugiyama, Tagawa and Toda, "Methods for Visual Understanding of Hierarchical
// System Structures", 1981: point the edges one way (orient.go), give each vertex a level (rank.go),
// order the levels (order.go), space them (across.go and down.go), and draw the edges (strands.go).
package layered

import (
	"context"
	"math"

	"github.com/netpad-go/netpad/editor/layout/internal/plane"
	"github.com/netpad-go/netpad/internal/cores"
)

const none = plane.None

// Distances, in the units of the boxes.
const (
	vertexGap = 18.0 // between the rooms of two vertices on a level
	sideGap   = 14.0 // between an edge or a frame and what is beside it
	laneGap   = 11.0 // between two edges
	levelGap  = 36.0 // between two levels, at least
	partGap   = 24.0 // between two parts that no edge joins
)

// Options adjusts a drawing.
type Options struct {
	// Directed says that edges should point from source to target, and not merely along the layers.
	Directed bool

	// Rightwards makes them point right, and not down. Backwards makes that left, or up.
	Rightwards, Backwards bool

	// Curved rounds the edges' bends, in all but a very large drawing.
	Curved bool

	// Layers, unless nil, gives each vertex 0, or a number that it shares with those that must be on its level.
	// No edge may join two of those.
	Layers []int32

	Seed uint64
}

// Drawing is a finished layout.
type Drawing struct {
	Places []plane.Point

	// Bends holds the points that each edge passes through, from source to target.
	Bends [][]plane.Point

	// Curved marks the edges that are to be drawn as curves through their bends.
	Curved []bool
}

func newDrawing(n, m int) Drawing {
	return Drawing{make([]plane.Point, n), make([][]plane.Point, m), make([]bool, m)}
}

// Draw lays out a diagram. It fails only if ctx is cancelled.
func Draw(ctx context.Context, d *plane.Diagram, options Options) (Drawing, error) {
	if options.Rightwards {
		d = d.Transposed()
	}
	if options.Backwards {
		d = d.Mirrored()
	}
	parts := split(d, options.Layers)
	drawings := make([]Drawing, len(parts))
	bounds := make([]plane.Box, len(parts))
	cores.Each(len(parts), func(i int) {
		share := float64(len(parts[i].edges)) / float64(max(len(d.Source), 1))
		drawings[i], bounds[i] = parts[i].draw(ctx, options, share)
	})
	if ctx.Err() != nil {
		return Drawing{}, ctx.Err()
	}

	whole := newDrawing(len(d.Shapes), len(d.Source))
	for i, corner := range arrange(bounds) {
		final := func(p plane.Point) plane.Point {
			p = p.Sub(bounds[i].Min).Add(corner)
			if options.Backwards {
				p.Y = -p.Y
			}
			if options.Rightwards {
				return p.Transposed()
			}
			return p
		}
		for v, p := range drawings[i].Places {
			whole.Places[parts[i].vertices[v]] = final(p)
		}
		for e, bends := range drawings[i].Bends {
			for k, p := range bends {
				bends[k] = final(p)
			}
			whole.Bends[parts[i].edges[e]] = bends
			whole.Curved[parts[i].edges[e]] = drawings[i].Curved[e]
		}
	}
	return whole, nil
}

// draw lays out one part with a share of the effort, and returns the box round it too.
func (p *part) draw(ctx context.Context, options Options, share float64) (Drawing, plane.Box) {
	if len(p.vertices) == 1 && len(p.edges) == 0 && len(p.Groups) == 0 {
		return newDrawing(1, 0), p.Rooms[0]
	}
	h := p.bestHierarchy(ctx, options, share)
	if ctx.Err() != nil {
		return Drawing{}, plane.Box{}
	}
	h.addLabelLevels()
	s := newSheet(h, options.Rightwards)
	if s.width() > 1.1*s.fullestRow() {
		h.cutLanes()
		s = newSheet(h, options.Rightwards)
	}
	s.placeAcross(ctx)
	s.placeDown()
	return s.drawEdges(ctx, options.Curved)
}

// arrange packs the parts into the block that is smallest, with a mild liking for a landscape.
func arrange(bounds []plane.Box) (corners []plane.Point) {
	const aspect, tries = 1.5, 14
	sizes := make([]plane.Point, len(bounds))
	area := 0.0
	for i, b := range bounds {
		sizes[i] = b.Grown(partGap / 2).Size()
		area += sizes[i].X * sizes[i].Y
	}
	least := math.Inf(1)
	for try := range tries {
		packed, size := plane.Pack(sizes, 0.6*math.Sqrt(area)*math.Pow(1.22, float64(try)), 1)
		size = size.Sub(plane.Pt(partGap, partGap))
		cost := size.X * size.Y * (1 + 0.08*math.Abs(math.Log(size.X/size.Y/aspect)))
		if corners == nil || cost < least {
			corners, least = packed, cost
		}
	}
	return corners
}
