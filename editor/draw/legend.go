package draw

import (
	"image/color"
	"slices"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
	"github.com/netpad-go/netpad/editor/internal/typeface"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
)

const (
	legendRows   = 10 // the most that one key lists
	legendMargin = 14.0
	legendInset  = 12.0
	rowHeight    = 20.0
	keyGap       = 6.0
	swatchWidth  = 22.0
	textIndent   = swatchWidth + 9
	rampWidth    = 140.0
	legendRunes  = 44
)

var (
	legendFont  = typeface.Font{Size: 12}
	sampleFont  = typeface.Font{Size: 10}
	headingFont = typeface.Font{Size: 12, Bold: true}
)

// legend explains a scene's mappings, a key for each.
type legend []key

type key struct {
	mapping netpadfmt.Mapping
	title   string // "" where the one entry says it all
	entries []entry
}

// entry is a row of the legend: a sample, a text, and a note set to the right.
type entry struct {
	text, note string

	color    color.NRGBA
	size     float64 // as a share of the largest; 0 for the usual
	form     uint8
	bold     bool
	lettered bool // the sample is a label
	ramp     bool // the sample is the gradient, from text to note
	blank    bool // there is no sample
}

func (k *key) single(e entry) {
	e.text = k.title
	k.title = ""
	k.entries = []entry{e}
}

func (k *key) list(c categories, sample func(rank int) entry) {
	shown := len(c.first)
	if c.distinct > shown {
		shown = min(shown, legendRows-2)
	}
	noun := "vertex"
	if k.mapping.Of == netpadfmt.Edges && !k.mapping.FromEnds {
		noun = "edge"
	}
	for rank, v := range c.first[:shown] {
		e := sample(rank)
		e.text = formatCell(v)
		e.note = words.Count(c.counts[rank], noun)
		k.entries = append(k.entries, e)
	}
	if c.distinct > shown {
		k.entries = append(k.entries, entry{blank: true, text: "and " + words.Number(c.distinct-shown) + " more"})
	}
}

// add appends a key, in place of any that its mapping overrides or repeats.
func (l *legend) add(k key) {
	if len(k.entries) == 0 || slices.ContainsFunc(*l, k.repeats) {
		return
	}
	if last := len(*l) - 1; last >= 0 && (*l)[last].absorbs(k) {
		(*l)[last].entries[0].form = k.entries[0].form
		return
	}
	*l = slices.DeleteFunc(*l, k.overrides)
	k.title = oneLine(k.title, legendRunes)
	for i := range k.entries {
		k.entries[i].text = oneLine(k.entries[i].text, legendRunes)
	}
	*l = append(*l, k)
}

// repeats reports whether an earlier key already says all that k would.
func (k *key) repeats(old key) bool {
	m, o := k.mapping, old.mapping
	followsVertices := m.FromEnds && o.Of == netpadfmt.Vertices && o.Show == m.Show
	alreadyTitled := m.Show == netpadfmt.Label && o.Of == m.Of && old.title != ""
	return o.Column == m.Column && (followsVertices || alreadyTitled)
}

// overrides reports whether k takes the place of an earlier key.
func (k *key) overrides(old key) bool {
	m, o := k.mapping, old.mapping
	return o.Show == m.Show && (o.Of == m.Of && m.Show != netpadfmt.Highlight || o.FromEnds && o.Column == m.Column)
}

// absorbs reports whether k is a highlight whose sample can show the next key's dash or shape, of the same rows.
func (k *key) absorbs(next key) bool {
	m, n := k.mapping, next.mapping
	setsForm := n.Show == netpadfmt.Dash || n.Show == netpadfmt.Shape
	sameRows := m.Of == n.Of && m.Column == n.Column
	return m.Show == netpadfmt.Highlight && setsForm && sameRows && next.title == ""
}

// headed reports whether a key shows its title. Two keys in a row with the same one share it.
func (l legend) headed(i int) bool { return l[i].title != "" && (i == 0 || l[i].title != l[i-1].title) }

