package ui

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/editor/player"
	"github.com/netpad-go/netpad/editor/workspace"
	"github.com/netpad-go/netpad/netpadfmt"
	"github.com/netpad-go/netpad/netpadfmt/trace"
	"github.com/netpad-go/netpad/ui/internal/widgets"
)

// exporter has the commands that write a file, and asks where to write it.
type exporter struct {
	ws       *workspace.Workspace
	files    *filePicker
	pictures *pictures
}

func (e exporter) commands() []command {
	t := e.ws.Current()
	return []command{
		{id: "save", label: "Save", key: ctrl(fyne.KeyS), run: onTab(e.ws, (*workspace.Tab).Save)},
		{label: "Save As…", key: ctrlShift(fyne.KeyS), run: onTab(e.ws, (*workspace.Tab).SaveAs)},
		{id: "export-picture", label: "Export Picture…", key: ctrl(fyne.KeyE), run: e.pictures.export},
		{label: "Export Graph…", key: ctrlShift(fyne.KeyE), run: e.graph},
		{label: "Export Steps…", run: e.steps, disabled: t.Replay() == nil},
		{label: "Export Ranking…", run: e.ranking, disabled: !t.HasRanking()},
	}
}

// graphFormats lists the formats that can be written, netpad's own first.
func graphFormats() []netpadfmt.Format {
	return slices.DeleteFunc(netpadfmt.Formats(), func(f netpadfmt.Format) bool { return !f.Writable })
}

func (e exporter) askSavePath(t *workspace.Tab, chosen func(path string, format netpadfmt.Format)) {
	e.files.choose(fileChoice{
		title: "Save as", verb: "Save", stem: t.Doc().Origin().Stem(), formats: graphFormats(), chosen: chosen,
		isGraph: true,
	})
}

func (e exporter) graph() {
	t := e.ws.Current()
	e.files.choose(fileChoice{
		title: "Export the graph", verb: "Export", stem: t.Doc().Origin().Stem(),
		formats: graphFormats()[1:], chosen: t.ExportGraph, isGraph: true,
		lastFormat: func(s *editor.Settings) *string { return &s.GraphFormat },
	})
}

func newDarkCheck() *widgets.Check { return widgets.NewCheck("Dark background", false, nil) }

// exportTheme gives nil for the default, which is light.
func exportTheme(dark *widgets.Check) *draw.Theme {
	if dark.Checked {
		return &draw.Dark
	}
	return nil
}

func (e exporter) steps() {
	t := e.ws.Current()
	steps := t.Replay()
	dark := newDarkCheck()
	stem := strings.TrimSuffix(t.Doc().Origin().Stem(), trace.Extension) + " steps"
	e.files.choose(fileChoice{
		title: "Export the steps", verb: "Export", stem: stem, formats: player.Formats(),
		lastFormat: func(s *editor.Settings) *string { return &s.StepsFormat },
		extra:      func(*modal) []formRow { return []formRow{{"", dark}} },
		chosen: func(path string, format netpadfmt.Format) {
			t.ExportSteps(steps, path, format, exportTheme(dark))
		},
	})
}

func (e exporter) ranking() {
	t := e.ws.Current()
	e.files.choose(fileChoice{
		title: "Export the ranking", verb: "Export", stem: t.Doc().Origin().Stem() + " " + t.Doc().File().Run.Program,
		formats: []netpadfmt.Format{{Name: "csv", Title: "CSV table", Extensions: []string{".csv"}}},
		chosen:  func(path string, _ netpadfmt.Format) { t.ExportRanking(path) },
	})
}
