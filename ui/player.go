package ui

import (
	"fyne.io/fyne/v2"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/workspace"
	"github.com/netpad-go/netpad/ui/internal/widgets"
)

// playerPanel is the bar under the canvas and the pages beside it, which show the current tab's replay.
type playerPanel struct {
	*playback
	bar   *playerBar
	side  *sidePanel
	pages []*page

	afterStep func()
}

func newPlayerPanel(
	ws *workspace.Workspace, d *dialogs, side *sidePanel, setTip func(string), repaint func(),
) *playerPanel {
	play := &playback{ws: ws, dialogs: d, repaint: repaint}
	p := &playerPanel{
		playback: play,
		bar:      newPlayerBar(play, setTip),
		side:     side,
		pages:    []*page{newStepsPage(play), newMachinePage(play, setTip), newTimePage(play)},
	}
	play.onStep = p.showStep
	return p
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
	if stale && p.shown != nil {
		p.showStep()
	}
}

func (p *playerPanel) swap(next *workspace.Replay) {
	p.shown = next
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
