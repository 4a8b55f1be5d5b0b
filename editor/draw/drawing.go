package draw

import (
	"image/color"
	"slices"
	"sync"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt"
)

// drawing is what a file says of its picture beyond dots and lines. For a plain graph all of it is zero.
type drawing struct {
	math   bool
	twoWay set // the edges of a directed graph that have no arrow

	outlines []color.NRGBA
	sides    []labelSide
	pinned   set

	bendPoints [][]Point
	curved     set

	// The file hides some vertices and edges. Unseen are those and what collapsed groups hide.
	hiddenVertices, hiddenEdges set
	unseenVertices, unseenEdges set

	grouping
	notes    []drawn.Note
	backdrop backdrop

	sized   *graph.Graph // the columns that sizes follow from, or nil if there is nothing to measure
	anyBox  bool
	toScale bool    // most vertices have boxes, so lines and labels scale exactly with the drawing too
	boxUnit float64 // the unit that suits those boxes, or 0 if only their labels size them
}

// readDrawing follows the style, for a collapsed group sums up the looks of what it holds.
func (a *appearance) readDrawing(f *netpadfmt.File) {
	g := f.Graph
	a.math = f.Drawing.Math
	a.twoWay = twoWayEdges(g)
	a.pinned = readFlags(&g.Vertices, drawn.Pinned)
	a.backdrop = readBackdrop(f.Drawing.Backdrop)
	a.readHidden(g)
	a.readGroups(g, f.Drawing.Groups)
	a.readCourses(g)
	a.readSizes(f)
}

func twoWayEdges(g *graph.Graph) (twoWay set) {
	if !g.Directed || g.Edges.Column(graph.DirectedColumn) == nil {
		return nil
	}
	directions := g.Directions()
	for e := range g.NumEdges() {
		if !directions.IsArc(e) {
			twoWay.add(e, g.NumEdges())
		}
	}
	return twoWay
}

func readFlags(t *graph.Table, column drawn.Column) (flags set) {
	c := column.In(t)
	for i := 0; c != nil && i < c.Len(); i++ {
		if c.At(i).Bool() {
			flags.add(i, c.Len())
		}
	}
	return flags
}

// readHidden hides an edge with either of its ends.
func (a *appearance) readHidden(g *graph.Graph) {
	a.hiddenVertices = readFlags(&g.Vertices, drawn.Hidden)
	a.hiddenEdges = readFlags(&g.Edges, drawn.Hidden)
	for e := 0; a.hiddenVertices != nil && e < len(a.source); e++ {
		if a.hiddenVertices.has(int(a.source[e])) || a.hiddenVertices.has(int(a.target[e])) {
			a.hiddenEdges.add(e, len(a.source))
		}
	}
	a.unseenVertices = slices.Clone(a.hiddenVertices)
	a.unseenEdges = slices.Clone(a.hiddenEdges)
}

// readCourses reads the bend points, unless some cell holds none, which makes the column the user's data.
func (a *appearance) readCourses(g *graph.Graph) {
	cells := g.Edges.Column(drawn.BendPoints.Name)
	for e := 0; cells != nil && e < cells.Len(); e++ {
		if !a.readBendPoints(cells, e) {
			a.bendPoints = nil
			break
		}
	}
	a.curved = nil
	styles := drawn.LineStyle.In(&g.Edges)
	for e := 0; styles != nil && e < styles.Len(); e++ {
		if styles.At(e).String() == "curved" {
			a.curved.add(e, styles.Len())
		}
	}
}

// readBendPoints leaves an edge to a collapsed group straight, since its bends lead to where its end was.
func (a *appearance) readBendPoints(cells *graph.Column, e int) (fits bool) {
	parsed, fits := drawn.ParsePoints(cells.At(e).String())
	if a.diverted.has(e) {
		parsed = nil
	}
	if a.bendPoints == nil && len(parsed) == 0 {
		return fits
	}
	if a.bendPoints == nil {
		a.bendPoints = make([][]Point, len(a.source))
	}
	a.bendPoints[e] = placesOf(parsed)
	return fits
}

func placesOf(parsed []drawn.Point) []Point {
	places := make([]Point, len(parsed))
	for i, p := range parsed {
		places[i] = pt(clamp(p.X), clamp(p.Y))
	}
	return places
}

// routed reports whether edge e has bend points.
func (a *appearance) routed(e int) bool { return a.bendPoints != nil && len(a.bendPoints[e]) > 0 }

func (a *appearance) isArc(e int) bool { return a.directed && !a.twoWay.has(e) }

// Reshaped is a quick NewScene for the editor's drags. Since s was made, nothing may have changed in f but
// positions, notes, the backdrop, label sides, and the sizes of the given vertices and bends of the given edges.
func (s *Scene) Reshaped(f *netpadfmt.File, vertices, edges []int32) *Scene {
	a := new(*s.appearance)
	g := f.Graph
	a.backdrop = readBackdrop(f.Drawing.Backdrop)
	a.notes = slices.Clone(f.Drawing.Notes)
	if len(edges) > 0 {
		a.rereadCourses(g, edges)
	}
	x, y, complete := g.Positions()
	if !complete || len(x) != len(s.x) || g.NumEdges() != len(s.source) || a.sized == nil && len(a.notes) > 0 {
		return NewScene(f, s.theme)
	}
	if len(vertices) == 0 {
		next := a.placed(x, y, s)
		next.measureNotes()
		return next
	}
	if len(x) <= labelledVertices || !a.anyBox {
		return NewScene(f, s.theme)
	}
	a.vertices.sizes = readLengths(&g.Vertices, drawn.Size)
	a.readSizes(f)
	next := a.placed(x, y, s)
	next.remeasure(vertices)
	return next
}

func (a *appearance) rereadCourses(g *graph.Graph, edges []int32) {
	a.bends = readOffsets(&g.Edges, drawn.Bend)
	before := *a
	cells := g.Edges.Column(drawn.BendPoints.Name)
	if cells == nil || a.bendPoints == nil {
		a.bendPoints = nil
		a.readCourses(g)
	} else {
		a.bendPoints = slices.Clone(a.bendPoints)
		for _, e := range edges {
			a.readBendPoints(cells, int(e))
		}
	}
	if slices.ContainsFunc(edges, func(e int32) bool { return a.routed(int(e)) != before.routed(int(e)) }) {
		a.bundles = sync.OnceValue(a.findBundles)
	}
}
