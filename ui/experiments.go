package ui

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"image"
	"image/png"
	"path/filepath"
	"strings"

	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/netpad-go/netpad/editor/external"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/ui/internal/widgets"
)

func (w *window) experimentCommands() (commands []command) {
	for _, e := range w.launch.Experiments {
		commands = append(commands, command{label: e.Title + "…", help: e.Help, anyTime: true, run: func() { w.offerExperiment(e) }})
	}
	return commands
}

func (w *window) offerExperiment(e external.Experiment) {
	w.ask(e.Title, e.Help+"\n\nA quick run uses fewer and smaller graphs. You can keep working while it runs.",
		choice{"Full Run", func() { w.runExperiment(e, false) }}, choice{"Quick Run", func() { w.runExperiment(e, true) }})
}

func (w *window) runExperiment(e external.Experiment, quick bool) {
	w.start(e.Title+" experiment", func(ctx context.Context, progress external.Progress) (func(), error) {
		results, err := e.Run(ctx, quick, progress)
		if err != nil {
			return nil, err
		}
		charts := make([]image.Image, len(results.Charts))
		for i, chart := range results.Charts {
			charts[i], err = png.Decode(bytes.NewReader(results.Files[chart.PNG]))
			if err != nil {
				return nil, fmt.Errorf("the chart %s is unreadable: %w", chart.PNG, err)
			}
		}
		return func() { w.showExperiment(e, results, charts) }, nil
	})
}

// showExperiment shows the charts one at a time, above the findings.
func (w *window) showExperiment(e external.Experiment, results *external.Results, charts []image.Image) {
	picture := &canvas.Image{FillMode: canvas.ImageFillContain}
	chooser := widgets.NewSelect(nil, "", nil)
	for i, chart := range results.Charts {
		chooser.Options = append(chooser.Options, fmt.Sprintf("%d of %d: %s", i+1, len(charts), chart.Title))
	}
	chooser.OnChanged = func(string) {
		picture.Image = charts[chooser.SelectedIndex()]
		picture.Refresh()
	}
	chooser.SetSelectedIndex(0)
	turn := func(by int) func() {
		return func() { chooser.SetSelectedIndex((chooser.SelectedIndex() + by + len(charts)) % len(charts)) }
	}
	pager := widgets.Inset(4, 6, widgets.Columns(0, chooser,
		widgets.Inset(0, 4, widget.NewButton("Previous", turn(-1))), widget.NewButton("Next", turn(1))))
	widgets.SetVisible(pager, len(charts) > 1)

	findings := widgets.Paragraph(strings.Join(results.Findings, "\n"))
	room := w.Canvas().Size().SubtractWidthHeight(80, 290)
	height := max(120, min(room.Height, 500))
	body := widgets.Rows(1, pager, widgets.AtLeast(0, height, picture), widgets.AtLeast(0, 110, container.NewVScroll(findings)))
	m := w.newModal(e.Title)
	m.show(min(room.Width, 920), body, choice{"Save Files…", func() { w.saveExperiment(e, results) }}, choice{"Close", m.close})
}

func (w *window) saveExperiment(e external.Experiment, results *external.Results) {
	m := w.newModal("Save the tables and charts")
	folder := m.entry(filepath.Join(w.startingFolder(), e.Name))
	m.show(600, widgets.Inset(4, 0, newForm([]formRow{{"Folder", folder}})), m.cancelChoice(), choice{"Save", func() {
		dir := strings.TrimSpace(folder.Text)
		save := func() {
			if err := results.Save(dir); err != nil {
				m.complain(err)
				return
			}
			m.close()
			w.notify(w.current, notice{text: fmt.Sprintf("Saved %s in %s.", words.Count(len(results.Files), "file"), dir), brief: true})
		}
		if !filepath.IsAbs(dir) {
			m.complain(errors.New("give the folder's whole path"))
		} else if clashes := results.Replaces(dir); clashes > 0 {
			w.ask("Replace the files?", "This would replace "+words.Count(clashes, "file")+" in that folder.", choice{"Replace", save})
		} else {
			save()
		}
	}})
}
