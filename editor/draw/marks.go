package draw

import (
	"cmp"
	"image/color"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
	"github.com/netpad-go/netpad/editor/internal/typeface"
)

// MarkKind says what a Mark draws.
type MarkKind uint8

// The kinds of mark.
const (
	Line  MarkKind = iota // from From to To, under the vertices
	Arrow                 // from the rim of a vertex at From to that of one at To; a small loop if they are the same
	Ring                  // round a vertex at From
	Dot                   // at From
	Badge                 // Text on a tag, at the top right of a vertex at From
)

// Mark is an annotation at graph coordinates. It grows and shrinks with the vertices, and a badge is
// left out when they are too small to carry it.
type Mark struct {
	Kind     MarkKind
	From, To Point
	Color    color.NRGBA // the theme's first highlight if unset

	Bend   float64 // how far the middle of a line or arrow bows to its right, as a fraction of its length
	Shift  float64 // how far a line or arrow runs to the right of the direct way, in vertex radii
	Weight float64 // thickness, as a multiple of the usual; 0 is 1
	Dashed bool

	Text    string
	Centred bool // a badge sits on From itself, as on an edge
}

// paintMarks paints the marks that go under the vertices, or the others.
func (f *frame) paintMarks(c paint.Canvas, under bool) {
	const partSize = 4096
	marks := f.overlay.Marks
	// Badges come last, so that no arrow crosses their text.
	for _, badges := range []bool{false, true} {
		c.Parts((len(marks)+partSize-1)/partSize, func(part int, c paint.Canvas) {
			for i := part * partSize; i < min(len(marks), (part+1)*partSize); i++ {
				m := &marks[i]
				if (m.Kind == Line) == under && (m.Kind == Badge) == badges && f.marks.sampled(i) {
					f.paintMark(c, m)
				}
			}
		})
	}
}

func (f *frame) paintMark(c paint.Canvas, m *Mark) {
	ink := cmp.Or(m.Color, f.theme.Highlights[0])
	weight := cmp.Or(m.Weight, 1)
	radius := f.diameter / 2
	at := f.view.ToScreen(m.From)
	switch m.Kind {
	case Line, Arrow:
		s := f.markStroke(m, weight)
		s.Color = ink
		c.Stroke(&s)
	case Ring:
		c.Node(&paint.Node{Centre: at, Radius: 1.25*radius + 1.5, Rim: ink, RimWidth: 1.5 * f.line * weight})
	case Dot:
		dot := max(0.4*radius, 2) * weight
		c.Node(&paint.Node{Centre: at, Radius: dot, Fill: ink, Rim: f.theme.Background, RimWidth: 1})
	case Badge:
		if f.diameter >= 11 && f.view.screen().Grown(100).Contains(at) {
			f.paintBadge(c, at, m, ink)
		}
	}
}

// markStroke returns the course, width and head of a Line or an Arrow.
func (f *frame) markStroke(m *Mark, weight float64) paint.Stroke {
	radius := f.diameter / 2
	from, to := f.view.ToScreen(m.From), f.view.ToScreen(m.To)
	chord := to.Sub(from)
	length := chord.Length()
	shift := chord.Unit().Right().Times(m.Shift * radius)
	s := paint.Stroke{Curve: paint.Bow(from.Add(shift), to.Add(shift), m.Bend*length), Width: 1.3 * f.line * weight}
	if m.Dashed {
		s.Dash = paint.Dashed
	}
	if m.Kind == Line {
		return s
	}
	if m.From == m.To {
		s.Curve = paint.Loop(from, pt(-1.9*radius, -1.9*radius))
		length = 4.2 * radius
	}
	if gap := radius + rimWidth(radius); length > 2*gap+3 && radius > 1.5 {
		back := s.Reversed()
		s.Curve = s.Between(1-back.Approach(gap), s.Approach(gap))
		s.Head = min(2+3.5*f.line+1.5*s.Width, 0.7*(length-2*gap))
	}
	return s
}

func (f *frame) paintBadge(c paint.Canvas, at Point, m *Mark, fill color.NRGBA) {
	font := typeface.Font{Size: min(max(0.42*f.diameter, 9), 13), Bold: true}
	text := paint.Text{Text: oneLine(m.Text, 24), Font: font, Color: f.theme.inkOn(fill)}
	height := text.Font.Size + 5
	width := max(text.Font.Width(text.Text)+8, height)
	text.At = at
	if !m.Centred {
		text.At = at.Add(pt(0.22*f.diameter+width/2, -0.22*f.diameter-height/2))
	}
	c.Box(&paint.Box{
		Rect:   paint.Around(text.At, width+2, height+2),
		Corner: height/2 + 1,
		Fill:   fill,
		Rim:    f.theme.Background,
	})
	c.Text(&text)
}
