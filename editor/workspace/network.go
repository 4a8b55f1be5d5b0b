package workspace

import (
	"context"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/netpad-go/netpad/editor/external"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/netpadfmt"
)

// HasFindings reports whether the tab's result has a table with a row under its heading.
func (t *Tab) HasFindings() bool {
	report := t.doc.File().Run
	if report == nil {
		return false
	}
	_, rows, _ := strings.Cut(report.Table, "\n")
	return rows != ""
}

// ExportReport writes a PDF on how well the tab's graph, as it is now, survives failures.
// The values are flags of `netpad report`.
func (t *Tab) ExportReport(path string, values param.Values) {
	f := t.doc.Snapshot().File
	if f.Title == "" {
		f.Title = t.doc.Origin().Stem()
	}
	t.export(path, func(ctx context.Context, out io.Writer, progress external.Progress) ([]string, error) {
		return external.Report(ctx, out, f, values, progress)
	})
}

// nodeFileOffer is the choice that opens a TNTP network again, with the positions in the node file beside it.
func (t *Tab) nodeFileOffer(options netpadfmt.ReadOptions) (offer Choice, found bool) {
	path := t.doc.Origin().Path
	stem, isNetwork := strings.CutSuffix(strings.ToLower(filepath.Base(path)), "_net.tntp")
	if !isNetwork || options.VertexTable != "" {
		return offer, false
	}
	entries, _ := os.ReadDir(filepath.Dir(path)) // a folder that cannot be listed offers none
	for _, entry := range entries {
		if name := strings.ToLower(entry.Name()); name == stem+"_node.tntp" || name == stem+"_nodes.tntp" {
			options.VertexTable = filepath.Join(filepath.Dir(path), entry.Name())
			return Choice{"Add " + entry.Name(), func() { t.reopen(path, options) }}, true
		}
	}
	return offer, false
}

// reopen reads the tab's file in another way. The new tab takes its place, unless it has been edited.
func (t *Tab) reopen(path string, options netpadfmt.ReadOptions) {
	t.ws.Open(path, options)
	opened := t.ws.current
	opened.afterLoad = append(opened.afterLoad, func() {
		if !t.doc.CanUndo() {
			t.remove()
		}
	})
}
