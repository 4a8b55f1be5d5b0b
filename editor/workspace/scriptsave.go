package workspace

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/external"
	"github.com/netpad-go/netpad/internal/script"
)

func stemOf(name string) string { return strings.TrimSuffix(name, filepath.Ext(name)) }

// Save writes the script to its file, asking for one if it has none.
func (s *Script) Save() { s.save(func() {}) }

// SaveAs asks for a file and writes the script to it.
func (s *Script) SaveAs() { s.saveAs(func() {}) }

func (s *Script) save(saved func()) {
	overwrite := func() { s.saveTo(s.origin.Path, saved) }
	switch {
	case s.origin.Path == "":
		s.saveAs(saved)
	case s.origin.ChangedOnDisk():
		s.ws.askToReplace(s.origin, overwrite, s.saveAsChoice(saved))
	default:
		overwrite()
	}
}

func (s *Script) saveAsChoice(saved func()) Choice {
	return Choice{"Save As…", func() { s.saveAs(saved) }}
}

func (s *Script) saveAs(saved func()) {
	s.ws.on.AskScriptPath(stemOf(s.origin.Name), func(path string) { s.saveTo(path, saved) })
}

func (s *Script) saveTo(path string, saved func()) {
	w, text := s.ws, s.text.String()
	origin, err := editor.SaveScript(path, text)
	if err != nil {
		err = fmt.Errorf("%w\nThe file on disk is as it was, and your work is still open", err)
		w.on.Failed("Saving failed", err, s.saveAsChoice(saved))
		return
	}
	s.origin, s.saved, s.recovered = origin, text, false
	w.addRecent(path)
	s.changed()
	if inProgramsFolder(path) {
		w.Jobs.discover() // a script that cannot be used yet is no problem worth a dialog
		w.on.ProgramsChanged()
	}
	saved()
}

func inProgramsFolder(path string) bool {
	return slices.ContainsFunc(external.Folders(), func(folder string) bool {
		folder, _ = filepath.Abs(folder)
		within, err := filepath.Rel(folder, path)
		return err == nil && filepath.IsLocal(within)
	})
}

func (a *autosaver) scheduleScript(s *Script) {
	s.autosave.Soon(a.loop, autosaveDelay, func() {
		if !s.isOpen() || !s.modified() {
			a.enqueue(func() { a.store.Drop(s.slot) })
			return
		}
		origin, text := s.origin, s.text.String()
		a.enqueue(func() {
			if err := a.store.KeepScript(s.slot, origin, text); err != nil {
				a.loop.Post(func() { a.complainOnce(s.ws.current, err) })
			}
		})
	})
}

// keepScripts leaves just the unsaved scripts in the store.
func (a *autosaver) keepScripts(scripts []*Script) (failures []error) {
	for _, s := range scripts {
		if s.modified() {
			failures = append(failures, a.store.KeepScript(s.slot, s.origin, s.text.String()))
		} else {
			a.store.Drop(s.slot)
		}
	}
	return failures
}

func (w *Workspace) recoverScript(orphan editor.Orphan) {
	text, err := orphan.RecoverScript()
	if err != nil {
		w.on.Failed("Recovering "+orphan.Origin.Name+" failed", err)
		return
	}
	origin := orphan.Origin
	if origin.Path == "" || !script.IsPath(origin.Name) {
		origin = editor.Origin{Name: w.freeScriptName(stemOf(origin.Name))}
	}
	// The same file may have been named on the command line.
	isTwin := func(s *Script) bool { return origin.Path != "" && s.origin.Path == origin.Path && !s.modified() }
	w.pane.open = slices.DeleteFunc(slices.Clone(w.pane.open), isTwin)
	s := w.addScript(origin, text)
	s.recovered = true
	s.Edit()
	a := &w.autosave
	a.enqueue(func() {
		if err := a.store.KeepScript(s.slot, origin, text); err == nil {
			orphan.Discard()
		}
	})
}
