package separate

import (
	"context"
	"slices"

	"github.com/netpad-go/netpad/editor/layout/internal/plane"
	"github.com/netpad-go/netpad/editor/layout/internal/queue"
)

// evict finds the nearest free spot for each box that was trapped between fixed ones.
func evict(ctx context.Context, boxes []plane.Box, fixed []bool, moves []plane.Point, gap float64) {
	now := plane.Placed(boxes, moves)
	overlapping := plane.Overlapping(now)
	g := ground{boxes: now, bounds: plane.Enclosing(now), gap: max(gap, hair)}
	g.index = plane.NewIndex(g.bounds, len(now))
	var trapped []int
	for i, b := range now {
		if overlapping[i] && !fixed[i] {
			trapped = append(trapped, i)
		} else {
			g.index.AddBox(int32(i), b)
		}
	}
	for _, i := range trapped {
		if ctx.Err() != nil {
			return
		}
		moves[i] = g.nearestFree(boxes[i])
		now[i] = boxes[i].Moved(moves[i])
		g.index.AddBox(int32(i), now[i])
		g.bounds = g.bounds.Union(now[i])
	}
}

// ground is the boxes that have settled.
type ground struct {
	boxes  []plane.Box
	index  *plane.Index
	bounds plane.Box
	gap    float64
}

// nearestFree returns a short move that takes b off every box. It steps off whichever is in the way, to each
// side, shortest moves first. If that finds nothing soon, it steps off them all.
func (g *ground) nearestFree(b plane.Box) plane.Point {
	const patience = 3000
	moves := []plane.Point{{}}
	seen := map[plane.Point]bool{}
	var open queue.Queue
	open.Push(0, 0)
	for open.Len() > 0 && len(moves) < patience {
		i, _ := open.Pop()
		obstacle, blocked := g.obstacle(b.Moved(moves[i]))
		if !blocked {
			return moves[i]
		}
		for _, move := range g.stepsOff(obstacle, b, moves[i]) {
			if !seen[move] {
				seen[move] = true
				open.Push(int32(len(moves)), move.Square())
				moves = append(moves, move)
			}
		}
	}
	return slices.MinFunc(g.stepsOff(g.bounds, b, plane.Point{}), func(p, q plane.Point) int {
		return int(p.Length() - q.Length())
	})
}

func (g *ground) obstacle(b plane.Box) (plane.Box, bool) {
	b = b.Grown(hair / 2)
	for i := range g.index.In(b) {
		if g.boxes[i].Overlaps(b) {
			return g.boxes[i], true
		}
	}
	return plane.Box{}, false
}

// stepsOff returns the four moves of b that differ from move on one axis, and clear an obstacle.
func (g *ground) stepsOff(obstacle, b plane.Box, move plane.Point) []plane.Point {
	obstacle = obstacle.Grown(g.gap)
	before, after := obstacle.Min.Sub(b.Max), obstacle.Max.Sub(b.Min)
	return []plane.Point{
		{X: before.X, Y: move.Y}, {X: after.X, Y: move.Y},
		{X: move.X, Y: before.Y}, {X: move.X, Y: after.Y},
	}
}
