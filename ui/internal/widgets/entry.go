package widgets

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"
)

// Entry is a one-line text field that also reports Escape and the loss of focus.
type Entry struct {
	widget.Entry
	OnEscape func()
	OnLeave  func()
}

// NewEntry returns a field that holds text.
func NewEntry(text string) *Entry {
	e := &Entry{}
	e.Text = text
	e.ExtendBaseWidget(e)
	return e
}

// TypedKey implements fyne.Focusable.
func (e *Entry) TypedKey(key *fyne.KeyEvent) {
	if key.Name == fyne.KeyEscape && e.OnEscape != nil {
		e.OnEscape()
		return
	}
	e.Entry.TypedKey(key)
}

// TappedSecondary implements fyne.SecondaryTappable. Fyne's menu crashes before the field's first paint.
func (e *Entry) TappedSecondary(event *fyne.PointEvent) {
	if canvasOf(e) != nil {
		e.Entry.TappedSecondary(event)
	}
}

// FocusLost implements fyne.Focusable.
func (e *Entry) FocusLost() {
	e.Entry.FocusLost()
	if e.OnLeave != nil {
		e.OnLeave()
	}
}

// Grab focuses the field with all its text selected, so that typing replaces it.
func (e *Entry) Grab(c fyne.Canvas) {
	c.Focus(e)
	e.TypedShortcut(&fyne.ShortcutSelectAll{})
}

// EditInPlace lays a field over part of a container that has no layout. Enter, or a click elsewhere,
// commits changed text; Escape drops it.
func EditInPlace(
	c fyne.Canvas, layer *fyne.Container, at fyne.Position, size fyne.Size, text, hint string, commit func(string),
) {
	e := NewEntry(text)
	e.PlaceHolder = hint
	e.OnSubmitted = func(string) { c.Unfocus() }
	e.OnEscape = func() {
		e.Text = text
		c.Unfocus()
	}
	e.OnLeave = func() {
		e.OnLeave = nil
		layer.Remove(e)
		if e.Text != text {
			commit(e.Text)
		}
		if c.Focused() == e { // the whole window lost the focus
			fyne.Do(c.Unfocus)
		}
	}
	e.Move(at)
	e.Resize(size)
	layer.Add(e)
	e.Grab(c)
}
