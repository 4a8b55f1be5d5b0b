package draw

import (
	"context"
	"fmt"
	"math"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
	"github.com/netpad-go/netpad/internal/words"
)

const (
	pageMargin   = 18
	columnMargin = 3 // of a figure with a given width, which the document sets off from the text

	pixelsPerCM    = 96 / 2.54
	pointsPerPixel = 0.75

	// columnScale gives the smallest usual label, of 11 units, 7.5 points in a figure with a given width.
	columnScale = 7.5 / (11 * pointsPerPixel)
)

// Up to namedFigure vertices a picture names every one, if only by its number. Up to growingFigure it grows to make
// room for labels.
const namedFigure, growingFigure = 300, 1000

var everywhere = Rect{Min: pt(math.Inf(-1), math.Inf(-1)), Max: pt(math.Inf(1), math.Inf(1))}

// pageMaker lays out a scene as a figure.
type pageMaker struct {
	Figure
	scene   *Scene
	ctx     context.Context
	density float64    // pixels to the logical unit, which decides how thin a line can be
	planned *labelPlan // of the window, if this is not the picture that the window follows
}

// page lays out the figure at scale 1 or at its width. The warnings tell of labels that it leaves out or shrinks.
func (m *pageMaker) page() (page paint.Page, warnings []string) {
	var f *frame
	if m.Width > 0 {
		f = m.columnFigure()
	} else {
		f = m.roomyFigure()
	}
	page = m.pageOf(f)
	return page, m.warnings(f, page.Scale)
}

// pageOf puts a frame, whose labels have been placed, on paper with its legend.
func (m *pageMaker) pageOf(f *frame) paint.Page {
	margin := float64(pageMargin)
	if m.Width > 0 {
		margin = columnMargin
	}
	page := paint.Page{Scale: 1, Elements: f.dots.count + f.edgesInView().count, Picture: f.paint}
	if !m.Transparent {
		page.Background = f.theme.Background
	}
	content := f.crop
	if content.Empty() {
		content = f.measure()
		page.Area = content.Grown(margin)
	} else {
		page.Crop = f.crop
		page.Area = f.crop
	}
	if size := f.legend.size(); !m.HideLegend && size.X > 0 {
		card := m.legendPlace(f, content, size)
		page.Area = page.Area.Union(card.Grown(margin))
		page.Legend = func(c paint.Canvas) { f.paintLegend(c, card) }
	}
	if m.Width > 0 {
		page.Area = paint.Around(page.Area.Centre(), max(page.Area.Width(), m.columnWidth()), page.Area.Height())
		page.Scale = m.Width * pixelsPerCM / page.Area.Width()
	} else {
		page.Area = roundedOut(page.Area)
	}
	return page
}

func (m *pageMaker) warnings(f *frame, scale float64) []string {
	const readable = 5 // points
	warnings := f.backdrop.warnings()
	if f.crowdedOut > 0 {
		warnings = append(warnings, "the picture has no room for "+words.Count(f.crowdedOut, "label"))
	}
	smallest := f.lettering.SmallestFont * scale * pointsPerPixel
	if m.Width > 0 && 0 < smallest && smallest < readable {
		const shrunk = "text that scales with the drawing is only %.2g pt at a width of %g cm"
		warnings = append(warnings, fmt.Sprintf(shrunk, smallest, m.Width))
	}
	return warnings
}

func (m *pageMaker) cropped() bool { return m.View != Rect{} }

// bounds returns the part of the plane that the figure shows.
func (m *pageMaker) bounds() Rect {
	if m.cropped() {
		return m.View
	}
	return m.scene.Bounds()
}

