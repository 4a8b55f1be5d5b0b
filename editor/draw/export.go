package draw

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"image"
	"image/png"
	"io"
	"iter"
	"math"
	"strings"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
	"github.com/netpad-go/netpad/editor/draw/internal/raster"
	"github.com/netpad-go/netpad/editor/draw/internal/typeface"
	"github.com/netpad-go/netpad/editor/draw/internal/vector"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
)

// Figure holds the choices for an exported picture. The zero value gives the defaults.
type Figure struct {
	Theme *Theme // nil is Light

	// Scale multiplies the picture's size. The default is 2 for PNG, and 1 for the other formats.
	Scale float64

	HideLegend bool
}

// pictureFormat writes one page. It returns warnings about what the format cannot show.
type pictureFormat struct {
	name, title, extensions string
	scale                   float64
	write                   func(io.Writer, paint.Page) ([]string, error)
}

var pictureFormats = []pictureFormat{
	{"png", "PNG picture", ".png", 2, writePNG},
	{"svg", "SVG picture", ".svg", 1, vector.SVG},
	{"pdf", "PDF picture", ".pdf", 1, func(w io.Writer, page paint.Page) ([]string, error) {
		return vector.PDF(w, func(yield func(paint.Page) bool) { yield(page) })
	}},
	{"tikz", "TikZ picture for LaTeX", ".tex .tikz", 1, vector.TikZ},
}

// Formats lists the picture formats.
func Formats() (formats []netpadfmt.Format) {
	for _, f := range pictureFormats {
		formats = append(formats, netpadfmt.Format{Name: f.name, Title: f.title, Extensions: strings.Fields(f.extensions), Writable: true})
	}
	return formats
}

// Export writes a picture of the whole graph, with its legend, in the named format.
func Export(w io.Writer, f *netpadfmt.File, format string, options Figure) (warnings []string, err error) {
	if !(options.Scale >= 0 && options.Scale <= 1000) {
		return nil, fmt.Errorf("a picture cannot have the scale %g; give a number above 0, up to 1000", options.Scale)
	}
	var names []string
	for _, p := range pictureFormats {
		names = append(names, p.name)
		if p.name != format {
			continue
		}
		scale := cmp.Or(options.Scale, p.scale)
		page, crowdedOut := NewScene(f, *cmp.Or(options.Theme, &Light)).page(!options.HideLegend, max(scale, 1))
		page.Title, page.Scale = oneLine(f.Title, 400), scale
		warnings, err = p.write(w, page)
		if crowdedOut > 0 {
			warnings = append(warnings, "the picture has no room for "+words.Count(crowdedOut, "label"))
		}
		return warnings, err
	}
	return nil, fmt.Errorf("there is no picture format %q; use %s", format, words.List(names, "or"))
}

const pageMargin = 18

