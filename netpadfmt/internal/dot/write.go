package dot

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/look"
)

type writer struct {
	*codec.Output
	g       *graph.Graph
	started bool // the current statement has an attribute
}

// Write writes DOT that neato draws at the graph's own positions. All text is quoted.
func Write(out *codec.Output, g *graph.Graph) error {
	w := &writer{Output: out, g: g}
	keyword, joint := "graph", " -- "
	if g.Directed {
		keyword, joint = "digraph", " -> "
	}
	out.Line(keyword, " {")
	if title := out.TakeTitle(); title != "" {
		out.Text("  label=")
		w.quote(labelEscaper.Replace(title)).Line(";")
	}
	x, y := look.Positions(&g.Vertices)
	if x != nil {
		out.Line("  inputscale=72;")
	}
	properties := vertexTerms.In(&g.Vertices)
	columns := codec.Except(&g.Vertices, properties.Columns(x, y)...)
	keys := w.keys(columns, vertexTerms, "pos")
	for v := range g.NumVertices() {
		out.Text("  ")
		w.id(int32(v))
		w.position(x, y, v)
		w.finish(properties, columns, keys, v)
	}
	properties = edgeTerms.In(&g.Edges)
	columns = codec.Except(&g.Edges, properties.Columns()...)
	keys = w.keys(columns, edgeTerms, "key", "pos")
	source, target := g.Ends()
	for e := range source {
		out.Text("  ")
		w.id(source[e])
		out.Text(joint)
		w.id(target[e])
		w.finish(properties, columns, keys, e)
	}
	out.Line("}")
	return nil
}

func (w *writer) keys(columns []*graph.Column, terms look.Terms, reserved ...string) []string {
	for _, c := range columns {
		if c.Kind() == graph.Text && c.Name() != drawn.Label.Name && codec.Inferred(c) != c {
			w.Warn("DOT has no types, so the text in %q will be read back as numbers or truth values", c.Name())
		}
	}
	return w.Keys(columns, codec.NotEmpty, slices.Concat(reserved, terms.Names(), computed)...)
}

func (w *writer) id(v int32) {
	id := w.g.ID(int(v))
	if _, plain := codec.PlainNumber([]byte(id)); plain {
		w.Text(id)
	} else {
		w.quote(strings.ReplaceAll(id, `\`, `\\`))
	}
}

func (w *writer) position(x, y *graph.Column, v int) {
	if across := look.At(x, v); !across.Missing() {
		up := graph.FloatValue(look.Flip(y.At(v).Float()))
		w.attribute("pos", graph.TextValue(across.String()+","+up.String()+"!"))
	}
}

func (w *writer) finish(properties look.Properties, columns []*graph.Column, keys []string, row int) {
	for _, p := range properties {
		w.attribute(p.Name, p.At(row))
	}
	for i, c := range columns {
		w.attribute(keys[i], c.At(row))
	}
	if w.started {
		w.Text("]")
	}
	w.started = false
	w.Line(";")
}

func (w *writer) attribute(name string, v graph.Value) {
	if v.Missing() {
		return
	}
	if w.started {
		w.Text(", ")
	} else {
		w.Text(" [")
	}
	w.started = true
	if isBare(name) {
		w.Text(name, "=")
	} else {
		w.quote(strings.ReplaceAll(name, `\`, `\\`)).Text("=")
	}
	switch text := string(codec.AppendPointed(nil, v)); {
	case name == "label":
		w.quote(labelEscaper.Replace(text))
	case v.Kind() != graph.Text && strings.Trim(text, "-.0123456789") == "":
		w.Text(text)
	default:
		w.quote(strings.ReplaceAll(text, `\`, `\\`))
	}
}

func isBare(name string) bool {
	switch name {
	case "graph", "digraph", "subgraph", "node", "edge", "strict":
		return false
	}
	return strings.Trim(name, "abcdefghijklmnopqrstuvwxyz_") == ""
}

// quote writes text whose backslashes are escaped already, in pieces short enough for Graphviz's scanner.
func (w *writer) quote(text string) *codec.Output {
	const longest = 8000
	w.Text(`"`)
	start, escaping := 0, false
	for at, r := range text {
		if at-start > longest && !escaping {
			w.Text(`" + "`)
			start = at
		}
		escaping = r == '\\' && !escaping
		switch r {
		case '"':
			w.Text(`\"`)
		case 0:
			w.WarnOnce("DOT cannot hold the control character U+0000, so it is written as U+FFFD")
			w.Text("\ufffd")
		default:
			w.Buffer = utf8.AppendRune(w.Buffer, r)
		}
	}
	return w.Text(`"`)
}
