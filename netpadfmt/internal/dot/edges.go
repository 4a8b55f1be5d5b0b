package dot

import (
	"cmp"
	"slices"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt/internal/look"
)

// twinned lists the attributes that say something of an edge's tail, each with its twin for the head.
var twinned = [][2]string{
	{"tailport", "headport"}, {"taillabel", "headlabel"}, {"arrowtail", "arrowhead"},
	{"ltail", "lhead"}, {"sametail", "samehead"}, {"tailclip", "headclip"},
}

func (d *picture) readEdges() {
	s := &d.edges
	d.readEdgeLabels()
	d.readLines()
	d.readRoutes(d.orient())
	if d.g.Directed && s.says("arrowhead", "normal", "vee") {
		d.lack("special arrowheads")
	}
	if s.says("lp") && !d.asWritten {
		d.lack("edge labels where the file has them (it places them itself)")
	}
	if s.says("headlabel") || s.says("taillabel") {
		d.lack("labels at the ends of edges")
	}
	if isTrue(d.root.graph.own.get("compound")) && (s.says("lhead") || s.says("ltail")) {
		d.lack("edges to whole clusters (they run to a node)")
	}
}

func (d *picture) readEdgeLabels() {
	s := &d.edges
	labels, xlabels, sizes := s.take("label"), s.peek("xlabel"), s.take("fontsize")
	tailPorts, headPorts := s.peek("tailport"), s.peek("headport")
	withPort := func(name, port string) string {
		if port == "" {
			return name
		}
		return name + ":" + port
	}
	joint := map[bool]string{true: "->", false: "--"}[d.g.Directed]
	source, target := d.g.Ends()
	for e := range source {
		size := s.number(sizes, e).Float()
		if labels.at(e) == "" && xlabels.at(e) == "" {
			if !d.graphvizLook {
				s.setLength(drawn.LabelSize, e, size)
			}
			continue
		}
		known := names{graph: d.root.name, tail: d.name(int(source[e])), head: d.name(int(target[e]))}
		known.edge = withPort(known.tail, tailPorts.at(e)) + joint + withPort(known.head, headPorts.at(e))
		text, second := d.label(labels.at(e), known), d.label(xlabels.at(e), known)
		if text == "" {
			text, second = second, ""
		} else if second != "" {
			d.lack("an xlabel beside a label")
		}
		if xlabels.stated(e) {
			xlabels.cells.Set(e, graph.TextValue(second))
		}
		if d.graphvizLook {
			size = cmp.Or(size, usualFontSize)
		}
		s.setText(drawn.EdgeLabel, e, text)
		s.setLength(drawn.LabelSize, e, size)
	}
}

// readLines reads the edges' colours, widths and dashes.
func (d *picture) readLines() {
	s := &d.edges
	pens, fontColors, schemes := s.take("color"), s.take("fontcolor"), s.take("colorscheme")
	widths, styleLists := s.take("penwidth"), s.take("style")
	for e := range d.g.NumEdges() {
		s.setText(drawn.EdgeColor, e, d.color(pens.at(e), schemes.at(e)))
		s.setText(drawn.LabelColor, e, d.color(fontColors.at(e), schemes.at(e)))
		styles, width := splitStyles(styleLists.at(e)), 0.0
		for i, style := range styles {
			s.setText(drawn.Dash, e, look.Dash(style))
			if style == "bold" {
				width = 2 * drawn.DefaultWidth
			} else if i > 0 && styles[i-1] == "setlinewidth" {
				width = look.ReadNumber([]byte(style)).Float()
			}
		}
		s.setLength(drawn.Width, e, cmp.Or(s.number(widths, e).Float(), width))
		if isInvisible(styles) {
			s.set(drawn.Hidden, e, graph.BoolValue(true))
		}
	}
}

// orient reads dir. An edge with one arrow is an arc towards it, and any other runs both ways.
// It returns the edges whose ends it has swapped.
func (d *picture) orient() (swapped map[int]bool) {
	s := &d.edges
	if !s.says("dir") {
		return nil
	}
	dirs, heads, tails := s.take("dir"), s.peek("arrowhead"), s.peek("arrowtail")
	isArc := make([]bool, d.g.NumEdges())
	swapped = map[int]bool{}
	for e := range isArc {
		atHead, atTail := d.g.Directed, false
		switch dirs.at(e) {
		case "":
		case "forward":
			atHead = true
		case "back":
			atHead, atTail = false, true
		case "none":
			atHead = false
		case "both":
			atHead, atTail = heads.at(e) != "none", tails.at(e) != "none"
		default:
			d.in.WarnOnce("dir=%.40q is not forward, back, both or none; such values were left out", dirs.at(e))
		}
		isArc[e] = atHead != atTail
		if atHead && atTail {
			d.lack("arrows at both ends (such edges run both ways)")
		} else if atTail {
			swapped[e] = true
		}
	}
	d.swapEnds(swapped)
	d.g.Directed = slices.Contains(isArc, true)
	d.mixed = d.g.Directed && slices.Contains(isArc, false)
	if d.mixed {
		s.drawn = append(s.drawn, graph.BoolColumn(graph.DirectedColumn, isArc))
	}
	return swapped
}

func (d *picture) swapEnds(edges map[int]bool) {
	d.reversed = len(edges)
	source, target := d.g.Ends()
	for e := range edges {
		source[e], target[e] = target[e], source[e]
	}
	t := &d.g.Edges
	for _, twins := range twinned {
		if len(edges) == 0 || t.Column(twins[0]) == nil && t.Column(twins[1]) == nil {
			continue
		}
		for _, name := range twins {
			if t.Column(name) == nil {
				t.Put(graph.NewColumn(name, graph.Text, t.Len()))
			}
		}
		tails, heads := t.Column(twins[0]), t.Column(twins[1])
		for e := range edges {
			tail := tails.At(e)
			tails.Set(e, heads.At(e))
			heads.Set(e, tail)
		}
	}
}
