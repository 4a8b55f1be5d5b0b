package ui

import (
	"fmt"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/workspace"
)

// commander performs commands, and keeps the menu bar in step with them.
type commander struct {
	ws       *workspace.Workspace
	window   fyne.Window
	dialogs  *dialogs
	describe func() []command // the menu bar

	looks string // of the menu bar as last built
	byKey map[key]command
	byID  map[commandID]command
}

func (m *commander) update(change editor.Change) {
	if change&beyondCanvas == 0 {
		return
	}
	bar := m.describe()
	m.byKey = map[key]command{}
	m.byID = map[commandID]command{}
	var looks strings.Builder
	eachCommand(bar, func(c command) {
		if c.key.exists() {
			m.byKey[c.key] = c
		}
		if c.id != "" {
			m.byID[c.id] = c
		}
		fmt.Fprintln(&looks, c.label, c.disabled, c.checked)
	})
	// Rebuilding the bar closes an open menu, so it is done only when something would look different.
	if looks.String() == m.looks {
		return
	}
	m.looks = looks.String()
	main := fyne.NewMainMenu()
	for _, top := range bar {
		main.Items = append(main.Items, fyne.NewMenu(top.label, m.menuItems(top.items)...))
	}
	m.window.SetMainMenu(main)
}

// invalidate has the next update rebuild the menu bar, even if it looks the same.
func (m *commander) invalidate() { m.looks = "" }

// get returns a command of the menu bar. It panics if there is none, which is a fault in the caller.
func (m *commander) get(id commandID) command {
	c, found := m.byID[id]
	if !found {
		panic(fmt.Sprintf("no command has the id %q", id))
	}
	return c
}

// pick is get for several commands.
func (m *commander) pick(ids ...commandID) (commands []command) {
	for _, id := range ids {
		commands = append(commands, m.get(id))
	}
	return commands
}

// press performs the command that has a key, if one does.
func (m *commander) press(k key) { m.perform(m.byKey[k]) }

// perform runs a command from a menu, a button or a key.
func (m *commander) perform(c command) {
	if c.run == nil || m.dialogs.anyOpen() {
		return
	}
	// A key works while a pop-up menu is open, which would then hold the focus and offer stale commands.
	surface := m.window.Canvas()
	if overlays := surface.Overlays(); overlays.Top() != nil {
		overlays.Remove(overlays.List()[0])
	}
	if !c.keepsFocus {
		surface.Unfocus() // commits what is being typed
	}
	t := m.ws.Current()
	switch waits := t.Loading() && !c.anyTime; {
	case waits && c.key.exists():
		// The key is looked up afresh, because whether its command is disabled was judged on an empty graph.
		t.AfterLoad(func() { m.press(c.key) })
	case waits:
		t.AfterLoad(func() { m.perform(c) })
	case !c.disabled:
		c.run()
	}
}

func (m *commander) popUp(commands []command, at fyne.Position) {
	widget.ShowPopUpMenuAtPosition(fyne.NewMenu("", m.menuItems(commands)...), m.window.Canvas(), at)
}

func (m *commander) menuItems(commands []command) (items []*fyne.MenuItem) {
	for _, c := range commands {
		item := &fyne.MenuItem{
			Label: c.label, Shortcut: c.key.shortcut(), Disabled: c.disabled, Checked: c.checked,
			IsSeparator: c.isSeparator, IsQuit: c.quits,
		}
		if c.items != nil {
			item.ChildMenu = fyne.NewMenu("", m.menuItems(c.items)...)
		} else {
			item.Action = func() { m.chosen(c) }
		}
		items = append(items, item)
	}
	return items
}

// chosen answers a menu item. Its key wins over a focused field, so Copy and its like are passed on to the field.
func (m *commander) chosen(c command) {
	field, typing := m.window.Canvas().Focused().(fyne.Shortcutable)
	_, forText := textShortcuts[c.key]
	if forText && typing {
		field.TypedShortcut(c.key.shortcut())
	} else {
		m.perform(c)
	}
}
