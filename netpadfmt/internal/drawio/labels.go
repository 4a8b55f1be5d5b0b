package drawio

import (
	"cmp"
	"strings"

	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/diagram"
	"github.com/netpad-go/netpad/netpadfmt/internal/look"
	"github.com/netpad-go/netpad/netpadfmt/internal/plane"
)

var (
	placeholder = codec.Pattern(`%[^%\s<>{}"'=;]+%`)
	openingTags = codec.Pattern(`^(\s*<[^>]*>)*`)
	htmlSize    = codec.Pattern(`font-size:\s*([\d.]+)px`)
	htmlColor   = codec.Pattern(`[\s";]color(?:="|:\s*)(#?\w+)`)
	mathMarks   = strings.NewReplacer("$$", "$", `\(`, "$", `\)`, "$")
)

// attribute returns a user's attribute of the cell, or else of the nearest one round it that has it.
func (c *cell) attribute(name string) (value string, found bool) {
	for ; c != nil; c = c.parent {
		for _, a := range c.attributes {
			if a.Name == name {
				return a.Value, true
			}
		}
	}
	return "", false
}

// filledIn returns the cell's text with the values of the attributes that it names as %name%.
func (c *cell) filledIn() string {
	if wanted, _ := c.attribute("placeholders"); wanted != "1" {
		return c.value
	}
	room := 1 << 12 // many placeholders must not multiply a long value
	return placeholder().ReplaceAllStringFunc(c.value, func(mark string) string {
		value, found := c.attribute(strings.Trim(mark, "%"))
		if !found || len(value) > room {
			return mark
		}
		room -= len(value)
		return value
	})
}

// label returns a cell's plain text, in the size and colour with which it starts.
func (p *page) label(c *cell) diagram.Label {
	const shapeFont, edgeFont = 12, 11
	s := c.style
	l := diagram.Label{
		Text:   c.filledIn(),
		Size:   s.number("fontSize", shapeFont),
		Color:  s.color("fontColor", "textOpacity", ""),
		Hidden: s.on("noLabel"),
		Wraps:  s["whiteSpace"] == "wrap",
	}
	if c.isEdge {
		l.Size = s.number("fontSize", edgeFont)
	}
	if l.Color == diagram.Clear {
		l.Color = ""
	}
	if s.on("html") {
		tags := openingTags().FindString(l.Text)
		for _, size := range htmlSize().FindAllStringSubmatch(tags, -1) {
			l.Size = codec.FiniteNumber(size[1])
		}
		for _, color := range htmlColor().FindAllStringSubmatch(tags, -1) {
			l.Color = cmp.Or(look.Color(color[1]), l.Color)
		}
		p.diagram.Lack(diagram.Icons, strings.Contains(l.Text, "<img"))
		p.diagram.Lack(diagram.Emphasis, strings.Contains(l.Text, "</b>") || strings.Contains(l.Text, "</i>"))
		l.Text = look.PlainHTML(strings.ReplaceAll(l.Text, "\n", "<br>"))
	}
	lines := strings.Split(strings.ReplaceAll(l.Text, "\u00a0", " "), "\n")
	for i := range lines {
		lines[i] = strings.TrimSpace(lines[i])
	}
	l.Text = strings.TrimSpace(strings.Join(lines, "\n"))
	if typeset := mathMarks.Replace(l.Text); p.math && typeset != l.Text {
		l.Text = typeset
		p.in.Drawing.Math = true
	}
	p.diagram.Lack(diagram.Emphasis, l.Text != "" && s.number("fontStyle", 0) != 0)
	return l
}

// sideOf turns left, center and right, or top, middle and bottom, into −1, 0 and 1.
var sideOf = map[string]float64{"left": -1, "top": -1, "right": 1, "bottom": 1}

// placedLabel returns a shape's label where its style puts it.
func (p *page) placedLabel(c *cell) diagram.Label {
	l, s := p.label(c), c.style
	across, down := sideOf[s["labelPosition"]], sideOf[s["verticalLabelPosition"]]
	if across != 0 || down != 0 {
		l.Place(c.box, across, down, true)
		l.Wraps = false
		return l
	}
	width, _ := look.TextSize(l.Text, l.Size)
	l.Wraps = l.Wraps && width > c.box.Width
	if !l.Wraps {
		l.Place(c.box, sideOf[s["align"]], sideOf[s["verticalAlign"]], false)
	}
	return l
}

// labels returns the texts of a shape and of its parts. The cells of a table's row share a line.
func (p *page) labels(c *cell) []diagram.Label {
	labels := []diagram.Label{p.placedLabel(c)}
	var lastRow *cell
	for _, part := range c.parts {
		l := p.placedLabel(part)
		if l.Text == "" {
			continue
		}
		if part.parent == lastRow && lastRow != c && part.partOf == lastRow {
			labels[len(labels)-1].Text += "  " + l.Text
			continue
		}
		lastRow = part.parent
		l.Offset = plane.Sum(l.Offset, plane.Way(c.box.Centre, part.box.Centre))
		if c.collapsed && !c.box.Holds(part.box.Centre) {
			l.Hidden = true
		} else if part.partOf == part.parent && !part.isRelative() {
			l.Offset = drawn.Point{Y: min(l.Offset.Y, c.box.Height/2)}
		}
		labels = append(labels, l)
	}
	return labels
}
