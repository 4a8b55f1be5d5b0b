package workspace

import (
	"fmt"
	"strings"

	"github.com/netpad-go/netpad/internal/words"
)

// savable is a tab or a script.
type savable interface {
	Show()
	name() string
	isOpen() bool
	save(saved func())
}

func (w *Workspace) unsaved() (all []savable) {
	for _, t := range w.tabs {
		if t.doc.Modified() {
			all = append(all, t)
		}
	}
	for _, s := range w.pane.open {
		if s.modified() {
			all = append(all, s)
		}
	}
	return all
}

func (w *Workspace) askAboutChanges(s savable, givenUp, saved func()) {
	s.Show()
	w.on.Ask("Save your changes?", s.name()+" has changes that will be lost unless you save them.",
		Choice{"Don’t Save", givenUp},
		Choice{"Save", func() { s.save(saved) }})
}

// Quit asks once about all the unsaved tabs and scripts, and calls agreed unless the user cancels.
func (w *Workspace) Quit(agreed func()) {
	leave := func() {
		w.autosave.nothingToKeep = true
		agreed()
	}
	// The user may edit while a large file is being saved, so the question may have to be put again.
	again := func() { w.Quit(agreed) }
	unsaved := w.unsaved()
	switch len(unsaved) {
	case 0:
		leave()
	case 1:
		w.askAboutChanges(unsaved[0], leave, again)
	default:
		w.on.Ask("Save your changes?", listUnsaved(unsaved),
			Choice{"Don’t Save", leave},
			Choice{"Save All", func() { saveAll(unsaved, again) }})
	}
}

func listUnsaved(tabs []savable) string {
	const most = 10
	var text strings.Builder
	fmt.Fprintf(&text, "%s have changes that will be lost unless you save them:\n", words.Count(len(tabs), "tab"))
	for _, t := range tabs[:min(len(tabs), most)] {
		text.WriteString("\n•  " + words.Shorten(t.name(), 60))
	}
	if len(tabs) > most {
		text.WriteString("\n•  and " + words.Number(len(tabs)-most) + " more")
	}
	return text.String()
}

// saveAll saves the tabs in turn and then calls saved. It stops at one that fails or is cancelled.
func saveAll(tabs []savable, saved func()) {
	if len(tabs) == 0 {
		saved()
		return
	}
	saveRest := func() { saveAll(tabs[1:], saved) }
	if !tabs[0].isOpen() {
		saveRest()
		return
	}
	tabs[0].Show() // so that the user sees which one a question is about
	tabs[0].save(saveRest)
}