// size returns the card's width and height, or zero if there is nothing to explain.
func (l legend) size() (size Point) {
	if len(l) == 0 {
		return size
	}
	for i, k := range l {
		size.Y += keyGap
		if l.headed(i) {
			size = pt(max(size.X, headingFont.Width(k.title)), size.Y+rowHeight)
		}
		for _, e := range k.entries {
			width := textIndent + legendFont.Width(e.text)
			if e.note != "" {
				width += 16 + headingFont.Width(e.note)
			}
			if e.ramp {
				width = max(width, rampWidth)
				size.Y += rowHeight * 0.7
			}
			size = pt(max(size.X, width), size.Y+rowHeight)
		}
	}
	return size.Add(pt(2*legendInset, legendInset+2-keyGap))
}

// paintLegend draws the card in the given place.
func (s *Scene) paintLegend(c paint.Canvas, card Rect) {
	t := &s.theme
	c.Box(&paint.Box{Rect: card, Corner: 7, Fill: faded(t.card, 0.96), Rim: t.rule})
	left := card.Min.X + legendInset
	right := card.Max.X - legendInset
	y := card.Min.Y + legendInset/2 + 1 + rowHeight/2
	write := func(x float64, text string, font typeface.Font, align paint.Align, ink color.NRGBA) {
		if text != "" {
			c.Text(&paint.Text{At: pt(x, y), Text: text, Font: font, Align: align, Color: ink})
		}
	}
	for i, k := range s.legend {
		if s.legend.headed(i) {
			write(left, k.title, headingFont, paint.Start, t.Text)
			y += rowHeight
		}
		for _, e := range k.entries {
			switch {
			case e.ramp:
				s.paintRamp(c, Rect{Min: pt(left, y-6), Max: pt(right, y+4)})
				y += rowHeight * 0.7
				write(left, e.text, legendFont, paint.Start, t.Faint)
				write(right, e.note, legendFont, paint.End, t.Faint)
			case e.blank:
				write(left+textIndent, e.text, legendFont, paint.Start, t.Faint)
			default:
				s.paintSample(c, k.mapping.Of, e, pt(left+swatchWidth/2, y))
				write(left+textIndent, e.text, legendFont, paint.Start, t.Text)
				if k.title == "" {
					write(right, e.note, headingFont, paint.End, t.Text)
				} else {
					write(right, e.note, legendFont, paint.End, t.Faint)
				}
			}
			y += rowHeight
		}
		y += keyGap
	}
}

// paintRamp overlaps its steps, so that no viewer shows seams between them.
func (s *Scene) paintRamp(c paint.Canvas, bar Rect) {
	const steps = 36
	for i := range steps {
		step := bar
		step.Min.X += bar.Width() * float64(i) / steps
		step.Max.X = min(bar.Max.X, step.Min.X+2*bar.Width()/steps)
		c.Box(&paint.Box{Rect: step, Fill: s.theme.Ramp(float64(i) / (steps - 1))})
	}
}

func (s *Scene) paintSample(c paint.Canvas, of netpadfmt.Part, e entry, at Point) {
	switch {
	case e.lettered && of == netpadfmt.Edges:
		s.paintEdgeSample(c, entry{}, at.Add(pt(0, 6)))
		c.Text(&paint.Text{At: at.Sub(pt(0, 2)), Text: "12", Font: sampleFont, Color: s.theme.Text})
	case of == netpadfmt.Edges:
		s.paintEdgeSample(c, e, at)
	default:
		s.paintVertexSample(c, e, at)
	}
}

func (s *Scene) paintEdgeSample(c paint.Canvas, e entry, at Point) {
	line := paint.Stroke{Color: e.color, Width: max(drawn.DefaultWidth, 7*e.size), Dash: paint.Dash(e.form)}
	if e.color.A == 0 {
		line.Color = s.theme.Edge
	}
	if e.bold && line.Dash == paint.Solid { // a bold dash would fill the sample
		line.Width = 3.5
	}
	half := pt((swatchWidth-line.Width)/2, 0)
	line.From = at.Sub(half)
	line.To = at.Add(half)
	c.Stroke(&line)
}

func (s *Scene) paintVertexSample(c paint.Canvas, e entry, at Point) {
	node := paint.Node{Centre: at, Radius: 6, Shape: paint.Shape(e.form), RimWidth: 1}
	node.Fill, node.Rim = s.vertexColors(e.color)
	if e.size > 0 {
		node.Radius = 1 + 8*e.size
	}
	if e.lettered {
		node.Radius = 8
	}
	c.Node(&node)
	if e.lettered {
		c.Text(&paint.Text{At: at, Text: "1", Font: sampleFont, Color: s.theme.inkOn(node.Fill)})
	}
}
