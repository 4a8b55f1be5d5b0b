package typeface

import (
	"image"
	"math"
	"sync"

	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/vector"
)

// Phases is the number of positions within a pixel at which a glyph can start.
const Phases = 4

// cacheLimit bounds the bytes of cached masks; zooming asks for ever new sizes.
const cacheLimit = 8 << 20

// Glyph is the coverage of a character and of its halo, placed relative to the pen on the baseline.
type Glyph struct {
	Ink, Halo *image.Alpha
	Missing   bool // the ink is a box
}

type glyphKey struct {
	font  Font
	r     rune
	phase int
	halo  float64
}

var cache struct {
	sync.Mutex
	glyphs map[glyphKey]Glyph
	bytes  int
}

// Glyph rasterises a character, phase/Phases of a pixel to the right. Size and halo are in pixels.
func (f Font) Glyph(r rune, phase int, halo float64) Glyph {
	key := glyphKey{f, r, phase, halo}
	cache.Lock()
	defer cache.Unlock()
	g, known := cache.glyphs[key]
	if known {
		return g
	}
	g.Missing = f.Missing(r)
	g.Ink = f.rasterise(r, float32(phase)/Phases)
	if halo > 0 {
		g.Halo = dilate(g.Ink, halo)
	}
	if cache.glyphs == nil || cache.bytes > cacheLimit {
		cache.glyphs = map[glyphKey]Glyph{}
		cache.bytes = 0
	}
	cache.glyphs[key] = g
	cache.bytes += 3*len(g.Ink.Pix) + 200
	return g
}

func (f Font) rasterise(r rune, shift float32) *image.Alpha {
	outline := f.Outline(r)
	if len(outline) == 0 {
		return &image.Alpha{}
	}
	b := outline.Bounds()
	mask := image.NewAlpha(image.Rect(b.Min.X.Floor(), b.Min.Y.Floor(), b.Max.X.Ceil()+1, b.Max.Y.Ceil()))
	z := vector.NewRasterizer(mask.Rect.Dx(), mask.Rect.Dy())
	for _, s := range outline {
		var x, y [3]float32
		for i, p := range s.Args {
			x[i] = float32(p.X)/64 + shift - float32(mask.Rect.Min.X)
			y[i] = float32(p.Y)/64 - float32(mask.Rect.Min.Y)
		}
		switch s.Op {
		case sfnt.SegmentOpMoveTo:
			z.MoveTo(x[0], y[0])
		case sfnt.SegmentOpLineTo:
			z.LineTo(x[0], y[0])
		case sfnt.SegmentOpQuadTo:
			z.QuadTo(x[0], y[0], x[1], y[1])
		case sfnt.SegmentOpCubeTo:
			z.CubeTo(x[0], y[0], x[1], y[1], x[2], y[2])
		}
	}
	z.Draw(mask, mask.Rect, image.Opaque, image.Point{})
	// Small unhinted stems straddle two pixels and look washed out unless partial coverage is boosted.
	for i, a := range mask.Pix {
		mask.Pix[i] = uint8(255 * math.Pow(float64(a)/255, 0.8))
	}
	return mask
}

// dilate spreads a mask by radius pixels in every direction.
func dilate(ink *image.Alpha, radius float64) *image.Alpha {
	reach := int(math.Ceil(radius))
	out := image.NewAlpha(ink.Rect.Inset(-reach))
	for dy := -reach; dy <= reach; dy++ {
		for dx := -reach; dx <= reach; dx++ {
			distance := math.Hypot(float64(dx), float64(dy))
			weight := int(256 * min(1, radius+0.6-distance))
			// In a large halo the outer ring and a sparse interior cover everything.
			if weight <= 0 || (distance < radius-1.5 && (dx%3 != 0 || dy%3 != 0)) {
				continue
			}
			for y := range ink.Rect.Dy() {
				row := out.Pix[(y+dy+reach)*out.Stride+dx+reach:]
				for x, a := range ink.Pix[y*ink.Stride:][:ink.Rect.Dx()] {
					row[x] = max(row[x], uint8(min(255, 2*int(a))*weight>>8))
				}
			}
		}
	}
	return out
}
