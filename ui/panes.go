package ui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/netpad-go/netpad/editor/workspace"
	"github.com/netpad-go/netpad/ui/internal/widgets"
)

// panes shows or hides the side panel and the tables, as the settings say.
type panes struct {
	ws       *workspace.Workspace
	workArea *fyne.Container // holds the stage, or the split
	stage    fyne.CanvasObject
	split    *container.Split // the stage above the tables
	side     fyne.CanvasObject
}

func newPanes(ws *workspace.Workspace, stage, tables, side fyne.CanvasObject) *panes {
	p := &panes{ws: ws, workArea: container.NewStack(stage), stage: stage, side: side}
	p.split = container.NewVSplit(stage, tables)
	p.split.Offset = 0.63
	p.arrange()
	return p
}

func (p *panes) arrange() (changed bool) {
	settings := p.ws.Settings()
	wanted := p.stage
	if settings.ShowTables {
		wanted = p.split
	}
	if p.workArea.Objects[0] == wanted && p.side.Visible() != settings.HidePanel {
		return false
	}
	p.stage.Move(fyne.Position{})
	p.workArea.Objects = []fyne.CanvasObject{wanted}
	widgets.SetVisible(p.side, !settings.HidePanel)
	return true
}
