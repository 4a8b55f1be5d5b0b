package typeface

import (
	"image"
	"math"
	"sync"

	"golang.org/x/image/vector"
)

// Phases is the number of positions within a pixel at which a glyph can start.
const Phases = 4

// cacheLimit bounds the bytes of cached masks; zooming asks for ever new sizes.
const cacheLimit = 8 << 20

// largestMask bounds the pixels of one mask. A letter as tall as a large screen is within it.
const largestMask = 1 << 25

// Masks is the coverage of a shape and of its halo, placed relative to the pen on the baseline.
type Masks struct{ Ink, Halo *image.Alpha }

type maskKey struct {
	shape      *Shape
	size, halo float64
	phase      int
}

var cache struct {
	sync.Mutex
	masks map[maskKey]Masks
	bytes int
}

// Masks rasterises the shape, phase/Phases of a pixel to the right. Size and halo are in pixels.
func (s *Shape) Masks(size float64, phase int, halo float64) Masks {
	key := maskKey{s, size, halo, phase}
	cache.Lock()
	defer cache.Unlock()
	m, known := cache.masks[key]
	if known {
		return m
	}
	m.Ink = s.rasterise(size, float64(phase)/Phases)
	if halo > 0 {
		m.Halo = dilate(m.Ink, halo)
	}
	if cache.masks == nil || cache.bytes > cacheLimit {
		cache.masks = map[maskKey]Masks{}
		cache.bytes = 0
	}
	cache.masks[key] = m
	cache.bytes += 3*len(m.Ink.Pix) + 200
	return m
}

func (s *Shape) rasterise(size, shift float64) *image.Alpha {
	left, top := math.Floor(s.min.X*size), math.Floor(s.min.Y*size)
	right, bottom := math.Ceil(s.max.X*size)+1, math.Ceil(s.max.Y*size)
	if len(s.Outline) == 0 || (right-left)*(bottom-top) > largestMask {
		return &image.Alpha{}
	}
	mask := image.NewAlpha(image.Rect(int(left), int(top), int(right), int(bottom)))
	z := vector.NewRasterizer(mask.Rect.Dx(), mask.Rect.Dy())
	pixel := func(p Point) (x, y float32) { return float32(p.X*size + shift - left), float32(p.Y*size - top) }
	for _, segment := range s.Outline {
		x, y := pixel(segment.To)
		switch segment.Verb {
		case Move:
			z.ClosePath()
			z.MoveTo(x, y)
		case Straight:
			z.LineTo(x, y)
		case Cubic:
			x1, y1 := pixel(segment.C1)
			x2, y2 := pixel(segment.C2)
			z.CubeTo(x1, y1, x2, y2, x, y)
		}
	}
	z.ClosePath()
	z.Draw(mask, mask.Rect, image.Opaque, image.Point{})
	// Small unhinted stems straddle two pixels and look washed out unless partial coverage is boosted.
	gamma := 0.8
	if s.thin {
		gamma = 0.58
	}
	for i, a := range mask.Pix {
		mask.Pix[i] = uint8(255 * math.Pow(float64(a)/255, gamma))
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
