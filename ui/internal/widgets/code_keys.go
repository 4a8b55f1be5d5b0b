package widgets

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"github.com/netpad-go/netpad/internal/sourcetext"
)

// FocusGained implements fyne.Focusable.
func (c *Code) FocusGained() {
	c.focused = true
	c.Refresh()
	c.OnFocus()
}

// FocusLost implements fyne.Focusable.
func (c *Code) FocusLost() {
	c.focused = false
	c.Refresh()
}

// AcceptsTab implements fyne.Tabbable.
func (c *Code) AcceptsTab() bool { return true }

// follow shows what a key did.
func (c *Code) follow() {
	c.wrap()
	c.showCaret()
}

// TypedRune implements fyne.Focusable.
func (c *Code) TypedRune(r rune) {
	c.text.Type(r)
	c.follow()
}

// TypedKey implements fyne.Focusable.
func (c *Code) TypedKey(key *fyne.KeyEvent) {
	shift := HeldModifiers()&fyne.KeyModifierShift != 0
	switch name := key.Name; {
	case isEnter(name):
		c.text.NewLine()
	case isForWindow(name):
		passToWindow(c.surface, key)
		return
	case name == fyne.KeyTab && shift:
		c.text.Outdent()
	case name == fyne.KeyTab:
		c.text.Indent()
	case name == fyne.KeyBackspace:
		c.text.Backspace()
	case name == fyne.KeyDelete:
		c.text.EraseTo(c.text.Caret() + 1)
	default:
		place, moves := c.destination(name, shift)
		if !moves {
			return
		}
		c.text.MoveTo(place, shift)
	}
	c.follow()
}

// destination says where a key takes the caret.
func (c *Code) destination(name fyne.KeyName, extend bool) (place int, moves bool) {
	caret := c.text.Caret()
	from, to := c.text.Selection()
	collapses := from != to && !extend
	rows, vertical := map[fyne.KeyName]int{
		fyne.KeyUp: -1, fyne.KeyDown: 1, fyne.KeyPageUp: -c.rowsInView(), fyne.KeyPageDown: c.rowsInView(),
	}[name]
	switch {
	case vertical:
		row := sourcetext.RowOf(c.rows, caret)
		if caret != c.goalAt {
			c.goalX = c.xOf(c.rows[row], caret)
		}
		c.goalAt = c.placeIn(row+rows, c.goalX)
		return c.goalAt, true
	case name == fyne.KeyLeft && collapses:
		return from, true
	case name == fyne.KeyRight && collapses:
		return to, true
	case name == fyne.KeyLeft:
		return caret - 1, true
	case name == fyne.KeyRight:
		return caret + 1, true
	case name == fyne.KeyHome && caret == c.text.CodeStart(caret):
		return c.text.LineStart(caret), true
	case name == fyne.KeyHome:
		return c.text.CodeStart(caret), true
	}
	return c.text.LineEnd(caret), name == fyne.KeyEnd
}

// TypedShortcut implements fyne.Shortcutable. What is no key of a text editor goes to the window.
func (c *Code) TypedShortcut(shortcut fyne.Shortcut) {
	switch s := shortcut.(type) {
	case *fyne.ShortcutUndo:
		c.text.Undo()
	case *fyne.ShortcutRedo:
		c.text.Redo()
	case *fyne.ShortcutSelectAll:
		c.text.Select(0, len(c.text.Runes()))
	case *fyne.ShortcutCopy:
		c.copyTo(s.Clipboard)
	case *fyne.ShortcutCut:
		c.copyTo(s.Clipboard)
		c.text.Paste("")
	case *fyne.ShortcutPaste:
		c.text.Paste(s.Clipboard.Content())
	case *desktop.CustomShortcut:
		if taken := c.typedWithControl(s); !taken {
			c.passOn(s)
			return
		}
	}
	c.follow()
}

func (c *Code) passOn(shortcut fyne.Shortcut) {
	if window, listens := c.surface.(fyne.Shortcutable); listens {
		window.TypedShortcut(shortcut)
	}
}

func (c *Code) copyTo(clipboard fyne.Clipboard) {
	if selected := c.text.Selected(); selected != "" {
		clipboard.SetContent(selected)
	}
}

// typedWithControl moves and erases by words, and goes to the ends of the text.
func (c *Code) typedWithControl(s *desktop.CustomShortcut) (taken bool) {
	shift := s.Modifier&fyne.KeyModifierShift != 0
	switch s.KeyName {
	case fyne.KeyLeft:
		c.text.MoveTo(c.text.WordBefore(), shift)
	case fyne.KeyRight:
		c.text.MoveTo(c.text.WordAfter(), shift)
	case fyne.KeyHome:
		c.text.MoveTo(0, shift)
	case fyne.KeyEnd:
		c.text.MoveTo(len(c.text.Runes()), shift)
	case fyne.KeyBackspace:
		c.text.EraseTo(c.text.WordBefore())
	case fyne.KeyDelete:
		c.text.EraseTo(c.text.WordAfter())
	default:
		return false
	}
	return true
}
