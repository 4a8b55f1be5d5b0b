package draw

import (
	"math"
	"slices"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
	"github.com/netpad-go/netpad/editor/internal/pick"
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
// A collapsed group is nothing.
func (s *Scene) Hit(view View, at Point) Element {
	p := s.newPicker(view, at)
	for _, find := range []func() pick.Target{p.vertex, p.edge, p.enclosure} {
		switch t := find(); t.Kind {
		case pick.Vertex:
			return Element{netpadfmt.Vertices, t.Index}
		case pick.Edge:
			return Element{netpadfmt.Edges, t.Index}
		case pick.Group:
			return Element{}
		}
	}
	return Element{}
}

// picker finds what lies under the pointer.
type picker struct {
	*Scene
	view    View
	sizes   sizes
	pointer Point
	reach   float64 // on screen, beyond which nothing can be hit
	around  Rect    // that reach, in graph coordinates

	nearVertices, nearEdges set
	openGroups              []shownGroup
	held                    []pick.Target
}

func (s *Scene) newPicker(view View, at Point) *picker {
	p := &picker{Scene: s, view: view, sizes: s.sizesAt(view.Zoom), pointer: at}
	p.reach = s.overhang(&p.sizes) + edgeSlack
	p.around = view.rectToGraph(paint.Around(at, 2*p.reach, 2*p.reach))
	p.nearVertices, p.nearEdges = s.near(p.around)
	return p
}

// depthIn returns how far the pointer is from a vertex's centre, in radii, and whether that is a hit.
func (p *picker) depthIn(v int) (depth float64, hit bool) {
	var n paint.Node
	p.setOutline(&n, int32(v), &p.view, &p.sizes)
	offset := p.pointer.Sub(n.Centre)
	rim := n.Reach(offset.Unit())
	return offset.Length() / rim, offset.Length() <= rim+vertexSlack
}

// vertex finds a vertex or a collapsed group. It measures distance in radii, so that a small vertex can be picked
// on top of a large one.
func (p *picker) vertex() (hit pick.Target) {
	nearest := math.Inf(1)
	for v := range p.nearVertices.all() {
		if !p.around.Contains(p.at(int32(v))) && (p.footprints == nil || !p.around.Overlaps(p.vertexBox(v))) {
			continue
		}
		if depth, on := p.depthIn(v); on && depth <= nearest && !slices.Contains(p.enclosures(), v) {
			hit = pick.Target{Kind: pick.Vertex, Index: v}
			nearest = depth
		}
	}
	if hit.Kind == pick.Vertex {
		if group, folded := p.foldOf(hit.Index); folded {
			return pick.Target{Kind: pick.Group, Index: group}
		}
	}
	return hit
}

// enclosure finds the smallest of the boxes that lie under the edges.
func (p *picker) enclosure() pick.Target {
	for _, v := range slices.Backward(p.enclosures()) {
		if _, on := p.depthIn(v); on {
			return pick.Target{Kind: pick.Vertex, Index: v}
		}
	}
	return pick.Target{}
}

func (p *picker) edge() (hit pick.Target) {
	routes := p.routes()
	spot := p.view.ToGraph(p.pointer)
	slack := p.reach / p.view.Zoom
	nearest := math.Inf(1)
	var path paint.Path
	for e := range p.nearEdges.all() {
		if routes.straight(e) {
			// Few edges even point at the spot, and this test seldom makes the processor guess wrong.
			from := p.at(p.source[e])
			along := p.at(p.target[e]).Sub(from)
			if aside := spot.Sub(from).Dot(along.Right()); aside*aside > slack*slack*along.Dot(along) {
				continue
			}
		} else if _, _, near := routes.lengthIn(&p.around, e); !near {
			continue
		}
		path = routes.onScreen(e, &p.view, path)
		if step, d := path.Nearest(p.pointer); d <= edgeSlack+p.lineWidth(e, &p.sizes)/2 && d <= nearest {
			hit = pick.Target{Kind: pick.Edge, Index: e, Step: step}
			nearest = d
		}
	}
	if e := hit.Index; hit.Kind == pick.Edge && p.routed(e) && !p.winding(e) {
		loop := routes.curve(e)
		if spot.Sub(loop.At(0.75)).Length() < spot.Sub(loop.At(0.25)).Length() {
			hit.Step = 1
		}
	}
	return hit
}

// overhang returns how far on screen anything reaches beyond a vertex's box or an edge's course.
func (s *Scene) overhang(z *sizes) float64 {
	overhang := max(0.6*paint.ShapeReach*z.diameter*s.largestSize/drawn.DefaultSize, 8) + 4
	if s.folds > 0 && z.card > z.zoom {
		return overhang + 100
	}
	return overhang
}

func hull(c *paint.Curve) Rect { return paint.Spanning(c.From, c.To).Union(paint.Spanning(c.C1, c.C2)) }

// Within returns, in order, the vertices inside a graph rectangle and the edges between them or, if it
// holds no vertex, the edges whose middle is inside. The corners may be given either way round.
// What is hidden is left out, and a collapsed group's vertices count as lying at its centre.
func (s *Scene) Within(r Rect) (vertices, edges []int32) {
	r = paint.Spanning(r.Min, r.Max)
	nearVertices, nearEdges := s.touching(r)
	for v := range nearVertices.without(s.hiddenVertices).all() {
		if r.Contains(s.at(int32(v))) {
			vertices = append(vertices, int32(v))
		}
	}
	routes := s.routes()
	for e := range nearEdges.without(s.hiddenEdges).all() {
		held := r.Contains(s.at(s.source[e])) && r.Contains(s.at(s.target[e]))
		if !held && len(vertices) == 0 && !s.unseenEdges.has(e) {
			held = r.Contains(routes.middle(e))
		}
		if held {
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
	return s.routes().middle(e.Index)
}

func (s *Scene) has(e Element) bool {
	isVertex := e.Part == netpadfmt.Vertices && e.Index < len(s.x)
	isEdge := e.Part == netpadfmt.Edges && e.Index < len(s.source)
	return e.Index >= 0 && (isVertex || isEdge)
}
