package draw

import (
	"cmp"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
	"github.com/netpad-go/netpad/editor/internal/typeface"
	"github.com/netpad-go/netpad/internal/drawn"
)

// course returns an edge's whole way from its source to its target, in graph coordinates, in the room of a buffer.
func (r *routes) course(e int, buffer paint.Path) paint.Path {
	path := buffer[:0]
	if !r.winding(e) {
		return append(path, r.curve(e))
	}
	from, to := r.at(r.source[e]), r.at(r.target[e])
	if !r.curved.has(e) {
		for _, p := range r.bendPoints[e] {
			path = append(path, paint.Curve{From: from, To: p})
			from = p
		}
		return append(path, paint.Curve{From: from, To: to})
	}
	through := append(make([]drawn.Point, 0, len(r.bendPoints[e])+2), drawn.Point(from))
	for _, p := range r.bendPoints[e] {
		through = append(through, drawn.Point(p))
	}
	for _, c := range drawn.Spline(append(through, drawn.Point(to))) {
		piece := paint.Curve{From: Point(c[0]), C1: Point(c[1]), C2: Point(c[2]), To: Point(c[3]), Bent: true}
		path = append(path, piece)
	}
	return path
}

// winding reports whether an edge has a piece between each two of its points. A loop's only point is its tip.
func (a *appearance) winding(e int) bool {
	return a.routed(e) && (a.source[e] != a.target[e] || len(a.bendPoints[e]) > 1)
}

func (r *routes) courseBounds(e int) Rect {
	var buffer [8]paint.Curve
	return r.course(e, buffer[:]).Bounds()
}

// widened returns a rectangle enlarged to hold an edge. Most edges are plainly inside it already.
func (r *routes) widened(box Rect, e int) Rect {
	if r.winding(e) {
		if hull := r.windingHull(e); box.Contains(hull.Min) && box.Contains(hull.Max) {
			return box
		}
	}
	return box.Union(r.courseBounds(e))
}

// windingHull returns, quickly, a rectangle that holds a winding edge.
func (r *routes) windingHull(e int) Rect {
	box := paint.BoundsOf(r.bendPoints[e]).Union(paint.Spanning(r.at(r.source[e]), r.at(r.target[e])))
	if r.curved.has(e) {
		return box.Grown(0.2 * max(box.Width(), box.Height()))
	}
	return box
}

// onScreen returns an edge's whole course in a view, in the room of a buffer.
func (r *routes) onScreen(e int, view *View, buffer paint.Path) paint.Path {
	path := r.course(e, buffer)
	for i := range path {
		c := &path[i]
		c.From, c.To = view.ToScreen(c.From), view.ToScreen(c.To)
		c.C1, c.C2 = view.ToScreen(c.C1), view.ToScreen(c.C2)
	}
	return path
}

// clipped reports whether an edge is drawn between the outlines of its ends, rather than under them.
func (s *Scene) clipped(e int) bool {
	return s.routed(e) || !s.symbolic(s.source[e]) || !s.symbolic(s.target[e])
}

// drawnPart returns the part of an edge's course in a view that is drawn, and the node at which it ends.
func (r *routes) drawnPart(e int, view *View, z *sizes, buffer paint.Path) (path paint.Path, to paint.Node) {
	path = r.onScreen(e, view, buffer)
	if !r.clipped(e) {
		return path, to
	}
	var from paint.Node
	r.setOutline(&from, r.source[e], view, z)
	r.setOutline(&to, r.target[e], view, z)
	if max(from.Radius, to.Radius) < 2 { // a dot hides little
		return path, to
	}
	return path.Between(&from, &to), to
}

// middle returns the graph point half way along an edge.
func (r *routes) middle(e int) Point {
	if !r.clipped(e) || r.unseenEdges.has(e) {
		var buffer [1]paint.Curve
		return r.course(e, buffer[:]).At(0.5)
	}
	view := View{Zoom: 1 / r.length}
	z := r.sizesAt(view.Zoom)
	path, _ := r.drawnPart(e, &view, &z, nil)
	return view.ToGraph(path.At(0.5))
}

// loopLabelBox returns about where a loop's label lies, beyond its tip, in graph coordinates.
func (r *routes) loopLabelBox(e int) Rect {
	if r.source[e] != r.target[e] || r.edges.label(e) == "" {
		return paint.Nowhere
	}
	font := typeface.Font{Size: cmp.Or(r.edges.labelSize(e), drawn.FontSize*r.length), Math: r.math}
	block := font.Block(r.edges.label(e), 0)
	tip := r.course(e, nil).At(0.5)
	way := tip.Sub(r.at(r.source[e])).Unit()
	return paint.Around(tip.Add(pt(way.X*block.Width/2, way.Y*block.Height/2)), block.Width, block.Height)
}

// loopOn returns a teardrop on vertex v that points one way, and whose tip is so far from the centre.
// On a large box it starts near the outline, or it would be as large as the box.
func (r *routes) loopOn(v int32, way Point, reach float64) paint.Curve {
	root := max(min(r.loopRoot(v, way), reach-10*r.length), 0)
	return paint.Loop(r.at(v).Add(way.Times(root)), way.Times(reach-root))
}

// loopRoot returns how far from the centre of vertex v a loop that points one way starts.
func (r *routes) loopRoot(v int32, way Point) float64 {
	if !r.boxed(int(v)) {
		return 0
	}
	outline := paint.Node{Shape: r.shape(v), Half: r.halves[v]}
	return outline.Reach(way) - min(outline.Half.X, outline.Half.Y, drawn.DefaultSize/2*r.length)
}
