package widgets

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

const leastThumb = 28

// scrollBar is the vertical bar of a Sheet.
type scrollBar struct {
	widget.BaseWidget
	thumb    *canvas.Rectangle
	onScroll func(fraction float64)
}

func newScrollBar(onScroll func(fraction float64)) *scrollBar {
	b := &scrollBar{thumb: &canvas.Rectangle{CornerRadius: 3}, onScroll: onScroll}
	b.ExtendBaseWidget(b)
	return b
}

// show places the thumb. share is how much of the whole is in view.
func (b *scrollBar) show(fraction, share float64) {
	height := max(leastThumb, b.Size().Height*float32(share))
	b.thumb.Resize(fyne.NewSize(6, height))
	b.thumb.Move(fyne.NewPos(3, (b.Size().Height-height)*float32(fraction)))
	SetVisible(b.thumb, share < 1)
}

func (b *scrollBar) Tapped(event *fyne.PointEvent) {
	thumb := b.thumb.Size().Height
	if travel := b.Size().Height - thumb; travel > 0 {
		b.onScroll(float64((event.Position.Y - thumb/2) / travel))
	}
}

func (b *scrollBar) Dragged(event *fyne.DragEvent) { b.Tapped(&event.PointEvent) }

func (b *scrollBar) DragEnd() {}

func (b *scrollBar) CreateRenderer() fyne.WidgetRenderer {
	return newPainted(AtLeast(12, leastThumb, container.NewWithoutLayout(b.thumb)), func() {
		b.thumb.FillColor = theme.Color(theme.ColorNameDisabled)
	})
}
