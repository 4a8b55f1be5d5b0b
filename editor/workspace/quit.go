package workspace

import (
	"fmt"
	"slices"
	"strings"

	"github.com/netpad-go/netpad/internal/words"
)

// Quit asks once about all the unsaved tabs, and calls agreed unless the user cancels.
func (w *Workspace) Quit(agreed func()) {
	leave := func() {
		w.autosave.nothingToKeep = true
		agreed()
	}
	// The user may edit while a large file is being saved, so the question may have to be put again.
	again := func() { w.Quit(agreed) }
	unsaved := slices.DeleteFunc(slices.Clone(w.tabs), func(t *Tab) bool { return !t.doc.Modified() })
	switch len(unsaved) {
	case 0:
		leave()
	case 1:
		unsaved[0].askAboutChanges(leave, again)
	default:
		w.on.Ask("Save your changes?", listUnsaved(unsaved),
			Choice{"Don’t Save", leave},
			Choice{"Save All", func() { saveAll(unsaved, again) }})
	}
}

func listUnsaved(tabs []*Tab) string {
	const most = 10
	var text strings.Builder
	fmt.Fprintf(&text, "%s have changes that will be lost unless you save them:\n", words.Count(len(tabs), "tab"))
	for _, t := range tabs[:min(len(tabs), most)] {
		text.WriteString("\n•  " + words.Shorten(t.doc.Origin().Name, 60))
	}
	if len(tabs) > most {
		text.WriteString("\n•  and " + words.Number(len(tabs)-most) + " more")
	}
	return text.String()
}

// saveAll saves the tabs in turn and then calls saved. It stops at one that fails or is cancelled.
func saveAll(tabs []*Tab, saved func()) {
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
