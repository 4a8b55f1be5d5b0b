package workspace

import (
	"context"
	"fmt"
	"path/filepath"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/external"
	"github.com/netpad-go/netpad/netpadfmt"
)

// saving keeps a tab's saves in order.
type saving struct {
	task *task
	next func() // a save asked for during this one

	awaitsResult bool // the user saved during a run, so its result is saved too
}

// Save writes the tab to its file, asking for one if it has none.
func (t *Tab) Save() { t.save(nil) }

// SaveAs asks for a file and writes the tab to it. In any format but netpad's own, that is an export.
func (t *Tab) SaveAs() { t.saveAs(nil) }

// save is Save, and then calls saved, which may be nil.
func (t *Tab) save(saved func()) {
	origin := t.doc.Origin()
	overwrite := func() { t.saveTo(origin.Path, saved) }
	switch {
	case t.saving.task != nil:
		t.saving.next = func() { t.save(saved) }
	case !origin.Native:
		t.saveAs(saved)
	case origin.ChangedOnDisk():
		t.ws.askToReplace(origin, overwrite, t.saveAsChoice(saved))
	default:
		overwrite()
	}
}

func (w *Workspace) askToReplace(origin editor.Origin, overwrite func(), saveAs Choice) {
	question := origin.Name + " has been changed by another program since you opened or saved it. " +
		"Replacing it will lose those changes."
	w.on.Ask("Replace the file?", question, Choice{"Replace", overwrite}, saveAs)
}

func (t *Tab) saveAsChoice(saved func()) Choice {
	return Choice{"Save As…", func() { t.saveAs(saved) }}
}

func (t *Tab) saveAs(saved func()) {
	t.ws.on.AskSavePath(t, func(path string, format netpadfmt.Format) {
		if format.Name == "netpad" {
			t.saveTo(path, saved)
		} else {
			t.ExportGraph(path, format)
		}
	})
}

func (t *Tab) saveTo(path string, saved func()) {
	t.interruptSettling() // so that the file holds what the user sees
	snapshot := t.doc.Snapshot()
	var (
		origin editor.Origin
		failed error
	)
	title := "Saving " + filepath.Base(path)
	started := t.ws.Tasks.start(title, func(context.Context, external.Progress) (func(), error) {
		origin, failed = snapshot.Save(path)
		return saved, failed
	})
	t.saving.task = started
	t.saving.awaitsResult = t.work != nil

	// A save cannot be stopped part way, so what it did is recorded even after Cancel.
	started.onEnd(func() {
		next := t.saving.next
		t.saving.task = nil
		t.saving.next = nil
		if failed != nil {
			return
		}
		t.doc.MarkSaved(snapshot, origin)
		t.ws.addRecent(path)
		if next != nil {
			next()
		}
	})
	started.onError = func(err error) {
		err = fmt.Errorf("%w\nThe file on disk is as it was, and your work is still open", err)
		t.ws.on.Failed("Saving failed", err, t.saveAsChoice(saved))
	}
}
