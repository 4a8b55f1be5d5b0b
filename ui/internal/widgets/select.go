package widgets

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"
)

// Select is a drop-down list. Fyne's own crashes if it is clicked before its first paint, and keeps
// the focus after a choice, so that the window's keys stop working.
type Select struct {
	widget.Select
	clicked bool // rather than worked by keys, which must go on reaching it
}

// NewSelect returns a list with one option selected, or none for "". chosen may be nil.
func NewSelect(options []string, selected string, chosen func(index int)) *Select {
	s := &Select{}
	s.Options = options
	s.Selected = selected
	s.OnChanged = func(string) {
		if s.clicked {
			giveUpFocus(s)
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
		s.clicked = true
		s.Select.Tapped(event)
	}
}

// TypedKey implements fyne.Focusable. It leaves Enter and Escape to the window.
func (s *Select) TypedKey(key *fyne.KeyEvent) {
	switch c := canvasOf(s); {
	case c == nil:
	case isForWindow(key.Name):
		passToWindow(c, key)
	default:
		s.clicked = false
		s.Select.TypedKey(key)
	}
}

// canvasOf returns nil for an object that has not been painted yet. Events can come sooner when the window is busy.
func canvasOf(o fyne.CanvasObject) fyne.Canvas { return fyne.CurrentApp().Driver().CanvasForObject(o) }
