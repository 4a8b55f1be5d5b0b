package workspace

import (
	"errors"
	"path/filepath"
	"time"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/internal/eventloop"
)

// A changed tab is copied shortly, and less often the larger it is.
const (
	autosaveDelay       = 500 * time.Millisecond
	autosaveDelayPerRow = 10 * time.Microsecond
)

// autosaver keeps the autosave store in step with the tabs.
type autosaver struct {
	loop      eventloop.Loop
	store     *editor.Autosave // nil if it is not started
	lastWrite chan struct{}    // closed once every write so far is done
	slots     int

	nothingToKeep bool // the user has quit, and has been asked about every tab
	complained    bool
}

func (a *autosaver) newSlot() int {
	a.slots++
	return a.slots
}

// start returns the work that crashes have left behind.
func (a *autosaver) start() ([]editor.Orphan, error) {
	store, err := editor.StartAutosave(filepath.Join(editor.ConfigFolder(), "autosave"))
	if err != nil {
		return nil, err
	}
	a.store = store
	a.lastWrite = make(chan struct{})
	close(a.lastWrite)
	return store.Orphans(), nil
}

// enqueue runs a write on another goroutine, after all those before it.
func (a *autosaver) enqueue(write func()) {
	if a.store == nil {
		return
	}
	previous := a.lastWrite
	done := make(chan struct{})
	a.lastWrite = done
	a.loop.Go(func() {
		<-previous
		write()
		close(done)
	})
}

func (a *autosaver) schedule(t *Tab) {
	g := t.doc.Graph()
	rows := time.Duration(g.NumVertices() + g.NumEdges())
	t.autosave.Soon(a.loop, autosaveDelay+rows*autosaveDelayPerRow, func() {
		if a.store != nil && t.isOpen() && t.doc.Modified() {
			a.keep(t)
		} else {
			a.drop(t)
		}
	})
}

func (a *autosaver) keep(t *Tab) {
	origin := t.doc.Origin()
	snapshot := t.doc.Snapshot()
	a.enqueue(func() {
		if err := a.store.Keep(t.slot, origin, snapshot); err != nil {
			a.loop.Post(func() { a.complainOnce(t, err) })
		}
	})
}

func (a *autosaver) drop(t *Tab) { a.enqueue(func() { a.store.Drop(t.slot) }) }

func (a *autosaver) complainOnce(t *Tab, err error) {
	if !a.complained {
		a.complained = true
		t.Notify(Notice{Text: "Autosave is failing, so a crash would lose unsaved work: " + err.Error() + "."})
	}
}

// stop clears the store after an orderly quit. After a signal, it leaves every unsaved tab in it.
func (a *autosaver) stop(tabs []*Tab, scripts []*Script) error {
	if a.store == nil {
		return nil
	}
	<-a.lastWrite
	if a.nothingToKeep {
		return a.store.Close()
	}
	failures := a.keepScripts(scripts)
	for _, t := range tabs {
		if t.doc.Modified() {
			err := a.store.Keep(t.slot, t.doc.Origin(), t.doc.Snapshot())
			failures = append(failures, err)
		} else if !t.Loading() {
			a.store.Drop(t.slot)
		}
	}
	return errors.Join(failures...)
}

// Recover opens an orphan in a tab, and discards it only once that tab has a copy of its own.
func (w *Workspace) Recover(orphan editor.Orphan) {
	if orphan.IsScript() {
		w.recoverScript(orphan)
		return
	}
	a := &w.autosave
	w.load(orphan.Origin.Name, orphan.Recover, func(t *Tab) {
		snapshot := t.doc.Snapshot()
		a.enqueue(func() {
			if err := a.store.Keep(t.slot, orphan.Origin, snapshot); err == nil {
				orphan.Discard()
			}
		})
	})
}
