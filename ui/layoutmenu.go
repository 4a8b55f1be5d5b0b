package ui

import (
	"strings"

	"fyne.io/fyne/v2"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/layout"
	"github.com/netpad-go/netpad/editor/workspace"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/internal/param"
)

// layoutCommands lay the whole graph out. The first has a key and a button.
func layoutCommands(ws *workspace.Workspace) []command {
	commands := layoutChoices(ws, false)
	commands[0].id = "lay-out"
	commands[0].key = ctrl(fyne.KeyL)
	commands[0].help = "Lay the whole graph out."
	return commands
}

func layoutChoices(ws *workspace.Workspace, selectionOnly bool) (commands []command) {
	g, selection := ws.Doc().Graph(), ws.Doc().Selection()
	adjusting := false
	for _, l := range layout.All() {
		disabled := g.NumVertices() == 0
		switch {
		case selectionOnly && l.Name == "route":
			disabled = len(selection.Vertices)+len(selection.Edges) == 0
		case selectionOnly && l.Adjusts():
			disabled = len(selection.Vertices) == 0
		case selectionOnly:
			disabled = len(selection.Vertices) < 2
		}
		choice := func(label string, params map[string]string) command {
			run := func() { ws.Current().LayOut(l, params, selectionOnly) }
			return command{label: label, disabled: disabled, run: run}
		}
		if l.Adjusts() && !adjusting {
			adjusting = true
			commands = append(commands, separator)
		}
		if len(l.Params) == 0 {
			commands = append(commands, choice(l.Title, nil))
			continue
		}
		// A layout's first parameter makes a submenu.
		spec := l.Params[0]
		submenu := command{label: l.Title, disabled: disabled}
		for _, value := range spec.Choices {
			label := strings.ToUpper(value[:1]) + value[1:]
			submenu.items = append(submenu.items, choice(label, map[string]string{spec.Name: value}))
		}
		if spec.Type == param.EdgeColumn {
			commands = append(commands, choice(l.Title, nil))
			submenu.label += " with " + spec.Title + " from"
			for _, name := range measures(&g.Edges) {
				submenu.items = append(submenu.items, choice(name, map[string]string{spec.Name: name}))
			}
		}
		if len(submenu.items) > 0 {
			commands = append(commands, submenu)
		}
	}
	return commands
}

// measures names the edge columns of numbers that are not merely drawn.
func measures(edges *graph.Table) (names []string) {
	for _, c := range edges.Columns() {
		if (c.Kind() == graph.Int || c.Kind() == graph.Float) && !drawn.Edges.OnlyDrawn(c.Name()) {
			names = append(names, c.Name())
		}
	}
	return names
}

// arrangeCommands move the selected vertices.
func arrangeCommands(ws *workspace.Workspace) []command {
	selected := len(ws.Doc().Selection().Vertices)
	align := func(label string, axis editor.Axis, at float64) command {
		return command{label: label, disabled: selected < 2, run: func() { ws.Doc().Align(axis, at) }}
	}
	distribute := func(label string, axis editor.Axis) command {
		return command{label: label, disabled: selected < 3, run: func() { ws.Doc().Distribute(axis) }}
	}
	return []command{
		{label: "Selection Only", items: layoutChoices(ws, true)},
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
