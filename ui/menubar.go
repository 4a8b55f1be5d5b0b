package ui

import (
	"slices"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/internal/outage"
	"github.com/netpad-go/netpad/netpadfmt"
)

// menuBar describes every menu as it should be now. Each line of a menu is a section of it.
func (w *window) menuBar() []command {
	ws := w.ws
	bar := []command{
		{label: "File", items: sections(
			w.opener.commands(),
			w.exporter.commands(),
			closeCommands(ws, w.quit),
		)},
		{label: "Edit", items: sections(
			undoCommands(ws),
			w.clipboard.commands(w.canvas.pasteTarget),
			w.exporter.pictures.copyCommands(),
			slices.Concat(w.canvas.commands(), w.drawing.commands(func() { w.canvas.editSelected() })),
			[]command{{label: "Tool", items: toolCommands(ws)}},
		)},
		{id: "select", label: "Select", items: sections(
			selectCommands(ws),
			queryCommands(ws, w.dialogs),
			w.finder.commands(),
		)},
		{label: "View", items: sections(
			slices.Concat(zoomCommands(ws), w.drawing.hideCommands()),
			slices.Concat(switchCommands(ws), w.side.commands(), themeCommands(ws)),
			slices.Concat(tabCommands(ws), w.tables.commands()),
		)},
		{label: "Graph", items: sections(
			directionCommands(ws),
			reshapeCommands(ws),
			[]command{{label: "Simplify or Derive", items: deriveCommands(ws)}},
			w.columns.commands(),
			mathCommands(ws),
			extractCommands(ws),
		)},
		{label: "Layout", items: sections(
			layoutCommands(ws),
			arrangeCommands(ws),
		)},
		{label: "Generate", items: generateCommands(ws, w.dialogs)},
		{label: "Algorithms", items: sections(
			w.programs.runCommands(),
			w.programs.watchCommands(),
			w.programs.repeatCommands(),
			w.programs.setupCommands(),
		)},
		{label: outage.Menu, items: networkMenu{w.programs, w.files}.commands()},
		{label: "Classic", items: w.programs.commandsOf(classicMenu)},
		{label: "Experiments", items: experiments{ws, w.dialogs, w.files}.commands(w.launch.Experiments)},
		{label: "Script", items: w.scripts.commands()},
		{label: "Examples", items: w.examples},
		{label: "Help", items: helpCommands(w.dialogs, w.menuBar, w.launch.Version)},
	}
	w.script.claim(bar, w.scripts)
	return slices.DeleteFunc(bar, func(menu command) bool { return len(menu.items) == 0 })
}

// contextMenu is the menu for a right click on an element, or on the empty canvas at a graph point.
func (w *window) contextMenu(hit draw.Element, at draw.Point) []command {
	pick := w.commands.pick
	switch hit.Part {
	case netpadfmt.Vertices:
		return sections(
			pick("edit-in-place", "add-loop", "contract"),
			pick("groups", "hide"),
			pick("select", "style", "align", "transform", "selection-to-tab"),
			pick("cut", "copy", "duplicate", "delete"),
		)
	case netpadfmt.Edges:
		return sections(
			pick("edit-in-place", "one-way", "two-way", "reverse", "subdivide", "contract", "straighten"),
			pick("select", "style", "hide"),
			pick("cut", "copy", "delete"),
		)
	case editor.Groups:
		return sections(
			pick("edit-in-place", "fold", "group", "ungroup", "hide"),
			pick("style", "transform", "selection-to-tab"),
			pick("cut", "copy", "duplicate", "delete"),
		)
	case editor.Notes:
		return sections(pick("edit-in-place", "style"), pick("cut", "copy", "duplicate", "delete"))
	}
	here := []command{
		{label: "Add Vertex Here", run: func() { w.ws.Doc().AddVertex(at) }},
		{label: "Add Note Here", run: func() { w.canvas.addNote(at) }},
		{label: "Paste Here", run: func() { w.clipboard.paste(at) }},
	}
	return sections(here, pick("groups", "backdrop"), pick("select", "fit", "snap"))
}
