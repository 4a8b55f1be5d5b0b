package workspace

import (
	"context"
	"io"
	"path/filepath"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/editor/external"
	"github.com/netpad-go/netpad/editor/player"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
)

// encoder writes a file's bytes on another goroutine.
type encoder func(context.Context, io.Writer, external.Progress) (warnings []string, err error)

// ExportGraph writes the tab's graph, as it is now, in a format.
func (t *Tab) ExportGraph(path string, format netpadfmt.Format) {
	f := t.doc.Snapshot().File
	t.export(path, func(_ context.Context, out io.Writer, _ external.Progress) ([]string, error) {
		return netpadfmt.Write(out, f, format.Name)
	})
}

// ExportPicture writes a picture of the tab's graph, as it is now.
func (t *Tab) ExportPicture(path string, format netpadfmt.Format, figure draw.Figure) {
	f := t.doc.Snapshot().File
	t.export(path, func(_ context.Context, out io.Writer, _ external.Progress) ([]string, error) {
		return draw.Export(out, f, format.Name, figure)
	})
}

// ExportRanking writes the ranking of the tab's result as CSV.
func (t *Tab) ExportRanking(path string) {
	f := t.doc.Snapshot().File
	t.export(path, func(_ context.Context, out io.Writer, _ external.Progress) ([]string, error) {
		return nil, editor.WriteRanking(out, f)
	})
}

// ExportSteps writes every step of a replay, drawn on the tab's graph. The replay may be closed meanwhile.
// A nil theme is the light one.
func (t *Tab) ExportSteps(steps *Replay, path string, format netpadfmt.Format, theme *draw.Theme) {
	film := player.Film{Graph: t.doc.Graph().Clone(), Theme: theme}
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
