package ui

import (
	"fyne.io/fyne/v2"

	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/netpadfmt"
	"github.com/netpad-go/netpad/ui/internal/widgets"
)

func (c *graphCanvas) commands() []command {
	return []command{{
		id: "edit-in-place", label: "Edit Label or Weight", key: bare(fyne.KeyF2),
		disabled: c.ws.Doc().Selection().Empty(), run: func() { c.editSelected() },
	}}
}

// editing reports whether a field is open on the canvas.
func (c *graphCanvas) editing() bool { return len(c.editLayer.Objects) > 0 }

// editUnderPointer answers a double click. Fyne takes the focus from a field that the click did not end on.
func (c *graphCanvas) editUnderPointer(e draw.Element) { c.editAt(e, c.lastAt) }

// editSelected brings the first selected element, of which there must be one, into view and edits it there.
func (c *graphCanvas) editSelected() *widgets.Entry {
	doc := c.ws.Doc()
	e, _ := doc.Selection().First()
	doc.Reveal(e)
	return c.editAt(e, doc.View().ToScreen(doc.Scene().Anchor(e)))
}

// editAt opens a field for what is written on an element, around a point of the screen.
func (c *graphCanvas) editAt(e draw.Element, centre draw.Point) *widgets.Entry {
	hint := "Label"
	if e.Part == netpadfmt.Edges {
		hint = "Weight or label"
	}
	text, _ := c.ws.Doc().Caption(e)
	size := fyne.NewSize(140, 30)
	last := c.Size().Subtract(size)
	left := min(max(0, float32(centre.X)-size.Width/2), last.Width)
	top := min(max(0, float32(centre.Y)-size.Height/2), last.Height)
	commit := c.ws.Current().CaptionSetter(e)
	return widgets.EditInPlace(c.surface, c.editLayer, fyne.NewPos(left, top), size, text, hint, commit)
}
