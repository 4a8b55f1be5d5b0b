package ui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/workspace"
	"github.com/netpad-go/netpad/ui/internal/widgets"
)

// playerPanel is the diagram and the bar under the canvas and the pages beside it, which show the current tab's replay.
type playerPanel struct {
	*playback
	bar   *playerBar
	side  *sidePanel
	pages []*page

	afterStep func()
	diagram   *diagramPane
	area      *fyne.Container  // holds the stage, or the split
	split     *container.Split // the stage above the diagram
}

func newPlayerPanel(
	ws *workspace.Workspace, d *dialogs, side *sidePanel, setTip func(string), repaint func(),
) *playerPanel {
	play := &playback{ws: ws, dialogs: d}
	p := &playerPanel{
		playback: play,
		bar:      newPlayerBar(play, setTip),
		side:     side,
		diagram:  newDiagramPane(play, setTip),
		pages:    []*page{newStepsPage(play), newMachinePage(play, setTip), newTimePage(play)},
	}
	play.onStep = p.showStep
	play.repaint = func() {
		repaint()
		p.diagram.raster.Refresh()
	}
	return p
}

// under returns the stage, with room beneath it for a replay's diagram.
func (p *playerPanel) under(stage fyne.CanvasObject) fyne.CanvasObject {
	p.split = container.NewVSplit(stage, p.diagram)
	p.split.Offset = 0.6
	p.area = container.NewStack(stage)
	return p.area
}

// update must come before the side panel's, whose pages it swaps.
func (p *playerPanel) update(change editor.Change) {
	replay := p.ws.Current().Replay()
	if replay == nil && p.shown == nil {
		return
	}
	colours := p.ws.Theme()
	stale := change&editor.Data&^editor.Positions != 0 || colours != p.theme
	p.theme = colours
	if replay != p.shown {
		p.swap(replay)
		stale = true
	}
	if p.shown == nil {
		return
	}
	if stale {
		p.showStep()
	}
	if change&editor.Selected != 0 {
		p.shown.FollowRows()
	}
	if stale || change&(editor.Selected|editor.Hovered) != 0 {
		p.diagram.raster.Refresh()
	}
}

func (p *playerPanel) swap(next *workspace.Replay) {
	p.diagram.MouseOut()
	p.shown = next
	p.split.Leading.Move(fyne.Position{})
	p.area.Objects[0] = p.split.Leading
	if next != nil && next.HasDiagrams() {
		p.area.Objects[0] = p.split
	}
	if next != nil {
		p.side.setPages(p.pages)
	} else {
		p.side.setPages(p.side.usual)
	}
	widgets.SetVisible(p.bar.content, next != nil)
	p.side.surface.Content().Refresh()
}

func (p *playerPanel) showStep() {
	p.bar.update()
	p.side.updatePage()
	p.afterStep()
}

// typedKey takes the player's keys while it is open. Escape first ends any task or selection.
func (p *playerPanel) typedKey(name fyne.KeyName) (taken bool) {
	escapesElse := name == fyne.KeyEscape && (p.ws.Tasks.Busy() || !p.ws.Doc().Selection().Empty())
	run, found := p.bar.byKey[name]
	if p.shown == nil || escapesElse || !found {
		return false
	}
	run()
	return true
}
