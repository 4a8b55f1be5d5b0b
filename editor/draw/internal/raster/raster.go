// Package raster paints a picture into an image on all cores.
//
// Figures are first recorded, each with the horizontal bands that it touches. Then every band is
// painted by itself in a buffer that fits the processor's cache, so the pixels do not depend on the
// number of threads. Shapes are anti-aliased by their distance from each pixel, which is many times
// faster than scan-converting outlines.
package raster

import (
	"context"
	"image"
	"image/color"
	"math"
	"math/bits"
	"sync"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
	"github.com/netpad-go/netpad/internal/cores"
)

const bandHeight = 32

// Paint fills dst with the background and what picture draws, with origin at the top left and scale
// pixels to the unit. If ctx is cancelled it stops early and leaves dst unfinished. It returns
// the characters that no font could show.
func Paint(
	ctx context.Context, dst *image.RGBA, origin paint.Point, scale float64, background color.NRGBA,
	picture func(paint.Canvas),
) (missing []rune) {
	size := dst.Rect.Size()
	if size.X <= 0 || size.Y <= 0 {
		return nil
	}
	s := &sheet{origin: origin, scale: scale, bands: (size.Y + bandHeight - 1) / bandHeight}
	s.area.Max = paint.Point{X: float64(size.X), Y: float64(size.Y)}
	picture(&recorder{sheet: s, list: s.newList()})
	cores.Each(s.bands, func(i int) {
		b := bandPool.Get().(*band)
		defer bandPool.Put(b)
		b.reset(size.X, i*bandHeight, min(size.Y, (i+1)*bandHeight), background)
		for _, l := range s.lists {
			if ctx.Err() != nil {
				return
			}
			for group := 0; group*64 < len(l.ops); group++ {
				for touching := l.touches[group*s.bands+i]; touching != 0; touching &= touching - 1 {
					b.paint(l, &l.ops[group*64+bits.TrailingZeros64(touching)])
				}
			}
		}
		b.copyTo(dst)
	})
	for _, l := range s.lists {
		missing = append(missing, l.missing...)
		listPool.Put(l)
	}
	return missing
}

var (
	bandPool = sync.Pool{New: func() any { return new(band) }}
	listPool = sync.Pool{New: func() any { return new(list) }}
)

// sheet is a recorded picture.
type sheet struct {
	origin paint.Point
	scale  float64
	area   paint.Rect // in pixels
	bands  int
	lists  []*list
}

type opKind uint8

const (
	lineOp opKind = iota
	pathOp
	discOp
	polygonOp
	boxOp
	maskOp
	areaOp
	imageOp
)

// segment is a line, or the corners of a box, in pixels.
type segment struct{ x0, y0, x1, y1 float32 }

// op is one recorded figure. Discs keep their radius, and boxes that of their corners, in size.
type op struct {
	segment
	size, width float32
	fill, rim   color.NRGBA
	first       int32 // the first of its segments, or its mask, area or image, in the list
	count       uint16
	kind        opKind
}

// list is a run of figures.
type list struct {
	ops      []op
	segments []segment
	masks    []*image.Alpha
	areas    [][]segment
	images   []placedImage
	touches  []uint64 // for each 64 ops and each band, which of them touch it
	missing  []rune
}

func (s *sheet) newList() *list {
	l := listPool.Get().(*list)
	*l = list{ops: l.ops[:0], segments: l.segments[:0], masks: l.masks[:0], touches: l.touches[:0]}
	s.lists = append(s.lists, l)
	return l
}

// recorder is the Canvas.
type recorder struct {
	*sheet
	*list
}

func (r *recorder) Parts(n int, body func(int, paint.Canvas)) {
	parts := make([]recorder, n)
	for i := range parts {
		parts[i] = recorder{r.sheet, r.newList()}
	}
	cores.Each(n, func(i int) { body(i, &parts[i]) })
	r.list = r.newList()
}

