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
	Edge   int // the number from 1 of an edge from From to To, or back, whose bend points a line or arrow follows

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
		ring := f.nodeAt(m.From)
		swell(&ring, 0.25*radius+1.5)
		ring.Rim, ring.RimWidth = ink, 1.5*f.line*weight
		c.Node(&ring)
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
	if f.anyBox || f.bendPoints != nil {
		if path := f.markCourse(m, s.Curve); path != nil {
			if m.Kind == Arrow {
				s.Gap = 1
				s.Head = min(2+3.5*f.line+1.5*s.Width, 0.7*path.Length())
			}
			s.Follow(path.Steadied(0.6 * s.Head))
			return s
		}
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

// markCourse returns the way between two outlines of a mark that touches a box or follows bend points, or else nil.
func (f *frame) markCourse(m *Mark, direct paint.Curve) paint.Path {
	from, to := f.nodeAt(m.From), f.nodeAt(m.To)
	path := paint.Path{direct}
	switch e := m.Edge - 1; {
	case e >= 0 && e < len(f.source) && f.routed(e):
		path = f.onScreen(e, &f.view, nil)
		if m.From != f.at(f.source[e]) {
			path.Reverse()
		}
	case !from.Boxed() && !to.Boxed():
		return nil
	case m.From == m.To:
		way := from.Half.Times(-1).Unit()
		root := from.Centre.Add(way.Times(from.Reach(way) - min(from.Radius, f.diameter/2)))
		path[0] = paint.Loop(root, pt(-0.95*f.diameter, -0.95*f.diameter))
	}
	return path.Between(&from, &to)
}

// nodeAt returns the outline of the box at a graph point, or else that of a plain vertex there.
func (f *frame) nodeAt(p Point) paint.Node {
	n := paint.Node{Centre: f.view.ToScreen(p), Radius: f.diameter / 2}
	if v, found := f.boxAt()[p]; found {
		f.setOutline(&n, v, &f.view, &f.sizes)
	}
	return n
}

func (s *Scene) findBoxesByCentre() map[Point]int32 {
	boxes := map[Point]int32{}
	for v := range s.halves {
		if s.boxed(v) && !s.unseenVertices.has(v) {
			boxes[s.at(int32(v))] = int32(v)
		}
	}
	return boxes
}

func (f *frame) paintBadge(c paint.Canvas, at Point, m *Mark, fill color.NRGBA) {
	if m.Centred {
		f.paintTag(c, at, paint.Middle, m.Text, fill)
		return
	}
	shoulder := pt(0.22*f.diameter, 0.22*f.diameter)
	if on := f.nodeAt(m.From); on.Boxed() {
		way := on.Half.Unit()
		shoulder = way.Times(on.Reach(way)).Sub(pt(7, 7))
	}
	f.paintTag(c, at.Add(pt(shoulder.X, -shoulder.Y-(f.tagFont().Size+5)/2)), paint.Start, m.Text, fill)
}

func (f *frame) tagFont() typeface.Font {
	return typeface.Font{Size: min(max(0.42*f.diameter, 9), 13), Bold: true}
}

// paintTag writes on a tag that starts, or has its middle, at a point. It returns the tag's width.
func (f *frame) paintTag(c paint.Canvas, at Point, align paint.Align, words string, fill color.NRGBA) float64 {
	text := paint.Text{At: at, Text: oneLine(words, 24), Font: f.tagFont(), Color: f.theme.inkOn(fill)}
	height := text.Font.Size + 5
	width := max(text.Font.Width(text.Text)+8, height)
	if align == paint.Start {
		text.At.X += width / 2
	}
	c.Box(&paint.Box{
		Rect:   paint.Around(text.At, width+2, height+2),
		Corner: height/2 + 1,
		Fill:   fill,
		Rim:    f.theme.Background,
	})
	c.Text(&text)
	return width
}
