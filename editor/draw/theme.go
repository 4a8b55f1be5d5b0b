package draw

import (
	"image/color"
	"math"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/image/colornames"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
	"github.com/netpad-go/netpad/editor/internal/tint"
	"github.com/netpad-go/netpad/internal/drawn"
)

// Theme holds the colours of everything that the graph's own style does not set.
type Theme struct {
	Background color.NRGBA
	accent     color.NRGBA // the selection
	guide      color.NRGBA // snapping guides and pins
	Text       color.NRGBA
	Faint      color.NRGBA // lesser text

	Edge, vertex, vertexRim color.NRGBA

	// The muted colours take over when part of the graph is highlighted.
	mutedEdge, mutedVertex, mutedRim color.NRGBA

	card, rule color.NRGBA // the legend's paper and border; rule also draws the grid

	// Highlights colour the first highlight of a style, the second, and so on.
	Highlights [4]color.NRGBA
}

// Light is the theme for paper and bright screens.
var Light = Theme{
	Background: rgb(0xffffff), accent: rgb(0x2f6fed), Text: rgb(0x1c2430), Faint: rgb(0x5d6878),
	Edge: rgb(0x7d8999), vertex: rgb(0xe2ecfb), vertexRim: rgb(0x3c69a8),
	mutedEdge: rgb(0xaab4c2), mutedVertex: rgb(0xf3f5f8), mutedRim: rgb(0x8793a3),
	card: rgb(0xfafbfd), rule: rgb(0xd5dbe4), guide: rgb(0xe0457b),
	Highlights: [4]color.NRGBA{rgb(0xdc4a0b), rgb(0x0072b2), rgb(0x009e73), rgb(0x991166)},
}

// Dark is the theme for dark screens.
var Dark = Theme{
	Background: rgb(0x161a21), accent: rgb(0x6aa1ff), Text: rgb(0xe9edf3), Faint: rgb(0xa0abba),
	Edge: rgb(0x748195), vertex: rgb(0x243854), vertexRim: rgb(0x7faeee),
	mutedEdge: rgb(0x566174), mutedVertex: rgb(0x242a35), mutedRim: rgb(0x738094),
	card: rgb(0x1f242e), rule: rgb(0x384150), guide: rgb(0xff7aa8),
	Highlights: [4]color.NRGBA{rgb(0xff8a3d), rgb(0x56b4e9), rgb(0x3fd1a0), rgb(0xe58fc0)},
}

// Palette colours categories. The first six are Okabe and Ito's. Each later one is the colour of
// middling lightness farthest in OKLab from those before it, in the worst of normal vision,
// protanopia, deuteranopia and tritanopia.
var Palette = []color.NRGBA{
	rgb(0x0072b2), rgb(0xe69f00), rgb(0x009e73), rgb(0xcc79a7), rgb(0x56b4e9), rgb(0xd55e00),
	rgb(0x991166), rgb(0x665511), rgb(0x99ddaa), rgb(0x8877ee), rgb(0x995555), rgb(0x5544aa),
	rgb(0xcccc22), rgb(0x99aa77), rgb(0xbb4488), rgb(0x11ddee),
}

// Shapes lists the values of the shape column that a style gives to categories.
var Shapes = slices.Clone(drawn.Shape.Choices[:paint.Symbols])

// Dashes lists the values of the dash column.
var Dashes = slices.Clone(drawn.Dash.Choices)

// ParseColor reads #rgb, #rrggbb, #rrggbbaa or one of SVG's colour names.
func ParseColor(s string) (color.NRGBA, bool) {
	digits, isHex := strings.CutPrefix(strings.TrimSpace(s), "#")
	if !isHex {
		named, known := colornames.Map[strings.ToLower(digits)]
		return color.NRGBA(named), known
	}
	n, err := strconv.ParseUint(digits, 16, 32)
	switch v := uint32(n); {
	case err != nil:
	case len(digits) == 3:
		return rgb((v&0xf00<<8 | v&0xf0<<4 | v&0xf) * 0x11), true
	case len(digits) == 6:
		return rgb(v), true
	case len(digits) == 8:
		c := rgb(v >> 8)
		c.A = uint8(v)
		return c, true
	}
	return color.NRGBA{}, false
}

