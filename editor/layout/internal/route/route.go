// Package route leads edges round the vertices and groups that are in their way, and moves none of those.
package route

import (
	"cmp"
	"context"
	"slices"

	"github.com/netpad-go/netpad/editor/layout/internal/curve"
	"github.com/netpad-go/netpad/editor/layout/internal/plane"
)

// Distances, in the units of the boxes.
const (
	clearance = 12.0 // from a box, where there is room
	runGap    = 8.0  // between two edges that run side by side
)

// Style is the look of a route.
type Style uint8

// The styles.
const (
	Orthogonal Style = iota // level and upright segments
	Curved                  // straight where that is clear, and otherwise a curve close to the shortest way
)

// Routes holds the course of each edge that was asked for, in the order of asking.
type Routes struct {
	Bends  [][]plane.Point
	Curved []bool

	// Blocked counts the edges for which no way was found, because boxes overlap all round an end.
	Blocked int
}

// Edges routes some edges of a diagram whose vertices are at some places. The bends of the other edges,
// which may be nil, are kept clear of where they can be. It fails only if ctx is cancelled.
func Edges(
	ctx context.Context, d *plane.Diagram, places []plane.Point, edges []int32, others [][]plane.Point, style Style,
) (Routes, error) {
	if len(edges) == 0 {
		return Routes{}, nil
	}
	f := newField(d, places)
	lines := make([][]plane.Point, len(edges))
	f.addLoops(edges, lines, style)
	// Short edges have the least choice, so they choose first.
	var order []int
	for i := range edges {
		if lines[i] == nil {
			order = append(order, i)
		}
	}
	span := func(i int) float64 { return places[d.Source[edges[i]]].Sub(places[d.Target[edges[i]]]).Square() }
	slices.SortStableFunc(order, func(i, k int) int { return cmp.Compare(span(i), span(k)) })

	routes := Routes{Bends: make([][]plane.Point, len(edges)), Curved: make([]bool, len(edges))}
	if style == Orthogonal {
		f.routeOrthogonally(ctx, edges, order, lines, others)
	} else {
		const fewEdges = 1000
		f.routeDirectly(ctx, edges, order, lines)
		blocked := func(i int, p, q plane.Point) bool { return f.blocker(edges[i], p, q, 0.15) != plane.None }
		routes.Curved = curve.Fit(ctx, lines, blocked, len(edges) <= fewEdges)
	}
	if ctx.Err() != nil {
		return Routes{}, ctx.Err()
	}
	for i, line := range lines {
		line = slices.Compact(line)
		if len(line) > 2 {
			routes.Bends[i] = line[1 : len(line)-1]
		}
		if f.throughVertex(edges[i], line) {
			routes.Blocked++
		}
	}
	return routes, nil
}
