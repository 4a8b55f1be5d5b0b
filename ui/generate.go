package ui

import (
	"github.com/netpad-go/netpad/editor/workspace"
	"github.com/netpad-go/netpad/graph/generate"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/netpadfmt"
	"github.com/netpad-go/netpad/ui/internal/widgets"
)

// generateCommands lists the graph families, with a submenu for each group.
func generateCommands(ws *workspace.Workspace, d *dialogs) (commands []command) {
	lastGroup := ""
	for _, family := range generate.All() {
		c := command{label: family.Title + "…", run: func() { askFamily(ws, d, family) }, anyTime: true}
		if len(family.Params) == 0 {
			c.label = family.Title
			c.run = func() { openFamily(ws, family, nil, 1) }
		}
		switch family.Group {
		case "":
			commands = append(commands, c)
		case lastGroup:
			submenu := &commands[len(commands)-1]
			submenu.items = append(submenu.items, c)
		default:
			commands = append(commands, command{label: family.Group, items: []command{c}})
		}
		lastGroup = family.Group
	}
	return commands
}

func askFamily(ws *workspace.Workspace, d *dialogs, family generate.Family) {
	m := d.newModal(family.Title)
	fields := paramFields{m, ws.Doc().Graph()}
	values, seed := param.Values{}, param.Values{}
	rows := fields.rows(family.Params, values)
	rows = append(rows, fields.rows([]param.Spec{seedSpec}, seed)...)
	body := widgets.Rows(-1, widgets.Note(family.Help), newForm(rows))
	m.show(modalWidth, body, m.cancelChoice(), m.trying("Generate", func() error {
		if _, err := param.Resolve(family.Params, values); err != nil {
			return err
		}
		resolved, err := param.Resolve([]param.Spec{seedSpec}, seed)
		if err == nil {
			openFamily(ws, family, values, uint64(resolved.Int("seed")))
		}
		return err
	}))
}

func openFamily(ws *workspace.Workspace, family generate.Family, values param.Values, seed uint64) {
	ws.OpenMade(family.Title, false, func() (*netpadfmt.File, error) {
		g, err := family.Make(values, seed)
		return &netpadfmt.File{Graph: g, Drawing: netpadfmt.Drawing{Math: true}}, err
	})
}
