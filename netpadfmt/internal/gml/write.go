package gml

import (
	"math"
	"slices"
	"strings"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/look"
)

// Write writes GML in ASCII. Every node has a label, since NetworkX needs one.
func Write(out *codec.Output, g *graph.Graph) error {
	w := writer{out}
	g = out.LoseTwoWayEdges(g)
	out.Line("graph [")
	w.entry("  ", "directed", graph.IntValue(graph.BoolValue(g.Directed).Int()))
	if codec.HasParallelEdges(g) {
		out.Line("  multigraph 1")
	}
	w.entry("  ", "label", graph.TextValue(out.TakeTitle()))
	labels, graphics := look.Column(&g.Vertices, drawn.Label), vertexTerms.In(&g.Vertices)
	columns := codec.Except(&g.Vertices, graphics.Columns(labels)...)
	keys := out.Keys(columns, legalKey, "id", "label", "graphics", "isGroup")
	idKey, writeID := "id", func(v int32) { out.Buffer = g.AppendID(out.Buffer, int(v)) }
	if !codec.AllIDs(g, isInt32) {
		idKey = codec.Unused("name", func(key string) bool { return slices.Contains(keys, key) })
		writeID = func(v int32) { out.Int(int(v) + 1) }
	}
	w.entry("  ", idsKey, graph.TextValue(idKey))
	for v := range g.NumVertices() {
		out.Text("  node [\n    id ")
		writeID(int32(v))
		out.Line()
		w.entry("    ", "label", graph.TextValue(look.LabelOrID(g, labels, v)))
		if idKey != "id" {
			w.entry("    ", idKey, graph.TextValue(g.ID(v)))
		}
		w.finish(columns, keys, graphics, v)
	}
	graphics = edgeTerms.In(&g.Edges)
	columns = codec.Except(&g.Edges, graphics.Columns()...)
	keys = out.Keys(columns, legalKey, "source", "target", "graphics")
	source, target := g.Ends()
	for e := range source {
		out.Text("  edge [\n    source ")
		writeID(source[e])
		out.Text("\n    target ")
		writeID(target[e])
		out.Line()
		w.finish(columns, keys, graphics, e)
	}
	out.Line("]")
	return nil
}

func isInt32(_ int, id []byte) bool {
	n, ok := codec.PlainNumber(id)
	return ok && n <= math.MaxInt32
}

type writer struct{ *codec.Output }

// finish writes the attributes and graphics of a node or edge, and closes it.
func (w writer) finish(columns []*graph.Column, keys []string, graphics look.Properties, row int) {
	for i, c := range columns {
		w.entry("    ", keys[i], c.At(row))
	}
	if graphics.Has(row) {
		w.Line("    graphics [")
		for _, p := range graphics {
			v := p.At(row)
			if v.Kind() == graph.Int {
				v = graph.FloatValue(v.Float())
			}
			w.entry("      ", p.Name, v)
		}
		w.Line("    ]")
	}
	w.Line("  ]")
}

func (w writer) entry(indent, key string, v graph.Value) {
	if v.Missing() {
		return
	}
	w.Text(indent, key, " ")
	switch {
	case v.Kind() == graph.Text:
		w.quote(v.String())
	case v.Kind() == graph.Bool:
		w.WarnOnce("GML has no truth values, so true and false are written as 1 and 0")
		w.Int(int(v.Int()))
	case !codec.Finite(v.Float()):
		w.Text(strings.ToUpper(v.String()))
	default:
		w.Buffer = codec.AppendPointed(w.Buffer, v)
	}
	w.Line()
}

func (w writer) quote(text string) {
	w.Text(`"`)
	for _, r := range text {
		switch {
		case r == '"':
			w.Text("&quot;")
		case r == '&':
			w.Text("&amp;")
		case r < ' ' || r > '~':
			w.Text("&#").Int(int(r)).Text(";")
		default:
			w.Buffer = append(w.Buffer, byte(r))
		}
	}
	w.Text(`"`)
}

func legalKey(name string) string {
	isLetter := func(r rune) bool { return r >= 'a' && r <= 'z' || r >= 'A' && r <= 'Z' }
	key := strings.Map(func(r rune) rune {
		if isLetter(r) || r >= '0' && r <= '9' {
			return r
		}
		return '_'
	}, name)
	if key == "" || !isLetter(rune(key[0])) {
		return "a" + key
	}
	return key
}
