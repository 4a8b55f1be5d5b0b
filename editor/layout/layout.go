// Package layout finds positions for a graph's vertices, and routes for its edges.
//
// [Apply] lays a graph out by a layout's name: force, circle, grid, tree, radial, layered, planar or geographic.
// Two more adjust a drawing that is there: route and separate. [Ensure] places only the vertices that lack a
// position. Every layout keeps boxes and groups apart and moves no pinned vertex. Edges come out about 100 units
// long, y grows downwards, and the same graph and [Options] give the same drawing.
//
// The rest serves the editor, which lists the layouts with [All] and takes a drawing from [Layout.Arrange]
// without changing the graph.
package layout

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
)

// Layout is a way to place vertices, or to adjust a drawing.
type Layout struct {
	Name, Title, Help string

	// Params declares what Options.Params may set.
	Params []param.Spec

	// One of these is set. draw lays out the chosen vertices afresh, and adjust needs them placed.
	draw, adjust func(t *task) error
}

var layouts = []Layout{
	{
		Name: "force", Title: "Force", Help: "Keeps distances in the picture close to distances in the graph.",
		Params: []param.Spec{lengthParam}, draw: placer{place: force, elastic: true, mirrors: true}.draw,
	},
	{
		Name: "circle", Title: "Circle", Help: "One circle, with neighbours side by side where they can be.",
		draw: placer{place: circle, mirrors: true}.draw,
	},
	{
		Name: "grid", Title: "Grid", Help: "Rows and columns, in the order of the vertex table.",
		draw: placer{place: grid}.draw,
	},
	{Name: "tree", Title: "Tree", Help: "A spanning tree, from its root downwards.", draw: placer{place: tree}.draw},
	{
		Name: "radial", Title: "Radial", Help: "A spanning tree, in rings round its root.",
		draw: placer{place: radial, mirrors: true}.draw,
	},
	{
		Name: "layered", Title: "Layered", Help: "Layers with few crossings, so that edges point one way.",
		Params: []param.Spec{directionParam, bendStyleParam}, draw: drawLayered,
	},
	{
		Name: "planar", Title: "Planar", Help: "Straight edges that never cross, if the graph allows it.",
		Params: []param.Spec{planarStyleParam}, draw: drawPlanar,
	},
	{Name: "geographic", Title: "Geographic", Help: "A map, from latitude and longitude columns.", draw: drawMap},
	{
		Name: "route", Title: "Route Edges", Help: "Leads edges round the vertices, and moves none.",
		Params: []param.Spec{routeStyleParam}, adjust: routeEdges,
	},
	{
		Name: "separate", Title: "Separate", Help: "Moves vertices as little as it can until no two overlap.",
		adjust: separateVertices,
	},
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

// Adjusts reports whether the layout starts from the drawing that is there, and keeps its shape.
func (l Layout) Adjusts() bool { return l.adjust != nil }

// Apply sets the positions of g's vertices, and the bends of its edges, by the named layout. It fails if there
// is no such layout, if the graph does not suit it, or if ctx is cancelled, and then g is unchanged.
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
	a, err := l.Arrange(ctx, g, options)
	if err != nil {
		return err
	}
	a.ApplyTo(g)
	return nil
}

// Options adjusts a run. The zero value lays out the whole graph.
type Options struct {
	// Seed chooses among the drawings of a randomised layout.
	Seed uint64

	// Only, unless nil, lists the vertices to lay out, about where they are now. The rest stay.
	// For route, it chooses the edges that have an end among them.
	Only []int32

	// Frame, unless nil, is shown the work in progress now and then, and may keep the slices.
	Frame func(x, y []float64, fraction float64)

	// OnlyEdges, unless nil, lists the edges for route, in place of Only.
	OnlyEdges []int32

	// Params sets the layout's parameters by name, such as direction=right for layered.
	Params map[string]string

	// File, unless nil, is the graph's file. It has the groups, and says which labels are maths.
	File *netpadfmt.File
}

// Run returns the positions of [Layout.Arrange] alone.
func (l Layout) Run(ctx context.Context, g *graph.Graph, options Options) (x, y []float64, err error) {
	a, err := l.Arrange(ctx, g, options)
	if err != nil {
		return nil, nil, err
	}
	return a.X, a.Y, nil
}

// Arrange returns a new drawing, and leaves g as it is. The result does not depend on the number of threads.
func (l Layout) Arrange(ctx context.Context, g *graph.Graph, options Options) (*Arrangement, error) {
	if l.draw == nil && l.adjust == nil {
		return nil, errors.New("the layout is empty; take one from Find or All")
	}
	params, err := param.Resolve(l.Params, options.Params)
	if err != nil {
		return nil, err
	}
	if options.Only == nil {
		if err := requireMemory(l.Name, g); err != nil {
			return nil, err
		}
	}
	work := l.draw
	if l.Adjusts() {
		work = l.adjust
		if _, _, complete := g.Positions(); !complete {
			g = g.Clone()
			if err := Ensure(ctx, g, Options{Seed: options.Seed, File: options.File}); err != nil {
				return nil, err
			}
		}
	}
	t, err := newTask(ctx, g, options, params)
	if err != nil {
		return nil, err
	}
	if len(t.chosen) > 0 || len(options.OnlyEdges) > 0 {
		err = work(t)
	}
	if err := cmp.Or(ctx.Err(), err); err != nil {
		return nil, err
	}
	return t.arrangement(l.Adjusts()), nil
}
