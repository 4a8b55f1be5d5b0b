package vector

import "github.com/netpad-go/netpad/editor/draw/internal/paint"

// Inset paints one page on another that [PDF] is writing: at its own Scale, with its top left corner at a point.
func Inset(on paint.Canvas, inset paint.Page, at paint.Point) {
	p := on.(*pdf)
	rescale := func(origin paint.Point, scale float64) {
		p.setDash(0, 0)
		p.state.width = -1
		p.origin, p.scale = origin, scale
	}
	origin, scale := p.origin, p.scale
	rescale(inset.Area.Min.Sub(at.Sub(origin).Times(1/inset.Scale)), scale*inset.Scale)
	inset.Picture(p)
	inset.PaintLegend(p)
	rescale(origin, scale)
}
