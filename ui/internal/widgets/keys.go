package widgets

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"
)

// Fyne gives a key to the focused control alone. Ours pass on those that are the window's, such as a dialog's Escape.

func isEnter(name fyne.KeyName) bool { return name == fyne.KeyReturn || name == fyne.KeyEnter }

// IsFunctionKey reports whether a key is one of F1 to F12.
func IsFunctionKey(name fyne.KeyName) bool { return len(name) > 1 && name[0] == 'F' && name[1] <= '9' }

// isForWindow reports whether a control that has no use of its own for Enter should pass a key on.
func isForWindow(name fyne.KeyName) bool {
	return name == fyne.KeyEscape || isEnter(name) || IsFunctionKey(name)
}

func passToWindow(c fyne.Canvas, key *fyne.KeyEvent) {
	if c != nil && c.OnTypedKey() != nil {
		c.OnTypedKey()(key)
	}
}

// Button is a button that Enter presses too, while it has the focus.
type Button struct{ widget.Button }

// NewButton returns a button.
func NewButton(label string, onTapped func()) *Button {
	b := &Button{}
	b.Text = label
	b.OnTapped = onTapped
	b.ExtendBaseWidget(b)
	return b
}

// NewMainButton returns a button that stands out as the one to press.
func NewMainButton(label string, onTapped func()) *Button {
	b := NewButton(label, onTapped)
	b.Importance = widget.HighImportance
	return b
}

// TypedKey implements fyne.Focusable.
func (b *Button) TypedKey(key *fyne.KeyEvent) {
	switch {
	case isEnter(key.Name):
		b.Tapped(nil)
	case isForWindow(key.Name):
		passToWindow(canvasOf(b), key)
	default:
		b.Button.TypedKey(key)
	}
}

// Check is a tick box that does not keep the focus after a click, so that the window's keys go on working.
type Check struct{ widget.Check }

// NewCheck returns a tick box. changed may be nil.
func NewCheck(label string, on bool, changed func(on bool)) *Check {
	c := &Check{}
	c.Text = label
	c.Checked = on
	c.OnChanged = changed
	c.ExtendBaseWidget(c)
	return c
}

// Tapped implements fyne.Tappable.
func (c *Check) Tapped(event *fyne.PointEvent) {
	c.Check.Tapped(event)
	giveUpFocus(c)
}

// TypedKey implements fyne.Focusable.
func (c *Check) TypedKey(key *fyne.KeyEvent) {
	if isForWindow(key.Name) {
		passToWindow(canvasOf(c), key)
	}
}

// List is a list of rows.
type List struct{ widget.List }

// NewList is widget.NewList.
func NewList(length func() int, create func() fyne.CanvasObject, update func(int, fyne.CanvasObject)) *List {
	l := &List{}
	l.Length = length
	l.CreateItem = create
	l.UpdateItem = update
	l.ExtendBaseWidget(l)
	return l
}

// TypedKey implements fyne.Focusable.
func (l *List) TypedKey(key *fyne.KeyEvent) {
	if isForWindow(key.Name) {
		passToWindow(canvasOf(l), key)
	} else {
		l.List.TypedKey(key)
	}
}

type control interface {
	fyne.CanvasObject
	fyne.Focusable
}

func giveUpFocus(o control) {
	if c := canvasOf(o); c != nil && c.Focused() == o {
		c.Unfocus()
	}
}