// page lays out the whole scene, and counts the labels that it leaves out.
func (s *Scene) page(withLegend bool, scale float64) (page paint.Page, crowdedOut int) {
	const (
		surround  = 400  // room for labels beyond the graph's bounds
		insistent = 300  // up to this many vertices, a picture shows every label
		growing   = 1000 // and up to this many, it grows to show more of them
	)
	bounds := s.Bounds()
	longest := max(bounds.Width(), bounds.Height())
	// The graph has its natural size if that is handy, and is enlarged while that makes room for labels.
	side := min(max(160*math.Pow(float64(len(s.x)), 0.25), 900), 1600)
	zoom := min(side/longest, 1/s.Unit())
	var f *frame
	var extent paint.Extent
	measure := func() {
		extent.Rect = paint.Nowhere
		f.paint(&extent)
	}
	for try := 0; ; try++ {
		view := View{bounds.Min.Sub(pt(surround, surround).Times(1 / zoom)), zoom, bounds.Width()*zoom + 2*surround, bounds.Height()*zoom + 2*surround}
		f = s.newFrame(context.Background(), view, Overlay{HideLegend: true}, scale, 0)
		f.figure = true
		measure()
		if f.crowdedOut == 0 || len(s.x) > growing {
			break
		}
		zoom *= 1.25
		if try == 6 || zoom*longest > min(max(180*math.Sqrt(float64(len(s.x))), 1500), 3000) {
			f.insist = len(s.x) <= insistent
			measure()
			break
		}
	}

	area := extent.Rect
	if len(s.x) == 0 {
		area = Rect{Max: pt(120, 80)}
	}
	var card Rect
	if size := s.legend.size(); withLegend && size.X > 0 {
		card = f.legendBeside(area, size)
		area = area.Union(card)
	}
	area = area.Grown(pageMargin)
	area = Rect{Min: pt(math.Floor(area.Min.X), math.Floor(area.Min.Y)), Max: pt(math.Ceil(area.Max.X), math.Ceil(area.Max.Y))}
	return paint.Page{Area: area, Elements: len(s.x) + len(s.source), Background: s.theme.Background, Picture: func(c paint.Canvas) {
		f.paint(c)
		if card.Width() > 0 {
			s.paintLegend(c, card)
		}
	}}, f.crowdedOut
}

// legendBeside places a legend in a free corner of a figure's area, or else beside it, unless under it
// saves much paper.
func (f *frame) legendBeside(area Rect, size Point) Rect {
	card := func(x, y float64) Rect { return Rect{Min: pt(x, y), Max: pt(x, y).Add(size)} }
	last := area.Max.Sub(size)
	for _, corner := range []Rect{card(area.Min.X, last.Y), card(last.X, last.Y), card(area.Min.X, area.Min.Y), card(last.X, area.Min.Y)} {
		probe := paint.Probe{Rect: corner.Grown(pageMargin)}
		f.paint(&probe)
		if !probe.Touched {
			return corner
		}
	}
	if (area.Width()+size.X)*max(area.Height(), size.Y) < 1.2*max(area.Width(), size.X)*(area.Height()+size.Y) {
		return card(area.Min.X-pageMargin-size.X, last.Y)
	}
	return card(area.Min.X, area.Max.Y+pageMargin)
}

// pixelLimit keeps a PNG within 1 GB of memory.
const pixelLimit = 1 << 28

func writePNG(w io.Writer, page paint.Page) ([]string, error) {
	width, height := math.Ceil(page.Area.Width()*page.Scale), math.Ceil(page.Area.Height()*page.Scale)
	if width*height > pixelLimit {
		return nil, fmt.Errorf("at scale %g the picture would be %s by %s pixels, which is too large; use a scale of at most %.3g, or SVG or PDF",
			page.Scale, words.Number(int(width)), words.Number(int(height)), 0.99*page.Scale*math.Sqrt(pixelLimit/(width*height)))
	}
	picture := image.NewRGBA(image.Rect(0, 0, int(width), int(height)))
	missing := raster.Paint(context.Background(), picture, page.Area.Min, page.Scale, page.Background, page.Picture)
	return typeface.Warning(missing), png.Encode(w, picture)
}

// Slide is one page of a slide show.
type Slide struct {
	Scene   *Scene
	View    View
	Overlay Overlay
}

// ExportSlides writes a PDF with a page for each slide, which looks as Render would paint it.
func ExportSlides(w io.Writer, title string, slides iter.Seq[Slide]) (warnings []string, err error) {
	pages := 0
	warnings, err = vector.PDF(w, func(yield func(paint.Page) bool) {
		for slide := range slides {
			pages++
			f := slide.Scene.newFrame(context.Background(), slide.View, slide.Overlay, 1, 0)
			if !yield(paint.Page{Title: oneLine(title, 400), Area: slide.View.screen(), Scale: 1, Background: f.theme.Background, Picture: f.paint}) {
				return
			}
		}
	})
	if pages == 0 {
		return nil, errors.New("there are no slides to write")
	}
	return warnings, err
}
