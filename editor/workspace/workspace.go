// Package workspace is the state of the editor's window, without the window: tabs, tasks, jobs, live mode,
// replays, saving and autosave. It serves the window, package ui.
//
// A workspace belongs to one goroutine. Slow work is one of its [Tasks], which takes a snapshot elsewhere and hands
// its result back through the event loop. The workspace tells of changes, and asks its questions, through [Events].
package workspace

import (
	"context"
	"errors"
	"fmt"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/editor/external"
	"github.com/netpad-go/netpad/internal/eventloop"
	"github.com/netpad-go/netpad/netpadfmt"
)

// Everything is the change after which nothing that is shown of a tab can be trusted.
const Everything = editor.Data | editor.Selected | editor.Viewed | editor.Saved

// runner runs a job on a snapshot, as [editor.Snapshot.Run] does.
type runner func(editor.Snapshot, context.Context, external.Job, external.Progress) (*netpadfmt.File, error)

// Config is all that a workspace takes from its surroundings, but for the user's configuration folder.
type Config struct {
	Loop    eventloop.Loop
	Builtin []external.Program

	// Theme gives the colours that go with [editor.Settings.Theme].
	Theme func(setting string) draw.Theme
}

// Workspace holds the open tabs, of which one is current, and what they share.
type Workspace struct {
	Loop  eventloop.Loop
	Tasks *Tasks
	Jobs  *Jobs

	on       Events
	runner   runner
	checker  checker
	theme    func(setting string) draw.Theme
	settings editor.Settings
	problems []error // met before they could be shown
	autosave autosaver

	tabs    []*Tab
	current *Tab
	pane    scriptPane

	tool      editor.Tool
	usualTool editor.Tool // to go back to when the replay ends
	replay    *Replay     // the current tab's, as last announced
}

// New loads the user's settings and programs. The workspace has no tab until Attach.
func New(config Config) *Workspace {
	w := &Workspace{Loop: config.Loop, runner: editor.Snapshot.Run, checker: external.Check, theme: config.Theme}
	w.Tasks = &Tasks{loop: w.Loop, on: &w.on}
	w.Jobs = &Jobs{builtin: config.Builtin, settings: &w.settings}
	w.autosave.loop = w.Loop

	var err error
	w.settings, err = editor.LoadSettings()
	if err != nil {
		w.problems = append(w.problems, err)
	}
	badManifests := w.Jobs.discover()
	w.problems = append(w.problems, badManifests...)
	return w
}

// Attach connects whatever shows the workspace, and opens a blank tab.
func (w *Workspace) Attach(on Events) {
	w.on = on
	w.NewTab()
}

// Start opens the files, starts autosave, and reports what has gone wrong so far.
func (w *Workspace) Start(paths []string, options netpadfmt.ReadOptions) {
	for _, path := range paths {
		w.Open(path, options)
	}
	orphans, err := w.autosave.start()
	if err != nil {
		w.problems = append(w.problems, fmt.Errorf("autosave is off: %w", err))
	}
	if len(orphans) > 0 {
		w.on.OfferRecovery(orphans)
	}
	if len(w.problems) > 0 {
		w.on.Failed("netpad started, but not all is well", asParagraphs(w.problems))
	}
}

// ShutDown ends the tasks and stores what must last. It comes after the loop has ended, by Quit or by a signal.
func (w *Workspace) ShutDown() error {
	w.Tasks.stopAll()
	autosaveErr := w.autosave.stop(w.tabs, w.pane.open)
	w.pane.restorePanel(&w.settings)
	settingsErr := w.settings.Save()
	return errors.Join(autosaveErr, settingsErr)
}

// Settings returns the user's settings.
func (w *Workspace) Settings() editor.Settings { return w.settings }

// ChangeSettings applies a change to the settings and stores them.
func (w *Workspace) ChangeSettings(change func(*editor.Settings)) {
	change(&w.settings)
	if err := w.settings.Save(); err != nil {
		w.current.Notify(Notice{Text: fmt.Sprintf("The settings will not be remembered: %v", err)})
	}
	w.on.SettingsChanged()
	w.announce(editor.Viewed | editor.Saved)
}

// RememberSize notes the window's size, which ShutDown stores.
func (w *Workspace) RememberSize(width, height float32) {
	w.settings.Width, w.settings.Height = width, height
}

// Theme returns the colours in which to draw.
func (w *Workspace) Theme() draw.Theme { return w.theme(w.settings.Theme) }

// Tool returns what the pointer does, in every tab.
func (w *Workspace) Tool() editor.Tool { return w.tool }

// SetTool chooses what the pointer does.
func (w *Workspace) SetTool(tool editor.Tool) {
	w.tool = tool
	w.current.EndWhatIf()
	w.announce(editor.Selected)
}

// announce tells of a change to the current tab.
func (w *Workspace) announce(change editor.Change) {
	w.follow(change)
	w.on.Changed(change)
}

// follow brings the current tab's replay and pointer up to date with a change.
func (w *Workspace) follow(change editor.Change) {
	w.followReplay(change)
	w.current.followWhatIf(change)
	w.current.pointer.Tool = w.tool
	w.current.pointer.Snap = w.settings.Snap
}
