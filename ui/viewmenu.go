package ui

import (
	"fyne.io/fyne/v2"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/workspace"
	"github.com/netpad-go/netpad/internal/words"
)

func zoomCommands(ws *workspace.Workspace) []command {
	const step = 1.4
	zoom := func(factor float64) func() {
		return func() { ws.Doc().ZoomAt(ws.Doc().Middle(), factor) }
	}
	return []command{
		{id: "zoom-in", label: "Zoom In", key: ctrl(fyne.KeyEqual), run: zoom(step)},
		{id: "zoom-out", label: "Zoom Out", key: ctrl(fyne.KeyMinus), run: zoom(1 / step)},
		{id: "fit", label: "Fit Graph", key: fitKey, run: onDoc(ws, (*editor.Document).Fit)},
		{
			label: "Fit Selection", key: ctrl(fyne.KeyJ), letter: fyne.KeyF,
			disabled: ws.Doc().Selection().Empty(), run: onDoc(ws, (*editor.Document).ZoomToSelection),
		},
	}
}

// changeSetting makes a command's work of a change to the settings.
func changeSetting(ws *workspace.Workspace, change func(*editor.Settings)) func() {
	return func() { ws.ChangeSettings(change) }
}

// switchCommands each turn a setting on or off.
func switchCommands(ws *workspace.Workspace) []command {
	now := ws.Settings()
	return []command{
		{
			id: "snap", label: "Snap to Grid", key: ctrl(fyne.KeyG), checked: now.Snap, anyTime: true,
			run: changeSetting(ws, func(s *editor.Settings) { s.Snap = !s.Snap }),
		},
		{
			label: "Legend", checked: !now.HideLegend, anyTime: true,
			run: changeSetting(ws, func(s *editor.Settings) { s.HideLegend = !s.HideLegend }),
		},
		{
			label: "Overview", checked: !now.NoOverview, anyTime: true,
			run: changeSetting(ws, func(s *editor.Settings) { s.NoOverview = !s.NoOverview }),
		},
		{
			id: "tables", label: "Tables", key: ctrl(fyne.KeyT), checked: now.ShowTables, anyTime: true,
			run: changeSetting(ws, func(s *editor.Settings) { s.ShowTables = !s.ShowTables }),
		},
		{
			id: "side-panel", label: "Side Panel", key: ctrl(fyne.KeyB), checked: !now.HidePanel, anyTime: true,
			run: changeSetting(ws, func(s *editor.Settings) { s.HidePanel = !s.HidePanel }),
		},
	}
}

func themeCommands(ws *workspace.Workspace) []command {
	var themes []command
	for _, name := range []string{"system", "light", "dark"} {
		themes = append(themes, command{
			label: words.Sentence(name), checked: ws.Settings().Theme == name, anyTime: true,
			run: changeSetting(ws, func(s *editor.Settings) { s.Theme = name }),
		})
	}
	return []command{{label: "Theme", items: themes}}
}
