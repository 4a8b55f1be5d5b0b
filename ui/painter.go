package ui

import (
	"context"
	"image"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"

	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/ui/internal/malloc"
)

// restTime is how long the picture must stand still before a coarse frame is sharpened.
const restTime = 120 * time.Millisecond

// frame is all that one picture depends on. Any goroutine may draw it.
type frame struct {
	scene   *draw.Scene
	view    draw.View
	overlay draw.Overlay

	subject  string // for the log
	settling bool   // the drawing will move again before it could be sharpened
}

// painter draws frames into one raster: at once, coarsely if the graph is large, and again in full at rest.
type painter struct {
	raster *canvas.Raster
	next   func() frame

	picture *image.RGBA
	pace    draw.Pace
	stale   bool
	slow    bool // the last frame had to be coarse

	stopSharpening context.CancelFunc
	log            frameLog
}

func newPainter(next func() frame) *painter {
	malloc.KeepFreed()
	p := &painter{next: next, picture: &image.RGBA{}, stopSharpening: func() {}, log: openFrameLog()}
	p.raster = canvas.NewRaster(p.generate)
	p.raster.ScaleMode = canvas.ImageScalePixels
	return p
}

func (p *painter) repaint() {
	p.stale = true
	p.stopSharpening()
	p.raster.Refresh()
}

func (p *painter) generate(width, height int) image.Image {
	bounds := image.Rect(0, 0, width, height)
	if p.picture.Rect != bounds {
		p.picture = image.NewRGBA(bounds)
		p.stale = true
	}
	if f := p.next(); p.stale && f.view.Width > 0 && !bounds.Empty() {
		p.stopSharpening()
		complete := f.scene.Render(context.Background(), p.picture, f.view, f.overlay, &p.pace)
		p.stale = false
		p.slow = !complete
		p.log.drew(f)
		if p.slow && !f.settling {
			p.sharpenAtRest(f, bounds)
		}
	}
	return p.picture
}

func (p *painter) sharpenAtRest(f frame, bounds image.Rectangle) {
	ctx, stop := context.WithCancel(context.Background())
	p.stopSharpening = stop
	time.AfterFunc(restTime, func() {
		if ctx.Err() != nil {
			return
		}
		sharp := image.NewRGBA(bounds)
		f.scene.Render(ctx, sharp, f.view, f.overlay, nil)
		fyne.Do(func() {
			if ctx.Err() == nil {
				p.picture = sharp
				p.raster.Refresh()
			}
		})
	})
}
