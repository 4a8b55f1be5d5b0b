package vector

import (
	"bytes"
	"fmt"
	"image/color"
	"io"
	"iter"
	"slices"
	"strconv"
	"strings"
	"time"

	"codeberg.org/go-pdf/fpdf"

	"github.com/netpad-go/netpad/editor/draw/internal/bitmap"
	"github.com/netpad-go/netpad/editor/draw/internal/paint"
	"github.com/netpad-go/netpad/editor/internal/typeface"
	"github.com/netpad-go/netpad/internal/words"
)

// pointsPerPixel converts pixels of 1/96 inch to points of 1/72 inch.
const pointsPerPixel = 0.75

// largestPage is the longest side, in points, that the PDF reference tells viewers to accept.
const largestPage = 14_400

// PDF writes pages with real text in an embedded font. With no pages it writes nothing.
func PDF(w io.Writer, pages iter.Seq[paint.Page]) (warnings []string, err error) {
	p := &pdf{file: fpdf.New("P", "pt", "A4", ""), embedded: map[bool]bool{}}
	p.file.SetAutoPageBreak(false, 0)
	p.file.SetProducer("netpad", false)
	// A fixed date and order make equal pictures equal files.
	p.file.SetCreationDate(time.Unix(0, 0).UTC())
	p.file.SetModificationDate(time.Unix(0, 0).UTC())
	p.file.SetCatalogSort(true)
	for page := range pages {
		p.origin = page.Area.Min
		p.scale = page.Scale * pointsPerPixel
		if side := max(page.Area.Width(), page.Area.Height()); side*p.scale > largestPage {
			const shrunk = "the page is scaled down to %.3g%% of its size, since PDF viewers stop at %s points"
			warnings = []string{fmt.Sprintf(shrunk, 100*largestPage/(side*p.scale), words.Number(largestPage))}
			p.scale = largestPage / side
		}
		if page.Title != "" {
			p.file.SetTitle(strings.Map(basicPlane, page.Title), true)
		}
		p.file.AddPageFormat("P", fpdf.SizeType{Wd: page.Area.Width() * p.scale, Ht: page.Area.Height() * p.scale})
		p.file.SetLineCapStyle("round")
		p.file.SetLineJoinStyle("round")
		p.state = pdfState{alpha: 255, width: -1}
		p.Box(&paint.Box{Rect: page.Area, Fill: page.Background})
		p.paintCropped(page)
		page.PaintLegend(p)
		p.setAlpha(255)
		p.setDash(0, 0)
	}
	if p.file.PageCount() == 0 {
		return nil, nil
	}
	warnings = append(warnings, typeface.Warning(p.missing)...)
	if len(p.shapes.glyphs) == 0 {
		return warnings, p.file.Output(w)
	}
	var file bytes.Buffer
	if err := p.file.Output(&file); err != nil {
		return nil, err
	}
	if err := p.shapes.appendTo(&file); err != nil {
		return nil, err
	}
	_, err = file.WriteTo(w)
	return warnings, err
}

// basicPlane replaces the characters that fpdf cannot encode.
func basicPlane(r rune) rune {
	if r > 0xffff {
		return '□'
	}
	return r
}

type pdf struct {
	file     *fpdf.Fpdf
	origin   paint.Point
	scale    float64
	state    pdfState
	embedded map[bool]bool // by boldness
	shapes   shapeFont
	missing  []rune
	bitmaps  []*bitmap.Bitmap
}

// pdfState is what the page has been told, so that a run of like figures states it once.
type pdfState struct {
	fill, stroke   color.NRGBA
	alpha          uint8
	width, on, off float64
}

func (p *pdf) paintCropped(page paint.Page) {
	if !page.Cropped() {
		page.Picture(p)
		return
	}
	corner := p.point(page.Crop.Min)
	before := p.state
	p.file.ClipRect(corner.X, corner.Y, page.Crop.Width()*p.scale, page.Crop.Height()*p.scale, false)
	page.Picture(p)
	p.file.ClipEnd()
	p.state = before
}

