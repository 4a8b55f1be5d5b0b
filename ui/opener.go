package ui

import (
	"path/filepath"
	"strings"

	"fyne.io/fyne/v2"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/workspace"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
	"github.com/netpad-go/netpad/ui/internal/widgets"
)

// opener has the commands and the dialogs that bring a graph into a tab.
type opener struct {
	ws      *workspace.Workspace
	dialogs *dialogs
	files   *filePicker
}

func (o opener) commands() []command {
	choose := func(title, verb string, open func(path string)) func() {
		chosen := func(path string, _ netpadfmt.Format) { open(path) }
		return func() { o.files.choose(fileChoice{title: title, verb: verb, chosen: chosen}) }
	}
	return []command{
		{id: "new", label: "New", key: ctrl(fyne.KeyN), run: o.ws.NewTab, anyTime: true},
		{
			id: "open", label: "Open…", key: ctrl(fyne.KeyO), anyTime: true,
			run: choose("Open a graph or a script", "Open", o.ws.OpenExisting),
		},
		{label: "Open Recent", items: o.recentCommands()},
		{label: "Import Table…", run: choose("Import a table of edges", "Preview", o.ws.ImportTable), anyTime: true},
	}
}

func (o opener) recentCommands() (commands []command) {
	for _, path := range o.ws.Settings().Recent {
		label := words.Shorten(filepath.Base(path)+"  —  "+filepath.Dir(path), 90)
		commands = append(commands, command{label: label, run: func() { o.ws.OpenExisting(path) }, anyTime: true})
	}
	if len(commands) == 0 {
		return []command{{label: "No Recent Files", disabled: true}}
	}
	forget := changeSetting(o.ws, func(s *editor.Settings) { s.Recent = nil })
	return append(commands, separator, command{label: "Clear List", run: forget})
}

func (o opener) dropped(_ fyne.Position, files []fyne.URI) {
	if o.dialogs.anyOpen() {
		return // a dialog is about the current tab, which must not change under it
	}
	for _, file := range files {
		o.ws.OpenExisting(file.Path())
	}
}

func (o opener) offerRecovery(orphans []editor.Orphan) {
	var lines []string
	for _, orphan := range orphans {
		lines = append(lines, "•  "+orphan.Origin.Name+", "+orphan.Time.Format("2 January at 15:04"))
	}
	forEach := func(do func(editor.Orphan)) func() {
		return func() {
			for _, orphan := range orphans {
				do(orphan)
			}
		}
	}
	m := o.dialogs.newModal("Recover unsaved work?")
	text := "netpad ended before these were saved:\n\n" + lastLines(strings.Join(lines, "\n"), 12)
	m.show(modalWidth, widgets.Paragraph(text),
		m.closing("Discard", forEach(editor.Orphan.Discard)),
		choice{Label: "Decide Later", Run: m.close},
		m.closing("Recover", forEach(o.ws.Recover)))
}
