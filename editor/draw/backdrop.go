package draw

import (
	"strings"
	"sync/atomic"

	"github.com/netpad-go/netpad/editor/draw/internal/bitmap"
	"github.com/netpad-go/netpad/editor/draw/internal/paint"
	"github.com/netpad-go/netpad/editor/internal/tint"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/internal/words"
)

// backdrop is what lies behind the graph, in graph coordinates.
type backdrop struct {
	image    *bitmap.Bitmap
	place    Rect  // of the image; zero if the file has none
	fault    error // why the image cannot be read
	outlines *outlines
}

// outlines are the polylines of a backdrop.
type outlines struct {
	text       string // from which they were read
	lines      []polyline
	bounds     Rect
	unreadable int // lines of the text
}

type polyline struct {
	points []Point
	bounds Rect
	closed bool
}

// latestOutlines spares each edit of a document the parsing of its map.
var latestOutlines atomic.Pointer[outlines]

func readBackdrop(from *drawn.Backdrop) (b backdrop) {
	if from == nil {
		return b
	}
	if from.Outlines != "" {
		b.outlines = latestOutlines.Load()
		if b.outlines == nil || b.outlines.text != from.Outlines {
			b.outlines = readOutlines(from.Outlines)
			latestOutlines.Store(b.outlines)
		}
	}
	if from.Image == "" {
		return b
	}
	b.image, b.fault = bitmap.Read(from.Image)
	size := pt(400, 300)
	if b.fault == nil {
		size = pt(float64(b.image.Width), float64(b.image.Height))
	}
	// What the file leaves out follows from the image's own size and proportions.
	switch width, height := clamp(from.Width), clamp(from.Height); {
	case from.Width > 0 && from.Height > 0:
		size = pt(width, height)
	case from.Width > 0:
		size = size.Times(width / size.X)
	case from.Height > 0:
		size = size.Times(height / size.Y)
	}
	b.place = Rect{Max: size}.Moved(pt(clamp(from.X), clamp(from.Y)))
	return b
}

func readOutlines(text string) *outlines {
	o := &outlines{text: text, bounds: paint.Nowhere}
	for line := range strings.Lines(text) {
		parsed, ok := drawn.ParsePoints(line)
		if !ok {
			o.unreadable++
		}
		if len(parsed) < 2 {
			continue
		}
		p := polyline{points: placesOf(parsed), closed: len(parsed) > 3 && parsed[0] == parsed[len(parsed)-1]}
		p.bounds = paint.BoundsOf(p.points)
		o.lines = append(o.lines, p)
		o.bounds = o.bounds.Union(p.bounds)
	}
	return o
}

func (b *backdrop) hasImage() bool { return b.image != nil || b.fault != nil }

func (b *backdrop) bounds() Rect {
	r := paint.Nowhere
	if b.hasImage() {
		r = b.place
	}
	if b.outlines != nil {
		r = r.Union(b.outlines.bounds)
	}
	return r
}

// imageFault decodes the image, and says why it cannot be shown.
func (b *backdrop) imageFault() error {
	if b.image != nil {
		return b.image.Err()
	}
	return b.fault
}

func (b *backdrop) warnings() (warnings []string) {
	if err := b.imageFault(); err != nil {
		warnings = append(warnings, "the backdrop's image is left out, because "+err.Error())
	}
	if b.outlines != nil && b.outlines.unreadable > 0 {
		count := words.Count(b.outlines.unreadable, "outline")
		warnings = append(warnings, "the backdrop lacks "+count+", where the file has no pairs of numbers")
	}
	return warnings
}

func (f *frame) paintBackdrop(c paint.Canvas) {
	b := &f.backdrop
	place := f.view.rectToScreen(b.place)
	if err := b.imageFault(); err != nil && !f.figure {
		c.Box(&paint.Box{Rect: place, Fill: f.theme.card, Rim: f.theme.rule})
		c.Text(&paint.Text{
			At:    place.Min.Add(pt(8, 14)),
			Text:  "The backdrop cannot be shown, because " + err.Error(),
			Font:  legendFont,
			Align: paint.Start,
			Color: f.theme.Faint,
		})
	} else if err == nil && b.image != nil {
		c.Image(&paint.Image{Rect: place, Bitmap: b.image})
	}
	if b.outlines != nil {
		f.paintOutlines(c, b.outlines.lines)
	}
}

// paintOutlines leaves out the points, and the islands, that are too close together to be told apart.
func (f *frame) paintOutlines(c paint.Canvas, lines []polyline) {
	detail := 0.7
	if f.budget > 0 {
		detail = 1.2
	}
	area := paint.Area{Rim: tint.Mix(f.theme.Background, f.theme.Edge, 0.5), RimWidth: 0.75}
	if f.backdrop.hasImage() {
		area.Rim = f.theme.Edge
	} else {
		area.Fill = tint.Mix(f.theme.Background, f.theme.Edge, 0.1)
	}
	// All the areas come first, so that none covers a river or a border.
	for _, closed := range []bool{true, false} {
		for i := range lines {
			line := &lines[i]
			box := f.view.rectToScreen(line.bounds)
			if line.closed != closed || !box.Overlaps(f.view.screen()) || box.Width()+box.Height() < 2*detail {
				continue
			}
			area.Closed = closed
			area.Points = append(area.Points[:0], f.view.ToScreen(line.points[0]))
			for k, p := range line.points[1:] {
				p = f.view.ToScreen(p)
				step := p.Sub(area.Points[len(area.Points)-1])
				if step.Dot(step) > detail*detail || k == len(line.points)-2 {
					area.Points = append(area.Points, p)
				}
			}
			c.Area(&area)
		}
	}
}