// roomyFigure frames the graph at its natural size if that is handy, and enlarges it until nearly every label
// lies beside its vertex and the rest have leaders.
func (m *pageMaker) roomyFigure() *frame {
	const enlargements, largestDrawing, viewSide, ledShare = 6, 4000, 1000, 0.08
	s := m.scene
	n := len(s.x) - s.unseenVertices.count()
	longest := max(m.bounds().Width(), m.bounds().Height())
	handySide := min(max(160*math.Pow(float64(n), 0.25), 900), 1600)
	largestSide := min(max(180*math.Sqrt(float64(n)), 2000), 3000)
	if s.anyBox || s.vertices.labelSizes != nil || s.edges.labelSizes != nil {
		handySide = largestDrawing // or their text would shrink
	}
	zoom := min(handySide/longest, 1/s.Unit())
	if m.cropped() {
		zoom = max(zoom, viewSide/longest)
	}
	for try := 0; ; try++ {
		f := m.frameAt(zoom)
		// The labels of a drawing to scale would grow with it.
		if try == enlargements || zoom*longest > 0.99*largestSide || f.dots.count > growingFigure || s.toScale {
			f.letter(true)
			f.slimIfCrowded()
			return f
		}
		zoom = min(1.25*zoom, largestSide/longest)
		f.letter(false)
		if f.crowdedOut > 0 && float64(f.crowdedOut) <= ledShare*float64(len(f.written.labels)) {
			f.letter(true)
		}
		if f.crowdedOut == 0 || m.ctx.Err() != nil {
			return f
		}
	}
}

// slimIfCrowded makes room for labels that were left out by shrinking vertices that are too small to hold any.
func (f *frame) slimIfCrowded() {
	const slim, holdsText = 7, 14
	if f.crowdedOut > 0 && f.diameter > slim && f.diameter < holdsText && !f.toScale && f.dots.count <= growingFigure {
		f.diameter = slim
		f.letter(true)
	}
}

// columnWidth is the figure's given width in logical units.
func (m *pageMaker) columnWidth() float64 { return m.Width * pixelsPerCM / columnScale }

// columnFigure frames the graph so that, with its labels, it fills the given width. A tall graph stops short of that.
func (m *pageMaker) columnFigure() *frame {
	const tries, tallest, paperHeight = 4, 1.4, 22 * pixelsPerCM / columnScale
	bounds := m.bounds()
	if m.cropped() {
		f := m.frameAt(min(m.columnWidth()/bounds.Width(), 20*m.columnWidth()/bounds.Height()))
		f.letter(true)
		return f
	}
	width := m.columnWidth() - 2*columnMargin
	natural := 1 / m.scene.Unit()
	byHeight := max(tallest*width/bounds.Height(), min(natural, paperHeight/bounds.Height()))
	zoom := min(width/bounds.Width(), byHeight, 8*natural)

	f := m.frameAt(zoom)
	f.letter(false)
	if f.dots.count > labelledVertices { // next to nothing sticks out, and measuring is slow
		return f
	}

	// Labels may have a sixth of the width for sticking out, and then they must keep within the walls.
	zoom *= shrinking(f.measure().Width(), zoom*bounds.Width(), width, 5.0/6)
	for try := 1; ; try++ {
		f = m.frameAt(zoom)
		f.letter(false)
		middle := f.view.ToScreen(bounds.Centre()).X
		slack := max(width-zoom*bounds.Width()-f.diameter, 0) / 2
		middle = min(max(f.measure().Centre().X, middle-slack), middle+slack)
		f.walls.Min.X = middle - width/2
		f.walls.Max.X = middle + width/2
		f.letter(true)
		covered := f.measure().Width()
		if covered <= 1.03*width || try == tries || m.ctx.Err() != nil {
			f.slimIfCrowded()
			return f
		}
		zoom *= shrinking(covered, zoom*bounds.Width(), width, 0.7)
	}
}

// shrinking returns the factor, no less than least, by which a drawing must shrink to cover only the wanted width,
// if what sticks out of it keeps its size.
func shrinking(covered, drawing, wanted, least float64) float64 {
	if covered <= wanted || drawing == 0 {
		return 1
	}
	return max(1-(covered-wanted)/drawing, least)
}

