package experiment

import (
	"cmp"
	"image/color"
	"io"
	"math"
	"slices"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgimg"
	"gonum.org/v1/plot/vg/vgsvg"
)

const (
	chartWidth, chartHeight = 760, 420 // points
	chartDPI                = 144
	chartMargin             = 14
)

// panel is one pair of axes. A chart has up to three side by side.
type panel struct {
	title  string
	x, y   axis
	series []*series
}

// series is a set of points. Those of one name share a line in the chart's legend, and nameless ones have none.
type series struct {
	name   string
	look   look
	colour int // a place in the palette, or grey
	points plotter.XYs
}

// look says how a series is drawn. Solid marks are ours, and hollow ones are published.
type look int

const (
	measured  look = iota // dots on a line
	scattered             // dots alone
	published             // rings alone
	curve                 // a dashed line: a bound, a fit or a projection
)

const grey = -1

// The palette of Okabe and Ito, which colour-blind readers can tell apart.
var palette = []color.RGBA{{0, 114, 178, 255}, {213, 94, 0, 255}, {0, 158, 115, 255}, {204, 121, 167, 255},
	{230, 159, 0, 255}, {86, 180, 233, 255}, {40, 40, 40, 255}}

// newSeries adds an empty series to p.
func (p *panel) newSeries(name string, look look, colour int) *series {
	s := &series{name: name, look: look, colour: colour}
	p.series = append(p.series, s)
	return s
}

func (s *series) add(x, y float64) { s.points = append(s.points, plotter.XY{X: x, Y: y}) }

func (s *series) sortByX() {
	slices.SortFunc(s.points, func(a, b plotter.XY) int { return cmp.Compare(a.X, b.X) })
}

// chart adds a picture to the results. The panels may still be filled afterwards.
func (l *lab) chart(part, title string, panels ...*panel) {
	c := Chart{title, l.fileName(part, ".png"), l.fileName(part, ".svg")}
	l.outcome.Charts = append(l.outcome.Charts, c)
	writer := func(blank func() vg.CanvasWriterTo) func(io.Writer) error {
		return func(w io.Writer) error {
			canvas := blank()
			drawChart(draw.New(canvas), title, panels)
			_, err := canvas.WriteTo(w)
			return err
		}
	}
	blankPNG := func() vg.CanvasWriterTo {
		canvas := vgimg.NewWith(vgimg.UseWH(chartWidth, chartHeight), vgimg.UseDPI(chartDPI))
		return vgimg.PngCanvas{Canvas: canvas}
	}
	blankSVG := func() vg.CanvasWriterTo { return vgsvg.New(chartWidth, chartHeight) }
	l.files = append(l.files, file{c.PNG, writer(blankPNG)}, file{c.SVG, writer(blankSVG)})
}

func lettering(size vg.Length) text.Style {
	return text.Style{
		Color:   color.Gray{Y: 30},
		Font:    font.Font{Typeface: "Liberation", Variant: "Sans", Size: size},
		Handler: plot.DefaultTextHandler,
	}
}

func drawChart(c draw.Canvas, title string, panels []*panel) {
	c.SetColor(color.White)
	c.Fill(c.Path())
	c = draw.Crop(c, chartMargin, -chartMargin, chartMargin/2, -chartMargin)
	heading := lettering(15)
	heading.YAlign = text.YTop
	c.FillText(heading, vg.Point{X: c.Min.X, Y: c.Max.Y}, title)
	legendHeight := drawLegend(c, panels)
	c = draw.Crop(c, 0, 0, legendHeight+8, -30)
	tiles := draw.Tiles{Rows: 1, Cols: len(panels), PadX: 16}
	for i, p := range panels {
		p.plot().Draw(tiles.At(c, i, 0))
	}
}

// drawLegend writes the legend along the foot of c, where it hides no data, and returns its height.
func drawLegend(c draw.Canvas, panels []*panel) vg.Length {
	const sample, gap, lineHeight = 24, 18, 16
	style := lettering(11)
	style.YAlign = text.YCenter
	var (
		listed []*series
		places []vg.Point // from the legend's top left corner
		next   vg.Point
	)
	for _, p := range panels {
		for _, s := range p.series {
			if s.name == "" || slices.ContainsFunc(listed, func(other *series) bool { return other.name == s.name }) {
				continue
			}
			width := sample + 5 + style.Width(s.name)
			if next.X+width > c.Size().X {
				next = vg.Point{Y: next.Y + lineHeight}
			}
			listed = append(listed, s)
			places = append(places, next)
			next.X += width + gap
		}
	}
	for i, s := range listed {
		corner := c.Min.Add(vg.Point{X: places[i].X, Y: next.Y - places[i].Y})
		farCorner := corner.Add(vg.Point{X: sample, Y: lineHeight})
		box := draw.Canvas{Canvas: c.Canvas, Rectangle: vg.Rectangle{Min: corner, Max: farCorner}}
		for _, m := range s.marks(nil) {
			m.Thumbnail(&box)
		}
		c.FillText(style, corner.Add(vg.Point{X: sample + 5, Y: lineHeight / 2}), s.name)
	}
	return next.Y + lineHeight
}

func (p *panel) plot() *plot.Plot {
	result := plot.New()
	result.Title.Text = p.title
	result.Title.TextStyle.Font = lettering(12).Font
	result.Title.Padding = 6
	grid := plotter.NewGrid()
	grid.Vertical.Color = color.Gray{Y: 228}
	grid.Horizontal.Color = color.Gray{Y: 228}
	result.Add(grid)
	offAxes := func(at plotter.XY) bool { return !p.x.shows(at.X) || !p.y.shows(at.Y) }
	for _, s := range p.series {
		points := slices.DeleteFunc(slices.Clone(s.points), offAxes)
		for _, m := range s.marks(points) {
			result.Add(m)
		}
	}
	p.x.apply(&result.X)
	p.y.apply(&result.Y)
	return result
}

type mark interface {
	plot.Plotter
	plot.Thumbnailer
}

func (s *series) marks(points plotter.XYs) []mark {
	var ink color.Color = color.Gray{Y: 120}
	if s.colour != grey {
		ink = palette[s.colour%len(palette)]
	}
	line := &plotter.Line{XYs: points, LineStyle: draw.LineStyle{Color: ink, Width: 1.4}}
	glyph := draw.GlyphStyle{Color: ink, Radius: 2.6, Shape: draw.CircleGlyph{}}
	dots := &plotter.Scatter{XYs: points, GlyphStyle: glyph}
	switch s.look {
	case scattered:
		return []mark{dots}
	case published:
		dots.Radius = 4.4
		dots.Shape = boldRing{}
		return []mark{dots}
	case curve:
		line.Width = 1.1
		line.Dashes = []vg.Length{5, 3}
		return []mark{line}
	default:
		return []mark{line, dots}
	}
}

// boldRing is draw.RingGlyph with a line thick enough to show its colour.
type boldRing struct{}

func (boldRing) DrawGlyph(c *draw.Canvas, style draw.GlyphStyle, centre vg.Point) {
	c.SetLineStyle(draw.LineStyle{Color: style.Color, Width: 1.3})
	var ring vg.Path
	ring.Move(centre.Add(vg.Point{X: style.Radius}))
	ring.Arc(centre, style.Radius, 0, 2*math.Pi)
	ring.Close()
	c.Stroke(ring)
}
