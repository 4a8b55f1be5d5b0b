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
	all := container.NewVBox(
		container.NewCenter(logo), container.NewCenter(title), steps, widgets.Inset(12, 0, container.NewCenter(hint)))
	return widget.NewSimpleRenderer(container.New(firstThatFits{}, all, widgets.Quiet(title.Text)))
}

// firstThatFits centres the first of its objects for which there is room, and hides the rest. It asks for no room.
type firstThatFits struct{}

func (firstThatFits) MinSize([]fyne.CanvasObject) fyne.Size { return fyne.Size{} }

func (firstThatFits) Layout(objects []fyne.CanvasObject, room fyne.Size) {
	found := false
	for _, o := range objects {
		size := o.MinSize()
		spare := room.Subtract(size)
		shown := !found && spare.Width >= 0 && spare.Height >= 0
		found = found || shown
		widgets.SetVisible(widgets.Place(o, spare.Width/2, spare.Height/2, size.Width, size.Height), shown)
	}
}