func (p *pdf) setAlpha(alpha uint8) {
	if alpha != p.state.alpha {
		p.state.alpha = alpha
		p.file.SetAlpha(float64(alpha)/255, "Normal")
	}
}

func (p *pdf) setDash(on, off float64) {
	if on == p.state.on && off == p.state.off {
		return
	}
	p.state.on, p.state.off = on, off
	if on == 0 {
		p.file.SetDashPattern(nil, 0)
	} else {
		p.file.SetDashPattern([]float64{on * p.scale, off * p.scale}, 0)
	}
}

func (p *pdf) setFill(c color.NRGBA) {
	p.setAlpha(c.A)
	if c != p.state.fill {
		p.state.fill = c
		p.file.SetFillColor(int(c.R), int(c.G), int(c.B))
	}
}

func (p *pdf) setStroke(c color.NRGBA, width, on, off float64) {
	p.setAlpha(c.A)
	if c != p.state.stroke {
		p.state.stroke = c
		p.file.SetDrawColor(int(c.R), int(c.G), int(c.B))
	}
	if width != p.state.width {
		p.state.width = width
		p.file.SetLineWidth(width * p.scale)
	}
	p.setDash(on, off)
}

func (p *pdf) point(at paint.Point) paint.Point { return at.Sub(p.origin).Times(p.scale) }

// finish fills and then outlines a figure.
func (p *pdf) finish(fill, rim color.NRGBA, width float64, figure func(style string)) {
	if fill.A > 0 {
		p.setFill(fill)
		figure("F")
	}
	if rim.A > 0 && width > 0 {
		p.setStroke(rim, width, 0, 0)
		figure("D")
	}
}

func (p *pdf) polygon(points []paint.Point) func(style string) {
	onPage := make([]fpdf.PointType, len(points))
	for i, at := range points {
		onPage[i] = fpdf.PointType(p.point(at))
	}
	return func(style string) { p.file.Polygon(onPage, style) }
}

func (p *pdf) Stroke(k *paint.Stroke) {
	shaft := k.Curve
	if k.Head > 0 {
		var head [4]paint.Point
		shaft, head = k.Arrow()
		p.finish(k.Color, color.NRGBA{}, 0, p.polygon(head[:]))
	}
	var on, off float64
	if k.Dash != paint.Solid {
		on, off = k.Pattern()
	}
	p.setStroke(k.Color, k.Width, on, off)
	if len(k.Before) > 0 {
		p.trace(k.Shaft())
		return
	}
	a := p.point(shaft.From)
	b := p.point(shaft.C1)
	c := p.point(shaft.C2)
	d := p.point(shaft.To)
	if shaft.Bent {
		p.file.CurveBezierCubic(a.X, a.Y, b.X, b.Y, c.X, c.Y, d.X, d.Y, "D")
	} else {
		p.file.Line(a.X, a.Y, d.X, d.Y)
	}
}

// trace draws several curves as one line, so that its dashes and joints run on.
func (p *pdf) trace(path paint.Path) {
	start := p.point(path[0].From)
	p.file.MoveTo(start.X, start.Y)
	for _, c := range path {
		c1, c2, to := p.point(c.C1), p.point(c.C2), p.point(c.To)
		if c.Bent {
			p.file.CurveBezierCubicTo(c1.X, c1.Y, c2.X, c2.Y, to.X, to.Y)
		} else {
			p.file.LineTo(to.X, to.Y)
		}
	}
	p.file.DrawPath("D")
}

func (p *pdf) Area(a *paint.Area) {
	if a.Closed {
		p.finish(a.Fill, a.Rim, a.RimWidth, p.polygon(a.Points))
		return
	}
	line := make(paint.Path, len(a.Points)-1)
	for i := range line {
		line[i] = paint.Curve{From: a.Points[i], To: a.Points[i+1]}
	}
	p.setStroke(a.Rim, a.RimWidth, 0, 0)
	p.trace(line)
}

