package gml

import (
	"cmp"
	"strings"

	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/diagram"
	"github.com/netpad-go/netpad/netpadfmt/internal/look"
	"github.com/netpad-go/netpad/netpadfmt/internal/plane"
	"github.com/netpad-go/netpad/netpadfmt/internal/yed"
)

// section is a list that draws, such as graphics. In it x and y are a centre, and y grows downwards.
type section struct {
	values map[string]string
	points []drawn.Point // of all the lists in it that have an x and a y
}

func (s section) number(key string) float64 { return codec.FiniteNumber(s.values[key]) }

func (s section) has(key string) bool { return s.values[key] != "" }

func (s section) off(key string) bool { return s.values[key] == "0" || s.values[key] == "false" }

func (s section) point(x, y string) drawn.Point { return drawn.Point{X: s.number(x), Y: s.number(y)} }

func (r *reader) readSection() (section, error) {
	s := section{values: map[string]string{}}
	err := r.list(func(key []byte, value token) error {
		name := string(key)
		if value != opening {
			s.values[name] = string(r.text)
			return nil
		}
		inner, err := r.readSection()
		switch name {
		case "center":
			s.values["x"], s.values["y"] = inner.values["x"], inner.values["y"]
		case "point":
			s.points = append(s.points, inner.point("x", "y"))
		case "Line":
			s.points = append(s.points, inner.points...)
		}
		return err
	})
	return s, err
}

// sections are those of one node or edge.
type sections struct {
	graphics, anchors section
	labels            []section
}

// read reads the list that has just opened, if it is one that draws.
func (s *sections) read(r *reader, key []byte) (draws bool, err error) {
	switch string(key) {
	case "graphics":
		s.graphics, err = r.readSection()
	case "edgeAnchor":
		s.anchors, err = r.readSection()
	case "LabelGraphics":
		var label section
		label, err = r.readSection()
		s.labels = append(s.labels, label)
	default:
		return false, nil
	}
	return true, err
}

func (s *sections) empty() bool { return s.graphics.values == nil && s.labels == nil }

// readLabel reads a label, whose text is the key label's unless it has its own.
func (r *reader) readLabel(s section, text string) diagram.Label {
	if own, stated := s.values["text"]; stated {
		text = own
	}
	l := diagram.Label{
		Text:   yed.Text(text),
		Size:   s.number("fontSize"),
		Color:  look.Color(s.values["color"]),
		Hidden: s.off("visible") || s.off("fontSize"),
		Wraps:  s.values["configuration"] == "CroppingLabel",
	}
	r.diagram.Lack(diagram.Emphasis, l.Text != "" && cmp.Or(s.values["fontStyle"], "plain") != "plain")
	r.diagram.Lack(diagram.Rotation, l.Text != "" && s.number("rotationAngle") != 0)
	return l
}

// drawsLabels reports whether the labels are yEd's, of which the key label only repeats the first.
func (r *reader) drawsLabels(s *sections) bool {
	return len(s.labels) > 0 && (r.byYEd() || r.idColumn != "" || s.labels[0].has("text"))
}

func (r *reader) drawNode(n *diagram.Node, s *sections, text string) {
	d, g := &r.diagram, s.graphics
	n.Box = plane.Box{Centre: g.point("x", "y"), Width: g.number("w"), Height: g.number("h")}
	n.Placed = g.has("x") && g.has("y")
	n.Fill = yed.Color(g.values["fill"], !g.off("hasFill"))
	n.Outline = yed.Color(g.values["outline"], !g.off("hasOutline"))
	yed.SetShape(d, n, cmp.Or(g.values["customconfiguration"], g.values["type"]))
	if !r.byYEd() && r.idColumn == "" {
		n.OwnShape = ""
	}
	d.Lack(diagram.Icons, g.has("image") || g.has("bitmap"))
	d.Lack(diagram.Gradients, g.has("fill2"))
	d.Lack(diagram.Outlines, cmp.Or(g.values["outlineStyle"], "line") != "line" && !g.has("topBorderInset"))
	n.Labelled = r.drawsLabels(s)
	for i := 0; n.Labelled && i < len(s.labels); i++ {
		l := r.readLabel(s.labels[i], text)
		text = ""
		if s.labels[i].has("anchor") {
			yed.Place(&l, n, s.labels[i].values["anchor"])
		} else if s.labels[i].has("x") { // of its top left corner
			width, height := look.TextSize(l.Text, l.Size)
			box := plane.BoxFrom(s.labels[i].number("x"), s.labels[i].number("y"), width, height)
			l.Offset = plane.Way(n.Centre, box.Centre)
		}
		n.Labels = append(n.Labels, l)
	}
}

// curveTypes names each kind of curve.
var curveTypes = map[diagram.Curve]string{
	diagram.Spline: "spline", diagram.Arc: "arc", diagram.Bezier: "bezier", diagram.Quadratic: "quadCurve",
}

func (r *reader) drawLink(l *diagram.Link, s *sections, text string) {
	g := s.graphics
	l.Color, l.Width = look.Color(g.values["fill"]), g.number("width")
	l.Dash = look.Dash(cmp.Or(g.values["style"], g.values["stipple"]))
	l.Points = g.points
	for curve, name := range curveTypes {
		if strings.EqualFold(g.values["type"], name) {
			l.Curve = curve
		}
	}
	if g.values["arcType"] == "fixedRatio" {
		l.ArcRatio = g.number("arcRatio") / 4
	} else {
		l.ArcHeight = g.number("arcHeight")
	}
	for end, name := range []string{"Source", "Target"} {
		inHalves := s.anchors.point("x"+name, "y"+name)
		l.Ports[end].Ratio = drawn.Point{X: inHalves.X / 2, Y: inHalves.Y / 2}
	}
	r.diagram.Lack(diagram.RoundedBends, len(l.Points) > 2 && g.number("smoothBends") != 0)
	// yEd always gives the line's colour, and leaves out the arrowheads that are not there.
	if g.has("sourceArrow") || g.has("targetArrow") || r.byYEd() && (g.has("fill") || g.has("arrow")) {
		arrow := g.values["arrow"]
		l.Heads[0] = headName(g.values["sourceArrow"], arrow == "first" || arrow == "both")
		l.Heads[1] = headName(g.values["targetArrow"], arrow == "last" || arrow == "both")
	}
	for i := 0; r.drawsLabels(s) && i < len(s.labels); i++ {
		r.diagram.Lack(diagram.LabelPlaces, s.labels[i].has("x"))
		l.Labels = append(l.Labels, r.readLabel(s.labels[i], text))
		text = ""
	}
}

func headName(name string, present bool) string {
	if present {
		return cmp.Or(name, "standard")
	}
	return cmp.Or(name, "none")
}

// dropEnds takes the edge's ends off a Line, which most tools start and end at the nodes' centres. Others start it
// elsewhere on the node, or give only the bends.
func dropEnds(l *diagram.Link, from, to *diagram.Node) {
	if from == nil || to == nil || len(l.Points) < 2 {
		return
	}
	last := len(l.Points) - 1
	if !from.Grown(1).Holds(l.Points[0]) || !to.Grown(1).Holds(l.Points[last]) {
		return
	}
	if l.Ports == [2]diagram.Port{} {
		l.Ports[0].Offset = plane.Way(from.Centre, l.Points[0])
		l.Ports[1].Offset = plane.Way(to.Centre, l.Points[last])
	}
	l.Points = l.Points[1:last]
}
