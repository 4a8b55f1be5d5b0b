// Package ui is netpad's window. It turns Fyne's events into calls on a [workspace.Workspace], and its state into
// widgets. It serves the netpad command.
//
// Each part of the window is a small type that is handed what it needs. window.go builds the parts and connects them,
// and menubar.go lists the commands.
package ui

import (
	"errors"
	"fmt"
	"image/color"
	"os"
	"runtime"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/app"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/icons"
	"github.com/netpad-go/netpad/internal/cores"
	_ "github.com/netpad-go/netpad/ui/internal/locale"
)

// WithReference returns [Run] for an editor that shows a page of Markdown as the reference of the scripts' language.
func WithReference(page string) func(editor.Launch) error {
	return func(launch editor.Launch) error {
		launch.Reference = page
		return Run(launch)
	}
}

// Run opens the editor and returns when the user closes it.
func Run(launch editor.Launch) error {
	if runtime.GOOS != "windows" && runtime.GOOS != "darwin" && os.Getenv("DISPLAY") == "" {
		return errors.New("there is no display to open the editor on; the commands in 'netpad --help' need none")
	}
	// No ID, or Fyne would keep a preferences file of its own, and complain of it after a crash.
	app.SetMetadata(fyne.AppMetadata{
		Name:       "netpad",
		Version:    launch.Version,
		Migrations: map[string]bool{"fyneDo": true},
	})
	cores.AddSpare()
	application := app.New()
	application.SetIcon(icons.Get("netpad", color.Black))
	w := newWindow(application, fyneLoop{}, launch)
	application.Lifecycle().SetOnStarted(w.started)
	w.SetTitle("netpad") // X11 takes the first title as the class, by which a desktop finds our icon
	w.Show()
	if !opened(w.Window) {
		return errNoWindow
	}
	application.Run()
	if err := w.ws.ShutDown(); err != nil {
		fmt.Fprintln(os.Stderr, "warning:", err)
	}
	return nil
}
