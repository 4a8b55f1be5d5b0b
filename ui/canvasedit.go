package ui

import (
	"fyne.io/fyne/v2"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/netpadfmt"
	"github.com/netpad-go/netpad/ui/internal/widgets"
)

func (c *graphCanvas) commands() []command {
	first, _ := c.ws.Doc().Selection().First()
	label := "Edit Label or Weight"
	switch first.Part {
	case editor.Groups:
		label = "Rename Group"
	case editor.Notes:
		label = "Edit Note"
	}
	return []command{
		{
			id: "edit-in-place", label: label, key: bare(fyne.KeyF2),
			disabled: !hasText(first), run: func() { c.editSelected() },
		},
		{
			id: "add-note", label: "Add Note", key: ctrlShift(fyne.KeyT), help: "Write free text on the canvas.",
			run: func() { c.addNote(c.pasteTarget()) },
		},
	}
}

func hasText(e draw.Element) bool { return e.Part != "" && e.Part != editor.Backdrop }

// editing reports whether a field is open on the canvas.
func (c *graphCanvas) editing() bool { return len(c.editLayer.Objects) > 0 }

// editUnderPointer answers a double click. Fyne takes the focus from a field that the click did not end on.
func (c *graphCanvas) editUnderPointer(e draw.Element) { c.editAt(e, c.lastAt) }

// editSelected brings the first selected element, of which there must be one, into view and edits it there.
func (c *graphCanvas) editSelected() *widgets.Entry {
	doc := c.ws.Doc()
	e, _ := doc.Selection().First()
	doc.Reveal(e)
	return c.editAt(e, doc.View().ToScreen(doc.Anchor(e)))
}

var captionHints = map[netpadfmt.Part]string{
	netpadfmt.Vertices: "Label", netpadfmt.Edges: "Weight or label", editor.Groups: "Name", editor.Notes: "Note",
}

// editAt opens a field for what is written on an element, around a point of the screen.
func (c *graphCanvas) editAt(e draw.Element, centre draw.Point) *widgets.Entry {
	text, _ := c.ws.Doc().Caption(e)
	return c.openField(centre, text, captionHints[e.Part], c.ws.Current().CaptionSetter(e))
}

// addNote opens a field at a point of the graph. The note is added once it has text.
func (c *graphCanvas) addNote(at draw.Point) {
	doc := c.ws.Doc()
	widgets.SetVisible(c.welcome, false)
	c.openField(doc.View().ToScreen(at), "", captionHints[editor.Notes], func(text string) { doc.AddNote(at, text) })
}

// openField opens a field that grows with its text, and stays within the canvas.
func (c *graphCanvas) openField(centre draw.Point, text, hint string, commit func(string)) *widgets.Entry {
	field := widgets.EditInPlace(c.surface, c.editLayer, fyne.Position{}, fyne.Size{}, text, hint, commit)
	fit := func(string) {
		size := field.SizeOfText().Max(fyne.NewSize(140, 30)).Min(c.Size())
		last := c.Size().Subtract(size)
		left := min(max(0, float32(centre.X)-size.Width/2), last.Width)
		top := min(max(0, float32(centre.Y)-size.Height/2), last.Height)
		widgets.Place(field, left, top, size.Width, size.Height)
	}
	field.TakeLines()
	field.OnChanged = fit
	fit(text)

	c.setTip("Enter keeps the text, Shift+Enter starts a new line, and Esc cancels.")
	leave := field.OnLeave
	field.OnLeave = func() {
		leave()
		c.setTip("")
		c.update(editor.Viewed)
	}
	return field
}
