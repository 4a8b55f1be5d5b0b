package editor

import (
	"math"
	"time"

	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/netpadfmt"
)

// Tool says what the pointer does.
type Tool int

// The tools.
const (
	DrawTool Tool = iota
	MoveTool      // drags vertices and pans, and never draws
)

// Distances on the screen, and the time, that tell one gesture from another.
const (
	dragDistance    = 4
	loopDistance    = 24 // how far a drag must leave a vertex to make a loop on returning
	doubleClickTime = 400 * time.Millisecond
)

// Press is a mouse button going down.
type Press struct {
	At    draw.Point // on the screen
	Time  time.Time
	Shift bool
	Pan   bool // the middle button, or Space is held
}

// Pointer turns mouse events on a document's canvas into selections, edits and pans.
type Pointer struct {
	Tool Tool
	Snap bool

	// OnDoubleClick, if set, is asked to edit an element in place.
	OnDoubleClick func(draw.Element)

	doc       *Document
	structure int // of the document, when the elements below were picked
	hover     draw.Element
	held      *hold
	lastClick hold
}

// hold is a press and what has come of it so far.
type hold struct {
	Press
	on   draw.Element
	drag *drag // nil until the pointer has moved far enough
	band *draw.Rect
	wire *[2]draw.Point
}

// repeats reports whether h makes a double click of the last one.
func (h *hold) repeats(last hold) bool {
	return last.on == h.on && h.Time.Sub(last.Time) < doubleClickTime && distance(last.At, h.At) < 2*dragDistance
}

// NewPointer returns a pointer over d with the Draw tool.
func NewPointer(d *Document) *Pointer { return &Pointer{doc: d} }

// forgetRenumbered drops picked elements once an undo or a result has renumbered them.
func (p *Pointer) forgetRenumbered() {
	if p.structure != p.doc.structure {
		p.structure = p.doc.structure
		p.hover = draw.Element{}
		p.held = nil
		p.lastClick = hold{}
	}
}

// Hit returns the element at a point of the screen.
func (p *Pointer) Hit(at draw.Point) draw.Element {
	return p.doc.inGraph(p.doc.Scene().Hit(p.doc.View(), at))
}

// Down starts a gesture.
func (p *Pointer) Down(press Press) {
	p.forgetRenumbered()
	p.held = &hold{Press: press, on: p.Hit(press.At)}
}

// Move follows the pointer, with or without a button held.
func (p *Pointer) Move(to draw.Point) {
	p.forgetRenumbered()
	h := p.held
	if h == nil {
		p.setHover(p.Hit(to))
		return
	}
	if h.drag == nil && distance(h.At, to) >= dragDistance {
		h.drag = p.startDrag(h)
	}
	if h.drag != nil {
		h.drag.move(to)
	}
}

// Leave says that the pointer is no longer over the canvas.
func (p *Pointer) Leave() { p.setHover(draw.Element{}) }

func (p *Pointer) setHover(e draw.Element) {
	if e != p.hover {
		p.hover = e
		p.doc.notify(Hovered)
	}
}

// Up ends the gesture.
func (p *Pointer) Up(at draw.Point) {
	p.Move(at)
	if p.held == nil {
		return
	}
	h := p.held
	p.held = nil
	switch {
	case h.drag == nil && !h.Pan:
		p.click(h)
	case h.drag != nil && h.drag.finish != nil:
		h.drag.finish(at)
	}
	p.doc.history.open = ""
	p.Move(at)
	p.doc.notify(Viewed)
}

// Cancel abandons the gesture in progress, and reports whether there was one.
func (p *Pointer) Cancel() bool {
	if p.held == nil {
		return false
	}
	p.held = nil
	p.doc.abandon("drag")
	p.doc.notify(Viewed)
	return true
}

func (p *Pointer) click(h *hold) {
	last := p.lastClick
	p.lastClick = *h
	switch {
	case h.on.Part != "" && h.Shift:
		p.doc.Toggle(h.on)
	case h.on.Part != "":
		p.doc.SelectRows(h.on.Part, int32(h.on.Index))
		if h.repeats(last) && p.OnDoubleClick != nil {
			p.lastClick = hold{}
			p.OnDoubleClick(h.on)
		}
	case h.Shift:
	case !p.doc.selection.Empty():
		p.doc.SelectNone()
	case p.Tool == DrawTool:
		p.doc.AddVertex(p.Place(h.At))
	}
}

// Place returns the graph point for a point of the screen: on the grid if snapping, and otherwise
// rounded to within a pixel, so that files hold short numbers.
func (p *Pointer) Place(at draw.Point) draw.Point { return p.settle(p.doc.View().ToGraph(at)) }

func (p *Pointer) settle(point draw.Point) draw.Point {
	if p.Snap {
		return snap(point, p.doc.GridSpacing())
	}
	return snap(point, math.Exp2(math.Floor(-math.Log2(p.doc.View().Zoom))))
}

// Overlay returns what the canvas shows over the scene: the selection and the gesture in progress.
func (p *Pointer) Overlay() draw.Overlay {
	p.forgetRenumbered()
	overlay := draw.Overlay{
		SelectedVertices: p.doc.glowingVertices(),
		SelectedEdges:    p.doc.selection.edgeMask,
		Hover:            p.hover,
	}
	if p.Snap {
		overlay.Grid = p.doc.GridSpacing()
	}
	if p.held != nil {
		overlay.Band = p.held.band
		overlay.Draft = p.held.wire
	}
	return overlay
}

// Hint says what the pointer will do from where it is.
func (p *Pointer) Hint() string {
	p.forgetRenumbered()
	switch moving := p.Tool == MoveTool; {
	case p.held != nil && p.held.drag != nil:
		return p.held.drag.hint
	case p.hover.Part == netpadfmt.Vertices && (moving || p.doc.selection.Has(p.hover)):
		return "Drag to move. Double-click to edit the label. Shift-click to add to or take from the selection."
	case p.hover.Part == netpadfmt.Vertices:
		return "Drag to draw an edge. Click to select, then drag to move. Double-click to edit the label."
	case p.hover.Part == netpadfmt.Edges && moving:
		return "Click to select the edge. Double-click to edit its weight or label. Drag to pan."
	case p.hover.Part == netpadfmt.Edges:
		return "Click to select the edge. Drag to bend it. Double-click to edit its weight or label."
	case moving:
		return "Drag to pan. Shift-drag to select an area. Scroll to zoom."
	case !p.doc.selection.Empty():
		return "Click to clear the selection. Drag to select an area. Delete removes the selection."
	}
	return "Click to add a vertex. Drag to select an area. Scroll to zoom; hold Space and drag to pan."
}

func distance(a, b draw.Point) float64 { return math.Hypot(a.X-b.X, a.Y-b.Y) }
