package ui

import (
	"fmt"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/workspace"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
)

const noColumn = "(none)"

func anyKind(graph.Kind) bool { return true }

func isNumeric(kind graph.Kind) bool { return kind == graph.Int || kind == graph.Float }

func columnNames(table *graph.Table, wanted func(graph.Kind) bool) (names []string) {
	for _, c := range table.Columns() {
		if wanted(c.Kind()) {
			names = append(names, c.Name())
		}
	}
	return names
}

var columnKinds = []option[graph.Kind]{
	{graph.Text, "Text"}, {graph.Float, "Number"}, {graph.Int, "Whole number"}, {graph.Bool, "True or false"},
}

// columnEditor adds, renames and removes the columns of the current document.
type columnEditor struct {
	ws      *workspace.Workspace
	dialogs *dialogs
}

// commands has a submenu for the vertices and one for the edges.
func (e columnEditor) commands() (commands []command) {
	const most = 30
	for _, part := range parts {
		items := []command{e.addCommand(part)}
		for _, field := range editor.Fields(e.ws.Doc().Graph(), part) {
			if !field.Fixed && len(items) < most {
				label := "“" + words.Shorten(field.Name, 40) + "”"
				items = append(items, command{label: label, items: e.changeCommands(part, field)})
			}
		}
		commands = append(commands, command{label: words.Sentence(editor.Noun(part)) + " Columns", items: items})
	}
	return commands
}

// headingMenu is the menu for a right click on a column's heading.
func (e columnEditor) headingMenu(part netpadfmt.Part, field editor.Field) []command {
	return append(e.changeCommands(part, field), separator, e.addCommand(part))
}

func (e columnEditor) addCommand(part netpadfmt.Part) command {
	return command{label: "Add Column…", run: func() { e.add(part) }}
}

func (e columnEditor) changeCommands(part netpadfmt.Part, field editor.Field) []command {
	name := field.Name // a menu outlives the document, whose cells it must not keep
	return []command{
		{label: "Rename Column…", disabled: field.Fixed, run: func() { e.rename(part, name) }},
		{label: "Remove Column", disabled: field.Fixed, run: func() { e.remove(part, name) }},
	}
}

func (e columnEditor) add(part netpadfmt.Part) {
	m := e.dialogs.newModal(fmt.Sprintf("Add a column to the %s", part))
	name := m.entry("")
	kind := graph.Text
	rows := []formRow{{"Name", name}, settingRow("Holds", columnKinds, &kind)}
	m.showForm("Add", rows, func() error { return e.ws.Doc().AddColumn(part, name.Text, kind) })
}

func (e columnEditor) rename(part netpadfmt.Part, old string) {
	m := e.dialogs.newModal("Rename the column")
	name := m.entry(old)
	rows := []formRow{{"Name", name}}
	m.showForm("Rename", rows, func() error { return e.ws.Doc().RenameColumn(part, old, name.Text) })
}

func (e columnEditor) remove(part netpadfmt.Part, name string) {
	if err := e.ws.Doc().RemoveColumn(part, name); err != nil {
		e.dialogs.showError("The column was not removed", err)
	}
}
