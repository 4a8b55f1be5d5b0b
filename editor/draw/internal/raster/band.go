package raster

import (
	"encoding/binary"
	"image"
	"image/color"
	"math"
)

// A pixel holds red, green and blue at 12 bits each in lanes of 21 bits. One multiplication then
// blends all three, finely enough for hundreds of faint lines to add up.
type pixel = uint64

const (
	opaque = 512 // the alpha of full cover
	lanes  = 1 | 1<<21 | 1<<42
)

func toPixel(c color.NRGBA) pixel { return pixel(c.R)<<4 | pixel(c.G)<<25 | pixel(c.B)<<46 }

func alphaOf(c color.NRGBA) float32 { return float32(c.A) * (opaque / 255.0) }

func blend(under, over pixel, alpha uint64) pixel {
	return (under<<9 + (over-under)*alpha + lanes*opaque/2) >> 9 & (lanes * 0xfff)
}

// cover is the share of a pixel inside an outline that lies depth beyond the pixel's centre.
func cover(depth float32) float32 {
	if depth >= 0.5 {
		return 1
	}
	if depth > -0.5 {
		return depth + 0.5
	}
	return 0
}

func sqrt(x float32) float32 { return float32(math.Sqrt(float64(x))) }
func abs(x float32) float32  { return math.Float32frombits(math.Float32bits(x) &^ (1 << 31)) }

// floor is exact for the coordinates that survive clipping, and cheaper than math.Floor.
func floor(x float32) int { return int(float64(x)+(1<<20)) - 1<<20 }

// band is the rows from top up to bottom of the image. A margin of one pixel all round takes the
// spill of hairlines and dots, which spares their loops a test.
type band struct {
	width, top, bottom int
	stride             int
	pixels             []pixel

	// A path gathers its coverage here first, so that its joints are not blended twice.
	coverage []uint16
	covered  []int32

	// An area notes here how its coverage changes from each pixel to the next.
	steps []float32

	// A long run of faint hairlines in one colour only adds up its density, which is blended once.
	haze    []uint32
	hazeInk pixel
	hazeRun int
	hazy    bool
}

func (b *band) reset(width, top, bottom int, background color.NRGBA) {
	b.width = width
	b.top = top
	b.bottom = bottom
	b.stride = width + 2
	if size := b.stride * (bandHeight + 2); len(b.pixels) != size {
		b.pixels = make([]pixel, size)
		b.coverage = make([]uint16, size)
		b.haze = make([]uint32, size)
		b.steps = make([]float32, size)
	}
	b.settleHaze() // a cancelled frame may have left some
	b.pixels[0] = toPixel(background)
	for done := 1; done < len(b.pixels); done *= 2 {
		copy(b.pixels[done:], b.pixels[:done])
	}
}

func (b *band) offset(x, y int) int { return (y-b.top+1)*b.stride + x + 1 }

// hazeAlpha is the cover that a density gives, 1 − e^−density, with both in units of 1/opaque.
var hazeAlpha = func() (table [8 * opaque]uint16) {
	for density := range table {
		table[density] = uint16(opaque*(1-math.Exp(-float64(density)/opaque)) + 0.5)
	}
	return table
}()

// hazeWorthwhile is the run of lines after which a haze starts, since settling it visits the whole band.
const hazeWorthwhile = 200

// followHaze starts or ends the haze, as suits the next figure.
func (b *band) followHaze(o *op) {
	if ink := toPixel(o.fill); o.kind > pathOp || o.width > Hairline || ink != b.hazeInk {
		b.settleHaze()
		b.hazeInk = ink
		return
	}
	faint := o.fill.A < 150
	if faint {
		b.hazeRun++
	}
	b.hazy = faint && b.hazeRun > hazeWorthwhile
}

func (b *band) settleHaze() {
	if b.hazeRun > hazeWorthwhile {
		for i, density := range b.haze {
			b.pixels[i] = blend(b.pixels[i], b.hazeInk, uint64(hazeAlpha[min(density, uint32(len(hazeAlpha)-1))]))
		}
		clear(b.haze)
	}
	b.hazy, b.hazeRun = false, 0
}

func (b *band) copyTo(dst *image.RGBA) {
	b.settleHaze()
	for y := b.top; y < b.bottom; y++ {
		out := dst.Pix[y*dst.Stride:][:4*b.width]
		for x, p := range b.pixels[b.offset(0, y):][:b.width] {
			p += lanes * 8
			binary.LittleEndian.PutUint32(out[4*x:], uint32(p>>4&0xff|p>>17&0xff00|p>>30&0xff0000|0xff000000))
		}
	}
}

// within returns the band's pixels whose centres are inside the box.
func (b *band) within(x0, y0, x1, y1 float32) (left, top, right, bottom int) {
	return max(0, floor(x0+0.5)), max(b.top, floor(y0+0.5)), min(b.width, floor(x1+0.5)), min(b.bottom, floor(y1+0.5))
}

func (b *band) paint(l *list, o *op) {
	b.followHaze(o)
	switch o.kind {
	case lineOp:
		b.line(o.segment, o)
	case pathOp:
		b.path(l.segments[o.first:][:o.count], o)
	case discOp:
		b.disc(o)
	case polygonOp:
		b.polygon(l.segments[o.first:][:o.count], o)
	case boxOp:
		b.box(o)
	case maskOp:
		b.mask(l.masks[o.first], o)
	case areaOp:
		b.area(l.areas[o.first], o)
	case imageOp:
		b.image(&l.images[o.first], o)
	}
}
