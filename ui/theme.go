package ui

import (
	"fyne.io/fyne/v2"

	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/editor/workspace"
	"github.com/netpad-go/netpad/ui/internal/widgets"
)

// drawTheme gives the drawing's colours for a theme's name in the settings.
func drawTheme(setting string) draw.Theme {
	if widgets.Theme(setting).IsDark() {
		return draw.Dark
	}
	return draw.Light
}

// themeSwitch keeps Fyne's theme in step with the settings, and the drawing in step with Fyne's theme.
type themeSwitch struct {
	ws      *workspace.Workspace
	toolkit fyne.Settings
	applied string
}

func newThemeSwitch(toolkit fyne.Settings, ws *workspace.Workspace) *themeSwitch {
	s := &themeSwitch{ws: ws, toolkit: toolkit, applied: ws.Settings().Theme}
	toolkit.SetTheme(widgets.Theme(s.applied))
	toolkit.AddListener(func(fyne.Settings) { ws.Doc().SetTheme(ws.Theme()) })
	return s
}

func (s *themeSwitch) follow() {
	if wanted := s.ws.Settings().Theme; wanted != s.applied {
		s.applied = wanted
		s.toolkit.SetTheme(widgets.Theme(wanted))
	}
}
