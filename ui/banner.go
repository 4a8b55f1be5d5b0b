package ui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/netpad-go/netpad/editor/workspace"
	"github.com/netpad-go/netpad/ui/internal/widgets"
)

// banner shows the current tab's notice. One that stays takes a strip above the canvas, so that it hides
// nothing; a brief one floats, so that the drawing does not jump when it comes and goes.
type banner struct {
	ws               *workspace.Workspace
	docked, floating *fyne.Container
	relayout         func() // of what holds them
}

func newBanner(ws *workspace.Workspace, relayout func()) *banner {
	return &banner{ws, container.NewVBox(), container.NewVBox(), relayout}
}

func (b *banner) show() {
	t := b.ws.Current()
	notice := t.Notice()
	if notice.Text == "" && len(b.docked.Objects)+len(b.floating.Objects) == 0 {
		return
	}
	b.docked.RemoveAll()
	b.floating.RemoveAll()
	switch {
	case notice.Text == "":
	case notice.Brief:
		b.floating.Add(widgets.Inset(10, 60, noticeCard(t)))
	default:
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
		buttons.Add(&widget.Button{Text: offer.Label, Importance: widget.HighImportance, OnTapped: func() {
			dismiss()
			offer.Run()
		}})
	}
	buttons.Add(widgets.NewIconButton("close", "", dismiss))
	return widgets.NewCard(widgets.Columns(0, widgets.Paragraph(notice.Text), container.NewCenter(buttons)))
}
