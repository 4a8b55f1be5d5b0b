package ui

import (
	"slices"

	"fyne.io/fyne/v2"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/workspace"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/ui/internal/widgets"
)

// tabBar names the open documents, in its tabs and in the window's title.
type tabBar struct {
	ws     *workspace.Workspace
	window fyne.Window
	strip  *widgets.TabStrip
}

func newTabBar(ws *workspace.Workspace, window fyne.Window) *tabBar {
	strip := widgets.NewTabStrip(func(i int) { ws.Tabs()[i].Show() }, func(i int) { ws.Tabs()[i].Close() })
	return &tabBar{ws, window, strip}
}

func (b *tabBar) update(change editor.Change) {
	if change&beyondCanvas != 0 {
		b.showTitles()
	}
}

func (b *tabBar) showTitles() {
	var titles []string
	for _, t := range b.ws.Tabs() {
		titles = append(titles, words.Shorten(t.Title(), 48))
	}
	current := b.ws.Current()
	b.strip.Set(titles, slices.Index(b.ws.Tabs(), current))
	if title := current.Title() + " - netpad"; title != b.window.Title() {
		b.window.SetTitle(title)
	}
}

func tabCommands(ws *workspace.Workspace) []command {
	return []command{
		{label: "Next Tab", key: ctrl(fyne.KeyPageDown), run: func() { ws.CycleTabs(1) }, anyTime: true},
		{label: "Previous Tab", key: ctrl(fyne.KeyPageUp), run: func() { ws.CycleTabs(-1) }, anyTime: true},
	}
}

func closeCommands(ws *workspace.Workspace, quit func()) []command {
	return []command{
		{label: "Close Tab", key: ctrl(fyne.KeyW), run: onTab(ws, (*workspace.Tab).Close), anyTime: true},
		{label: "Quit", key: ctrl(fyne.KeyQ), run: quit, anyTime: true, quits: true},
	}
}
