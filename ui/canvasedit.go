package ui

import (
	"fyne.io/fyne/v2"

	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
	"github.com/netpad-go/netpad/ui/internal/widgets"
)

func (c *graphCanvas) commands() []command {
	return []command{{
		id: "edit-in-place", label: "Edit Label or Weight", key: bare(fyne.KeyF2),
		disabled: c.ws.Doc().Selection().Empty(), run: c.editSelected,
	}}
}

// editing reports whether a field is open on the canvas.
func (c *graphCanvas) editing() bool { return len(c.editLayer.Objects) > 0 }

// editUnderPointer answers a double click. Fyne takes the focus from a field that the click did not end on.
func (c *graphCanvas) editUnderPointer(e draw.Element) { c.editAt(e, c.lastAt) }

// editSelected brings the first selected element into view and edits it there.
func (c *graphCanvas) editSelected() {
	doc := c.ws.Doc()
	if e, found := doc.Selection().First(); found {
		doc.Reveal(e)
		c.editAt(e, doc.View().ToScreen(doc.Scene().Anchor(e)))
	}
}

// editAt opens a field for a vertex's label or an edge's weight, around a point of the screen.
func (c *graphCanvas) editAt(e draw.Element, centre draw.Point) {
	name := "label"
	if e.Part == netpadfmt.Edges {
		name = "weight"
	}
	text := ""
	if field, found := c.ws.Doc().Field(e.Part, name); found {
		text = field.At(e.Index).String()
	}
	size := fyne.NewSize(140, 30)
	last := c.Size().Subtract(size)
	left := min(max(0, float32(centre.X)-size.Width/2), last.Width)
	top := min(max(0, float32(centre.Y)-size.Height/2), last.Height)
	commit := c.ws.Current().CellSetter(e.Part, []int32{int32(e.Index)}, name)
	widgets.EditInPlace(c.surface, c.editLayer, fyne.NewPos(left, top), size, text, words.Sentence(name), commit)
}
