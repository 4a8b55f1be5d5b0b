package draw

import (
	"github.com/netpad-go/netpad/editor/draw/internal/paint"
)

// paintKey explains an overlay's marks on a card at the top left, in as many rows as they need.
func (f *frame) paintKey(c paint.Canvas) {
	const margin, inset, gap = 8.0, 10.0, 16.0
	if len(f.overlay.Key) == 0 {
		return
	}
	var starts []Point
	next := pt(margin+inset, margin+3+rowHeight/2)
	card := Rect{Min: pt(margin, margin)}
	for _, m := range f.overlay.Key {
		width := textIndent + legendFont.Width(oneLine(m.Text, legendRunes))
		if len(starts) > 0 && next.X+width > f.view.Width-margin-inset {
			next = pt(margin+inset, next.Y+rowHeight)
		}
		starts = append(starts, next)
		card.Max = pt(max(card.Max.X, next.X+width+inset), next.Y+rowHeight/2+3)
		next.X += width + gap
	}
	c.Box(&paint.Box{Rect: card, Corner: 7, Fill: faded(f.theme.card, 0.96), Rim: f.theme.rule})
	for i, m := range f.overlay.Key {
		f.paintKeySample(c, m, starts[i])
		c.Text(&paint.Text{
			At:    starts[i].Add(pt(textIndent-3, 0)),
			Text:  oneLine(m.Text, legendRunes),
			Font:  legendFont,
			Align: paint.Start,
			Color: f.theme.Text,
		})
	}
}

func (f *frame) paintKeySample(c paint.Canvas, m Mark, left Point) {
	centre := left.Add(pt(swatchWidth/2, 0))
	switch m.Kind {
	case Line, Arrow:
		line := paint.Stroke{
			Curve: paint.Curve{From: left, To: left.Add(pt(swatchWidth, 0))},
			Color: m.Color,
			Width: 1.8 * max(m.Weight, 1),
		}
		if m.Dashed {
			line.Dash = paint.Dotted
		}
		if m.Kind == Arrow {
			line.Head = 9
		}
		c.Stroke(&line)
	case Ring:
		c.Node(&paint.Node{Centre: centre, Radius: 6, Rim: m.Color, RimWidth: 1.5})
	case Badge:
		c.Node(&paint.Node{Centre: centre, Radius: 7.5, Fill: m.Color})
		c.Text(&paint.Text{At: centre, Text: "1", Font: headingFont, Color: f.theme.inkOn(m.Color)})
	default:
		node := paint.Node{Centre: centre, Radius: 6, RimWidth: 1}
		node.Fill, node.Rim = f.vertexColors(m.Color)
		c.Node(&node)
	}
}
