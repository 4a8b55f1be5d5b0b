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
	"path/filepath"
	"slices"
	"strings"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
	"github.com/netpad-go/netpad/editor/draw/internal/raster"
	"github.com/netpad-go/netpad/editor/draw/internal/vector"
	"github.com/netpad-go/netpad/editor/internal/typeface"
	"github.com/netpad-go/netpad/internal/atomicfile"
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
	name, title string
	extensions  []string
	scale       float64 // the default
	write       func(io.Writer, paint.Page) ([]string, error)
}

var pictureFormats = []pictureFormat{
	{"png", "PNG picture", []string{".png"}, 2, writePNG},
	{"svg", "SVG picture", []string{".svg"}, 1, vector.SVG},
	{"pdf", "PDF picture", []string{".pdf"}, 1, writePDF},
	{"tikz", "TikZ picture for LaTeX", []string{".tex", ".tikz"}, 1, vector.TikZ},
}

// titleRunes is the most characters of a title that a picture carries.
const titleRunes = 400

// Formats lists the picture formats.
func Formats() (formats []netpadfmt.Format) {
	for _, f := range pictureFormats {
		formats = append(formats, netpadfmt.Format{
			Name:       f.name,
			Title:      f.title,
			Extensions: slices.Clone(f.extensions),
			Writable:   true,
		})
	}
	return formats
}

// Export writes a picture of the whole graph, with its legend, in the named format: png, svg, pdf or tikz.
// The warnings tell of labels and characters that it could not show.
func Export(w io.Writer, f *netpadfmt.File, format string, options Figure) (warnings []string, err error) {
	if f == nil || f.Graph == nil {
		return nil, errors.New("there is no graph to draw")
	}
	if !(options.Scale >= 0 && options.Scale <= 1000) {
		return nil, fmt.Errorf("a picture cannot have the scale %g; give a number above 0, up to 1000", options.Scale)
	}
	chosen, err := formatNamed(format)
	if err != nil {
		return nil, err
	}
	scale := cmp.Or(options.Scale, chosen.scale)
	scene := NewScene(f.WithProposed(), *cmp.Or(options.Theme, &Light))
	page, crowdedOut := scene.page(!options.HideLegend, max(scale, 1))
	page.Title = oneLine(f.Title, titleRunes)
	page.Scale = scale
	warnings, err = chosen.write(w, page)
	warnings = append(warnings, scene.backdrop.warnings()...)
	if crowdedOut > 0 {
		warnings = append(warnings, "the picture has no room for "+words.Count(crowdedOut, "label"))
	}
	return warnings, err
}

// ExportFile is [Export] to the file at path. An empty format means the one that the extension names.
// The file is replaced only once the picture is complete.
func ExportFile(path string, f *netpadfmt.File, format string, options Figure) (warnings []string, err error) {
	if format == "" {
		format, err = formatOf(path)
		if err != nil {
			return nil, err
		}
	}
	err = atomicfile.Write(path, func(w io.Writer) (err error) {
		warnings, err = Export(w, f, format, options)
		return err
	})
	return warnings, err
}

func formatNamed(name string) (pictureFormat, error) {
	var names []string
	for _, p := range pictureFormats {
		if p.name == name {
			return p, nil
		}
		names = append(names, p.name)
	}
	return pictureFormat{}, fmt.Errorf("there is no picture format %q; use %s", name, words.List(names, "or"))
}

// formatOf returns the name of the format that a path's extension stands for.
func formatOf(path string) (string, error) {
	extension := strings.ToLower(filepath.Ext(path))
	var known []string
	for _, p := range pictureFormats {
		if slices.Contains(p.extensions, extension) {
			return p.name, nil
		}
		known = append(known, p.extensions...)
	}
	return "", fmt.Errorf("the name %s suggests no picture format; end it in %s", path, words.List(known, "or"))
}

func writePDF(w io.Writer, page paint.Page) ([]string, error) {
	return vector.PDF(w, slices.Values([]paint.Page{page}))
}

// pixelLimit keeps a PNG within 1 GB of memory.
const pixelLimit = 1 << 28

func writePNG(w io.Writer, page paint.Page) ([]string, error) {
	width := math.Ceil(page.Area.Width() * page.Scale)
	height := math.Ceil(page.Area.Height() * page.Scale)
	if width*height > pixelLimit {
		fitting := 0.99 * page.Scale * math.Sqrt(pixelLimit/(width*height))
		return nil, fmt.Errorf("at scale %g the picture would be %s by %s pixels, which is too large; "+
			"use a scale of at most %.3g, or SVG or PDF",
			page.Scale, words.Number(int(width)), words.Number(int(height)), fitting)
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
			page := paint.Page{
				Title:      oneLine(title, titleRunes),
				Area:       slide.View.screen(),
				Scale:      1,
				Background: f.theme.Background,
				Picture:    f.paint,
			}
			if !yield(page) {
				return
			}
		}
	})
	if pages == 0 {
		return nil, errors.New("there are no slides to write")
	}
	return warnings, err
}
