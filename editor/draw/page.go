package draw

import (
	"context"
	"math"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
)

const pageMargin = 18

// page lays out the whole scene, and counts the labels that it leaves out.
func (s *Scene) page(withLegend bool, scale float64) (page paint.Page, crowdedOut int) {
	f := s.roomyFigure(scale)
	page = s.pageOf(f, withLegend)
	return page, f.crowdedOut
}

// pageOf puts a figure, whose labels have been placed, on paper.
func (s *Scene) pageOf(f *frame, withLegend bool) paint.Page {
	area := f.measure()
	if area.Empty() {
		area = Rect{Max: pt(120, 80)}
	}
	var card Rect
	if size := s.legend.size(); withLegend && size.X > 0 {
		card = f.legendBeside(area, size)
		area = area.Union(card)
	}
	return paint.Page{
		Area:       roundedOut(area.Grown(pageMargin)),
		Elements:   len(s.x) + len(s.source),
		Background: s.theme.Background,
		Picture: func(c paint.Canvas) {
			f.paint(c)
			if card.Width() > 0 {
				s.paintLegend(c, card)
			}
		},
	}
}

// Up to insistentFigure vertices a picture shows every label, and up to growingFigure it grows to show more.
const insistentFigure, growingFigure = 300, 1000

// roomyFigure frames the graph at its natural size if that is handy, and enlarges it while that makes room
// for labels. The frame has had its labels placed.
func (s *Scene) roomyFigure(scale float64) *frame {
	const enlargements, largestDrawing = 6, 4000
	n := len(s.x)
	longest := max(s.Bounds().Width(), s.Bounds().Height())
	handySide := min(max(160*math.Pow(float64(n), 0.25), 900), 1600)
	largestSide := min(max(180*math.Sqrt(float64(n)), 1500), 3000)
	if s.anyBox || s.vertices.labelSizes != nil || s.edges.labelSizes != nil {
		handySide = largestDrawing // or their text would shrink
	}
	zoom := min(handySide/longest, 1/s.Unit())
	for try := 0; ; try++ {
		f := s.figureAt(zoom, scale)
		f.insist = s.toScale // whose labels would grow with it
		f.paintLabels(&paint.Extent{})
		if f.crowdedOut == 0 || n > growingFigure || f.insist {
			return f
		}
		zoom *= 1.25
		if try == enlargements || zoom*longest > largestSide {
			f.insist = n <= insistentFigure
			f.paintLabels(&paint.Extent{})
			return f
		}
	}
}

// figureAt frames the whole graph at one zoom.
func (s *Scene) figureAt(zoom, scale float64) *frame {
	const surround = 400 // room for labels beyond the graph's bounds
	bounds := s.Bounds()
	view := View{
		Origin: bounds.Min.Sub(pt(surround, surround).Times(1 / zoom)),
		Zoom:   zoom,
		Width:  bounds.Width()*zoom + 2*surround,
		Height: bounds.Height()*zoom + 2*surround,
	}
	f := s.newFrame(context.Background(), view, Overlay{HideLegend: true}, scale, 0)
	f.figure = true
	return f
}

// measure returns the area that the frame covers. Like any painting, it brings crowdedOut up to date.
func (f *frame) measure() Rect {
	covered := paint.Extent{Rect: paint.Nowhere}
	f.paint(&covered)
	return covered.Rect
}

func roundedOut(r Rect) Rect {
	return Rect{
		Min: pt(math.Floor(r.Min.X), math.Floor(r.Min.Y)),
		Max: pt(math.Ceil(r.Max.X), math.Ceil(r.Max.Y)),
	}
}

// legendBeside places a legend in a free corner of a figure's area, or else beside it, unless under it
// saves much paper.
func (f *frame) legendBeside(area Rect, size Point) Rect {
	card := func(x, y float64) Rect { return Rect{Min: pt(x, y), Max: pt(x, y).Add(size)} }
	left, top := area.Min.X, area.Min.Y
	right, bottom := area.Max.X-size.X, area.Max.Y-size.Y
	for _, corner := range []Rect{card(left, bottom), card(right, bottom), card(left, top), card(right, top)} {
		probe := paint.Probe{Rect: corner.Grown(pageMargin)}
		f.paint(&probe)
		if !probe.Touched {
			return corner
		}
	}
	paperBeside := (area.Width() + size.X) * max(area.Height(), size.Y)
	if paperBeside < 1.2*max(area.Width(), size.X)*(area.Height()+size.Y) {
		return card(left-pageMargin-size.X, bottom)
	}
	return card(left, area.Max.Y+pageMargin)
}
