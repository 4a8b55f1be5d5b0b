package gexf

import (
	"cmp"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt/internal/look"
)

// number returns an attribute of the element just started.
func (r *reader) number(name string, otherwise float64) float64 {
	return cmp.Or(look.ReadNumber(r.xml.Attr(name)), graph.FloatValue(otherwise)).Float()
}

// readLook reads an element of the viz module.
func (r *reader) readLook(p *part, row int, element string) {
	switch t := p.Table; element {
	case "position":
		t.SetOwn(drawn.X.Name, row, graph.FloatValue(r.number("x", 0)))
		t.SetOwn(drawn.Y.Name, row, graph.FloatValue(look.Flip(r.number("y", 0))))
		if z := r.number("z", 0); z != 0 {
			t.SetOwn("z", row, graph.FloatValue(z))
		}
	case "color":
		t.SetOwn(drawn.Color.Name, row, graph.TextValue(r.color()))
	case "shape":
		value := r.xml.Attr("value")
		t.SetOwn("image", row, look.ReadText(r.xml.Attr("uri")))
		if len(value) > 0 && look.Shape(string(value))+look.Dash(string(value)) == "" {
			r.in.Warn("netpad cannot draw the shape %.20q", value)
		}
		fallthrough
	default:
		own, others := vertexTerms, edgeTerms
		if p == &r.edges {
			own, others = others, own
		}
		// A size on an edge, or a thickness on a node, is kept as data.
		if value := r.xml.Attr("value"); !own.Read(t, row, element, value) {
			others.Read(t, row, element, value)
		}
	}
}

// color reads channels or, from version 1.3, a hexadecimal colour. Either may have an opacity beside it.
func (r *reader) color() string {
	red, green, blue, opacity := r.number("r", 0), r.number("g", 0), r.number("b", 0), 1.0
	if channels, ok := drawn.Channels(look.Color(string(r.xml.Attr("hex")))); ok {
		red, green, blue = float64(channels[0]), float64(channels[1]), float64(channels[2])
		if len(channels) == 4 {
			opacity = float64(channels[3]) / 255
		}
	}
	return look.RGB(red, green, blue, r.number("a", r.number("alpha", opacity)))
}
