package vector

import (
	"fmt"
	"image/color"
	"slices"
	"strings"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
	"github.com/netpad-go/netpad/editor/internal/typeface"
)

func (p *pdf) Text(t *paint.Text) {
	bounds := t.Bounds()
	// Outlined letters would be found twice by a search, so the halo is a patch.
	if t.Halo.A > 0 {
		patch := t.Halo
		patch.A = min(patch.A, 200)
		area := paint.Around(bounds.Centre(), bounds.Width()+2, bounds.Height()-1)
		p.Box(&paint.Box{Rect: area, Corner: 3, Fill: patch})
	}
	p.setFill(t.Color)
	if setting := t.Font.Set(t.Text); setting != nil {
		p.shapedText(setting, t.Pen(), t.Color)
		return
	}
	p.setFont(t.Font)
	p.file.SetTextColor(int(t.Color.R), int(t.Color.G), int(t.Color.B))
	pen := p.point(paint.Point{X: bounds.Min.X, Y: t.Baseline()})
	p.file.Text(pen.X, pen.Y, t.Text)
}

// setFont selects a font, and embeds it when it is first used.
func (p *pdf) setFont(font typeface.Font) {
	weight := ""
	if font.Bold {
		weight = "B"
	}
	if !p.embedded[font.Bold] {
		p.embedded[font.Bold] = true
		p.file.AddUTF8FontFromBytes("LiberationSans", weight, slices.Clone(font.TrueType())) // fpdf writes to it
	}
	p.file.SetFont("LiberationSans", weight, font.Size*p.scale)
}

// shapedText writes a line in the font that is made of the shapes in use.
func (p *pdf) shapedText(setting *typeface.Setting, line paint.Pen, ink color.NRGBA) {
	_, pageHeight := p.file.GetPageSize()
	var text strings.Builder
	for _, g := range setting.Glyphs {
		if g.Missing {
			p.missing = append(p.missing, []rune(g.Text)...)
		}
		pen := line.Of(g)
		code, held := p.shapes.code(g.Shape)
		if !held {
			p.outline(g.Shape, pen)
			continue
		}
		at := p.point(pen.Point)
		fmt.Fprintf(&text, "/%s %s Tf 1 0 0 1 %s %s Tm <%04X> Tj\n",
			shapeFontName, number(pen.Em*p.scale), number(at.X), number(pageHeight-at.Y), code)
	}
	if text.Len() > 0 {
		p.file.RawWriteStr("q BT\n" + text.String() + "ET Q")
	}
	for _, rule := range setting.Rules {
		p.Area(line.Rule(rule, ink))
	}
}

func (p *pdf) outline(s *typeface.Shape, pen paint.Pen) {
	for _, segment := range s.Outline {
		c1, c2, to := p.point(pen.At(segment.C1)), p.point(pen.At(segment.C2)), p.point(pen.At(segment.To))
		switch segment.Verb {
		case typeface.Move:
			p.file.MoveTo(to.X, to.Y)
		case typeface.Straight:
			p.file.LineTo(to.X, to.Y)
		case typeface.Cubic:
			p.file.CurveBezierCubicTo(c1.X, c1.Y, c2.X, c2.Y, to.X, to.Y)
		}
	}
	if len(s.Outline) > 0 {
		p.file.DrawPath("F")
	}
}
