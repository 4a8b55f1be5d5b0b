package raster

import (
	"encoding/binary"
	"image"
	"image/color"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
)

// placedImage is a bitmap with the rectangle, in pixels, over which it is stretched.
type placedImage struct {
	*image.RGBA
	over paint.Rect
}

func (r *recorder) Image(i *paint.Image) {
	over := paint.Rect{Min: r.pixel(i.Min), Max: r.pixel(i.Max)}
	if !over.Overlaps(r.area) || over.Width() < 0.5 || over.Height() < 0.5 {
		return
	}
	seen := segment{
		float32(max(over.Min.X, 0)), float32(max(over.Min.Y, 0)),
		float32(min(over.Max.X, r.area.Max.X)), float32(min(over.Max.Y, r.area.Max.Y)),
	}
	sharpEnough := max(over.Width(), over.Height()*float64(i.Bitmap.Width)/float64(i.Bitmap.Height))
	r.add(&op{kind: imageOp, segment: seen, first: int32(len(r.images))}, float64(seen.y0), float64(seen.y1))
	r.images = append(r.images, placedImage{i.Bitmap.Reduced(0.9 * sharpEnough), over})
}

// A texel holds four channels in lanes of 16 bits: red, blue, green and alpha.
const texelLanes = 0x00ff00ff00ff00ff

func texel(row []byte, x int) uint64 {
	packed := uint64(binary.LittleEndian.Uint32(row[4*x:]))
	return (packed | packed<<24) & texelLanes
}

// mixTexels goes so many 256ths of the way from a to b.
func mixTexels(a, b, part uint64) uint64 { return (a*(256-part) + b*part) >> 8 & texelLanes }

// neighbours returns the two of count texels that lie round a position, and the 256ths from one to the other.
func neighbours(position float64, count int) (before, after int, part uint64) {
	fixed := max(int(256*position)-128, 0)
	return min(fixed>>8, count-1), min(fixed>>8+1, count-1), uint64(fixed & 255)
}

// image interpolates bilinearly.
func (b *band) image(i *placedImage, o *op) {
	width, height := i.Rect.Dx(), i.Rect.Dy()
	across, down := float64(width)/i.over.Width(), float64(height)/i.over.Height()
	left, top, right, bottom := b.within(o.x0, o.y0, o.x1, o.y1)
	for y := top; y < bottom; y++ {
		above, below, lower := neighbours((float64(y)+0.5-i.over.Min.Y)*down, height)
		upperRow, lowerRow := i.Pix[above*i.Stride:], i.Pix[below*i.Stride:]
		for x := left; x < right; x++ {
			before, after, part := neighbours((float64(x)+0.5-i.over.Min.X)*across, width)
			mixed := mixTexels(
				mixTexels(texel(upperRow, before), texel(upperRow, after), part),
				mixTexels(texel(lowerRow, before), texel(lowerRow, after), part),
				lower,
			)
			ink := toPixel(color.NRGBA{R: uint8(mixed), G: uint8(mixed >> 32), B: uint8(mixed >> 16)})
			at := b.offset(x, y)
			if alpha := mixed >> 48; alpha < 255 { // the channels are already multiplied by it
				ink += blend(b.pixels[at], 0, (alpha*opaque+254)/255)
			}
			b.pixels[at] = ink
		}
	}
}
