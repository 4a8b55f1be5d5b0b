package editor

import (
	"slices"

	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt"
)

// drag is the behaviour of one kind of drag. Points are on the screen.
type drag struct {
	hint   string
	move   func(to draw.Point)
	finish func(at draw.Point) // may be nil
}

func (p *Pointer) startDrag(h *hold) *drag {
	switch {
	case h.Pan, h.on.Part != netpadfmt.Vertices && p.Tool == MoveTool && !h.Shift:
		return p.pan(h)
	case h.on.Part == netpadfmt.Vertices && (p.Tool == MoveTool || p.doc.selection.Has(h.on)):
		return p.moveSelection(h)
	case h.on.Part == netpadfmt.Vertices:
		return p.connect(h)
	case h.on.Part == netpadfmt.Edges && !h.Shift:
		return p.bend(h)
	}
	return p.rubberBand(h)
}

func (p *Pointer) pan(h *hold) *drag {
	last := h.At
	return &drag{hint: "Release to stop panning.", move: func(to draw.Point) {
		p.doc.Pan(to.X-last.X, to.Y-last.Y)
		last = to
	}}
}

func (p *Pointer) moveSelection(h *hold) *drag {
	d := p.doc
	if !d.selection.Has(h.on) && h.Shift {
		d.Toggle(h.on)
	} else if !d.selection.Has(h.on) {
		d.SelectRows(netpadfmt.Vertices, int32(h.on.Index))
	}
	vertices := d.selection.Vertices
	from := d.positions(vertices)
	grabbed := d.position(h.on.Index)
	start := d.View().ToGraph(h.At)
	return &drag{hint: "Release to leave the selection here. Esc puts it back.", move: func(to draw.Point) {
		now := d.View().ToGraph(to)
		goal := p.settle(draw.Point{X: grabbed.X + now.X - start.X, Y: grabbed.Y + now.Y - start.Y})
		d.doMore("Move", "drag", moves(vertices, func(i int) draw.Point {
			return draw.Point{X: goal.X + (from[i].X - grabbed.X), Y: goal.Y + (from[i].Y - grabbed.Y)}
		}))
	}}
}

func (p *Pointer) connect(h *hold) *drag {
	d := p.doc
	left := false // the pointer has been away from the vertex
	g := &drag{}
	g.move = func(to draw.Point) {
		left = left || distance(h.At, to) >= loopDistance && p.Hit(to) != h.on
		h.wire = &[2]draw.Point{d.position(h.on.Index), p.Place(to)}
		g.hint = "Release to add a vertex here, joined by an edge. Esc cancels."
		p.hover = draw.Element{}
		if hit := p.Hit(to); hit.Part == netpadfmt.Vertices {
			g.hint = "Release to add the edge. Esc cancels."
			p.hover = hit
			h.wire[1] = d.position(hit.Index)
		}
		if p.hover == h.on {
			g.hint = "Drag to another vertex or to empty space for an edge; drag away and back for a self-loop."
			if left {
				g.hint = "Release to add a self-loop. Esc cancels."
			}
		}
		d.notify(Viewed)
	}
	g.finish = func(at draw.Point) {
		switch hit := p.Hit(at); {
		case hit.Part != netpadfmt.Vertices:
			d.AddNeighbour(h.on.Index, p.Place(at))
		case hit != h.on || left:
			d.AddEdge(h.on.Index, hit.Index)
		default:
			p.click(h) // an unsteady click
		}
	}
	return g
}

func (p *Pointer) bend(h *hold) *drag {
	d := p.doc
	d.SelectRows(netpadfmt.Edges, int32(h.on.Index))
	scene := d.Scene()
	return &drag{hint: "Release to leave the edge bent. Esc puts it back.", move: func(to draw.Point) {
		bend := graph.FloatValue(scene.BendThrough(h.on.Index, p.Place(to)))
		d.doMore("Bend edge", "drag", d.fill(netpadfmt.Edges, []int32{int32(h.on.Index)}, drawn.Bend.Name, bend)...)
	}}
}

func (p *Pointer) rubberBand(h *hold) *drag {
	d := p.doc
	corner := d.View().ToGraph(h.At)
	return &drag{
		hint: "Release to select what is inside the box.",
		move: func(to draw.Point) {
			other := d.View().ToGraph(to)
			box := boundsOf([]float64{corner.X, other.X}, []float64{corner.Y, other.Y})
			h.band = &box
			d.notify(Viewed)
		},
		finish: func(draw.Point) {
			vertices, edges := d.Scene().Within(*h.band)
			edges = d.withoutProposed(edges)
			if h.Shift {
				vertices = slices.Concat(vertices, d.selection.Vertices)
				edges = slices.Concat(edges, d.selection.Edges)
			}
			d.Select(vertices, edges)
		},
	}
}
