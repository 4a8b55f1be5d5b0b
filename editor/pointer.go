package editor

import (
	"math"
	"time"

	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/editor/internal/pick"
	"github.com/netpad-go/netpad/internal/drawn"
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
	things    thingCounts
	hover     pick.Target
	guides    [][2]drawn.Point
	held      *hold
	lastClick hold
}

// hold is a press and what has come of it so far.
type hold struct {
	Press
	on     draw.Element
	target pick.Target // the part of it that was pressed
	drag   *drag       // nil until the pointer has moved far enough
	band   *draw.Rect
	wire   *[2]draw.Point
}

// repeats reports whether h makes a double click of the last one.
func (h *hold) repeats(last hold) bool {
	return last.on == h.on && h.Time.Sub(last.Time) < doubleClickTime && distance(last.At, h.At) < 2*dragDistance
}

// NewPointer returns a pointer over d with the Draw tool.
func NewPointer(d *Document) *Pointer { return &Pointer{doc: d} }

// forgetRenumbered drops picked elements once an undo or a result has renumbered them.
func (p *Pointer) forgetRenumbered() {
	if p.structure != p.doc.structure || p.things != p.doc.things {
		p.structure, p.things = p.doc.structure, p.doc.things
		p.hover = pick.Target{}
		p.held = nil
		p.lastClick = hold{}
	}
}

// Hit returns the vertex or edge at a point of the screen.
func (p *Pointer) Hit(at draw.Point) draw.Element {
	return p.doc.inGraph(p.doc.Scene().Hit(p.doc.View(), at))
}

// mostHeld is the most selected edges that show their bend points.
const mostHeld = 50

// holding lists the selected things that have handles or a frame.
func (p *Pointer) holding() (held []pick.Target) {
	s := p.doc.selection
	parts := []netpadfmt.Part{Groups, Notes, Backdrop}
	if e, one := s.Only(); one && e.Part == netpadfmt.Vertices {
		parts = append(parts, netpadfmt.Vertices)
	} else if len(s.Vertices) == 0 && len(s.Edges) <= mostHeld {
		parts = append(parts, netpadfmt.Edges)
	}
	for _, part := range parts {
		for _, row := range s.Rows(part) {
			held = append(held, targetOf(part, int(row)))
		}
	}
	return held
}

// pick returns what a press at a point of the screen would take hold of. The inside of a group counts as empty
// canvas, and so do a backdrop that is not selected and an id that stands beside its vertex.
func (p *Pointer) pick(at draw.Point) pick.Target {
	d := p.doc
	t := d.Scene().Pick(d.View(), at, &pick.Overlay{Held: p.holding()})
	e := elementOf(t)
	switch {
	case d.inGraph(e) != e:
		return pick.Target{}
	case t.Part == pick.Inside && len(d.selection.backdrop) > 0:
		return pick.Target{Kind: pick.Backdrop}
	case t.Part == pick.Inside:
		return pick.Target{}
	case t.Part != pick.Label || t.Kind == pick.Group:
		return t
	}
	if under := p.Hit(at); under.Part == netpadfmt.Edges && !d.selection.Has(e) || under == e {
		return targetOf(under.Part, under.Index)
	}
	if text, _ := d.Caption(e); text == "" && !d.selection.Has(e) {
		return pick.Target{}
	}
	return t
}

// SelectAt prepares for a menu at a point of the screen: it selects what lies there, unless that is selected
// already, and returns it.
func (p *Pointer) SelectAt(at draw.Point) draw.Element {
	e := elementOf(p.pick(at))
	if e.Part != "" && !p.doc.selection.Has(e) {
		p.doc.SelectRows(e.Part, int32(e.Index))
	}
	return e
}

// Down starts a gesture.
func (p *Pointer) Down(press Press) {
	p.forgetRenumbered()
	t := p.pick(press.At)
	p.held = &hold{Press: press, on: elementOf(t), target: t}
	p.guides = nil
}

// Move follows the pointer, with or without a button held.
func (p *Pointer) Move(to draw.Point) {
	p.forgetRenumbered()
	h := p.held
	if h == nil {
		p.setHover(p.pick(to))
		return
	}
	if h.drag == nil && distance(h.At, to) >= dragDistance {
		h.drag = p.startDrag(h)
	}
	if h.drag != nil {
		h.drag.move(to)
	}
}

// Held reports whether a button is down.
func (p *Pointer) Held() bool {
	p.forgetRenumbered()
	return p.held != nil
}

// Leave says that the pointer is no longer over the canvas.
func (p *Pointer) Leave() { p.setHover(pick.Target{}) }

func (p *Pointer) setHover(t pick.Target) {
	if t != p.hover {
		p.hover = t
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
	p.doc.abandon(dragGesture)
	p.doc.notify(Viewed)
	return true
}

func (p *Pointer) click(h *hold) {
	last := p.lastClick
	p.lastClick = *h
	switch {
	case h.target.Part == pick.Toggle:
		p.doc.toggleCollapsed(h.on.Index)
	case h.target.Part == pick.Bend && h.repeats(last) && !p.doc.turnsLoop(h.on.Index):
		p.lastClick = hold{}
		p.doc.removeBend(h.on.Index, h.target.Step)
	case h.on.Part == Backdrop:
		p.doc.SelectNone()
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
	return snap(point, p.doc.grain())
}

// Overlay returns what the canvas shows over the scene: the selection and the gesture in progress.
func (p *Pointer) Overlay() draw.Overlay {
	p.forgetRenumbered()
	overlay := draw.Overlay{
		SelectedVertices: p.doc.glowingVertices(),
		SelectedEdges:    p.doc.selection.edgeMask,
		Editing:          &pick.Overlay{Held: p.holding(), Hover: p.hover},
	}
	if over := elementOf(p.hover); !isThing(over.Part) {
		overlay.Hover = over
	}
	if p.Snap {
		overlay.Grid = p.doc.GridSpacing()
	}
	if p.held != nil {
		overlay.Band = p.held.band
		overlay.Draft = p.held.wire
		overlay.Editing.Guides = p.guides
	}
	return overlay
}

func distance(a, b draw.Point) float64 { return math.Hypot(a.X-b.X, a.Y-b.Y) }
