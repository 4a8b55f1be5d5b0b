package draw

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"iter"
	"path/filepath"
	"slices"
	"strings"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
	"github.com/netpad-go/netpad/editor/draw/internal/vector"
	"github.com/netpad-go/netpad/internal/atomicfile"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
)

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

// printDensity gives a PNG of a given width 300 pixels to the inch.
const printDensity = 300.0 / 96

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

// Export writes a picture of a graph in the named format: png, svg, pdf or tikz. No label in it overlaps another
// or a vertex. The warnings tell of labels and characters that it could not show.
func Export(w io.Writer, f *netpadfmt.File, format string, options Figure) (warnings []string, err error) {
	chosen, err := formatNamed(format)
	if err != nil {
		return nil, err
	}
	scale := cmp.Or(options.Scale, chosen.scale)
	if options.Width > 0 {
		scale = 1
		if chosen.name == "png" {
			scale = cmp.Or(options.Scale, printDensity)
		}
	}
	page, ofLayout, err := options.layOut(context.Background(), f, scale)
	if err != nil {
		return nil, err
	}
	page.Scale *= scale
	if options.Width > 0 {
		page.Density = scale
	}
	warnings, err = chosen.write(w, page)
	return append(warnings, ofLayout...), err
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
