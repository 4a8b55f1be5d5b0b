package dot

import (
	"slices"
	"strings"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/look"
	"github.com/netpad-go/netpad/netpadfmt/internal/plane"
)

// ownMark is the graph attribute by which a file of netpad's own is known. What it leaves unsaid looks as in netpad.
const ownMark = "netpad"

// undrawnTitle is the graph attribute for a title that a note shows already.
const undrawnTitle = "title"

// The preambles give Graphviz netpad's usual look.
var (
	nodePreamble = settings{
		{"shape", "circle"}, {"width", "0.3333"}, {"height", "0.3333"}, {"fixedsize", "shape"}, {"margin", "0.06"},
		{"style", "filled"}, {"fillcolor", "#e2ecfb"}, {"color", "#3c69a8"},
		{"fontname", "Helvetica"}, {"fontsize", "13"},
	}
	edgePreamble = settings{{"color", "#7d8999"}, {"penwidth", "1.5"}, {"fontname", "Helvetica"}, {"fontsize", "13"}}
)

// The names that the reader takes for Graphviz's own, and that a user's column must therefore not have.
var (
	sharedNames = slices.Concat(computed, []string{
		"pos", "label", "style", "color", "colorscheme", "fontcolor", "fontsize",
	})
	nodeNames = slices.Concat(sharedNames, []string{"shape", "width", "height", "fixedsize", "fillcolor"})
	edgeNames = slices.Concat(sharedNames, []string{"penwidth", "dir"})
)

type writer struct {
	*codec.Output
	g        *graph.Graph
	nodes    nodeLooks
	numbered bool // the vertices go by their numbers
	started  bool // the current statement has an attribute
}

// Write writes DOT that neato -n2 draws as netpad does. All text is quoted.
func Write(out *codec.Output, g *graph.Graph) error {
	w := &writer{Output: out, g: g, nodes: nodeLooksOf(g)}
	w.numbered = !codec.AllIDs(g, func(_ int, id []byte) bool { return writable(string(id)) })
	if w.numbered {
		out.Lose("some ids with backslashes or control characters, so the vertices are numbered in order")
	}
	out.Line(map[bool]string{true: "digraph", false: "graph"}[g.Directed], " {")
	out.Line("  ", ownMark, "=1;")
	if w.nodes.x != nil {
		out.Line("  inputscale=72;")
		out.Line(`  fontname="Helvetica";`)
		w.preamble("node", nodePreamble)
		w.preamble("edge", edgePreamble)
	}
	title, titleKey := out.TakeTitle(), "label"
	if slices.ContainsFunc(out.Drawing.Notes, func(note drawn.Note) bool { return note.Text == title }) {
		titleKey = undrawnTitle
	}
	w.writeNodes()
	w.writeClusters()
	w.writeNotes()
	w.writeEdges()
	if title != "" { // last, or the clusters would inherit it
		out.Text("  ", titleKey, "=")
		w.quote(escapeLabel(title)).Line(";")
	}
	out.Line("}")
	return nil
}

func (w *writer) preamble(keyword string, list settings) {
	w.Text("  ", keyword)
	for _, s := range list {
		w.text(s.name, s.value)
	}
	w.endStatement()
}

// data is the columns that are written as they are, with the name of each.
type data struct {
	columns []*graph.Column
	keys    []string
}

func (w *writer) data(columns []*graph.Column, reserved ...string) data {
	for _, c := range columns {
		if c.Kind() == graph.Text && codec.Inferred(c) != c {
			w.Warn("DOT has no types, so the text in %q will be read back as numbers or truth values", c.Name())
		}
	}
	return data{columns, w.Keys(columns, func(name string) string { return legal(codec.NotEmpty(name)) }, reserved...)}
}

func (w *writer) writeData(d data, row int) {
	for i, c := range d.columns {
		v := c.At(row)
		if v.Kind() == graph.Text && !writable(v.String()) {
			w.Warn("DOT cannot hold some backslashes or control characters in %q, so they are changed", c.Name())
			v = graph.TextValue(legal(v.String()))
		}
		if d.keys[i] == "xlabel" && !v.Missing() {
			v = graph.TextValue(escapeLabel(c.At(row).String()))
		}
		w.attribute(d.keys[i], v)
	}
}

