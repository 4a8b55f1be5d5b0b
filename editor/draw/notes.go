package draw

import (
	"cmp"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
	"github.com/netpad-go/netpad/editor/internal/extent"
	"github.com/netpad-go/netpad/editor/internal/typeface"
	"github.com/netpad-go/netpad/internal/drawn"
)

// noteText is a note measured in graph coordinates.
type noteText struct {
	typeface.Block
	font  typeface.Font
	width float64 // at which it wraps, or else its own
}

// notePadding is the room round a note's text, in ems.
const notePadding = 0.3

func (s *Scene) measureNotes() {
	s.noteTexts = make([]noteText, len(s.notes))
	for i, note := range s.notes {
		t := &s.noteTexts[i]
		size := cmp.Or(extent.Within(note.Size, drawn.LabelSize), drawn.FontSize*s.unit)
		t.font = typeface.Font{Size: size, Math: s.math}
		wrapAt := extent.Within(note.Width, drawn.BoxWidth)
		t.Block = t.font.Block(note.Text, wrapAt)
		t.width = max(wrapAt, t.Width)
	}
}

// noteBox returns the rectangle of a note about the origin. An empty note can still be taken hold of.
func (s *Scene) noteBox(i int, zoom float64) Rect {
	t := &s.noteTexts[i]
	box := paint.Around(Point{}, max(t.width, t.font.Size)*zoom, max(t.Height, t.font.Size)*zoom)
	return box.Grown(notePadding * t.font.Size * zoom)
}

func (s *Scene) noteCentre(i int) Point { return pt(clamp(s.notes[i].X), clamp(s.notes[i].Y)) }

// noteZoom lets a note with no size or width of its own look like the labels.
func (s *Scene) noteZoom(i int, z *sizes) float64 {
	if s.notes[i].Size > 0 || s.notes[i].Width > 0 {
		return z.zoom
	}
	return z.card
}

func (s *Scene) noteOnScreen(i int, view View, z *sizes) Rect {
	return s.noteBox(i, s.noteZoom(i, z)).Moved(view.ToScreen(s.noteCentre(i)))
}

func (l *labeller) writeNotes() {
	for i, note := range l.notes {
		box := l.noteOnScreen(i, l.view, &l.sizes)
		zoom := l.noteZoom(i, &l.sizes)
		t := paint.Text{Font: l.noteTexts[i].font, Color: l.theme.Text}
		t.Font.Size *= zoom
		if !box.Overlaps(l.view.screen()) || !l.legible(t.Font) {
			continue
		}
		if own, ok := ParseColor(note.Color); ok {
			t.Color = own
		}
		ground := l.groundAt(box.Centre())
		t.Color = l.readable(t.Color, ground)
		if l.backdrop.hasImage() && l.backdrop.place.Contains(l.noteCentre(i)) {
			t.Halo = faded(ground, 0.88)
		}
		l.reserve(box)
		l.write(l.noteTexts[i].Block, zoom, box.Centre(), t)
	}
}
