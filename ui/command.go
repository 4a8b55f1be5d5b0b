package ui

import (
	"fyne.io/fyne/v2"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/workspace"
)

// commandID names a command for the toolbar and for other menus, whatever its label says.
type commandID string

// command is a menu item as it stands now: the menus are described afresh after each change.
// A menu is rebuilt only when it would look different, so run must look the current tab up when it is called.
type command struct {
	id                commandID // needed only where something refers to it
	label             string
	key               key
	letter            fyne.KeyName // a second key, by itself, which is no command while it could begin a label
	help              string       // for its toolbar button
	disabled, checked bool
	run               func()
	items             []command // of a submenu

	anyTime     bool // it does not wait for the current tab to load
	keepsFocus  bool // it leaves a field that is being typed in as it is
	quits       bool
	isSeparator bool
}

var separator = command{isSeparator: true}

// sections joins lists of commands, with separators between them.
func sections(lists ...[]command) (commands []command) {
	for i, list := range lists {
		if i > 0 {
			commands = append(commands, separator)
		}
		commands = append(commands, list...)
	}
	return commands
}

// onDoc makes a command's work of a method of whichever document is current when it runs.
func onDoc(ws *workspace.Workspace, method func(*editor.Document)) func() {
	return func() { method(ws.Doc()) }
}

// onTab is onDoc for a method of the tab.
func onTab(ws *workspace.Workspace, method func(*workspace.Tab)) func() {
	return func() { method(ws.Current()) }
}

func eachCommand(commands []command, visit func(command)) {
	for _, c := range commands {
		visit(c)
		eachCommand(c.items, visit)
	}
}
