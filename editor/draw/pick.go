package draw

import (
	"math"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt"
)

// Element is a vertex or an edge. The zero Element is nothing.
type Element struct {
	Part  netpadfmt.Part
	Index int
}

// How far the pointer may miss, in logical units.
const (
	vertexSlack = 3.0
	edgeSlack   = 5.0
)

// Hit returns the vertex at a screen point, or else the nearest edge there, or else nothing.
func (s *Scene) Hit(view View, at Point) Element {
	z := s.sizesAt(view.Zoom)
	reach := s.overhang(z) + edgeSlack
	p := picker{Scene: s, view: view, sizes: z, pointer: at, reach: reach}
	around := view.rectToGraph(paint.Around(at, 2*reach, 2*reach))
	vertices, edges := s.near(around)
	if hit := p.nearestVertex(vertices, around); hit != (Element{}) {
		return hit
	}
	return p.nearestEdge(edges)
}

// picker finds what lies under the pointer.
type picker struct {
	*Scene
	view    View
	sizes   sizes
	pointer Point
	reach   float64 // on screen, beyond which nothing can be hit
}

// nearestVertex looks at the candidates whose centres are in a graph rectangle. It measures distance in
// radii, so that a small vertex can be picked on top of a large one.
func (p *picker) nearestVertex(candidates set, around Rect) (hit Element) {
	nearest := math.Inf(1)
	for v := range candidates.all() {
		centre := p.at(int32(v))
		if !around.Contains(centre) {
			continue
		}
		offset := p.pointer.Sub(p.view.ToScreen(centre))
		rim := p.radius(int32(v), p.sizes) * p.shape(int32(v)).Reach(offset.Unit())
		if d := offset.Length(); d <= rim+vertexSlack && d/rim <= nearest {
			hit = Element{netpadfmt.Vertices, v}
			nearest = d / rim
		}
	}
	return hit
}

func (p *picker) nearestEdge(candidates set) (hit Element) {
	routes := p.routes()
	spot := p.view.ToGraph(p.pointer)
	slack := p.reach / p.view.Zoom
	nearest := math.Inf(1)
	for e := range candidates.all() {
		if routes.straight(e) {
			// Few edges even point at the spot, and this test seldom makes the processor guess wrong.
			from := p.at(p.source[e])
			along := p.at(p.target[e]).Sub(from)
			if aside := spot.Sub(from).Dot(along.Right()); aside*aside > slack*slack*along.Dot(along) {
				continue
			}
		}
		curve := routes.onScreen(e, &p.view)
		if curve.Bent && !hull(&curve).Grown(p.reach).Contains(p.pointer) {
			continue
		}
		if d := curve.Distance(p.pointer); d <= edgeSlack+p.lineWidth(e, p.sizes)/2 && d <= nearest {
			hit = Element{netpadfmt.Edges, e}
			nearest = d
		}
	}
	return hit
}

// overhang returns how far on screen anything reaches beyond a vertex's centre or an edge's course.
func (s *Scene) overhang(z sizes) float64 {
	return max(0.6*paint.ShapeReach*z.diameter*s.largestSize/drawn.DefaultSize, 8) + 4
}

func hull(c *paint.Curve) Rect { return paint.Spanning(c.From, c.To).Union(paint.Spanning(c.C1, c.C2)) }

// Within returns, in order, the vertices inside a graph rectangle and the edges between them or, if it
// holds no vertex, the edges whose middle is inside. The corners may be given either way round.
func (s *Scene) Within(r Rect) (vertices, edges []int32) {
	r = paint.Spanning(r.Min, r.Max)
	nearVertices, nearEdges := s.near(r)
	for v := range nearVertices.all() {
		if r.Contains(s.at(int32(v))) {
			vertices = append(vertices, int32(v))
		}
	}
	routes := s.routes()
	for e := range nearEdges.all() {
		inside := r.Contains(s.at(s.source[e])) && r.Contains(s.at(s.target[e]))
		if !inside && len(vertices) == 0 {
			curve := routes.curve(e)
			inside = r.Contains(curve.At(0.5))
		}
		if inside {
			edges = append(edges, int32(e))
		}
	}
	return vertices, edges
}

// Anchor returns the graph point of a vertex or of an edge's middle.
func (s *Scene) Anchor(e Element) Point {
	switch {
	case !s.has(e):
		return Point{}
	case e.Part == netpadfmt.Vertices:
		return s.at(int32(e.Index))
	}
	curve := s.routes().curve(e.Index)
	return curve.At(0.5)
}

func (s *Scene) has(e Element) bool {
	isVertex := e.Part == netpadfmt.Vertices && e.Index < len(s.x)
	isEdge := e.Part == netpadfmt.Edges && e.Index < len(s.source)
	return e.Index >= 0 && (isVertex || isEdge)
}
