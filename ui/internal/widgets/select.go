package widgets

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"
)

// Select is a drop-down list. Fyne's own crashes if it is clicked before its first paint, and keeps
// the focus after a choice, so that the window's keys stop working.
type Select struct{ widget.Select }

// NewSelect returns a list with one option selected, or none for "". chosen may be nil.
func NewSelect(options []string, selected string, chosen func(index int)) *Select {
	s := &Select{}
	s.Options = options
	s.Selected = selected
	s.OnChanged = func(string) {
		if c := canvasOf(s); c != nil && c.Focused() == s {
			c.Unfocus()
		}
		if chosen != nil {
			chosen(s.SelectedIndex())
		}
	}
	s.ExtendBaseWidget(s)
	return s
}

// Tapped implements fyne.Tappable.
func (s *Select) Tapped(event *fyne.PointEvent) {
	if canvasOf(s) != nil {
		s.Select.Tapped(event)
	}
}

// TypedKey implements fyne.Focusable. It leaves Enter and Escape to the window.
func (s *Select) TypedKey(key *fyne.KeyEvent) {
	switch c := canvasOf(s); {
	case c == nil:
	case key.Name == fyne.KeyEscape || key.Name == fyne.KeyReturn || key.Name == fyne.KeyEnter:
		c.Unfocus()
		c.OnTypedKey()(key)
	default:
		s.Select.TypedKey(key)
	}
}

// NewCheck returns a tick box that gives up the focus when it changes, as a Select does. changed may be nil.
func NewCheck(label string, on bool, changed func(on bool)) *widget.Check {
	check := &widget.Check{Text: label, Checked: on}
	check.OnChanged = func(on bool) {
		if c := canvasOf(check); c != nil && c.Focused() == check {
			c.Unfocus()
		}
		if changed != nil {
			changed(on)
		}
	}
	return check
}

// canvasOf returns nil for an object that has not been painted yet. Events can come sooner when the window is busy.
func canvasOf(o fyne.CanvasObject) fyne.Canvas { return fyne.CurrentApp().Driver().CanvasForObject(o) }
