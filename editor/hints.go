package editor

import (
	"github.com/netpad-go/netpad/editor/internal/pick"
	"github.com/netpad-go/netpad/netpadfmt"
)

// Hint says what the pointer will do from where it is.
func (p *Pointer) Hint() string {
	p.forgetRenumbered()
	over := elementOf(p.hover)
	switch moving := p.Tool == MoveTool; {
	case p.held != nil && p.held.drag != nil:
		return p.held.drag.hint
	case p.hover.Part == pick.Handle:
		return "Drag to resize."
	case p.hover.Part == pick.Toggle:
		return "Click to collapse or expand the group."
	case over.Part == Groups:
		return "Drag to move the group. Double-click to name it."
	case over.Part == Notes:
		return "Drag to move the note. Double-click to edit it."
	case over.Part == Backdrop:
		return "Drag to move the backdrop, or a handle to resize it. Delete removes it, and Esc lets go of it."
	case over.Part == netpadfmt.Vertices && p.hover.Part == pick.Label:
		return "Drag the label to another side. Double-click to edit it."
	case over.Part == netpadfmt.Vertices && (moving || p.doc.selection.Has(over)):
		return "Drag to move. Double-click to edit the label. Shift-click to add to or take from the selection."
	case over.Part == netpadfmt.Vertices:
		return "Drag to draw an edge. Click to select, then drag to move. Double-click to edit the label."
	case over.Part == netpadfmt.Edges && moving && p.hover.Part != pick.Bend:
		return "Click to select the edge. Double-click to edit its weight or label. Drag to pan."
	case over.Part == netpadfmt.Edges:
		return p.edgeHint(over.Index)
	case moving:
		return "Drag to pan. Shift-drag to select an area. Scroll to zoom."
	case !p.doc.selection.Empty():
		return "Click to clear the selection. Drag to select an area. Delete removes the selection."
	}
	return "Click to add a vertex. Drag to select an area. Scroll to zoom; hold Space and drag to pan."
}

func (p *Pointer) edgeHint(e int) string {
	const typing = " Double-click to edit its weight or label."
	switch _, bowed := p.doc.bowOf(e); {
	case p.hover.Part == pick.Label:
		return "Click to select the edge." + typing
	case p.doc.turnsLoop(e):
		return "Click to select the loop. Drag to turn it." + typing
	case p.hover.Part == pick.Bend:
		return "Drag to move the bend point. Double-click to remove it."
	case bowed:
		return "Drag the middle to change the curve, or another part to add a bend point." + typing
	case len(p.doc.bendsOf(e)) > 0:
		return "Click to select the edge. Drag to add a bend point." + typing
	}
	return "Click to select the edge. Drag to bend it." + typing
}
