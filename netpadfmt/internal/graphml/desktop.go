package graphml

import (
	"cmp"
	"strings"

	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt/internal/diagram"
	"github.com/netpad-go/netpad/netpadfmt/internal/look"
	"github.com/netpad-go/netpad/netpadfmt/internal/plane"
	"github.com/netpad-go/netpad/netpadfmt/internal/xmltext"
	"github.com/netpad-go/netpad/netpadfmt/internal/yed"
)

// yEd for the desktop draws a node or an edge with one element, its realizer, such as ShapeNode or PolyLineEdge.

func isRealizer(e *xmltext.Element, kind string) bool {
	return e != nil && strings.HasSuffix(e.Name, kind) && e.Name != kind
}

// activeRealizer picks, of a group's drawings for when it is open and closed, the one that shows.
func activeRealizer(e *xmltext.Element) *xmltext.Element {
	choices := e.Child("Realizers")
	if active := choices.Number("active"); active >= 0 && active < float64(len(choices.All())) {
		return choices.Children[int(active)]
	}
	return e
}

func paint(e *xmltext.Element) string {
	return yed.Color(e.Attr("color"), e.Attr("hasColor") != "false" && e.Attr("transparent") != "true")
}

func readNodeRealizer(d *diagram.Diagram, n *diagram.Node, e *xmltext.Element) {
	e = activeRealizer(e)
	geometry, fill, border := e.Child("Geometry"), e.Child("Fill"), e.Child("BorderStyle")
	width, height := geometry.Number("width"), geometry.Number("height")
	n.Box = plane.BoxFrom(geometry.Number("x"), geometry.Number("y"), width, height)
	n.Placed = geometry.Attr("x") != "" && geometry.Attr("y") != ""
	n.Fill, n.Outline = paint(fill), paint(border)
	n.Collapsed = n.Collapsed || e.Child("State").Attr("closed") == "true"
	isGroup := strings.Contains(e.Name, "Group") || e.Name == "TableNode"
	switch {
	case e.Name == "SVGNode" || e.Name == "ImageNode":
		drawIcon(d, n)
	case isGroup:
		n.Shape = "rounded"
	case e.Name == "ShapeNode":
		yed.SetShape(d, n, cmp.Or(e.Child("Shape").Attr("type"), "rectangle"))
	default:
		yed.SetShape(d, n, cmp.Or(e.Attr("configuration"), "rectangle"))
	}
	d.Lack(diagram.Gradients, fill.Attr("color2") != "" && fill.Attr("color2") != fill.Attr("color"))
	d.Lack(diagram.Outlines, !isGroup && n.Outline != diagram.Clear && cmp.Or(border.Attr("type"), "line") != "line")
	d.Lack(diagram.Compartments, e.Name == "TableNode" || e.Child("UML").AllText() != "")
	for _, child := range e.Children {
		if child.Name == "NodeLabel" {
			n.Labels = append(n.Labels, readNodeLabel(d, n, child))
			n.Labelled = true
		}
	}
	for _, part := range e.Child("UML").All() {
		n.Labels = append(n.Labels, diagram.Label{Text: yed.Text(part.Text), Offset: drawn.Point{Y: n.Height / 4}})
	}
}

func drawIcon(d *diagram.Diagram, n *diagram.Node) {
	d.Lack(diagram.Icons, true)
	n.Shape, n.Fill, n.Outline = "rounded", "", ""
}

func readLabel(d *diagram.Diagram, e *xmltext.Element) diagram.Label {
	l := diagram.Label{
		Text:   yed.Text(e.Text),
		Size:   e.Number("fontSize"),
		Color:  look.Color(e.Attr("textColor")),
		Hidden: e.Attr("visible") == "false",
		Wraps:  e.Attr("configuration") == "CroppingLabel",
	}
	shows := l.Text != "" && !l.Hidden
	d.Lack(diagram.Emphasis, shows && cmp.Or(e.Attr("fontStyle"), "plain") != "plain")
	d.Lack(diagram.Rotation, shows && e.Number("rotationAngle") != 0)
	d.Lack(diagram.Icons, e.Attr("iconData") != "" || e.Attr("image") != "")
	return l
}

func readNodeLabel(d *diagram.Diagram, n *diagram.Node, e *xmltext.Element) diagram.Label {
	l := readLabel(d, e)
	width, height := look.TextSize(l.Text, l.Size)
	width, height = cmp.Or(e.Number("width"), width), cmp.Or(e.Number("height"), height)
	position := e.Attr("modelPosition")
	switch smart := e.Child("ModelParameter").Child("SmartNodeLabelModelParameter"); {
	case smart != nil:
		along := func(axis string, node, label float64) float64 {
			return smart.Number("nodeRatio"+axis)*node + smart.Number("offset"+axis) -
				smart.Number("labelRatio"+axis)*label
		}
		l.Offset = drawn.Point{X: along("X", n.Width, width), Y: along("Y", n.Height, height)}
	case position != "" && position != "anywhere":
		yed.Place(&l, n, position)
	case e.Attr("x") != "" && e.Attr("modelName") != "internal" && e.Attr("modelName") != "":
		l.Offset = drawn.Point{X: e.Number("x") + (width-n.Width)/2, Y: e.Number("y") + (height-n.Height)/2}
	}
	return l
}

// edgeRealizers names the element for each kind of curve.
var edgeRealizers = map[diagram.Curve]string{
	diagram.Polyline: "PolyLineEdge", diagram.Spline: "SplineEdge", diagram.Arc: "ArcEdge",
	diagram.Bezier: "BezierEdge", diagram.Quadratic: "QuadCurveEdge",
}

func readEdgeRealizer(d *diagram.Diagram, l *diagram.Link, e *xmltext.Element) {
	for curve, name := range edgeRealizers {
		if name == e.Name {
			l.Curve = curve
		}
	}
	path, line := e.Child("Path"), e.Child("LineStyle")
	l.Ports[0].Offset = drawn.Point{X: path.Number("sx"), Y: path.Number("sy")}
	l.Ports[1].Offset = drawn.Point{X: path.Number("tx"), Y: path.Number("ty")}
	for _, p := range path.All() {
		l.Points = append(l.Points, drawn.Point{X: p.Number("x"), Y: p.Number("y")})
	}
	if arc := e.Child("Arc"); arc.Attr("type") == "fixedRatio" {
		l.ArcRatio = arc.Number("ratio") / 4
	} else {
		l.ArcHeight = arc.Number("height")
	}
	l.Color, l.Width, l.Dash = paint(line), line.Number("width"), look.Dash(line.Attr("type"))
	if arrows := e.Child("Arrows"); arrows != nil {
		l.Heads = [2]string{cmp.Or(arrows.Attr("source"), "none"), cmp.Or(arrows.Attr("target"), "none")}
	}
	d.Lack(diagram.RoundedBends, len(l.Points) > 0 && e.Child("BendStyle").Attr("smoothed") == "true")
	for _, child := range e.Children {
		if child.Name == "EdgeLabel" {
			label := readLabel(d, child)
			d.Lack(diagram.LabelPlaces, child.Attr("x") != "" && strings.TrimSpace(label.Text) != "" && !label.Hidden)
			l.Labels = append(l.Labels, label)
		}
	}
}
