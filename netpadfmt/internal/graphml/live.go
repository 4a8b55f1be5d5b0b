package graphml

import (
	"cmp"
	"strings"

	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/diagram"
	"github.com/netpad-go/netpad/netpadfmt/internal/look"
	"github.com/netpad-go/netpad/netpadfmt/internal/plane"
	"github.com/netpad-go/netpad/netpadfmt/internal/xmltext"
	"github.com/netpad-go/netpad/netpadfmt/internal/yed"
)

// live reads the drawing of yEd Live and the yFiles libraries, which is XAML: a property is an attribute or a child
// called Type.property, and any value may refer to a shared one.
type live struct {
	*diagram.Diagram
	shared map[string]*xmltext.Element
	ports  map[portName]diagram.Port
}

type portName struct{ node, port string }

// liveKeys are the names of the keys that hold the drawing.
var liveKeys = []string{
	"SharedData", "Expanded", "zOrder", "NodeLabels", "NodeGeometry", "NodeStyle", "NodeViewState",
	"EdgeLabels", "EdgeGeometry", "EdgeStyle", "EdgeViewState", "PortLocationParameter",
}

func (v *live) share(data *xmltext.Element) {
	for _, e := range data.First().All() {
		for _, a := range e.Attrs {
			if strings.HasSuffix(a.Name, ":Key") {
				v.shared[a.Value] = e
			}
		}
	}
}

// value follows a reference, and makes a named constant an element that has only that text.
func (v *live) value(e *xmltext.Element) *xmltext.Element {
	switch {
	case e != nil && e.Name == "GraphMLReference":
		return v.shared[e.Attr("ResourceKey")]
	case e != nil && e.Name == "Static":
		return &xmltext.Element{Text: e.Attr("Member")}
	}
	return e
}

// property returns a property, or nil. A plain value is an element that has only a text.
func (v *live) property(e *xmltext.Element, name string) *xmltext.Element {
	for _, child := range e.All() {
		if strings.HasSuffix(child.Name, "."+name) {
			return cmp.Or(v.value(child.First()), &xmltext.Element{Text: child.Text})
		}
	}
	text := e.Attr(name)
	if _, key, found := strings.Cut(text, ":GraphMLReference "); found && text[0] == '{' {
		return v.shared[strings.TrimSuffix(key, "}")]
	}
	if text == "" {
		return nil
	}
	return &xmltext.Element{Text: text}
}

// text returns a property that is a plain value.
func (v *live) text(e *xmltext.Element, name string) string {
	if p := v.property(e, name); p != nil {
		return p.Text
	}
	return ""
}

// color reads a fill or a stroke: a name, #AARRGGBB, or an object that has one.
func (v *live) color(e *xmltext.Element) string {
	for range 4 {
		if e == nil {
			return ""
		}
		if strings.Contains(e.Name, "Gradient") && e.Name != "GradientStop" {
			v.Lack(diagram.Gradients, true)
			e = cmp.Or(e.Child("GradientStop"), e.First().Child("GradientStop"), e.First().First().First())
			continue
		}
		text := strings.TrimSpace(e.Text)
		switch {
		case e.Name == "Null", text == "{x:Null}", strings.EqualFold(text, "transparent"):
			return diagram.Clear
		case len(text) == 9 && strings.HasPrefix(text, "#00"):
			return diagram.Clear
		case len(text) == 9 && text[0] == '#':
			return look.Color("#" + text[3:] + strings.TrimPrefix(strings.ToLower(text[1:3]), "ff"))
		case text != "":
			return look.Color(strings.ReplaceAll(text, "_", ""))
		}
		e = cmp.Or(v.property(e, "fill"), v.property(e, "color"), v.property(e, "value"))
	}
	return ""
}

// numbers reads the first four of a list such as "1.5,20". Those that it lacks are 0.
func numbers(text string) (list [4]float64) {
	for i, part := range strings.SplitN(text, ",", len(list)) {
		list[i] = codec.FiniteNumber(part)
	}
	return list
}

