package editor

import (
	"slices"

	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/editor/internal/pick"
	"github.com/netpad-go/netpad/netpadfmt"
)

// drag is the behaviour of one kind of drag. Points are on the screen.
type drag struct {
	hint   string
	move   func(to draw.Point)
	finish func(at draw.Point) // may be nil
}

func (p *Pointer) startDrag(h *hold) *drag {
	part, drawing := h.target.Part, p.Tool == DrawTool
	onVertex, onEdge := h.on.Part == netpadfmt.Vertices, h.on.Part == netpadfmt.Edges
	switch {
	case h.Pan:
		return p.pan(h)
	case part == pick.Handle:
		return p.resize(h)
	case onVertex && part == pick.Label && !h.Shift:
		return p.moveLabel(h)
	case onVertex && part == pick.Body && drawing && !p.doc.selection.Has(h.on):
		return p.connect(h)
	case onVertex && part == pick.Body, isThing(h.on.Part):
		return p.moveSelection(h)
	case onEdge && !h.Shift && (part == pick.Bend || part == pick.Body && drawing):
		return p.shapeEdge(h)
	case !drawing && !h.Shift:
		return p.pan(h)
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

func (p *Pointer) connect(h *hold) *drag {
	d := p.doc
	left := false // the pointer has been away from the vertex
	marks := d.marks(func(int32) bool { return false })
	g := &drag{}
	g.move = func(to draw.Point) {
		left = left || distance(h.At, to) >= loopDistance && p.Hit(to) != h.on
		h.wire = &[2]draw.Point{d.position(h.on.Index), p.guided(d.View().ToGraph(to), marks)}
		g.hint = "Release to add a vertex here, joined by an edge. Esc cancels."
		p.hover = pick.Target{}
		if hit := p.Hit(to); hit.Part == netpadfmt.Vertices {
			g.hint = "Release to add the edge. Esc cancels."
			p.hover = targetOf(hit.Part, hit.Index)
			p.guides = nil
			h.wire[1] = d.position(hit.Index)
		} else if p.onCollapsedGroup(to) {
			g.hint = "Expand the group to draw an edge to a vertex in it."
		}
		if elementOf(p.hover) == h.on {
			g.hint = "Drag to another vertex or to empty space for an edge; drag away and back for a self-loop."
			if left {
				g.hint = "Release to add a self-loop. Esc cancels."
			}
		}
		d.notify(Viewed)
	}
	g.finish = func(at draw.Point) {
		switch hit := p.Hit(at); {
		case p.onCollapsedGroup(at):
		case hit.Part != netpadfmt.Vertices:
			d.AddNeighbour(h.on.Index, h.wire[1])
		case hit != h.on || left:
			d.AddEdge(h.on.Index, hit.Index)
		default:
			p.click(h) // an unsteady click
		}
	}
	return g
}

func (p *Pointer) onCollapsedGroup(at draw.Point) bool {
	if p.doc.things.groups == 0 {
		return false
	}
	t := p.pick(at)
	return t.Kind == pick.Group && p.doc.file.Drawing.Groups[t.Index].Collapsed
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
			s := d.within(*h.band)
			for _, part := range styledParts {
				if h.Shift {
					*s.rowsOf(part) = slices.Concat(s.Rows(part), d.selection.Rows(part))
				}
			}
			d.choose(s)
		},
	}
}

// within lists what a rubber band takes: the groups that lie wholly in it, and all else by its middle.
func (d *Document) within(band draw.Rect) (s Selection) {
	s.Vertices, s.Edges = d.Scene().Within(band)
	s.Edges = d.withoutProposed(s.Edges)
	s.groups = indicesWhere(d.things.groups, func(g int) bool {
		box, shown := d.boxOf(Groups, g)
		return shown && band.Contains(box.Min) && band.Contains(box.Max)
	})
	notes := d.file.Drawing.Notes
	s.notes = indicesWhere(len(notes), func(i int) bool {
		return band.Contains(draw.Point{X: notes[i].X, Y: notes[i].Y})
	})
	return s
}
