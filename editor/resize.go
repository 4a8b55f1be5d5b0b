package editor

import (
	"math"

	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/editor/internal/pick"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/backdrop"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt"
)

// smallestSide is the least size on the screen to which a handle shrinks anything.
const smallestSide = 10

// resize starts a drag on a handle.
func (p *Pointer) resize(h *hold) *drag {
	view := p.doc.View()
	place, _ := p.doc.Scene().Place(view, h.target)
	box := draw.Rect{Min: view.ToGraph(place.Min), Max: view.ToGraph(place.Max)}
	start := view.ToGraph(h.At)
	var grow func(by draw.Point) // on the sides of the handle
	g := &drag{hint: "Release to keep this size. Esc puts it back."}
	switch h.target.Kind {
	case pick.Vertex:
		grow = p.vertexResizer(h.target, box)
		g.finish = func(draw.Point) { p.doc.useStyleOf(int32(h.on.Index)) }
	case pick.Note:
		grow = p.noteResizer(h.target, box)
	default:
		grow = p.backdropResizer(h.target, box)
	}
	g.move = func(to draw.Point) {
		moved := p.doc.View().ToGraph(to).Sub(start)
		grow(draw.Point{X: moved.X * float64(h.target.Across), Y: moved.Y * float64(h.target.Down)})
	}
	return g
}

// length returns a width or a height as a handle may set it.
func (p *Pointer) length(wanted float64) float64 {
	least := math.Ceil(smallestSide/p.doc.View().Zoom/p.doc.grain()) * p.doc.grain()
	return min(max(p.settle(draw.Point{X: wanted}).X, least), drawn.BoxWidth.Limit)
}

// vertexResizer keeps the centre still, so that the vertex stays in line with its neighbours.
// A fitted shape that is only made wider or narrower wraps its label anew.
func (p *Pointer) vertexResizer(t pick.Target, box draw.Rect) func(draw.Point) {
	const part, squareSlack = netpadfmt.Vertices, 8
	d, rows := p.doc, []int32{int32(t.Index)}
	wraps := t.Down == 0 && d.drawnCell(part, t.Index, drawn.FitLabel).Bool()
	freed := drawn.FitLabel
	if wraps {
		freed = drawn.BoxHeight
	}
	reshape := d.reshaper("Resize", reshaping{vertices: rows},
		d.setDrawn(part, rows, freed, graph.Value{}), d.claim(part, drawn.BoxWidth, drawn.BoxHeight))
	return func(by draw.Point) {
		width, height := p.length(box.Width()+2*by.X), p.length(box.Height()+2*by.Y)
		if t.Across != 0 && t.Down != 0 && math.Abs(width-height)*d.View().Zoom < squareSlack {
			height = width
		}
		reshape(func() []edit {
			edits := d.fill(part, rows, drawn.BoxWidth.Name, graph.FloatValue(width))
			if wraps {
				return edits
			}
			return append(edits, d.fill(part, rows, drawn.BoxHeight.Name, graph.FloatValue(height))...)
		})
	}
}

func (p *Pointer) noteResizer(t pick.Target, box draw.Rect) func(draw.Point) {
	d := p.doc
	before := d.file.Drawing.Notes[t.Index]
	width := box.Width()
	if before.Width > 0 {
		width = before.Width
	}
	reshape := d.reshaper("Resize", reshaping{})
	return func(by draw.Point) {
		note := before
		note.Width = p.length(width + by.X)
		note.X += snap(draw.Point{X: float64(t.Across) * (note.Width - width) / 2}, d.grain()/2).X
		set := changeDrawing(func(drawing *drawn.Drawing) { drawing.Notes[t.Index] = note })
		reshape(func() []edit { return []edit{set} })
	}
}

// backdropResizer keeps the proportions, and the side or corner opposite the handle.
func (p *Pointer) backdropResizer(t pick.Target, box draw.Rect) func(draw.Point) {
	d := p.doc
	before := d.file.Drawing.Backdrop
	arm := draw.Point{X: float64(t.Across) * box.Width(), Y: float64(t.Down) * box.Height()}
	still := box.Centre().Sub(arm.Times(0.5))
	reshape := d.reshaper("Resize", reshaping{})
	return func(by draw.Point) {
		if arm.Length() == 0 {
			return
		}
		gain := (by.X*math.Abs(arm.X) + by.Y*math.Abs(arm.Y)) / arm.Dot(arm)
		factor := max(1+gain, smallestSide/d.View().Zoom/arm.Length())
		resized := backdrop.Moved(before, factor, drawn.Point(still.Times(1-factor)))
		reshape(func() []edit { return []edit{setBackdrop(resized)} })
	}
}

// moveLabel puts a vertex's label on the side where the pointer is, or inside.
func (p *Pointer) moveLabel(h *hold) *drag {
	const part = netpadfmt.Vertices
	d, rows := p.doc, []int32{int32(h.on.Index)}
	d.SelectRows(part, rows...)
	body, _ := d.Scene().Place(d.View(), targetOf(part, h.on.Index))
	reshape := d.reshaper("Move label", reshaping{vertices: rows}, d.claim(part, drawn.LabelSide))
	return &drag{hint: "Drag to a side of the vertex, or into it. Esc puts it back.", move: func(to draw.Point) {
		way := to.Sub(body.Centre())
		side := sideTowards(draw.Point{X: way.X * body.Height(), Y: way.Y * body.Width()})
		if body.Contains(to) {
			side = "inside"
		}
		reshape(func() []edit { return d.fill(part, rows, drawn.LabelSide.Name, graph.TextValue(side)) })
	}}
}
