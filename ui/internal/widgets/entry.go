package widgets

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// Entry is a text field that also reports Escape and the loss of focus.
type Entry struct {
	widget.Entry
	OnEscape func()
	OnLeave  func()

	// OnKey, if set, has the first claim to each key. That includes Tab only while TakesTab says so.
	OnKey    func(fyne.KeyName) (taken bool)
	TakesTab func() bool

	grabbedOn fyne.Canvas    // Fyne knows a control's canvas only after painting it
	opener    fyne.Focusable // gets the focus back from a field that EditInPlace made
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
	switch name := key.Name; {
	case e.OnKey != nil && e.OnKey(name):
	case name == fyne.KeyEscape && e.OnEscape != nil:
		e.OnEscape()
	case isEnter(name) && e.MultiLine:
		e.typedEnter(key)
	case isEnter(name) && e.OnSubmitted != nil, !isForWindow(name):
		e.Entry.TypedKey(key)
	default:
		passToWindow(e.canvas(), key)
	}
}

// TakeLines lets Shift+Enter start a new line. Enter still submits.
func (e *Entry) TakeLines() {
	e.MultiLine = true
	e.SetMinRowsVisible(1)
}

// typedEnter has the two keys the other way round from Fyne.
func (e *Entry) typedEnter(key *fyne.KeyEvent) {
	submit := e.OnSubmitted
	if HeldModifiers()&fyne.KeyModifierShift == 0 {
		submit(e.Text)
		return
	}
	e.OnSubmitted = nil
	e.Entry.TypedKey(key)
	e.OnSubmitted = submit
}

// Lines counts the lines of the text.
func (e *Entry) Lines() int { return strings.Count(e.Text, "\n") + 1 }

// SizeOfText returns the size at which the field shows all its text, with room for the next letter.
func (e *Entry) SizeOfText() fyne.Size {
	var size fyne.Size
	for line := range strings.SplitSeq(e.Text, "\n") {
		size = size.Max(fyne.MeasureText(line+"MM", theme.TextSize(), e.TextStyle))
	}
	padding := 2 * theme.InnerPadding()
	return fyne.NewSize(size.Width+padding, size.Height*float32(e.Lines())+padding+2)
}

// TypedShortcut implements fyne.Shortcutable. Copy, Undo and their like are the field's, and the rest the window's too.
func (e *Entry) TypedShortcut(shortcut fyne.Shortcut) {
	e.Entry.TypedShortcut(shortcut)
	_, isCustom := shortcut.(*desktop.CustomShortcut)
	if window, listens := e.canvas().(fyne.Shortcutable); listens && isCustom {
		window.TypedShortcut(shortcut)
	}
}

// AcceptsTab implements fyne.Tabbable.
func (e *Entry) AcceptsTab() bool { return e.TakesTab != nil && e.TakesTab() }

func (e *Entry) canvas() fyne.Canvas {
	if e.grabbedOn != nil {
		return e.grabbedOn
	}
	return canvasOf(e)
}

// Fill replaces the text, and puts the cursor after it.
func (e *Entry) Fill(text string) {
	e.SetText(text)
	e.Entry.TypedKey(&fyne.KeyEvent{Name: fyne.KeyEnd})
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
	e.grabbedOn = c
	c.Focus(e)
	e.TypedShortcut(&fyne.ShortcutSelectAll{})
}

// EditInPlace lays a field over part of a container that has no layout. Enter, or a click elsewhere,
// commits changed text; Escape drops it.
func EditInPlace(
	c fyne.Canvas, layer *fyne.Container, at fyne.Position, size fyne.Size, text, hint string, commit func(string),
) *Entry {
	e := NewEntry(text)
	e.PlaceHolder = hint
	leave := func() {
		switch {
		case c.Focused() != e:
		case e.opener != nil:
			c.Focus(e.opener)
		default:
			c.Unfocus()
		}
	}
	e.OnSubmitted = func(string) { leave() }
	e.OnEscape = func() {
		e.Text = text
		leave()
	}
	e.OnLeave = func() {
		e.OnLeave = nil
		layer.Remove(e)
		c.Refresh(layer)
		if e.Text != text {
			commit(e.Text)
		}
		fyne.Do(leave) // it still has the focus if it is the whole window that lost it
	}
	e.Move(at)
	e.Resize(size)
	layer.Add(e)
	c.Refresh(layer) // a container with no layout does not ask to be painted
	e.Grab(c)
	return e
}
