package workspace

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/external"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
	"github.com/netpad-go/netpad/netpadfmt/trace"
)

// readOptionsPlace is where a reader's remedies send the user, who has no flags to give.
const readOptionsPlace = "Read Options"

func isTable(path string) bool {
	format, _ := netpadfmt.FormatOf(path)
	return slices.Contains([]string{"csv", "tsv", "xlsx"}, format.Name)
}

// OpenExisting opens a file that the user picked or dropped, or shows the tab that has it.
// A table gets a preview first.
func (w *Workspace) OpenExisting(path string) {
	if _, err := os.Stat(path); err != nil {
		w.on.Failed("Opening "+filepath.Base(path)+" failed", err)
		return
	}
	for _, t := range w.tabs {
		if origin := t.doc.Origin(); origin.Path == path && origin.Native && !origin.ChangedOnDisk() {
			t.Show()
			return
		}
	}
	if isTable(path) {
		w.on.AskTableOptions(path, netpadfmt.ReadOptions{})
	} else {
		w.Open(path, netpadfmt.ReadOptions{})
	}
}

// ImportTable previews a file as a table of edges, whatever its name says.
func (w *Workspace) ImportTable(path string) {
	var options netpadfmt.ReadOptions
	if !isTable(path) {
		options.Format = "csv"
	}
	w.on.AskTableOptions(path, options)
}

// Open reads a graph or a trace into a new tab.
func (w *Workspace) Open(path string, options netpadfmt.ReadOptions) {
	name := filepath.Base(path)
	if isTrace(path) {
		w.loadTrace(name, func() (*trace.Recording, error) { return trace.ReadFile(path) })
		return
	}
	options.OptionsPlace = readOptionsPlace
	var details netpadfmt.Details
	read := func(ctx context.Context, progress external.Progress) (doc *editor.Document, err error) {
		doc, details, err = editor.Open(ctx, path, options, progress)
		return doc, err
	}
	opening := w.load(name, read, func(t *Tab) {
		if details.Format != "" {
			w.addRecent(t.doc.Origin().Path)
		}
		t.Notify(t.noticeOfRead(details, options))
	}).loading
	opening.onError = func(err error) {
		var offers []Choice
		if isTable(path) || sendsToReadOptions(err.Error()) {
			offers = append(offers, w.readAgain(path, options))
		}
		w.on.Failed(opening.title+" failed", err, offers...)
	}
}

func sendsToReadOptions(message string) bool { return strings.Contains(message, readOptionsPlace) }

func (w *Workspace) addRecent(path string) {
	w.ChangeSettings(func(s *editor.Settings) { s.AddRecent(path) })
}

// noticeOfRead puts a reader's warnings into words, with the one click that acts on the gravest.
func (t *Tab) noticeOfRead(details netpadfmt.Details, options netpadfmt.ReadOptions) Notice {
	path := t.doc.Origin().Path
	switch {
	case details.Doubled && !options.Simplify:
		return Notice{
			Text: "This file lists every edge in both directions, so as written it has no cut edges. " +
				"Simplify merges each pair into one edge.",
			Offer: &Choice{"Simplify", t.Simplify},
		}
	case details.Graphs > 1:
		number := words.Number(max(1, options.Graph))
		return Notice{
			Text:  fmt.Sprintf("This is graph %s of the %s in the file.", number, words.Number(details.Graphs)),
			Offer: &Choice{"Pick Another…", func() { t.ws.on.AskWhichGraph(path, details.Graphs, options) }},
		}
	}
	n := Notice{Text: words.Sentences(details.Warnings...)}
	if slices.ContainsFunc(details.Warnings, sendsToReadOptions) {
		n.Offer = new(t.ws.readAgain(path, options))
	}
	return n
}

// readAgain is the choice that reads a file again in another way.
func (w *Workspace) readAgain(path string, options netpadfmt.ReadOptions) Choice {
	ask := w.on.AskReadOptions
	if isTable(path) || options.Format == "csv" {
		ask = w.on.AskTableOptions
	}
	return Choice{readOptionsPlace + "…", func() { ask(path, options) }}
}
