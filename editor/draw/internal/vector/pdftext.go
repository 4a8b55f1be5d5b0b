package vector

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf16"

	"golang.org/x/image/font/sfnt"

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
	p.setFont(t.Font)
	p.setFill(t.Color)
	p.file.SetTextColor(int(t.Color.R), int(t.Color.G), int(t.Color.B))

	pen := p.point(paint.Point{X: bounds.Min.X, Y: t.Baseline()})
	if !strings.ContainsFunc(t.Text, func(r rune) bool { return !t.Font.Embedded(r) }) {
		p.file.Text(pen.X, pen.Y, t.Text)
		return
	}
	p.mixedText(t, pen)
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

// mixedText draws the characters of other fonts as shapes. Searching and copying still get the true text.
func (p *pdf) mixedText(t *paint.Text, pen paint.Point) {
	var actual strings.Builder
	for _, unit := range utf16.Encode([]rune(t.Text)) {
		fmt.Fprintf(&actual, "%04X", unit)
	}
	p.file.RawWriteStr("/Span <</ActualText <FEFF" + actual.String() + ">>> BDC")
	for _, r := range t.Text {
		letter := string(r)
		if !t.Font.Embedded(r) {
			letter = " "
			p.outline(t.Font, r, pen)
		}
		p.file.Text(pen.X, pen.Y, letter)
		pen.X += t.Font.Advance(r) * p.scale
	}
	p.file.RawWriteStr("EMC")
}

func (p *pdf) outline(font typeface.Font, r rune, pen paint.Point) {
	if font.Missing(r) {
		p.missing = append(p.missing, r)
	}
	segments := font.Outline(r)
	last := pen
	for _, s := range segments {
		var at [3]paint.Point
		for i, arg := range s.Args {
			at[i] = pen.Add(paint.Point{X: float64(arg.X), Y: float64(arg.Y)}.Times(p.scale / 64))
		}
		if s.Op == sfnt.SegmentOpQuadTo {
			at = [3]paint.Point{last.Towards(at[0], 2.0/3), at[1].Towards(at[0], 2.0/3), at[1]}
		}
		last = at[0]
		switch s.Op {
		case sfnt.SegmentOpMoveTo:
			p.file.MoveTo(last.X, last.Y)
		case sfnt.SegmentOpLineTo:
			p.file.LineTo(last.X, last.Y)
		default:
			last = at[2]
			p.file.CurveBezierCubicTo(at[0].X, at[0].Y, at[1].X, at[1].Y, last.X, last.Y)
		}
	}
	if len(segments) > 0 {
		p.file.DrawPath("F")
	}
}
