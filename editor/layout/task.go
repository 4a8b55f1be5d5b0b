package layout

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/netpad-go/netpad/editor/layout/internal/plane"
	"github.com/netpad-go/netpad/editor/layout/internal/route"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/netpadfmt"
)

// task is one run of a layout on a graph. Its lengths are in the units of x and y.
type task struct {
	ctx     context.Context
	graph   *graph.Graph
	file    *netpadfmt.File // never nil
	options Options
	params  param.Values

	chosen []int32 // the vertices to lay out, in order
	pinned []int32 // those among them that stay
	fixed  []bool  // whether each vertex is pinned or not chosen; nil if none is

	old    []point // where the vertices were
	known  []bool  // whether each had a position
	places []point // where they go
	scale  float64 // the length of a typical edge

	routes   map[int32]course // the edges' new courses
	effort   int              // that finding them may take
	warnings []string
}

// course is an edge's way between its ends.
type course struct {
	bends  []point
	curved bool
}

// farthest bounds the coordinates that boxes can be measured against.
const farthest = 1e12

func newTask(ctx context.Context, g *graph.Graph, options Options, params param.Values) (*task, error) {
	t := &task{ctx: ctx, graph: g, file: options.File, options: options, params: params, scale: edgeLength}
	if t.file == nil {
		t.file = &netpadfmt.File{}
	}
	t.graph = withStyledSizes(g, t.file)
	t.old, t.known = positionsOf(g)
	t.places = slices.Clone(t.old)
	t.routes = map[int32]course{}
	t.effort = route.UsualEffort
	if err := t.choose(); err != nil {
		return nil, err
	}
	pins := drawn.Pinned.In(&g.Vertices)
	for _, v := range t.chosen {
		if pins != nil && pins.At(int(v)).Bool() && t.known[v] {
			t.pinned = append(t.pinned, v)
		}
	}
	if options.Only != nil || t.pinned != nil {
		t.fixed = slices.Repeat([]bool{true}, g.NumVertices())
		for _, v := range t.chosen {
			t.fixed[v] = false
		}
		for _, v := range t.pinned {
			t.fixed[v] = true
		}
	}
	return t, t.checkReach(t.fixed)
}

// positionsOf returns the places of the vertices, and which have one.
func positionsOf(g *graph.Graph) (places []point, known []bool) {
	columnX := g.Vertices.Column(drawn.X.Name)
	columnY := g.Vertices.Column(drawn.Y.Name)
	places, known = make([]point, g.NumVertices()), make([]bool, g.NumVertices())
	for v := range places {
		x, hasX := numberAt(columnX, v)
		y, hasY := numberAt(columnY, v)
		known[v] = hasX && hasY
		if known[v] {
			places[v] = plane.Pt(x, y)
		}
	}
	return places, known
}

func (t *task) choose() error {
	outside := func(rows []int32, count int) bool {
		return len(rows) > 0 && (slices.Min(rows) < 0 || int(slices.Max(rows)) >= count)
	}
	switch {
	case outside(t.options.OnlyEdges, t.graph.NumEdges()):
		return errors.New("the selection holds an edge that is not in the graph")
	case t.options.Only == nil:
		t.chosen = make([]int32, len(t.places))
		for v := range t.chosen {
			t.chosen[v] = int32(v)
		}
		return nil
	case slices.Contains(t.known, false):
		return errors.New("some vertices have no position; lay out the whole graph first")
	case outside(t.options.Only, t.graph.NumVertices()):
		return errors.New("the selection holds a vertex that is not in the graph")
	}
	t.chosen = slices.Compact(slices.Sorted(slices.Values(t.options.Only)))
	t.scale = ownScale(t.graph, t.old, nil)
	return nil
}

// checkReach refuses marked vertices that are so far out that a box's width is lost in rounding.
func (t *task) checkReach(marked []bool) error {
	for v, is := range marked {
		if p := t.old[v]; is && max(math.Abs(p.X), math.Abs(p.Y)) > farthest {
			return fmt.Errorf("vertex %s is too far out, at %g, %g; lay out the whole graph first",
				t.graph.ID(v), p.X, p.Y)
		}
	}
	return nil
}

func (t *task) warn(format string, args ...any) {
	t.warnings = append(t.warnings, fmt.Sprintf(format, args...))
}

// subgraph returns the chosen vertices with the edges between them, and those edges' numbers.
func (t *task) subgraph() (sub *graph.Graph, edges []int32) {
	chosen := make([]bool, len(t.places))
	for _, v := range t.chosen {
		chosen[v] = true
	}
	edges = edgesAmong(t.graph, chosen)
	if t.options.Only == nil {
		return t.graph, edges
	}
	return t.graph.Subgraph(t.chosen, edges), edges
}

// induced returns the chosen vertices, in order, with the edges between them.
func induced(g *graph.Graph, chosen []bool) *graph.Graph {
	var vertices []int32
	for v, in := range chosen {
		if in {
			vertices = append(vertices, int32(v))
		}
	}
	return g.Subgraph(vertices, edgesAmong(g, chosen))
}

func edgesAmong(g *graph.Graph, chosen []bool) (edges []int32) {
	source, target := g.Ends()
	for e, u := range source {
		if chosen[u] && chosen[target[e]] {
			edges = append(edges, int32(e))
		}
	}
	return edges
}

// anchor returns the shift that sets a drawing of the chosen vertices on its pins, or else where they were.
func (t *task) anchor(drawing []point) (shift point) {
	if t.fixed == nil {
		return point{}
	}
	count := 0.0
	for i, v := range t.chosen {
		if t.fixed[v] || t.pinned == nil {
			shift = shift.Add(t.old[v].Sub(drawing[i]))
			count++
		}
	}
	return shift.Times(1 / count)
}

// set moves the chosen vertices that are not pinned to their places in a drawing of them, shifted.
// A group that has pins goes where they are.
func (t *task) set(drawing []point, shift point) {
	outermost := func(int32) int32 { return drawn.NoGroup }
	if groups := t.file.Drawing.Groups; t.pinned != nil && len(groups) > 0 {
		nesting := drawn.Nest(t.graph, groups)
		outermost = func(v int32) int32 {
			g := nesting.GroupOf[v]
			for g != drawn.NoGroup && nesting.Parent[g] != drawn.NoGroup {
				g = nesting.Parent[g]
			}
			return g
		}
	}
	toPins := map[int32][]point{}
	for i, v := range t.chosen {
		if g := outermost(v); g != drawn.NoGroup && t.fixed[v] {
			toPins[g] = append(toPins[g], t.old[v].Sub(drawing[i]))
		}
	}
	shifts := map[int32]point{}
	for g, ways := range toPins {
		shifts[g] = plane.Centroid(ways).Sub(shift)
	}
	for i, v := range t.chosen {
		if t.fixed == nil || !t.fixed[v] {
			t.places[v] = drawing[i].Add(shift).Add(shifts[outermost(v)])
		}
	}
}

// rounded returns the places as a file should have them. Those that have not moved keep every digit.
func (t *task) rounded() (x, y []float64) {
	x, y = make([]float64, len(t.places)), make([]float64, len(t.places))
	round := rounding(t.scale)
	for v, p := range t.places {
		if !t.known[v] || p != t.old[v] {
			p = round(p)
		}
		x[v], y[v] = p.X, p.Y
	}
	return x, y
}
