package ui

import (
	"fmt"
	"runtime"
	"strings"

	"fyne.io/fyne/v2"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/workspace"
	"github.com/netpad-go/netpad/ui/internal/widgets"
)

// nativeMenus says that the system shows the menu bar, and has keys of its own for it.
const nativeMenus = runtime.GOOS == "darwin"

// commander performs commands, and keeps the menu bar and the keys in step with them.
type commander struct {
	ws       *workspace.Workspace
	window   fyne.Window
	dialogs  *dialogs
	describe func() []command // the menu bar
	menus    *widgets.MenuBar

	bar      []command
	looks    string // of the native menu bar as last built
	byKey    map[key]command
	byLetter map[fyne.KeyName]command
	byID     map[commandID]command
	heard    map[key]bool // Fyne has been told of these
}

func newCommander(ws *workspace.Workspace, window fyne.Window, d *dialogs, describe func() []command) *commander {
	m := &commander{ws: ws, window: window, dialogs: d, describe: describe, heard: map[key]bool{}}
	m.menus = widgets.NewMenuBar(window.Canvas(), func(i int) *fyne.Menu { return m.menu(m.bar[i]) }, nameKeys)
	return m
}

func (m *commander) update(change editor.Change) {
	if change&beyondCanvas == 0 {
		return
	}
	m.bar = m.describe()
	m.byKey = map[key]command{}
	m.byLetter = map[fyne.KeyName]command{}
	m.byID = map[commandID]command{}
	eachCommand(m.bar, m.register)
	if nativeMenus {
		m.buildNativeMenus()
		return
	}
	var titles []string
	for _, top := range m.bar {
		titles = append(titles, top.label)
	}
	m.menus.SetTitles(titles)
}

func (m *commander) register(c command) {
	if c.id != "" {
		m.byID[c.id] = c
	}
	if c.letter != "" {
		m.byLetter[c.letter] = c
	}
	if k := c.key; k.exists() {
		m.byKey[k] = c
		if k.modifier != 0 && !m.heard[k] {
			m.heard[k] = true
			m.window.Canvas().AddShortcut(k.shortcut(), func(fyne.Shortcut) { m.chosen(m.byKey[k]) })
		}
	}
}

// buildNativeMenus closes an open menu, so it does nothing unless something would look different.
func (m *commander) buildNativeMenus() {
	var looks strings.Builder
	eachCommand(m.bar, func(c command) { fmt.Fprintln(&looks, c.label, c.key, c.disabled, c.checked) })
	if looks.String() == m.looks {
		return
	}
	m.looks = looks.String()
	main := fyne.NewMainMenu()
	for _, top := range m.bar {
		main.Items = append(main.Items, m.menu(top))
	}
	m.window.SetMainMenu(main)
}

// openMenu opens a menu of the bar, if there is such a menu.
func (m *commander) openMenu(index int) {
	if index >= 0 && !nativeMenus && !m.dialogs.anyOpen() {
		m.closeMenus()
		m.menus.Open(index)
	}
}

// closeMenus also closes a drop-down list.
func (m *commander) closeMenus() {
	m.menus.Close()
	if overlays := m.window.Canvas().Overlays(); overlays.Top() != nil {
		overlays.Remove(overlays.List()[0])
	}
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
	m.closeMenus() // a key works while one is open, which would then hold the focus and offer stale commands
	surface := m.window.Canvas()
	if _, inTable := surface.Focused().(*widgets.Sheet); !c.keepsFocus && !inTable {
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
	m.menus.PopUp(m.menu(command{items: commands}), at)
}

func (m *commander) menu(c command) *fyne.Menu { return fyne.NewMenu(c.label, m.menuItems(c.items)...) }

func (m *commander) menuItems(commands []command) (items []*fyne.MenuItem) {
	for _, c := range commands {
		item := &fyne.MenuItem{
			Label: c.label, Shortcut: c.key.shortcut(), Disabled: c.disabled, Checked: c.checked,
			IsSeparator: c.isSeparator, IsQuit: c.quits,
		}
		if c.items != nil {
			item.ChildMenu = m.menu(c)
		} else {
			item.Action = func() { m.chosen(c) }
		}
		items = append(items, item)
	}
	return items
}

// chosen answers a menu item or its key. Copy and its like are passed on to a field that is being typed in.
func (m *commander) chosen(c command) {
	field, typing := m.window.Canvas().Focused().(fyne.Shortcutable)
	_, forText := textShortcuts[c.key]
	if forText && typing {
		field.TypedShortcut(c.key.shortcut())
	} else {
		m.perform(c)
	}
}
