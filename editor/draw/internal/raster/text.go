package raster

import (
	"image/color"
	"math"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
	"github.com/netpad-go/netpad/editor/internal/typeface"
)

func (r *recorder) Text(t *paint.Text) {
	bounds := t.Bounds()
	reach := bounds.Grown(t.Font.Size)
	if !r.area.Overlaps(paint.Rect{Min: r.pixel(reach.Min), Max: r.pixel(reach.Max)}) {
		return
	}
	start := r.pixel(paint.Point{X: bounds.Min.X, Y: t.Baseline()})
	font := typeface.Font{Size: math.Round(t.Font.Size*r.scale*4) / 4, Bold: t.Font.Bold}
	pass := func(halo float64, ink color.NRGBA) {
		pen := start.X
		y := math.Round(start.Y)
		for _, letter := range t.Text {
			steps := math.Round(pen * typeface.Phases)
			x := math.Floor(steps / typeface.Phases)
			glyph := font.Glyph(letter, int(steps-x*typeface.Phases), halo)
			mask := glyph.Ink
			if halo > 0 {
				mask = glyph.Halo
			}
			if glyph.Missing {
				r.missing = append(r.missing, letter)
			}
			corner := segment{x0: float32(x), y0: float32(y)}
			o := op{kind: maskOp, segment: corner, first: int32(len(r.masks)), fill: ink}
			r.masks = append(r.masks, mask)
			r.add(&o, y+float64(mask.Rect.Min.Y), y+float64(mask.Rect.Max.Y))
			pen += t.Font.Advance(letter) * r.scale
		}
	}
	if t.Halo.A > 0 {
		pass(math.Round(paint.HaloWidth*r.scale*4)/4, t.Halo)
	}
	pass(0, t.Color)
}
