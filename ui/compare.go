package ui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/netpad-go/netpad/editor/player"
	"github.com/netpad-go/netpad/editor/workspace"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/ui/internal/widgets"
)

// askComparison runs two chosen jobs, and shows their costs in one table.
func askComparison(d *dialogs, comparison *workspace.Comparison) {
	m := d.newModal("Compare two runs")
	table := widgets.Rows(-1)
	scroll := container.NewVScroll(table)
	show := func(problem error, rows ...fyne.CanvasObject) {
		widgets.Replace(table, rows...)
		scroll.SetMinSize(fyne.NewSize(0, min(table.MinSize().Height, d.room().Height-260)))
		m.complain(problem)
	}
	pair := [2]int{0, 1}
	compare := func() {
		comparison.Run(pair, func(rows []player.Comparison, err error) {
			if err != nil {
				show(err)
			} else {
				show(nil, comparisonRows(rows)...)
			}
		})
		show(nil, widgets.Quiet("Running both…"))
	}
	picker := func(side int) fyne.CanvasObject {
		return widgets.NewSelect(comparison.Names, comparison.Names[side], func(i int) {
			pair[side] = i
			compare()
		})
	}
	form := newForm([]formRow{{"First", picker(0)}, {"Second", picker(1)}})
	m.onClose = comparison.Stop
	m.show(660, widgets.Rows(-1, form, widgets.Inset(8, 0, scroll)), m.closeChoice())
	compare()
}

func comparisonRows(comparison []player.Comparison) []fyne.CanvasObject {
	row := func(c player.Comparison, ink fyne.ThemeColorName) fyne.CanvasObject {
		cell := func(width float32, text string) fyne.CanvasObject {
			line := widgets.NewLine(words.Shorten(text, 28), ink)
			return widgets.AtLeast(width, 0, container.NewBorder(nil, nil, nil, line))
		}
		return widgets.Columns(0, widgets.Quiet(c.Name), cell(200, c.First), cell(200, c.Second), cell(120, c.Ratio))
	}
	headings := player.Comparison{First: "First", Second: "Second", Ratio: "Second ÷ first"}
	rows := []fyne.CanvasObject{row(headings, theme.ColorNamePlaceHolder), widget.NewSeparator()}
	for _, c := range comparison {
		rows = append(rows, row(c, theme.ColorNameForeground))
	}
	return rows
}
