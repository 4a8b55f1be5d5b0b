package raster

import (
	"image"
	"math"
)

// finish is the fill and rim of a shape, ready to blend.
type finish struct {
	fill, rim                    pixel
	fillAlpha, rimAlpha, halfRim float32
}

func (o *op) finish() finish {
	return finish{toPixel(o.fill), toPixel(o.rim), alphaOf(o.fill), alphaOf(o.rim), o.width / 2}
}

// shade colours a pixel whose centre lies depth inside the outline.
func (f *finish) shade(p *pixel, depth float32) {
	*p = blend(*p, f.fill, uint64(f.fillAlpha*cover(depth)+0.5))
	if f.halfRim > 0 && depth < f.halfRim+0.5 {
		*p = blend(*p, f.rim, uint64(f.rimAlpha*(cover(depth+f.halfRim)-cover(depth-f.halfRim))+0.5))
	}
}

func (b *band) disc(o *op) {
	if o.size <= 0.75 {
		b.dot(o)
		return
	}
	f := o.finish()
	reach := o.size + f.halfRim + 0.5
	left, top, right, bottom := b.within(o.x0-reach, o.y0-reach, o.x0+reach, o.y0+reach)
	for y := top; y < bottom; y++ {
		dy := float32(y) + 0.5 - o.y0
		row := b.offset(0, y)
		for x := left; x < right; x++ {
			dx := float32(x) + 0.5 - o.x0
			if square := dx*dx + dy*dy; square < reach*reach {
				f.shade(&b.pixels[row+x], o.size-sqrt(square))
			}
		}
	}
}

// dot shares the ink of a tiny disc among the four nearest pixels.
func (b *band) dot(o *op) {
	x, y := floor(o.x0-0.5), floor(o.y0-0.5)
	if x < -1 || x >= b.width || y < b.top-1 || y >= b.bottom {
		return
	}
	ink := toPixel(o.fill)
	amount := alphaOf(o.fill) * math.Pi * o.size * o.size
	right := o.x0 - 0.5 - float32(x)
	lower := o.y0 - 0.5 - float32(y)
	i := b.offset(x, y)
	put := func(i int, share float32) {
		b.pixels[i] = blend(b.pixels[i], ink, uint64(min(opaque, max(0, int(amount*share)))))
	}
	put(i, (1-right)*(1-lower))
	put(i+1, right*(1-lower))
	put(i+b.stride, (1-right)*lower)
	put(i+b.stride+1, right*lower)
}

func (b *band) polygon(sides []segment, o *op) {
	f := o.finish()
	left, top, right, bottom := b.within(o.x0, o.y0, o.x1, o.y1)
	for y := top; y < bottom; y++ {
		for x := left; x < right; x++ {
			f.shade(&b.pixels[b.offset(x, y)], depthIn(sides, float32(x)+0.5, float32(y)+0.5))
		}
	}
}

// depthIn returns the distance from a point to a polygon's outline, negative outside.
func depthIn(sides []segment, x, y float32) float32 {
	nearest := float32(math.MaxFloat32)
	sign := float32(-1)
	for _, s := range sides {
		dx := s.x1 - s.x0
		dy := s.y1 - s.y0
		px := x - s.x0
		py := y - s.y0
		if (s.y0 > y) != (s.y1 > y) && (px*dy < py*dx) == (dy > 0) {
			sign = -sign
		}
		if along, square := px*dx+py*dy, dx*dx+dy*dy; along >= square {
			px, py = px-dx, py-dy
		} else if along > 0 {
			px, py = px-dx*along/square, py-dy*along/square
		}
		if square := px*px + py*py; square < nearest {
			nearest = square
		}
	}
	return sign * sqrt(nearest)
}

func (b *band) box(o *op) {
	f := o.finish()
	reach := f.halfRim + 0.5
	left, top, right, bottom := b.within(o.x0-reach, o.y0-reach, o.x1+reach, o.y1+reach)
	halfWidth, halfHeight := (o.x1-o.x0)/2, (o.y1-o.y0)/2
	corner := min(o.size, halfWidth, halfHeight)
	// Between these columns, a row that is clear of the rim needs nothing but the fill.
	inLeft, _, inRight, _ := b.within(o.x0+corner+reach, o.y0, o.x1-corner-reach, o.y1)
	for y := top; y < bottom; y++ {
		dy := abs(float32(y)+0.5-o.y0-halfHeight) - halfHeight + corner
		for x := left; x < right; x++ {
			if x == inLeft && inLeft < inRight && corner-dy > reach {
				b.fillRow(y, inLeft, inRight, f.fill, uint64(f.fillAlpha+0.5))
				x = inRight - 1
				continue
			}
			beyond := abs(float32(x)+0.5-o.x0-halfWidth) - halfWidth + corner
			if beyond > 0 && dy > 0 {
				beyond = sqrt(beyond*beyond + dy*dy)
			} else if dy > beyond {
				beyond = dy
			}
			f.shade(&b.pixels[b.offset(x, y)], corner-beyond)
		}
	}
}

func (b *band) fillRow(y, left, right int, ink pixel, alpha uint64) {
	row := b.pixels[b.offset(left, y):][:right-left]
	for x, under := range row {
		row[x] = blend(under, ink, alpha)
	}
}

func (b *band) mask(mask *image.Alpha, o *op) {
	pen := image.Pt(int(o.x0), int(o.y0))
	area := mask.Rect.Add(pen).Intersect(image.Rect(0, b.top, b.width, b.bottom))
	ink := toPixel(o.fill)
	alpha := uint64(alphaOf(o.fill) + 0.5)
	for y := area.Min.Y; y < area.Max.Y; y++ {
		row := b.pixels[b.offset(area.Min.X, y):][:area.Dx()]
		for x, a := range mask.Pix[mask.PixOffset(area.Min.X-pen.X, y-pen.Y):][:len(row)] {
			row[x] = blend(row[x], ink, uint64(a)*alpha/255)
		}
	}
}
