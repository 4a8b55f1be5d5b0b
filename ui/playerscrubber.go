package ui

import (
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/editor/workspace"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/ui/internal/widgets"
)

const scrubberHeight = 34

// scrubber is the run as a strip: a named band for each phase, a tick for each round, and a thumb.
type scrubber struct {
	widget.BaseWidget
	p      *playback
	setTip func(string)
	bands  *fyne.Container
	thumb  *canvas.Rectangle
	drawn  scrubberLooks
}

// scrubberLooks is all that the bands depend on.
type scrubberLooks struct {
	replay *workspace.Replay
	theme  draw.Theme
	width  float32
}

func newScrubber(p *playback, setTip func(string)) *scrubber {
	s := &scrubber{p: p, setTip: setTip, bands: container.NewWithoutLayout(), thumb: &canvas.Rectangle{CornerRadius: 2}}
	s.ExtendBaseWidget(s)
	return s
}

func (s *scrubber) CreateRenderer() fyne.WidgetRenderer {
	layers := container.NewStack(s.bands, container.NewWithoutLayout(s.thumb))
	return widget.NewSimpleRenderer(widgets.AtLeast(100, scrubberHeight, layers))
}

func (s *scrubber) Resize(size fyne.Size) {
	s.BaseWidget.Resize(size)
	if s.p.shown != nil {
		s.update()
	}
}

// left returns where a step's share of the strip begins.
func (s *scrubber) left(step int) float32 {
	return s.Size().Width * float32(step) / float32(s.p.shown.Len())
}

func (s *scrubber) update() {
	if looks := (scrubberLooks{s.p.shown, s.p.theme, s.Size().Width}); looks != s.drawn {
		s.drawn = looks
		s.drawBands()
	}
	index := s.p.shown.Index()
	s.thumb.FillColor = theme.Color(theme.ColorNameForeground)
	widgets.Place(s.thumb, (s.left(index)+s.left(index+1))/2-2, 14, 4, scrubberHeight-14)
	s.thumb.Refresh()
}

func (s *scrubber) drawBands() {
	const top, height, closest = 18, 12, 4
	var phases []string
	var objects []fyne.CanvasObject
	var bandEnd, lastTick float32
	for _, span := range s.p.shown.Spans() {
		if !slices.Contains(phases, span.Phase) {
			phases = append(phases, span.Phase)
		}
		from, to := bandEnd, s.left(span.Last+1)
		if to-from < 2 {
			continue // too thin to see, so the next band covers it
		}
		bandEnd = to
		fill := s.p.theme.Category(slices.Index(phases, span.Phase))
		fill.A = 150
		band := &canvas.Rectangle{FillColor: fill, CornerRadius: 2}
		objects = append(objects, widgets.Place(band, from, top, to-from-1, height))
		for _, step := range span.Rounds {
			if x := s.left(step); x > max(lastTick, from)+closest {
				tick := canvas.NewRectangle(theme.Color(theme.ColorNameBackground))
				objects = append(objects, widgets.Place(tick, x-1, top, 1, height))
				lastTick = x
			}
		}
		if name, fits := bandName(span.Phase, from, to); fits {
			objects = append(objects, name)
		}
	}
	s.bands.Objects = objects
	s.bands.Refresh()
}

// bandName returns as much of a phase's name as fits above its band.
func bandName(phase string, from, to float32) (name fyne.CanvasObject, fits bool) {
	const textSize = 11
	for limit := 40; limit > 4; limit-- {
		short := words.Shorten(phase, limit)
		if size := fyne.MeasureText(short, textSize, fyne.TextStyle{}); size.Width < to-from-4 {
			text := &canvas.Text{Text: short, TextSize: textSize, Color: theme.Color(theme.ColorNamePlaceHolder)}
			return widgets.Place(text, from, 0, size.Width, size.Height), true
		}
	}
	return nil, false
}

func (s *scrubber) stepAt(at fyne.Position) int {
	steps := s.p.shown.Len()
	return min(max(int(at.X/s.Size().Width*float32(steps)), 0), steps-1)
}

func (s *scrubber) MouseDown(event *desktop.MouseEvent) { s.scrubTo(event.Position) }

func (s *scrubber) MouseUp(*desktop.MouseEvent) {}

func (s *scrubber) Dragged(event *fyne.DragEvent) { s.scrubTo(event.Position) }

func (s *scrubber) DragEnd() {}

func (s *scrubber) scrubTo(at fyne.Position) {
	if s.p.shown != nil {
		s.p.seek(s.stepAt(at))
	}
}

func (s *scrubber) MouseIn(event *desktop.MouseEvent) { s.MouseMoved(event) }

func (s *scrubber) MouseMoved(event *desktop.MouseEvent) {
	if steps := s.p.shown; steps != nil {
		step := s.stepAt(event.Position)
		tip := fmt.Sprintf("Step %d  ·  %s: %s", step+1, steps.Where(step), steps.Marks[step].Line)
		s.setTip(words.Shorten(tip, 200))
	}
}

func (s *scrubber) MouseOut() { s.setTip("") }

func (s *scrubber) Cursor() desktop.Cursor { return desktop.PointerCursor }
