package workspace

import (
	"fmt"
	"slices"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/internal/eventloop"
)

// Tab is an open document with all that is under way on it.
type Tab struct {
	ws      *Workspace
	doc     *editor.Document
	pointer *editor.Pointer
	notice  Notice
	source  string // the file that was opened, whatever the document has been saved as since

	slot     int // names its autosave
	autosave eventloop.Throttle

	loading   *task    // set while the tab waits for its document
	afterLoad []func() // asked for meanwhile

	work    *task       // the program or layout that is running
	preview *draw.Scene // shown instead of the document while a layout moves
	replay  *Replay     // shown instead of the document while the player is open
	whatIf  *WhatIf

	settling *settlingRun // set while the first drawing is on the move

	script *Script // that was last run here

	lastRun         timedRun
	suggestedNative bool
	mergesOpposite  bool // the user has asked that opposite arcs count as one link

	live   liveMode
	saving saving
}

// Doc returns the tab's document, which is an empty one until the tab has loaded.
func (t *Tab) Doc() *editor.Document { return t.doc }

// Pointer returns the pointer that works on the document.
func (t *Tab) Pointer() *editor.Pointer { return t.pointer }

// Title returns the document's name, marked if it has unsaved changes.
func (t *Tab) Title() string {
	if t.doc.Modified() {
		return t.doc.Origin().Name + " •"
	}
	return t.doc.Origin().Name
}

func (t *Tab) isOpen() bool { return slices.Contains(t.ws.tabs, t) }

func (t *Tab) isCurrent() bool { return t == t.ws.current }

// isBlank reports whether the tab is an untouched new one, which an opened file may replace.
func (t *Tab) isBlank() bool {
	empty := t.doc.Origin().Path == "" && t.doc.Graph().NumVertices() == 0
	return empty && !t.Loading() && !t.doc.CanUndo() && !t.doc.CanRedo()
}

// adopt makes doc the tab's document.
func (t *Tab) adopt(doc *editor.Document) {
	t.doc = doc
	t.source = doc.Origin().Path
	t.pointer = editor.NewPointer(doc)
	t.pointer.OnDoubleClick = t.ws.on.DoubleClicked
	doc.OnChange = t.changed
	doc.OnNotice = func(text string) { t.Notify(Notice{Text: text}) }
}

func (t *Tab) changed(change editor.Change) {
	if change&(editor.Data|editor.Saved) != 0 {
		t.ws.autosave.schedule(t)
		t.keepLive()
	}
	if change&editor.Structure != 0 {
		t.preview = nil
	}
	if t.settling != nil && t.settling.Overtaken() {
		t.interruptSettling()
	}
	if t.isCurrent() {
		t.ws.announce(change)
	} else {
		t.ws.on.TitlesChanged()
	}
}

// Show makes the tab the current one.
func (t *Tab) Show() {
	w := t.ws
	if w.current != nil {
		w.on.Leaving()
	}
	w.current = t
	t.doc.SetTheme(w.Theme())
	w.follow(Everything)
	w.on.Shown()
	t.showScript()
}

// Close closes the tab, asking first if it has unsaved changes. A blank tab takes the place of the last one.
func (t *Tab) Close() { t.confirmLoss(t.remove) }

func (t *Tab) remove() {
	if !t.isOpen() {
		return
	}
	w := t.ws
	t.loading.cancel()
	t.work.cancel()
	t.stopSettling()
	t.live.work.cancel()
	t.live.job = nil
	t.doc.OnChange = nil
	t.dropReplay()
	w.autosave.drop(t)
	switch {
	case len(w.tabs) == 1:
		w.addTab(editor.NewDocument(untitled))
	case t.isCurrent() && t == w.tabs[0]:
		w.CycleTabs(1)
	case t.isCurrent():
		w.CycleTabs(-1)
	}
	w.tabs = slices.DeleteFunc(slices.Clone(w.tabs), func(other *Tab) bool { return other == t })
	w.on.TitlesChanged()
}

// confirmLoss calls proceed at once, or after the user has saved or given up the tab's changes.
func (t *Tab) confirmLoss(proceed func()) {
	if !t.doc.Modified() || !t.isOpen() {
		proceed()
		return
	}
	// The user may edit while a large file is being saved, so the question may have to be put again.
	t.ws.askAboutChanges(t, proceed, func() { t.confirmLoss(proceed) })
}

func (t *Tab) name() string { return t.doc.Origin().Name }

const untitled = "Untitled"

// Tabs returns the open tabs in order, for reading only.
func (w *Workspace) Tabs() []*Tab { return w.tabs }

// Current returns the tab that is shown.
func (w *Workspace) Current() *Tab { return w.current }

// Doc returns the current tab's document.
func (w *Workspace) Doc() *editor.Document { return w.current.doc }

// NewTab shows an empty document under a name that no other tab has.
func (w *Workspace) NewTab() {
	name := untitled
	hasName := func(t *Tab) bool { return t.doc.Origin().Name == name }
	for n := 2; slices.ContainsFunc(w.tabs, hasName); n++ {
		name = fmt.Sprintf("%s %d", untitled, n)
	}
	w.addTab(editor.NewDocument(name))
}

func (w *Workspace) addTab(doc *editor.Document) *Tab {
	t := &Tab{ws: w, slot: w.autosave.newSlot()}
	w.tabs = append(w.tabs, t)
	t.adopt(doc)
	t.Show()
	return t
}

// CycleTabs shows the next tab for a step of 1 and the previous one for -1, going round at the ends.
func (w *Workspace) CycleTabs(step int) {
	index := slices.Index(w.tabs, w.current) + step
	w.tabs[(index+len(w.tabs))%len(w.tabs)].Show()
}
