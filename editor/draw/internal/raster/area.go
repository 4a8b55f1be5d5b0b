package raster

import (
	"math"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
)

// Area fills by rows, so its cost is that of its pixels and sides, not of their product.
func (r *recorder) Area(a *paint.Area) {
	if a.Closed && a.Fill.A > 0 {
		r.fill(a)
	}
	if a.Rim.A > 0 && a.RimWidth > 0 {
		r.outline(a)
	}
}

// fill records a polygon's sides within the sheet. What lies to its left or right is pressed onto its border.
func (r *recorder) fill(a *paint.Area) {
	first := len(r.segments)
	bounds := paint.Nowhere
	strip := paint.Rect{Min: paint.Point{X: -math.MaxFloat64}, Max: paint.Point{X: math.MaxFloat64, Y: r.area.Max.Y}}
	side := func(from, to paint.Point) {
		pressed := func(p paint.Point) paint.Point {
			return paint.Point{X: min(max(p.X, 0), r.area.Max.X), Y: min(max(p.Y, 0), r.area.Max.Y)}
		}
		from, to = pressed(from), pressed(to)
		if from.Y != to.Y {
			r.segments = append(r.segments, span(from, to))
			bounds = bounds.Union(paint.Spanning(from, to))
		}
	}
	last := r.pixel(a.Points[len(a.Points)-1])
	for _, p := range a.Points {
		from, to := last, r.pixel(p)
		last = to
		if enter, leave, visible := r.area.Clip(from, to); visible {
			entry, exit := from.Towards(to, enter), from.Towards(to, leave)
			side(from, entry)
			side(entry, exit)
			side(exit, to)
		} else if enter, leave, level := strip.Clip(from, to); level {
			side(from.Towards(to, enter), from.Towards(to, leave))
		}
	}
	if !bounds.Empty() {
		o := op{kind: areaOp, segment: span(bounds.Min, bounds.Max), first: int32(len(r.areas)), fill: a.Fill}
		r.areas = append(r.areas, r.segments[first:])
		r.add(&o, bounds.Min.Y, bounds.Max.Y)
	}
}

// outline records a rim in runs, so that a band looks only at those that touch it.
func (r *recorder) outline(a *paint.Area) {
	const longestRun = 128
	width := a.RimWidth * r.scale
	sheet := r.area.Grown(width + 1)
	sides := len(a.Points) - 1
	if a.Closed {
		sides++
	}
	for start := 0; start < sides; start += longestRun {
		first := len(r.segments)
		bounds := paint.Nowhere
		for i := start; i < min(start+longestRun, sides); i++ {
			from, to := r.pixel(a.Points[i]), r.pixel(a.Points[(i+1)%len(a.Points)])
			if enter, leave, visible := sheet.Clip(from, to); visible {
				from, to = from.Towards(to, enter), from.Towards(to, leave)
				r.segments = append(r.segments, span(from, to))
				bounds = bounds.Union(paint.Spanning(from, to))
			}
		}
		if count := len(r.segments) - first; count > 0 {
			o := op{kind: pathOp, first: int32(first), count: uint16(count), width: float32(width), fill: a.Rim}
			r.add(&o, bounds.Min.Y-width/2-1.5, bounds.Max.Y+width/2+1.5)
		}
	}
}

// area sums, along each row, the signed areas that the sides cut from the pixels.
func (b *band) area(sides []segment, o *op) {
	for _, s := range sides {
		b.noteSide(s)
	}
	ink := toPixel(o.fill)
	alpha := alphaOf(o.fill)
	left, right := max(floor(o.x0)-1, 0), min(floor(o.x1)+2, b.width)
	for y := max(b.top, floor(o.y0)); y < min(b.bottom, floor(o.y1)+1); y++ {
		at := b.offset(left, y)
		steps := b.steps[at:][:right-left+1]
		covered := float32(0)
		for x, step := range steps[:right-left] {
			covered += step
			b.pixels[at+x] = blend(b.pixels[at+x], ink, uint64(alpha*min(abs(covered), 1)+0.5))
		}
		clear(steps)
	}
}

func (b *band) noteSide(s segment) {
	sign := float32(1)
	if s.y0 > s.y1 {
		s = segment{s.x1, s.y1, s.x0, s.y0}
		sign = -1
	}
	if s.y0 == s.y1 || s.y1 <= float32(b.top) || s.y0 >= float32(b.bottom) {
		return
	}
	xAt := func(y float32) float32 {
		return min(max(s.x0+(s.x1-s.x0)*((y-s.y0)/(s.y1-s.y0)), 0), float32(b.width)-1e-2)
	}
	for y := max(b.top, floor(s.y0)); y < min(b.bottom, floor(s.y1)+1); y++ {
		top, bottom := max(s.y0, float32(y)), min(s.y1, float32(y+1))
		left, right := min(xAt(top), xAt(bottom)), max(xAt(top), xAt(bottom))
		steps := b.steps[b.offset(0, y):]
		for x := floor(left); x <= floor(right); x++ {
			from, to := max(left, float32(x)), min(right, float32(x+1))
			height := sign * (bottom - top)
			if right > left {
				height *= (to - from) / (right - left)
			}
			uncovered := (from+to)/2 - float32(x)
			steps[x] += height * (1 - uncovered)
			steps[x+1] += height * uncovered
		}
	}
}