func (w *writer) writeEdges() {
	t := &w.g.Edges
	label, color, dash := drawn.EdgeLabel.In(t), drawn.EdgeColor.In(t), drawn.Dash.In(t)
	width, hidden := drawn.Width.In(t), drawn.Hidden.In(t)
	fontSize, fontColor := drawn.LabelSize.In(t), drawn.LabelColor.In(t)
	reserved := edgeNames
	if key := t.Column("key"); key != nil && !codec.TellsParallelsApart(w.g, key) {
		reserved = append(slices.Clone(reserved), "key")
	}
	for _, name := range []string{"tailport", "headport"} {
		if namesFields(t.Column(name)) {
			reserved = append(slices.Clone(reserved), name)
		}
	}
	said := []*graph.Column{label, color, dash, width, hidden, fontSize, fontColor, codec.DirectionColumn(w.g)}
	rest := w.data(codec.Except(t, said...), reserved...)
	routes := router{&w.nodes, drawn.BendPoints.In(t), drawn.LineStyle.In(t), drawn.Bend.In(t)}
	joint := map[bool]string{true: " -> ", false: " -- "}[w.g.Directed]
	directions := w.g.Directions()
	source, target := w.g.Ends()
	for e := range source {
		w.Text("  ")
		w.id(int(source[e]))
		w.Text(joint)
		w.id(int(target[e]))
		if w.g.Directed && !directions.IsArc(e) {
			w.text("dir", "none")
		}
		w.text("label", escapeLabel(look.At(label, e).String()))
		w.attribute("color", look.At(color, e))
		w.attribute("penwidth", look.At(width, e))
		w.styles(look.At(hidden, e), look.At(dash, e).String())
		w.attribute("fontsize", look.At(fontSize, e))
		w.attribute("fontcolor", look.At(fontColor, e))
		w.text("pos", routes.spline(e, int(source[e]), int(target[e]), directions.IsArc(e)))
		w.writeData(rest, e)
		w.endStatement()
	}
}

// namesFields reports whether a column of ports, which may be nil, has more than compass points.
// Graphviz would look for the others in labels that are plain text.
func namesFields(ports *graph.Column) bool {
	compass := []string{"", "n", "ne", "e", "se", "s", "sw", "w", "nw", "c", "_"}
	for e := 0; ports != nil && e < ports.Len(); e++ {
		if !slices.Contains(compass, ports.At(e).String()) {
			return true
		}
	}
	return false
}

// styles writes those that are not empty.
func (w *writer) styles(hidden graph.Value, styles ...string) {
	if hidden.Bool() {
		styles = append(styles, "invis")
	}
	w.text("style", strings.Join(slices.DeleteFunc(styles, func(style string) bool { return style == "" }), ","))
}

func (w *writer) id(v int) {
	id := w.g.ID(v)
	_, plain := codec.PlainNumber([]byte(id))
	switch {
	case w.numbered:
		w.Int(v + 1)
	case plain:
		w.Text(id)
	default:
		w.quote(id)
	}
}

func (w *writer) endStatement() {
	if w.started {
		w.Text("]")
	}
	w.started = false
	w.Line(";")
}

// text writes an attribute, unless its text is empty.
func (w *writer) text(name, text string) { w.attribute(name, graph.TextValue(text)) }

func (w *writer) attribute(name string, v graph.Value) {
	if v.Missing() {
		return
	}
	w.startAttribute(name)
	text := string(codec.AppendPointed(nil, v))
	if v.Kind() != graph.Text && strings.Trim(text, "-.0123456789") == "" {
		w.Text(text)
	} else {
		w.quote(text)
	}
}

func (w *writer) startAttribute(name string) *codec.Output {
	if w.started {
		w.Text(", ")
	} else {
		w.Text(" [")
	}
	w.started = true
	if isBare(name) {
		return w.Text(name, "=")
	}
	return w.quote(name).Text("=")
}

// formatPoint returns x,y, in which y grows upwards.
func formatPoint(p drawn.Point) string {
	return graph.FloatValue(p.X).String() + "," + graph.FloatValue(look.Flip(p.Y)).String()
}

// formatRounded is formatPoint for a computed point.
func formatRounded(p drawn.Point) string {
	return formatPoint(drawn.Point{X: plane.Hundredths(p.X), Y: plane.Hundredths(p.Y)})
}
