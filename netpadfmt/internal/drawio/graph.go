package drawio

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/diagram"
	"github.com/netpad-go/netpad/netpadfmt/internal/plane"
)

func (p *page) graph() (*graph.Graph, error) {
	if err := p.resolve(); err != nil {
		return nil, err
	}
	p.assignRoles()
	b := codec.NewBuilder(p.in)
	if err := p.addShapes(b); err != nil {
		return nil, err
	}
	isArc, err := p.addEdges(b)
	if err != nil {
		return nil, err
	}
	g, err := b.Graph()
	if err != nil {
		return nil, err
	}
	for _, t := range []*graph.Table{&g.Vertices, &g.Edges} {
		for _, c := range t.Columns() {
			t.Put(codec.Inferred(c))
		}
	}
	diagram.Direct(p.in, g, isArc)
	return p.diagram.Apply(p.in, g, nil)
}

func (p *page) addShapes(b *codec.Builder) (err error) {
	shapes := p.shapes()
	for _, c := range shapes {
		c.row, err = b.Declare([]byte(c.id))
		if err != nil {
			return err
		}
		n := p.diagram.Node(c.row)
		p.drawShape(n, c)
		n.HasData = p.keepAttributes(&b.Vertices, c)
	}
	for _, c := range shapes {
		if c.holder != nil {
			p.diagram.Nest(c.row, c.holder.whole().row)
		}
	}
	return nil
}

// keepAttributes stores the user's attributes of a cell, and its layer, and reports whether it has any of the former.
func (p *page) keepAttributes(t *codec.Table, c *cell) (found bool) {
	for _, a := range c.attributes {
		if a.Name != "id" && a.Name != "label" && a.Name != "placeholders" {
			t.Set(a.Name, c.row, graph.TextValue(a.Value))
			found = true
		}
	}
	if p.layers > 1 && c.layer != nil {
		t.SetOwn("layer", c.row, graph.TextValue(cmp.Or(c.layer.value, "Background")))
	}
	if c.hidden && !c.isText {
		p.in.WarnOnce("what the page hides is read too, and counts in every answer, though it is hidden in pictures")
	}
	return found
}

func (p *page) drawShape(n *diagram.Node, c *cell) {
	d, s := &p.diagram, c.style
	*n = diagram.Node{
		Box: c.box, Placed: c.placed, Labels: p.labels(c), Labelled: true, Collapsed: c.collapsed, Hidden: c.hidden,
		Fill:    s.color("fillColor", "fillOpacity", "#ffffff"),
		Outline: s.color("strokeColor", "strokeOpacity", "#000000"),
	}
	isEmptyLane := s.shape() == "swimlane" && !c.joined && len(c.parts) == 0 && c.holder != nil
	if c.isText || isEmptyLane {
		n.Role = diagram.Text
		d.Lack("lines and brackets that join nothing", s.shape() == "line" || s.shape() == "curlyBracket")
	}
	if c.holds > 0 && s.shape() == "swimlane" { // its own colour is only that of its heading
		n.Fill = s.color("swimlaneFillColor", "fillOpacity", paler(n.Fill))
	}
	var exact bool
	n.Shape, exact = s.nearestShape()
	if n.Role == diagram.Text || c.holds > 0 {
		return
	}
	if s.isIcon() && (s["fillColor"] == "" || n.Fill == diagram.Clear || n.Fill == "#ffffff") {
		n.Fill, n.Outline = "", ""
	}
	if !slices.ContainsFunc(n.Labels, func(l diagram.Label) bool { return l.Text != "" }) {
		n.Labels = []diagram.Label{{Text: s.iconName()}}
	}
	d.Lack(diagram.Icons, s.isIcon() || s["image"] != "")
	d.Lack(diagram.OtherShapes, !exact && !s.isIcon())
	d.Lack(diagram.Gradients, cmp.Or(s["gradientColor"], "none") != "none" && !s.isIcon())
	d.Lack(diagram.Outlines, s.on("dashed"))
	d.Lack(diagram.Rotation, math.Mod(s.number("rotation", 0), 180) != 0)
}

func paler(color string) string {
	if len(color) != 7 || color == "#ffffff" {
		return diagram.Clear
	}
	return color + "50"
}

func (p *page) addEdges(b *codec.Builder) (isArc []bool, err error) {
	var loose []string
	for _, c := range p.cells {
		if !c.isEdge {
			continue
		}
		if slices.Contains(c.ends[:], nil) {
			loose = append(loose, p.describeLoose(c))
			continue
		}
		c.row, err = b.Join([]byte(c.ends[0].whole().id), []byte(c.ends[1].whole().id))
		if err != nil {
			return nil, err
		}
		p.keepAttributes(&b.Edges, c)
		isArc = append(isArc, p.drawEdge(p.diagram.Link(c.row), c))
	}
	if count := len(loose); count > 0 {
		const mostNamed = 3
		if count > mostNamed {
			loose = append(loose[:mostNamed], words.Number(count-mostNamed)+" more")
		}
		p.in.Warn("an edge with a loose end is left out (%s: %s); join both its ends to shapes in draw.io",
			words.Count(count, "edge"), words.List(loose, "and"))
	}
	return isArc, nil
}

// describeLoose names an edge by the end that it has, if any.
func (p *page) describeLoose(edge *cell) string {
	name := func(c *cell) string {
		return strconv.Quote(words.Shorten(cmp.Or(p.label(c).Text, c.id), 30))
	}
	if end := cmp.Or(edge.ends[0], edge.ends[1]); end != nil {
		return "one at " + name(end.whole())
	}
	return name(edge)
}

func (p *page) drawEdge(l *diagram.Link, c *cell) (isArc bool) {
	d, s := &p.diagram, c.style
	*l = diagram.Link{
		Color: s.color("strokeColor", "strokeOpacity", ""), Width: s.number("strokeWidth", diagram.LineWidth),
		Dash: s.dash(), Hidden: c.hidden,
	}
	if c.ends[0].placed && c.ends[1].placed {
		path := route(c)
		last := len(path) - 1
		l.Ports[0].Offset = plane.Way(c.ends[0].whole().box.Centre, path[0])
		l.Ports[1].Offset = plane.Way(c.ends[1].whole().box.Centre, path[last])
		l.Points = path[1:last]
	}
	if s.on("curved") {
		l.Curve = diagram.Smooth
	}
	l.Labels = []diagram.Label{p.label(c)}
	for _, part := range c.parts {
		label := p.label(part)
		label.Offset.Y = part.geometry.Number("x") // from −1 at the source to 1 at the target, which orders them
		l.Labels = append(l.Labels, label)
	}
	usualHead := "classic"
	if s.shape() == "link" || s.shape() == "filledEdge" || s.shape() == "wire" {
		usualHead = "none"
	}
	source, plainSource := s.head("startArrow", "none")
	target, plainTarget := s.head("endArrow", usualHead)
	d.Lack(diagram.OtherHeads, !plainSource || !plainTarget)
	d.Lack(diagram.RoundedBends, s.on("rounded") && l.Curve == diagram.Polyline && len(l.Points) > 0)
	return d.Aim(l, source, target)
}