func point(text string) drawn.Point {
	list := numbers(text)
	return drawn.Point{X: list[0], Y: list[1]}
}

// readNode takes the values of a node's keys, by their names.
func (v *live) readNode(n *diagram.Node, data map[string]*xmltext.Element) {
	if box := v.value(data["NodeGeometry"].First()); box != nil {
		n.Box = plane.BoxFrom(box.Number("X"), box.Number("Y"), box.Number("Width"), box.Number("Height"))
		n.Placed = true
	}
	n.Collapsed = data["Expanded"].AllText() == "false"
	labels := data["NodeLabels"].First().All()
	folder := data["NodeViewState"].First().Child("FolderNodeState")
	if closed := numbers(folder.Attr("Layout")); n.Collapsed && closed[2] > 0 {
		n.Box = plane.BoxFrom(closed[0], closed[1], closed[2], closed[3])
	}
	if own := folder.Child("FolderNodeState.Labels").All(); n.Collapsed && len(own) > 0 {
		labels = own
	}
	v.readNodeStyle(n, v.value(data["NodeStyle"].First()))
	n.Labelled = n.Placed
	for _, e := range labels {
		l := v.label(e)
		v.place(&l, n, v.property(e, "LayoutParameter"))
		n.Labels = append(n.Labels, l)
	}
}

func (v *live) readNodeStyle(n *diagram.Node, style *xmltext.Element) {
	for range 4 {
		style = cmp.Or(v.property(style, "wrapped"), style)
	}
	if style == nil {
		n.Shape = "square"
		return
	}
	n.Fill = v.color(cmp.Or(v.property(style, "fill"), v.property(style, "color"), v.property(style, "tabFill")))
	n.Outline = v.color(v.property(style, "stroke"))
	switch name := style.Name; {
	case strings.Contains(name+style.Text, "Void"):
		n.Fill, n.Outline = diagram.Clear, diagram.Clear
	case strings.Contains(name, "Image"):
		drawIcon(v.Diagram, n)
	case name == "ShapeNodeStyle":
		n.Fill, n.Outline = cmp.Or(n.Fill, "#ffffff"), cmp.Or(n.Outline, "#000000")
		yed.SetShape(v.Diagram, n, cmp.Or(style.Attr("shape"), "rectangle"))
	case name == "RectangleNodeStyle" || strings.Contains(name, "Group") || strings.Contains(name, "Panel"):
		n.Shape = "rounded"
	default:
		yed.SetShape(v.Diagram, n, cmp.Or(style.Attr("type"), name))
	}
	n.OwnShape = "" // yEd for the desktop has other names
}

func (v *live) label(e *xmltext.Element) diagram.Label {
	const usualSize = 12
	style := v.property(e, "Style")
	for range 4 {
		style = cmp.Or(v.property(style, "wrapped"), style)
	}
	font := v.property(style, "font")
	l := diagram.Label{
		Text:  yed.Text(strings.TrimPrefix(v.text(e, "Text"), "{}")),
		Size:  cmp.Or(font.Number("fontSize"), style.Number("textSize"), usualSize),
		Color: v.color(v.property(style, "textFill")),
	}
	if style != nil && strings.Contains(style.Name, "Markup") {
		l.Text = look.PlainHTML(l.Text)
	}
	v.Lack(diagram.Emphasis, font.Attr("fontWeight") == "BOLD" || font.Attr("fontStyle") == "ITALIC")
	return l
}

// place puts a label where its layout parameter says: at a named position, or at ratios of the node and itself.
func (v *live) place(l *diagram.Label, n *diagram.Node, parameter *xmltext.Element) {
	if parameter == nil {
		return
	}
	if parameter.Name == "RatioAnchoredLabelModelParameter" {
		width, height := look.TextSize(l.Text, l.Size)
		onNode, onLabel := point(parameter.Attr("LayoutRatio")), point(parameter.Attr("LabelRatio"))
		l.Offset = plane.Sum(point(parameter.Attr("LayoutOffset")), drawn.Point{
			X: (onNode.X-0.5)*n.Width - (onLabel.X-0.5)*width,
			Y: (onNode.Y-0.5)*n.Height - (onLabel.Y-0.5)*height,
		})
		return
	}
	said := strings.ToLower(parameter.Name + parameter.Attr("Position") + parameter.Text)
	across, down := compass(said)
	l.Place(n.Box, across, down, strings.Contains(said, "exterior"))
}