// Image embeds a bitmap once, however many pages show it.
func (p *pdf) Image(i *paint.Image) {
	known := slices.Index(p.bitmaps, i.Bitmap)
	if known < 0 {
		known = len(p.bitmaps)
		p.bitmaps = append(p.bitmaps, i.Bitmap)
		file, format := i.Bitmap.Portable()
		options := fpdf.ImageOptions{ImageType: format}
		p.file.RegisterImageOptionsReader(strconv.Itoa(known), options, bytes.NewReader(file))
	}
	p.setAlpha(255)
	corner := p.point(i.Min)
	width, height := i.Width()*p.scale, i.Height()*p.scale
	anywhere := fpdf.ImageOptions{AllowNegativePosition: true}
	p.file.ImageOptions(strconv.Itoa(known), corner.X, corner.Y, width, height, false, anywhere, 0, "")
}

func (p *pdf) Node(n *paint.Node) {
	centre := p.point(n.Centre)
	switch {
	case n.Rectangular():
		p.box(&paint.Box{Rect: n.Box(), Corner: n.Corner, Fill: n.Fill, Rim: n.Rim}, n.RimWidth)
	case !n.Round():
		p.finish(n.Fill, n.Rim, n.RimWidth, p.polygon(n.Polygon()))
	case n.Boxed():
		half := n.Half.Times(p.scale)
		ellipse := func(style string) { p.file.Ellipse(centre.X, centre.Y, half.X, half.Y, 0, style) }
		p.finish(n.Fill, n.Rim, n.RimWidth, ellipse)
	case n.RimWidth == 0:
		// A line of no length with round ends is a disc, in a tenth of the bytes.
		p.setStroke(n.Fill, 2*n.Radius, 0, 0)
		p.file.Line(centre.X, centre.Y, centre.X+0.01, centre.Y)
	default:
		circle := func(style string) { p.file.Circle(centre.X, centre.Y, n.Radius*p.scale, style) }
		p.finish(n.Fill, n.Rim, n.RimWidth, circle)
	}
}

func (p *pdf) Box(b *paint.Box) { p.box(b, 1) }

func (p *pdf) box(b *paint.Box, rimWidth float64) {
	corner := p.point(b.Min)
	width, height := b.Width()*p.scale, b.Height()*p.scale
	p.finish(b.Fill, b.Rim, rimWidth, func(style string) {
		if b.Corner == 0 {
			p.file.Rect(corner.X, corner.Y, width, height, style)
			return
		}
		p.traceRounded(corner, width, height, min(b.Corner*p.scale, width/2, height/2))
		p.file.DrawPath(style)
	})
}

// traceRounded makes the path of a rounded rectangle, in which each corner is a curve from one side to the
// next. fpdf's own RoundedRect leaves a state unrestored.
func (p *pdf) traceRounded(topLeft paint.Point, width, height, radius float64) {
	const kappa = 0.552 // puts the control points of a cubic so that it follows a quarter circle
	way := paint.Point{X: 1}
	for i, offset := range [...]paint.Point{{X: width}, {X: width, Y: height}, {Y: height}, {}} {
		at := offset.Add(topLeft)
		from := at.Sub(way.Times(radius))
		to := at.Add(way.Right().Times(radius))
		if i == 0 {
			p.file.MoveTo(from.X, from.Y)
		}
		c1, c2 := from.Towards(at, kappa), to.Towards(at, kappa)
		p.file.LineTo(from.X, from.Y)
		p.file.CurveBezierCubicTo(c1.X, c1.Y, c2.X, c2.Y, to.X, to.Y)
		way = way.Right()
	}
	p.file.ClosePath()
}

func (p *pdf) Parts(n int, body func(int, paint.Canvas)) { paint.InTurn(p, n, body) }