func (r *recorder) pixel(p paint.Point) paint.Point { return p.Sub(r.origin).Times(r.scale) }

func span(a, b paint.Point) segment {
	return segment{float32(a.X), float32(a.Y), float32(b.X), float32(b.Y)}
}

// add records a figure that lies between two heights.
func (r *recorder) add(o *op, top, bottom float64) {
	n := len(r.ops)
	if n%64 == 0 {
		r.touches = append(r.touches, make([]uint64, r.bands)...)
	}
	r.ops = append(r.ops, *o)
	touches := r.touches[n/64*r.bands:]
	for i := max(0, int(top)/bandHeight); i <= min(r.bands-1, int(bottom)/bandHeight); i++ {
		touches[i] |= 1 << (n % 64)
	}
}

func (r *recorder) Stroke(s *paint.Stroke) {
	width := s.Width * r.scale
	switch {
	case s.Head > 0:
		shaft, head := s.Arrow()
		plain := *s
		plain.Curve, plain.Head = shaft, 0
		r.Stroke(&plain)
		r.polygon(head[:], paint.Point{}, 1, &op{fill: s.Color})
	case s.Bent || s.Dash != paint.Solid || len(s.Before) > 0:
		r.path(s, width)
	default:
		a, b := r.pixel(s.From), r.pixel(s.To)
		area := r.area.Grown(width + 1)
		if enter, leave, visible := area.Clip(a, b); visible {
			a, b = a.Towards(b, enter), a.Towards(b, leave)
			r.add(&op{kind: lineOp, segment: span(a, b), width: float32(width), fill: s.Color},
				min(a.Y, b.Y)-width/2-1.5, max(a.Y, b.Y)+width/2+1.5)
		}
	}
}

// path records the visible pieces of a curved or dashed stroke.
func (r *recorder) path(s *paint.Stroke, width float64) {
	first := len(r.segments)
	area := r.area.Grown(width + 1)
	bounds := paint.Nowhere
	piece := func(a, b paint.Point) {
		r.segments = append(r.segments, span(a, b))
		bounds = bounds.Union(paint.Spanning(a, b))
	}
	on, off := s.Pattern()
	period := (on + off) * r.scale
	on *= r.scale
	travelled := 0.0
	s.Flatten(0.08/r.scale, func(a, b paint.Point) {
		a, b = r.pixel(a), r.pixel(b)
		length := b.Sub(a).Length()
		enter, leave, visible := area.Clip(a, b)
		if visible && (s.Dash == paint.Solid || period < 2) {
			piece(a.Towards(b, enter), a.Towards(b, leave))
		} else if visible && length > 0 {
			start := a.Towards(b, enter)
			way := b.Sub(a).Unit()
			shown := min((leave-enter)*length, area.Width()+area.Height())
			for at := -math.Mod(travelled+enter*length, period); at < shown; at += period {
				if at+on > 0 {
					piece(start.Add(way.Times(max(at, 0))), start.Add(way.Times(min(at+on, shown))))
				}
			}
		}
		travelled += length
	})
	if count := len(r.segments) - first; count > 0 {
		o := op{
			kind:  pathOp,
			first: int32(first),
			count: uint16(min(count, math.MaxUint16)),
			width: float32(width),
			fill:  s.Color,
		}
		r.add(&o, bounds.Min.Y-width/2-1.5, bounds.Max.Y+width/2+1.5)
	}
}

func (r *recorder) Node(n *paint.Node) {
	if n.Boxed() {
		r.boxedNode(n)
		return
	}
	o := op{fill: n.Fill, rim: n.Rim, width: float32(n.RimWidth * r.scale)}
	radius := n.Radius * r.scale
	if n.Shape != paint.Circle && radius > 1.5 {
		r.polygon(n.Shape.Corners(), n.Centre, n.Radius, &o)
		return
	}
	centre := r.pixel(n.Centre)
	reach := radius + float64(o.width)/2 + 1
	if r.area.Grown(reach).Contains(centre) {
		o.kind = discOp
		o.x0 = float32(centre.X)
		o.y0 = float32(centre.Y)
		o.size = float32(radius)
		r.add(&o, centre.Y-reach, centre.Y+reach)
	}
}

