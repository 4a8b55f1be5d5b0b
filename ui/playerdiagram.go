package ui

import (
	"image"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"github.com/netpad-go/netpad/editor/player"
	"github.com/netpad-go/netpad/ui/internal/widgets"
)

// diagramPane shows the step's rows of cells and its forest, under the canvas and linked with it.
type diagramPane struct {
	widget.BaseWidget
	p      *playback
	setTip func(string)
	raster *canvas.Raster

	picture  *image.RGBA
	drawn    *player.Diagram
	pointed  player.Spot
	dragging bool // the scroll bar
}

func newDiagramPane(p *playback, setTip func(string)) *diagramPane {
	d := &diagramPane{p: p, setTip: setTip, picture: &image.RGBA{}, drawn: &player.Diagram{}}
	d.raster = canvas.NewRaster(d.generate)
	d.raster.ScaleMode = canvas.ImageScalePixels
	d.ExtendBaseWidget(d)
	return d
}

func (d *diagramPane) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(widgets.AtLeast(200, 0, d.raster))
}

func (d *diagramPane) generate(width, height int) image.Image {
	if bounds := image.Rect(0, 0, width, height); d.picture.Rect != bounds {
		d.picture = image.NewRGBA(bounds)
	}
	if steps := d.p.shown; steps != nil {
		size := d.Size()
		d.drawn = steps.Diagram(float64(size.Width), float64(size.Height), d.p.ws.Current().Pointer().Overlay())
		d.drawn.Render(d.picture, d.p.theme)
	}
	return d.picture
}

func (d *diagramPane) pointAt(spot player.Spot) {
	if spot != d.pointed && d.p.shown != nil {
		d.pointed = spot
		d.p.shown.PointAt(spot)
		d.setTip(spot.Tip)
		d.p.repaint()
	}
}

func (d *diagramPane) MouseIn(event *desktop.MouseEvent) { d.MouseMoved(event) }

func (d *diagramPane) MouseMoved(event *desktop.MouseEvent) {
	spot, _ := d.drawn.At(toPoint(event.Position))
	d.pointAt(spot)
}

func (d *diagramPane) MouseOut() { d.pointAt(player.Spot{}) }

// MouseDown selects the vertex or edge of a cell, or takes hold of the scroll bar.
func (d *diagramPane) MouseDown(event *desktop.MouseEvent) {
	steps := d.p.shown
	if steps == nil || event.Button != desktop.MouseButtonPrimary {
		return
	}
	at := toPoint(event.Position)
	spot, _ := d.drawn.At(at)
	d.dragging = steps.DragRows(d.drawn, at, false)
	switch {
	case d.dragging:
		d.raster.Refresh()
		return
	case spot.Element.Part != "":
		d.p.ws.Doc().SelectRows(spot.Element.Part, int32(spot.Element.Index))
	default:
		d.p.ws.Doc().SelectNone()
	}
	steps.ScrollRows(0) // the cell stays under the pointer
}

func (d *diagramPane) MouseUp(*desktop.MouseEvent) { d.dragging = false }

func (d *diagramPane) Dragged(event *fyne.DragEvent) {
	if d.dragging && d.p.shown != nil {
		d.p.shown.DragRows(d.drawn, toPoint(event.Position), true)
		d.raster.Refresh()
	}
}

func (d *diagramPane) DragEnd() {}

func (d *diagramPane) Scrolled(event *fyne.ScrollEvent) {
	const cellsPerNotch = 4
	by := event.Scrolled.DX + event.Scrolled.DY
	if d.p.shown == nil || by == 0 {
		return
	}
	if by < 0 {
		d.p.shown.ScrollRows(cellsPerNotch)
	} else {
		d.p.shown.ScrollRows(-cellsPerNotch)
	}
	d.MouseOut()
	d.raster.Refresh()
}
