package ui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/netpad-go/netpad/editor/workspace"
	"github.com/netpad-go/netpad/ui/internal/widgets"
)

// banner shows the current tab's notice, never on the canvas. It takes a strip above it, but a brief one goes in
// the status bar if there is room, so that the drawing does not jump when it comes and goes.
type banner struct {
	ws       *workspace.Workspace
	status   *statusBar
	docked   *fyne.Container
	relayout func() // of what holds it
}

func newBanner(ws *workspace.Workspace, status *statusBar, relayout func()) *banner {
	return &banner{ws, status, container.NewVBox(), relayout}
}

func (b *banner) show() {
	t := b.ws.Current()
	notice := t.Notice()
	inStatusBar := notice.Brief && notice.Offer == nil && b.status.hasRoomFor(notice.Text)
	if inStatusBar {
		b.status.setNotice(notice.Text)
	} else {
		b.status.setNotice("")
	}
	needsStrip := notice.Text != "" && !inStatusBar
	if !needsStrip && len(b.docked.Objects) == 0 {
		return
	}
	b.docked.RemoveAll()
	if needsStrip {
		b.docked.Add(widgets.Inset(6, 6, noticeCard(t)))
	}
	b.relayout() // the first pass gives the text its width, and the second its height
	b.relayout()
}

func noticeCard(t *workspace.Tab) fyne.CanvasObject {
	notice := t.Notice()
	dismiss := func() { t.Notify(workspace.Notice{}) }
	buttons := container.NewHBox()
	if offer := notice.Offer; offer != nil {
		buttons.Add(widgets.NewMainButton(offer.Label, func() {
			dismiss()
			offer.Run()
		}))
	}
	buttons.Add(widgets.NewIconButton("close", "", dismiss))
	return widgets.NewCard(widgets.Columns(0, widgets.Paragraph(notice.Text), container.NewCenter(buttons)))
}
