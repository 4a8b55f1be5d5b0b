// Package vector writes pictures as SVG, PDF and TikZ.
package vector

import (
	"bufio"
	"encoding/base64"
	"encoding/xml"
	"fmt"
	"image/color"
	"io"
	"math"
	"strconv"
	"strings"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
)

// number writes x to two decimals at most.
func number(x float64) string { return strconv.FormatFloat(math.Round(x*100)/100+0, 'f', -1, 64) }

func hex(c color.NRGBA) string { return fmt.Sprintf("%02X%02X%02X", c.R, c.G, c.B) }

func opacity(c color.NRGBA) string { return strconv.FormatFloat(float64(c.A)/255, 'g', 2, 64) }

// SVG writes a page as an SVG file whose labels are text.
func SVG(w io.Writer, page paint.Page) (warnings []string, err error) {
	s := &svg{Writer: bufio.NewWriterSize(w, 1<<16), origin: page.Area.Min}
	width := page.Area.Width()
	height := page.Area.Height()
	fmt.Fprint(s, xml.Header)
	fmt.Fprintf(s, svgOpening, number(width*page.Scale), number(height*page.Scale), number(width), number(height))
	if page.Title != "" {
		fmt.Fprintf(s, "<title>%s</title>\n", escapeXML(page.Title))
	}
	if page.Background.A > 0 {
		s.Box(&paint.Box{Rect: page.Area, Fill: page.Background})
	}
	if page.Cropped() {
		fmt.Fprintf(s, `<clipPath id="view"><rect %s/></clipPath><g clip-path="url(#view)">`+"\n", s.place(page.Crop))
	}
	page.Picture(s)
	if page.Cropped() {
		s.group("")
		fmt.Fprint(s, "</g>\n")
	}
	page.PaintLegend(s)
	s.group("")
	fmt.Fprint(s, "</svg>\n")
	return nil, s.Flush()
}

const svgOpening = `<svg xmlns="http://www.w3.org/2000/svg" width="%s" height="%s" viewBox="0 0 %s %s"` +
	` font-family="'Liberation Sans', Arial, Helvetica, sans-serif"` +
	` stroke-linecap="round" stroke-linejoin="round">` + "\n"

var escapeXML = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;").Replace

type svg struct {
	*bufio.Writer
	origin paint.Point
	style  string // of the open group
}

// group puts what follows in a group with the given attributes, so that a run of like figures states them once.
func (s *svg) group(style string) {
	if style == s.style {
		return
	}
	if s.style != "" {
		fmt.Fprint(s, "</g>\n")
	}
	s.style = style
	if style != "" {
		fmt.Fprint(s, "<g"+style+">\n")
	}
}

func svgPaint(property string, c color.NRGBA) string {
	switch c.A {
	case 0:
		return " " + property + `="none"`
	case 255:
		return " " + property + `="#` + hex(c) + `"`
	}
	return " " + property + `="#` + hex(c) + `" ` + property + `-opacity="` + opacity(c) + `"`
}

func svgStyle(fill, stroke color.NRGBA, width float64) string {
	if stroke.A == 0 || width == 0 {
		return svgPaint("fill", fill)
	}
	return svgPaint("fill", fill) + svgPaint("stroke", stroke) + ` stroke-width="` + number(width) + `"`
}

func (s *svg) xy(p paint.Point) (x, y string) {
	return number(p.X - s.origin.X), number(p.Y - s.origin.Y)
}

func (s *svg) points(points ...paint.Point) string {
	pairs := make([]string, len(points))
	for i, p := range points {
		x, y := s.xy(p)
		pairs[i] = x + "," + y
	}
	return strings.Join(pairs, " ")
}

func (s *svg) Stroke(k *paint.Stroke) {
	style := svgStyle(color.NRGBA{}, k.Color, k.Width)
	if k.Dash != paint.Solid {
		on, off := k.Pattern()
		style += ` stroke-dasharray="` + number(on) + " " + number(off) + `"`
	}
	s.group(style)
	if k.Head > 0 {
		_, head := k.Arrow()
		fmt.Fprintf(s, `<polygon points="%s"%s stroke="none"/>`+"\n", s.points(head[:]...), svgPaint("fill", k.Color))
	}
	shaft := k.Shaft()
	fmt.Fprint(s, `<path d="M`, s.points(shaft[0].From))
	for _, c := range shaft {
		if c.Bent {
			fmt.Fprint(s, " C", s.points(c.C1, c.C2, c.To))
		} else {
			fmt.Fprint(s, " L", s.points(c.To))
		}
	}
	fmt.Fprint(s, `"/>`+"\n")
}

func (s *svg) Node(n *paint.Node) {
	s.group(svgStyle(n.Fill, n.Rim, n.RimWidth))
	x, y := s.xy(n.Centre)
	switch {
	case n.Rectangular():
		fmt.Fprintf(s, "<rect %s rx=\"%s\"/>\n", s.place(n.Box()), number(n.Corner))
	case !n.Round():
		fmt.Fprintf(s, `<polygon points="%s"/>`+"\n", s.points(n.Polygon()...))
	case n.Boxed():
		fmt.Fprintf(s, `<ellipse cx="%s" cy="%s" rx="%s" ry="%s"/>`+"\n", x, y, number(n.Half.X), number(n.Half.Y))
	default:
		fmt.Fprintf(s, `<circle cx="%s" cy="%s" r="%s"/>`+"\n", x, y, number(n.Radius))
	}
}

// place returns the attributes that put an element on a rectangle.
func (s *svg) place(r paint.Rect) string {
	x, y := s.xy(r.Min)
	return fmt.Sprintf(`x="%s" y="%s" width="%s" height="%s"`, x, y, number(r.Width()), number(r.Height()))
}

func (s *svg) Area(a *paint.Area) {
	element, fill := "polyline", color.NRGBA{}
	if a.Closed {
		element, fill = "polygon", a.Fill
	}
	s.group(svgStyle(fill, a.Rim, a.RimWidth))
	fmt.Fprintf(s, `<%s points="%s"/>`+"\n", element, s.points(a.Points...))
}

// Image names its data in the way of SVG 1.1, which every viewer knows.
func (s *svg) Image(i *paint.Image) {
	const element = `<image xmlns:xlink="http://www.w3.org/1999/xlink" %s preserveAspectRatio="none"` +
		` xlink:href="data:image/%s;base64,%s"/>` + "\n"
	s.group("")
	file, format := i.Bitmap.Portable()
	fmt.Fprintf(s, element, s.place(i.Rect), format, base64.StdEncoding.EncodeToString(file))
}

func (s *svg) Box(b *paint.Box) {
	s.group("")
	fmt.Fprintf(s, `<rect %s rx="%s"%s/>`+"\n", s.place(b.Rect), number(b.Corner), svgStyle(b.Fill, b.Rim, 1))
}

func (s *svg) Parts(n int, body func(int, paint.Canvas)) { paint.InTurn(s, n, body) }
