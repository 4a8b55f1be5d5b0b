package ui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/workspace"
	"github.com/netpad-go/netpad/internal/eventloop"
	"github.com/netpad-go/netpad/ui/internal/widgets"
)

// wayBack floats over the canvas while none of the graph is in view.
type wayBack struct {
	ws       *workspace.Workspace
	layer    *fyne.Container
	relayout func() // of what holds it
	looking  eventloop.Throttle
}

func newWayBack(ws *workspace.Workspace, relayout func()) *wayBack {
	b := &wayBack{ws: ws, relayout: relayout}
	card := widgets.NewCard(container.NewHBox(
		widgets.NewLine("The graph is out of view.", theme.ColorNameForeground),
		widgets.NewMainButton("Show It "+fitKey.parenthesised(), onDoc(ws, (*editor.Document).Fit))))
	b.layer = widgets.Inset(10, 10, container.NewCenter(card))
	b.layer.Hide()
	return b
}

// update waits a little, since looking for the graph takes time linear in its size.
func (b *wayBack) update(change editor.Change) {
	if change&(editor.Viewed|editor.Data) != 0 {
		b.looking.Soon(b.ws.Loop, dragDelay, b.look)
	}
}

func (b *wayBack) look() {
	t := b.ws.Current()
	if lost := t.Preview() == nil && t.Doc().OutOfView(); lost != b.layer.Visible() {
		widgets.SetVisible(b.layer, lost)
		b.relayout()
	}
}