// viewAround returns a view of the whole graph at one zoom, with room for labels beyond its bounds.
func (s *Scene) viewAround(zoom float64) View {
	const surround = 400
	return viewOf(s.Bounds().Grown(surround/zoom), zoom)
}

func viewOf(r Rect, zoom float64) View {
	return View{Origin: r.Min, Zoom: zoom, Width: r.Width() * zoom, Height: r.Height() * zoom}
}

// frameAt frames the figure at one zoom. Its labels are yet to be placed.
func (m *pageMaker) frameAt(zoom float64) *frame {
	view := m.scene.viewAround(zoom)
	walls, crop := everywhere, paint.Nowhere
	if m.cropped() {
		view = viewOf(m.View, zoom)
		crop = view.screen()
		walls = crop.Grown(-1)
	}
	f := m.scene.newFrame(m.ctx, view, Overlay{HideLegend: true}, m.density, 0)
	f.figure = true
	f.figureRules = figureRules{walls: walls, crop: crop, unlabelled: m.HideLabels}
	f.planned = m.planned
	return f
}

// figureRules say how a figure is labelled.
type figureRules struct {
	walls      Rect // within which labels stay
	crop       Rect // what is shown, or nowhere for everything
	unlabelled bool
	leaders    bool
}

// letter places a figure's labels, once for all its paintings.
func (f *frame) letter(leaders bool) {
	f.leaders = leaders
	f.lettering = &paint.Recording{}
	f.placeLabels(f.lettering)
}

// measure returns the area that the frame covers.
func (f *frame) measure() Rect {
	covered := paint.Extent{Rect: paint.Nowhere}
	f.paint(&covered)
	if covered.Empty() {
		return Rect{Max: pt(120, 80)}
	}
	return covered.Rect
}

func roundedOut(r Rect) Rect {
	return Rect{
		Min: pt(math.Floor(r.Min.X), math.Floor(r.Min.Y)),
		Max: pt(math.Ceil(r.Max.X), math.Ceil(r.Max.Y)),
	}
}

// legendPlace finds a free corner of a figure's area for the legend. Otherwise it goes beside the area, unless under
// it saves much paper or the width is given. It is never on the crop of a view.
func (m *pageMaker) legendPlace(f *frame, area Rect, size Point) Rect {
	card := func(x, y float64) Rect { return Rect{Min: pt(x, y), Max: pt(x, y).Add(size)} }
	if m.cropped() {
		return card(area.Min.X+pageMargin, area.Max.Y+pageMargin/2)
	}
	left, top := area.Min.X, area.Min.Y
	right, bottom := area.Max.X-size.X, area.Max.Y-size.Y
	for _, corner := range []Rect{card(left, bottom), card(right, bottom), card(left, top), card(right, top)} {
		if f.clearOf(corner.Grown(pageMargin)) {
			return corner
		}
	}
	paperBeside := (area.Width() + size.X) * max(area.Height(), size.Y)
	if m.Width == 0 && paperBeside < 1.2*max(area.Width(), size.X)*(area.Height()+size.Y) {
		return card(left-pageMargin-size.X, bottom)
	}
	for _, sticksOut := range []float64{0, 0.25, 0.5, 0.75} { // it may nestle into a bay
		for _, x := range []float64{left, right, (left + right) / 2} {
			if bay := card(x, bottom+sticksOut*size.Y); f.clearOf(bay.Grown(pageMargin / 2)) {
				return bay
			}
		}
	}
	return card(left, area.Max.Y+pageMargin/2)
}

// clearOf reports whether the frame paints nothing in a rectangle.
func (f *frame) clearOf(r Rect) bool {
	if f.reaches(f.view, r) { // which is much quicker than painting
		return false
	}
	probe := paint.Probe{Rect: r}
	f.paint(&probe)
	return !probe.Touched
}
