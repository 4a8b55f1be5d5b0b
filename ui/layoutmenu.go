package ui

import (
	"fyne.io/fyne/v2"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/layout"
	"github.com/netpad-go/netpad/editor/workspace"
)

// layoutCommands lay the whole graph out. The first has a key and a button.
func layoutCommands(ws *workspace.Workspace) (commands []command) {
	empty := ws.Doc().Graph().NumVertices() == 0
	for _, l := range layout.All() {
		commands = append(commands, command{
			label: l.Title, disabled: empty,
			run: func() { ws.Current().LayOut(l, nil) },
		})
	}
	commands[0].id = "lay-out"
	commands[0].key = ctrl(fyne.KeyL)
	commands[0].help = "Lay the whole graph out."
	return commands
}

// arrangeCommands move the selected vertices.
func arrangeCommands(ws *workspace.Workspace) []command {
	selected := len(ws.Doc().Selection().Vertices)
	var layouts []command
	for _, l := range layout.All() {
		layouts = append(layouts, command{
			label: l.Title, disabled: selected < 2,
			run: func() { ws.Current().LayOut(l, ws.Doc().Selection().Vertices) },
		})
	}
	align := func(label string, axis editor.Axis, at float64) command {
		return command{label: label, disabled: selected < 2, run: func() { ws.Doc().Align(axis, at) }}
	}
	distribute := func(label string, axis editor.Axis) command {
		return command{label: label, disabled: selected < 3, run: func() { ws.Doc().Distribute(axis) }}
	}
	return []command{
		{label: "Selection Only", items: layouts},
		{id: "align", label: "Align", items: []command{
			align("Left", editor.Horizontal, 0),
			align("Centre", editor.Horizontal, 0.5),
			align("Right", editor.Horizontal, 1),
			separator,
			align("Top", editor.Vertical, 0),
			align("Middle", editor.Vertical, 0.5),
			align("Bottom", editor.Vertical, 1),
		}},
		{label: "Distribute", items: []command{
			distribute("Horizontally", editor.Horizontal),
			distribute("Vertically", editor.Vertical),
		}},
		{label: "Snap Selection to Grid", disabled: selected == 0, run: onDoc(ws, (*editor.Document).SnapSelection)},
	}
}
