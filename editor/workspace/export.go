package workspace

import (
	"context"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/editor/external"
	"github.com/netpad-go/netpad/editor/player"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
)

// encoder writes a file's bytes on another goroutine.
type encoder func(context.Context, io.Writer, external.Progress) (warnings []string, err error)

// ExportName returns the name to offer for the graph in another tool's format. That is never the name of a file in
// the folder, nor of the file that was opened, since an export may hold less than either.
func (t *Tab) ExportName(folder, stem, extension string) string {
	name := stem + extension
	for n := 1; ; n++ {
		_, err := os.Lstat(filepath.Join(folder, name))
		if err != nil && !strings.EqualFold(name, filepath.Base(t.source)) {
			return name
		}
		name = stem + "-export" + extension
		if n > 1 {
			name = fmt.Sprintf("%s-export-%d%s", stem, n, extension)
		}
	}
}

// IsSource reports whether a path leads to the file that a tab was opened from, in a format other than netpad's own.
func (w *Workspace) IsSource(path string) bool {
	target, err := os.Stat(path)
	return err == nil && slices.ContainsFunc(w.tabs, func(t *Tab) bool {
		source, err := os.Stat(t.source)
		return err == nil && os.SameFile(source, target) && filepath.Ext(t.source) != editor.Extension
	})
}

// ExportGraph writes the tab's graph, as it is now, in a format. If that would lose anything, it asks first.
func (t *Tab) ExportGraph(path string, format netpadfmt.Format) {
	f := t.doc.Snapshot().File
	write := func() {
		t.export(path, func(_ context.Context, out io.Writer, _ external.Progress) ([]string, error) {
			_, err := netpadfmt.Write(out, f, format.Name) // the user has seen the warnings
			return nil, err
		})
	}
	t.ws.Tasks.start("Exporting "+filepath.Base(path), func(context.Context, external.Progress) (func(), error) {
		losses, err := netpadfmt.Write(io.Discard, f, format.Name)
		if len(losses) == 0 {
			return write, err
		}
		question := describeLosses(filepath.Base(path), losses)
		return func() { t.ws.on.Ask("Export with losses?", question, Choice{"Export", write}) }, err
	})
}

func describeLosses(name string, losses []string) string {
	const most = 8
	text := name + " will not hold everything:\n"
	for _, loss := range losses[:min(len(losses), most)] {
		loss = strings.TrimSuffix(loss, "; save as .netpad to keep everything") // said once, below
		text += "\n•  " + words.Shorten(words.Sentences(loss), 300)
	}
	if len(losses) > most {
		text += "\n•  And " + words.Number(len(losses)-most) + " more."
	}
	return text + "\n\nNothing has been written yet. Saving as .netpad keeps everything."
}

// ExportRanking writes the ranking of the tab's result as CSV.
func (t *Tab) ExportRanking(path string) {
	f := t.doc.Snapshot().File
	t.export(path, func(_ context.Context, out io.Writer, _ external.Progress) ([]string, error) {
		return nil, editor.WriteRanking(out, f)
	})
}

// ExportSteps writes the steps that a replay shows, drawn on the tab's graph. The replay may be closed meanwhile.
// A nil theme is the light one.
func (t *Tab) ExportSteps(steps *Replay, path string, format netpadfmt.Format, theme *draw.Theme) {
	film := player.Film{Graph: t.doc.Graph().Clone(), Theme: theme, SkipIdle: steps.SkipIdle}
	steps.users++
	started := t.export(path, func(ctx context.Context, out io.Writer, progress external.Progress) ([]string, error) {
		film.Progress = func(fraction float64) { progress(fraction, "") }
		return player.Export(ctx, out, steps.Recording, format.Name, film)
	})
	started.onEnd(steps.release)
}

// export writes a file in the background and says how it went.
func (t *Tab) export(path string, encode encoder) *task {
	title := "Exporting " + filepath.Base(path)
	return t.ws.Tasks.start(title, func(ctx context.Context, progress external.Progress) (func(), error) {
		var warnings []string
		err := editor.Export(ctx, path, func(out io.Writer) (err error) {
			warnings, err = encode(ctx, out, progress)
			return err
		})
		done := Notice{Text: "Exported " + path + ". " + words.Sentences(warnings...), Brief: len(warnings) == 0}
		return func() { t.Notify(done) }, err
	})
}
