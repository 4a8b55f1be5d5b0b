// Package layout finds positions for a graph's vertices.
//
// [Apply] lays a graph out by a layout's name: force, circle, grid, tree, radial, layered, planar or
// geographic. [Ensure] places only the vertices that lack a position. Edges come out about 100 units long,
// y grows downwards, and the same graph and [Options] give the same positions.
//
// The rest serves the editor, which lists the layouts with [All] and takes positions from [Layout.Run]
// without changing the graph.
package layout

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/words"
)

// edgeLength is how long a typical edge comes out. Within this package, lengths are counted in edges.
const edgeLength = 100.0

// Layout is a way to place vertices.
type Layout struct {
	Name, Title, Help string

	place func(j *job) ([]point, error)
}

var layouts = []Layout{
	{"force", "Force", "Keeps distances in the picture close to distances in the graph.", force},
	{"circle", "Circle", "One circle, with neighbours side by side where they can be.", circle},
	{"grid", "Grid", "Rows and columns, in the order of the vertex table.", grid},
	{"tree", "Tree", "A spanning tree, from its root downwards.", tree},
	{"radial", "Radial", "A spanning tree, in rings round its root.", radial},
	{"layered", "Layered", "Layers with few crossings, so that edges point downwards.", layered},
	{"planar", "Planar", "Straight edges that never cross, if the graph allows it.", crossingFree},
	{"geographic", "Geographic", "A map, from latitude and longitude columns.", geographic},
}

// All returns every layout, the default first.
func All() []Layout { return slices.Clone(layouts) }

// Find returns the layout with the given name.
func Find(name string) (Layout, bool) {
	if i := slices.IndexFunc(layouts, func(l Layout) bool { return l.Name == name }); i >= 0 {
		return layouts[i], true
	}
	return Layout{}, false
}

// Apply sets the x and y columns of g's vertices by the named layout. It fails if there is no such layout,
// if the graph does not suit it, or if ctx is cancelled, and then g is unchanged.
func Apply(ctx context.Context, g *graph.Graph, name string, options Options) error {
	l, found := Find(name)
	if !found {
		var names []string
		for _, known := range layouts {
			names = append(names, known.Name)
		}
		return fmt.Errorf("there is no layout %q; use %s", name, words.List(names, "or"))
	}
	return l.apply(ctx, g, options)
}

func (l Layout) apply(ctx context.Context, g *graph.Graph, options Options) error {
	x, y, err := l.Run(ctx, g, options)
	if err != nil {
		return err
	}
	g.SetPositions(x, y)
	return nil
}

// Options adjusts a run. The zero value lays out the whole graph.
type Options struct {
	// Seed chooses among the drawings of a randomised layout.
	Seed uint64

	// Only, unless nil, lists the vertices to lay out, about where they are now. The rest stay.
	Only []int32

	// Frame, unless nil, is shown the work in progress now and then, and may keep the slices.
	Frame func(x, y []float64, fraction float64)
}

// job is what a layout works from.
type job struct {
	ctx   context.Context
	graph *graph.Graph
	seed  uint64
	show  func(places []point, fraction float64) // nil if nobody is watching
}

// Run returns a position for every vertex, and leaves g as it is. The result does not depend on the
// number of threads.
func (l Layout) Run(ctx context.Context, g *graph.Graph, options Options) (x, y []float64, err error) {
	if l.place == nil {
		return nil, nil, errors.New("the layout is empty; take one from Find or All")
	}
	j := &job{ctx: ctx, graph: g, seed: options.Seed}
	finish := func(places []point) (x, y []float64) { return coordinates(places, edgeLength, point{}) }
	if options.Only != nil {
		j.graph, finish, err = selection(g, options.Only)
		if err != nil {
			return nil, nil, err
		}
	}
	if options.Frame != nil {
		j.show = func(places []point, fraction float64) {
			x, y := finish(places)
			options.Frame(x, y, fraction)
		}
	}
	var places []point
	if j.graph.NumVertices() > 0 {
		places, err = l.place(j)
	}
	err = cmp.Or(ctx.Err(), err)
	if err != nil {
		return nil, nil, err
	}
	x, y = finish(places)
	return x, y, nil
}

// selection returns the subgraph on some vertices, and a function that sets its layout among the others.
func selection(g *graph.Graph, only []int32) (*graph.Graph, func([]point) (x, y []float64), error) {
	oldX, oldY, complete := g.Positions()
	if !complete {
		return nil, nil, errors.New("some vertices have no position; lay out the whole graph first")
	}
	only = slices.Compact(slices.Sorted(slices.Values(only)))
	if len(only) > 0 && (only[0] < 0 || int(only[len(only)-1]) >= g.NumVertices()) {
		return nil, nil, errors.New("the selection holds a vertex that is not in the graph")
	}
	chosen := make([]bool, g.NumVertices())
	old := points(oldX, oldY)
	var centre point
	for _, v := range only {
		chosen[v] = true
		centre = centre.add(old[v].times(1 / float64(len(only))))
	}
	scale := ownScale(g, old, nil)
	return induced(g, chosen), func(places []point) (x, y []float64) {
		x, y = slices.Clone(oldX), slices.Clone(oldY)
		newX, newY := coordinates(places, scale, centre.sub(centroid(places).times(scale)))
		for i, v := range only {
			x[v], y[v] = newX[i], newY[i]
		}
		return x, y
	}, nil
}

// induced returns the chosen vertices, in order, with the edges between them.
func induced(g *graph.Graph, chosen []bool) *graph.Graph {
	var vertices, edges []int32
	for v, in := range chosen {
		if in {
			vertices = append(vertices, int32(v))
		}
	}
	source, target := g.Ends()
	for e, u := range source {
		if chosen[u] && chosen[target[e]] {
			edges = append(edges, int32(e))
		}
	}
	return g.Subgraph(vertices, edges)
}

// medianEdge returns the median length of a sample of the edges between known places, or 0.
// A nil known means all.
func medianEdge(g *graph.Graph, places []point, known []bool) float64 {
	source, target := g.Ends()
	var lengths []float64
	for e := 0; e < len(source); e += len(source)/5000 + 1 {
		u, v := source[e], target[e]
		length := places[u].sub(places[v]).length()
		bothKnown := known == nil || known[u] && known[v]
		if bothKnown && length > 0 && length < math.MaxFloat64 {
			lengths = append(lengths, length)
		}
	}
	slices.Sort(lengths)
	if len(lengths) == 0 {
		return 0
	}
	return lengths[len(lengths)/2]
}

// ownScale returns the edge length that suits an existing drawing: the usual one, unless the drawing
// is at quite another scale.
func ownScale(g *graph.Graph, places []point, known []bool) float64 {
	if length := medianEdge(g, places, known); length > 0 && (length < edgeLength/4 || length > 8*edgeLength) {
		return length
	}
	return edgeLength
}

// coordinates scales and shifts places, rounding to a ten-thousandth of an edge to keep files short.
func coordinates(places []point, scale float64, shift point) (x, y []float64) {
	x, y = make([]float64, len(places)), make([]float64, len(places))
	steps := math.Pow(10, max(0, 4-math.Floor(math.Log10(scale))))
	for v, p := range places {
		p = p.times(scale).add(shift)
		x[v], y[v] = math.Round(p.x*steps)/steps+0, math.Round(p.y*steps)/steps+0
	}
	return x, y
}
