package ui

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/netpad-go/netpad/icons"
	"github.com/netpad-go/netpad/ui/internal/widgets"
)

// welcome tells how to begin on an empty canvas. It takes no events, so a click on it draws.
type welcome struct{ widget.BaseWidget }

func newWelcome() *welcome {
	w := &welcome{}
	w.ExtendBaseWidget(w)
	return w
}

func (*welcome) CreateRenderer() fyne.WidgetRenderer {
	logo := canvas.NewImageFromResource(icons.Get("netpad", color.Black))
	logo.SetMinSize(fyne.NewSquareSize(64))
	steps := container.NewGridWithColumns(2)
	for _, step := range [][2]string{
		{"Drag from a vertex", "to draw an edge"},
		{"Click a vertex, then drag it", "to move it"},
		{"Press Ctrl+1 to Ctrl+6", "to run a parallel algorithm"},
		{"Drop a file, or paste an edge list", "to open a graph"},
	} {
		steps.Add(widgets.Columns(0, canvas.NewRectangle(nil), widgets.NewLine(step[0], theme.ColorNameForeground)))
		steps.Add(widgets.Quiet(step[1]))
	}
	title := &widget.Label{
		Text:      "Click anywhere to add a vertex",
		SizeName:  theme.SizeNameSubHeadingText,
		TextStyle: fyne.TextStyle{Bold: true},
	}
	hint := widgets.Quiet("The Examples and Generate menus have graphs to start from.")
	return widget.NewSimpleRenderer(container.NewCenter(container.NewVBox(
		container.NewCenter(logo), container.NewCenter(title), steps,
		widgets.Inset(12, 0, container.NewCenter(hint)))))
}