// compass finds the side that a name in lower case speaks of.
func compass(name string) (across, down float64) {
	has := func(word, other string) float64 {
		if strings.Contains(name, word) || strings.Contains(name, other) {
			return 1
		}
		return 0
	}
	return has("east", "right") - has("west", "left"), has("south", "bottom") - has("north", "top")
}

func (v *live) readPort(name portName, data *xmltext.Element) {
	switch parameter := v.value(data.First()); {
	case parameter == nil:
	case parameter.Name == "":
		across, down := compass(strings.ToLower(parameter.Text))
		v.ports[name] = diagram.Port{Ratio: drawn.Point{X: across / 2, Y: down / 2}}
	case strings.HasPrefix(parameter.Name, "FreeNode"):
		v.ports[name] = diagram.Port{
			Ratio:  plane.Sum(point(parameter.Attr("Ratio")), drawn.Point{X: -0.5, Y: -0.5}),
			Offset: point(parameter.Attr("Offset")),
		}
	}
}

// readEdge takes the values of an edge's keys, by their names.
func (v *live) readEdge(l *diagram.Link, data map[string]*xmltext.Element) {
	for _, bend := range data["EdgeGeometry"].First().All() {
		l.Points = append(l.Points, point(bend.Attr("Location")))
	}
	for _, e := range data["EdgeLabels"].First().All() {
		l.Labels = append(l.Labels, v.label(e))
	}
	style := v.value(data["EdgeStyle"].First())
	if style == nil {
		return
	}
	stroke := v.property(style, "stroke")
	l.Color, l.Width = v.color(stroke), stroke.Number("thickness")
	if dash := v.property(stroke, "dashStyle"); dash != nil {
		switch pattern := strings.ToLower(dash.Text + dash.Attr("dashes")); {
		case strings.HasSuffix(pattern, "solid") || pattern == "":
		case strings.HasSuffix(pattern, "dot") && !strings.HasSuffix(pattern, "dashdot"):
			l.Dash = "dotted"
		default:
			l.Dash = "dashed"
		}
	}
	switch style.Name {
	case "ArcEdgeStyle":
		l.Curve, l.Points = diagram.Arc, nil
		l.ArcHeight = style.Number("height")
		if style.Attr("fixedHeight") == "false" {
			l.ArcHeight, l.ArcRatio = 0, style.Number("height")
		}
	case "BezierEdgeStyle":
		l.Curve = diagram.Bezier
	case "PolylineEdgeStyle":
		v.Lack(diagram.RoundedBends, len(l.Points) > 0 && style.Number("smoothingLength") > 0)
	default:
		return // an application's own style draws its own arrowheads
	}
	l.Heads = [2]string{v.head(style, "sourceArrow"), v.head(style, "targetArrow")}
}

// head returns the name that yEd for the desktop gives an arrowhead.
func (v *live) head(style *xmltext.Element, end string) string {
	arrow := v.property(style, end)
	if arrow == nil || arrow.Name == "Null" {
		return "none"
	}
	kind := strings.ToLower(cmp.Or(arrow.Attr("type"), strings.Trim(arrow.Text, "{} \t\n")))
	kind = kind[strings.LastIndexByte(kind, '.')+1:]
	switch kind {
	case "none", "x:null":
		return "none"
	case "", "default", "triangle", "stealth", "short":
		return "standard"
	case "simple", "open":
		return "plain"
	case "ellipse":
		return "circle"
	case "cross":
		return "t_shape"
	}
	return kind
}
