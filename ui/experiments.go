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

	"github.com/netpad-go/netpad/editor/external"
	"github.com/netpad-go/netpad/editor/workspace"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/ui/internal/widgets"
)

// experiments runs the experiments and shows what they found.
type experiments struct {
	ws      *workspace.Workspace
	dialogs *dialogs
	files   *filePicker
}

func (x experiments) commands(all []external.Experiment) (commands []command) {
	for _, e := range all {
		commands = append(commands, command{label: e.Title + "…", anyTime: true, run: func() { x.offer(e) }})
	}
	return commands
}

func (x experiments) offer(e external.Experiment) {
	x.dialogs.ask(e.Title, e.Help+"\n\nA quick run uses fewer and smaller graphs. You can keep working while it runs.",
		choice{Label: "Full Run", Run: func() { x.run(e, false) }},
		choice{Label: "Quick Run", Run: func() { x.run(e, true) }})
}

func (x experiments) run(e external.Experiment, quick bool) {
	x.start(e.Title+" experiment", e, func(ctx context.Context, progress external.Progress) (*external.Results, error) {
		return e.Run(ctx, quick, progress)
	})
}

// start shows what measure finds, under the experiment's name.
func (x experiments) start(
	title string, e external.Experiment, measure func(context.Context, external.Progress) (*external.Results, error),
) {
	x.ws.Tasks.Start(title, func(ctx context.Context, progress external.Progress) (func(), error) {
		results, err := measure(ctx, progress)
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
		return func() { x.show(e, results, charts) }, nil
	})
}

// show shows the charts one at a time, above the findings.
func (x experiments) show(e external.Experiment, results *external.Results, charts []image.Image) {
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
		widgets.Inset(0, 4, widgets.NewButton("Previous", turn(-1))), widgets.NewButton("Next", turn(1))))
	widgets.SetVisible(pager, len(charts) > 1)

	findings := widgets.Paragraph(strings.Join(results.Findings, "\n"))
	room := x.dialogs.room().SubtractWidthHeight(80, 290)
	height := max(120, min(room.Height, 500))
	body := widgets.Rows(1,
		pager,
		widgets.AtLeast(0, height, picture),
		widgets.AtLeast(0, 110, container.NewVScroll(findings)))
	m := x.dialogs.newModal(e.Title)
	save := choice{Label: "Save Files…", Run: func() { x.askFolder(e, results) }}
	m.show(min(room.Width, 920), body, save, m.closeChoice())
}

func (x experiments) askFolder(e external.Experiment, results *external.Results) {
	m := x.dialogs.newModal("Save the tables and charts")
	folder := m.entry(filepath.Join(x.files.startingFolder(), e.Name))
	save := choice{Label: "Save", Run: func() { x.save(m, results, strings.TrimSpace(folder.Text)) }}
	m.show(600, widgets.Inset(4, 0, newForm([]formRow{{"Folder", folder}})), m.cancelChoice(), save)
}

// save closes the dialog once the files are written, and asks before it replaces any.
func (x experiments) save(m *modal, results *external.Results, dir string) {
	if !filepath.IsAbs(dir) {
		m.complain(errors.New("give the folder's whole path"))
		return
	}
	write := func() {
		if err := results.Save(dir); err != nil {
			m.complain(err)
			return
		}
		m.close()
		text := fmt.Sprintf("Saved %s in %s.", words.Count(len(results.Files), "file"), dir)
		x.ws.Current().Notify(workspace.Notice{Text: text, Brief: true})
	}
	clashes := results.Replaces(dir)
	if clashes == 0 {
		write()
		return
	}
	question := "This would replace " + words.Count(clashes, "file") + " in that folder."
	x.dialogs.ask("Replace the files?", question, choice{Label: "Replace", Run: write})
}
