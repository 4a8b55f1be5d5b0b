package workspace

import (
	"cmp"
	"context"
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/external"
	"github.com/netpad-go/netpad/internal/script"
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

// Open reads a graph or a trace into a new tab, or a script into the pane.
func (w *Workspace) Open(path string, options netpadfmt.ReadOptions) {
	name := filepath.Base(path)
	if script.IsPath(path) {
		w.OpenScript(path)
		return
	}
	if isTrace(path) {
		w.loadTrace(name, func() (*trace.Recording, error) { return trace.ReadFile(path) })
		return
	}
	options.OptionsPlace = readOptionsPlace
	var details netpadfmt.Details
	read := func(ctx context.Context, progress external.Progress) (doc *editor.Document, err error) {
		doc, details, err = editor.OpenSketched(ctx, path, options, progress)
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
		if isTable(path) || details.NamesOptions {
			offers = append(offers, w.readAgain(path, options, details.Table))
		}
		w.on.Failed(opening.title+" failed", err, offers...)
	}
}

func (w *Workspace) addRecent(path string) {
	w.ChangeSettings(func(s *editor.Settings) { s.AddRecent(path) })
}

// noticeOfRead puts all that a reader found into words, with the one click that acts on the gravest.
func (t *Tab) noticeOfRead(details netpadfmt.Details, options netpadfmt.ReadOptions) Notice {
	path := t.doc.Origin().Path
	var (
		findings []string
		offer    *Choice
	)
	add := func(finding string, choice Choice) {
		findings = append(findings, finding)
		offer = cmp.Or(offer, &choice)
	}
	if choice, found := t.nodeFileOffer(options); found {
		offer = &choice // the reader's warning says what it is for
	}
	if details.Spellings != "" {
		add(details.Spellings, Choice{"Merge Them", func() { t.mergeSpellings(details, options) }})
	}
	if details.Doubled && !options.Simplify {
		add("This file lists every edge in both directions, so as written it has no cut edges. "+
			"Simplify merges each pair into one undirected edge", Choice{"Simplify", t.SimplifyUndirected})
	}
	if details.Graphs > 1 {
		number := words.Number(max(1, options.Graph))
		add(fmt.Sprintf("This is graph %s of the %s in the file", number, words.Number(details.Graphs)),
			Choice{"Pick Another…", func() { t.ws.on.AskWhichGraph(path, details.Graphs, options) }})
	}
	if details.NamesOptions {
		offer = cmp.Or(offer, new(t.ws.readAgain(path, options, details.Table)))
	}
	return Notice{Text: words.Sentences(append(findings, details.Warnings...)...), Offer: offer}
}

// mergeSpellings makes one vertex of each name, as one undo step, and goes on to the reader's other findings.
func (t *Tab) mergeSpellings(details netpadfmt.Details, options netpadfmt.ReadOptions) {
	const name = "Merge Spellings"
	from := t.doc.Snapshot()
	t.startWork(name, func(context.Context, external.Progress) (func(), error) {
		merged, warnings := netpadfmt.MergeIDs(from.File.Graph)
		result := from.File.WithGraph(merged)
		result.Run = nil // its answer was for the graph with the false ends
		return func() {
			if err := t.doc.Replace(name, from, result); err != nil {
				t.openOvertaken(name, result)
				return
			}
			removed := words.Count(from.File.Graph.NumVertices()-merged.NumVertices(), "vertex")
			details.Spellings = ""
			details.Warnings = slices.Concat([]string{"merging removed " + removed}, warnings, details.Warnings)
			n := t.noticeOfRead(details, options)
			n.Brief = n.Offer == nil && len(details.Warnings) == 1
			t.Notify(n)
		}, nil
	})
}

// TablesBeside lists the other CSV and TSV files in a table's folder, any of which may describe its vertices.
func TablesBeside(path string) (paths []string) {
	const most = 50
	entries, _ := os.ReadDir(filepath.Dir(path)) // a folder that cannot be listed offers none
	for _, entry := range entries {
		format, _ := netpadfmt.FormatOf(entry.Name())
		isText := slices.Contains([]string{"csv", "tsv", "vertex-csv"}, format.Name)
		if isText && entry.Name() != filepath.Base(path) && len(paths) < most {
			paths = append(paths, filepath.Join(filepath.Dir(path), entry.Name()))
		}
	}
	return paths
}

// readAgain is the choice that reads a file again in another way.
func (w *Workspace) readAgain(path string, options netpadfmt.ReadOptions, asTable bool) Choice {
	ask := w.on.AskReadOptions
	if asTable || isTable(path) || options.Format == "csv" {
		ask = w.on.AskTableOptions
	}
	return Choice{readOptionsPlace + "…", func() { ask(path, options) }}
}