func (r *recorder) polygon(corners []paint.Point, centre paint.Point, radius float64, o *op) {
	first := len(r.segments)
	bounds := paint.Nowhere
	a := r.pixel(centre.Add(corners[len(corners)-1].Times(radius)))
	for _, corner := range corners {
		b := r.pixel(centre.Add(corner.Times(radius)))
		r.segments = append(r.segments, span(a, b))
		bounds = bounds.Union(paint.Rect{Min: b, Max: b})
		a = b
	}
	bounds = bounds.Grown(float64(o.width)/2 + 0.5)
	if bounds.Overlaps(r.area) {
		o.kind = polygonOp
		o.segment = span(bounds.Min, bounds.Max)
		o.first = int32(first)
		o.count = uint16(len(corners))
		r.add(o, bounds.Min.Y, bounds.Max.Y+1)
	}
}

func (r *recorder) Box(b *paint.Box) { r.box(b, 1) }

// box snaps to whole pixels, so that rims are crisp. The rim lies inside the rectangle.
func (r *recorder) box(b *paint.Box, rimWidth float64) {
	rim := 0.0
	if b.Rim.A > 0 && rimWidth > 0 {
		rim = max(1, math.Round(rimWidth*r.scale))
	}
	area := r.area.Grown(b.Corner*r.scale + rim + 1)
	snap := func(p paint.Point) paint.Point {
		p = r.pixel(p)
		return paint.Point{
			X: math.Round(min(max(p.X, area.Min.X), area.Max.X)),
			Y: math.Round(min(max(p.Y, area.Min.Y), area.Max.Y)),
		}
	}
	box := paint.Rect{Min: snap(b.Min), Max: snap(b.Max)}.Grown(-rim / 2)
	o := op{
		kind:    boxOp,
		segment: span(box.Min, box.Max),
		size:    float32(b.Corner * r.scale),
		width:   float32(rim),
		fill:    b.Fill,
		rim:     b.Rim,
	}
	r.add(&o, box.Min.Y-rim, box.Max.Y+rim)
}

func (r *recorder) boxedNode(n *paint.Node) {
	const largestDisc = 48 // pixels, above which filling by rows is quicker
	bounds := n.Bounds()
	if !r.area.Overlaps(paint.Rect{Min: r.pixel(bounds.Min), Max: r.pixel(bounds.Max)}) {
		return
	}
	radius := max(n.Half.X, n.Half.Y) * r.scale
	area := paint.Area{Closed: true, Fill: n.Fill, Rim: n.Rim, RimWidth: n.RimWidth}
	switch {
	case radius <= 1.5, n.Round() && n.Half.X == n.Half.Y && radius < largestDisc:
		disc := *n
		disc.Shape = paint.Circle
		disc.Radius = math.Sqrt(n.Half.X * n.Half.Y)
		disc.Half = paint.Point{}
		r.Node(&disc)
	case n.Rectangular():
		r.box(&paint.Box{Rect: bounds, Corner: n.Corner, Fill: n.Fill, Rim: n.Rim}, n.RimWidth)
	case n.Round():
		area.Points = ellipse(n.Centre, n.Half, int(min(8*math.Sqrt(radius), 512)))
		r.Area(&area)
	default:
		area.Points = n.Polygon()
		r.Area(&area)
	}
}

func ellipse(centre, half paint.Point, corners int) []paint.Point {
	points := make([]paint.Point, corners)
	sin, cos := math.Sincos(2 * math.Pi / float64(corners))
	way := paint.Point{X: 1}
	for i := range points {
		points[i] = centre.Add(paint.Point{X: way.X * half.X, Y: way.Y * half.Y})
		way = way.Times(cos).Add(way.Right().Times(sin))
	}
	return points
}
