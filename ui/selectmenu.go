package ui

import (
	"fmt"

	"fyne.io/fyne/v2"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/workspace"
	"github.com/netpad-go/netpad/netpadfmt"
	"github.com/netpad-go/netpad/ui/internal/widgets"
)

var parts = []netpadfmt.Part{netpadfmt.Vertices, netpadfmt.Edges}

func selectCommands(ws *workspace.Workspace) []command {
	nothing := ws.Doc().Selection().Empty()
	return []command{
		{label: "All", key: ctrl(fyne.KeyA), run: onDoc(ws, (*editor.Document).SelectAll)},
		{label: "None", key: ctrlShift(fyne.KeyA), disabled: nothing, run: onDoc(ws, (*editor.Document).SelectNone)},
		{label: "Invert", key: ctrl(fyne.KeyI), run: onDoc(ws, (*editor.Document).InvertSelection)},
	}
}

func queryCommands(ws *workspace.Workspace, d *dialogs) []command {
	nothing := ws.Doc().Selection().Empty()
	return []command{
		{
			label: "Neighbours", key: ctrlShift(fyne.KeyN), letter: fyne.KeyN,
			disabled: nothing, run: onDoc(ws, (*editor.Document).SelectNeighbours),
		},
		{
			label: "Component", key: ctrlShift(fyne.KeyO), letter: fyne.KeyC,
			disabled: nothing, run: onDoc(ws, (*editor.Document).SelectComponent),
		},
		{
			label: "By Attribute…", key: ctrlShift(fyne.KeyF),
			run: func() { selectByAttribute(d, ws.Doc(), "Select", func() {}) },
		},
	}
}

// selectByAttribute asks for a test, selects what passes it, and then does what the verb says.
func selectByAttribute(d *dialogs, doc *editor.Document, verb string, then func()) {
	m := d.newModal(verb + " by attribute")
	column := widgets.NewSelect(nil, "", nil)
	comparison := widgets.NewSelect(editor.Comparisons, editor.Comparisons[0], nil)
	value := m.entry("")
	which := widgets.NewSelect([]string{"Vertices", "Edges"}, "", func(i int) {
		column.Options = nil
		for _, field := range editor.Fields(doc.Graph(), parts[i]) {
			column.Options = append(column.Options, field.Name)
		}
		column.SetSelectedIndex(len(column.Options) - 1)
	})
	which.SetSelectedIndex(0)
	rows := []formRow{{verb + " the", which}, {"Whose", column}, {"Test", comparison}, {"Value", value}}
	m.showForm(verb, rows, func() error {
		part := parts[which.SelectedIndex()]
		count, err := doc.SelectWhere(part, column.Selected, comparison.Selected, value.Text)
		if err != nil {
			return err
		}
		if count == 0 {
			return fmt.Errorf("no %s matches", editor.Noun(part))
		}
		then()
		return nil
	})
}
