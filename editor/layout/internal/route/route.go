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

	// Skipped marks the edges for which no effort was left. They have no course.
	Skipped []bool
}

// Request says what to route, and how.
type Request struct {
	Edges []int32
	Style Style

	// Others holds the bends of the other edges, which are kept clear of where they can be. It may be nil.
	Others [][]plane.Point

	// Effort bounds the search. It is counted in steps and not timed, so that every machine gives the same routes.
	Effort int

	// Progress, unless nil, is told now and then what fraction is done.
	Progress func(fraction float64)
}

// UsualEffort takes several seconds.
const UsualEffort = 1_200_000_000

// Edges routes some edges of a diagram whose vertices are at some places. It fails only if ctx is cancelled.
func Edges(ctx context.Context, d *plane.Diagram, places []plane.Point, request Request) (Routes, error) {
	edges, style := request.Edges, request.Style
	if len(edges) == 0 {
		return Routes{}, nil
	}
	f := newField(d, places)
	f.budget = budget{effort: request.Effort, progress: request.Progress}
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
		f.routeOrthogonally(ctx, edges, order, lines, request.Others)
	} else {
		f.routeDirectly(ctx, edges, order, lines)
	}
	routes.Skipped = make([]bool, len(edges))
	for i, line := range lines {
		if line == nil {
			from, to := f.ends(edges[i])
			lines[i], routes.Skipped[i] = []plane.Point{from, to}, true
		}
	}
	if style == Curved {
		const fewEdges = 1000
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
		if !routes.Skipped[i] && f.throughVertex(edges[i], line) {
			routes.Blocked++
		}
	}
	return routes, nil
}
