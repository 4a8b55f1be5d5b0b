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
	em := t.Font.Size * r.scale
	baseline := math.Round(start.Y)
	pass := func(halo float64, ink color.NRGBA) {
		for g := range t.Font.Glyphs(t.Text) {
			steps := math.Round((start.X + g.X*em) * typeface.Phases)
			x := math.Floor(steps / typeface.Phases)
			y := baseline + math.Round(g.Y*em)
			masks := g.Masks(math.Round(g.Size*em*4)/4, int(steps-x*typeface.Phases), halo)
			mask := masks.Ink
			if halo > 0 {
				mask = masks.Halo
			}
			if g.Missing {
				r.missing = append(r.missing, []rune(g.Text)...)
			}
			corner := segment{x0: float32(x), y0: float32(y)}
			o := op{kind: maskOp, segment: corner, first: int32(len(r.masks)), fill: ink}
			r.masks = append(r.masks, mask)
			r.add(&o, y+float64(mask.Rect.Min.Y), y+float64(mask.Rect.Max.Y))
		}
		r.rules(t, baseline, halo, ink)
	}
	if t.Halo.A > 0 {
		pass(math.Round(paint.HaloWidth*r.scale*4)/4, t.Halo)
	}
	pass(0, t.Color)
}

// rules draws the lines of a text's formulas along the middles of pixels, where thin ones are sharp.
func (r *recorder) rules(t *paint.Text, baseline, halo float64, ink color.NRGBA) {
	const thinnest = 0.8
	setting := t.Font.Set(t.Text)
	if setting == nil {
		return
	}
	pen := t.Pen()
	pen.Y = r.origin.Y + baseline/r.scale
	for _, rule := range setting.Rules {
		line := pen.Rule(rule, ink)
		line.RimWidth = max(line.RimWidth, thinnest/r.scale) + 2*halo/r.scale
		for i, p := range line.Points {
			line.Points[i].Y = r.origin.Y + (math.Floor(r.pixel(p).Y)+0.5)/r.scale
		}
		r.Area(line)
	}
}