func rgb(v uint32) color.NRGBA { return color.NRGBA{uint8(v >> 16), uint8(v >> 8), uint8(v), 255} }

func faded(c color.NRGBA, opacity float64) color.NRGBA {
	c.A = uint8(float64(c.A)*opacity + 0.5)
	return c
}

// lightness is a cheap estimate from 0 to 1, enough to choose between black and white.
func lightness(c color.NRGBA) float64 {
	r, g, b := float64(c.R), float64(c.G), float64(c.B)
	return math.Sqrt(0.2126*r*r+0.7152*g*g+0.0722*b*b) / 255
}

func (t *Theme) dark() bool { return lightness(t.Background) < 0.5 }

// over returns a colour laid on an opaque one.
func over(c, ground color.NRGBA) color.NRGBA { return tint.Mix(ground, c, float64(c.A)/255) }

// inkOn returns the colour for text on a fill.
func (t *Theme) inkOn(fill color.NRGBA) color.NRGBA {
	if lightness(over(fill, t.Background)) > 0.56 {
		return Light.Text
	}
	return rgb(0xffffff)
}

// readable returns a text's colour or, if that is lost on its ground, a lighter or darker one of the same hue.
// Unless strict, it steps in only where the text would be all but invisible.
func (t *Theme) readable(ink, ground color.NRGBA, strict bool) color.NRGBA {
	contrast := math.Abs(lightness(ink) - lightness(ground))
	if contrast >= 0.35 || !strict && contrast >= 0.1 {
		return ink
	}
	plain := t.inkOn(ground)
	if max(ink.R, ink.G, ink.B)-min(ink.R, ink.G, ink.B) < 32 { // black, white or a grey
		return tint.Mix(plain, ground, 0.08)
	}
	return tint.Mix(ink, plain, 0.55)
}

// groupFill returns the fill for a group's colour, which may be unset. On a dark background it is only a tinge.
func (t *Theme) groupFill(own string) color.NRGBA {
	c, ok := ParseColor(own)
	if !ok {
		return faded(t.Edge, 0.09)
	}
	if t.dark() {
		c.A = min(c.A, uint8(64-40*lightness(c)))
	}
	return c
}

func (t *Theme) groupRim(fill color.NRGBA) color.NRGBA {
	fill.A = 170
	return tint.Mix(fill, t.Edge, 0.6)
}

// legible lifts a colour that would vanish on a dark background, such as the black of imported edges.
func (t *Theme) legible(c color.NRGBA) color.NRGBA {
	if !t.dark() {
		return c
	}
	return tint.Mix(c, t.Text, max(0, 0.42-lightness(c)))
}

// Category returns the colour of the i-th category, counting from 0. The palette repeats.
func (t *Theme) Category(i int) color.NRGBA {
	return t.legible(Palette[(i%len(Palette)+len(Palette))%len(Palette)])
}

// viridis is van der Walt and Smith's colour map, less the ends that vanish on white or black.
var viridis = []color.NRGBA{
	rgb(0x46247a), rgb(0x3b528b), rgb(0x2c728e), rgb(0x21918c), rgb(0x28ae80), rgb(0x5ec962), rgb(0xc2df23),
}

// Ramp returns the colour a fraction of the way along the gradient. Greater values stand out more
// from the background.
func (t *Theme) Ramp(fraction float64) color.NRGBA {
	if !t.dark() {
		fraction = 1 - fraction
	}
	at := min(max(fraction, 0), 1) * float64(len(viridis)-1)
	i := min(max(int(at), 0), len(viridis)-2)
	return t.legible(tint.Mix(viridis[i], viridis[i+1], at-float64(i)))
}
