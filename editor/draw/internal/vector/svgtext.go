package vector

import (
	"fmt"
	"strings"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
	"github.com/netpad-go/netpad/editor/internal/typeface"
)

var svgAnchors = [...]string{paint.Middle: "middle", paint.Start: "start", paint.End: "end"}

func (s *svg) Text(t *paint.Text) {
	at := paint.Point{X: t.At.X, Y: t.Baseline()}
	switch setting := t.Font.Set(t.Text); {
	case setting == nil:
		s.textGroup(t, t.Align, false)
		s.text(at, t.Text)
	case setting.Pieces == nil:
		s.textGroup(t, t.Align, setting.RightToLeft)
		s.text(at, setting.Text)
	default:
		s.textWithFormulas(t, setting)
	}
}

func (s *svg) textGroup(t *paint.Text, align paint.Align, rightToLeft bool) {
	direction := ""
	if rightToLeft {
		direction = ` direction="rtl"`
		align = [...]paint.Align{paint.Middle: paint.Middle, paint.Start: paint.End, paint.End: paint.Start}[align]
	}
	style := svgStyle(t.Color, t.Halo, 2*paint.HaloWidth) + ` font-size="` + number(t.Font.Size) +
		`" text-anchor="` + svgAnchors[align] + `"` + direction
	if t.Halo.A > 0 {
		style += ` paint-order="stroke"`
	}
	if t.Font.Bold {
		style += ` font-weight="bold"`
	}
	s.group(style)
}

func (s *svg) text(at paint.Point, text string) {
	x, y := s.xy(at)
	spaces := ""
	if strings.Contains(text, "  ") || strings.TrimSpace(text) != text {
		spaces = ` xml:space="preserve"`
	}
	fmt.Fprintf(s, `<text x="%s" y="%s"%s>%s</text>`+"\n", x, y, spaces, escapeXML(text))
}

// textWithFormulas writes formulas as outlines, for few viewers have a font for them, and the rest as text.
func (s *svg) textWithFormulas(t *paint.Text, setting *typeface.Setting) {
	pen := t.Pen()
	for _, piece := range setting.Pieces {
		s.textGroup(t, paint.Start, piece.RightToLeft)
		if piece.Formula == nil {
			s.text(pen.At(typeface.Point{X: piece.X}), piece.Text)
			continue
		}
		fmt.Fprint(s, `<path d="`)
		for _, g := range piece.Formula {
			s.outline(g.Shape, pen.Of(g))
		}
		fmt.Fprintf(s, `"><title>%s</title></path>`+"\n", escapeXML(piece.Text))
	}
	for _, rule := range setting.Rules {
		s.Area(pen.Rule(rule, t.Color))
	}
}

func (s *svg) outline(shape *typeface.Shape, pen paint.Pen) {
	for _, segment := range shape.Outline {
		switch to := pen.At(segment.To); segment.Verb {
		case typeface.Move:
			fmt.Fprint(s, "M", s.points(to))
		case typeface.Straight:
			fmt.Fprint(s, "L", s.points(to))
		case typeface.Cubic:
			fmt.Fprint(s, "C", s.points(pen.At(segment.C1), pen.At(segment.C2), to))
		}
	}
}
