package gexf

import (
	"cmp"
	"slices"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/look"
	"github.com/netpad-go/netpad/netpadfmt/internal/xmltext"
)

type writer struct{ *codec.Output }

// Write writes GEXF 1.2, the version that both Gephi and NetworkX read.
func Write(out *codec.Output, g *graph.Graph) error {
	w := writer{out}
	x, y := look.Positions(&g.Vertices)
	labels, edgeLabels := look.Column(&g.Vertices, drawn.Label), look.Column(&g.Edges, drawn.EdgeLabel)
	colors, edgeColors := look.Column(&g.Vertices, drawn.Color), look.Column(&g.Edges, drawn.EdgeColor)
	weights := look.Complete(look.Weights(g)) // a missing one would mean 1
	edgeIDs, arcs := ownIDs(&g.Edges), codec.DirectionColumn(g)
	vertexViz := slices.DeleteFunc(vertexTerms.In(&g.Vertices), inexpressible)
	edgeViz := slices.DeleteFunc(edgeTerms.In(&g.Edges), inexpressible)

	out.Line(xmltext.Declaration)
	out.Line(`<gexf xmlns="http://www.gexf.net/1.2draft" xmlns:viz="http://www.gexf.net/1.2draft/viz" version="1.2">`)
	out.Text("  <meta><creator>netpad</creator><description>")
	xmltext.Write(out, out.TakeTitle()).Line("</description></meta>")
	out.Line(`  <graph mode="static" defaultedgetype="`, look.Direction(g), `">`)
	vertexColumns := codec.Except(&g.Vertices, vertexViz.Columns(x, y, colors, labels)...)
	edgeColumns := codec.Except(&g.Edges, edgeViz.Columns(weights, edgeColors, edgeLabels, edgeIDs, arcs)...)
	// NetworkX overwrites, or fails on, attributes with these names.
	w.declare("node", vertexColumns, "viz")
	w.declare("edge", edgeColumns, "id", "key", "networkx_key")

	id := xmltext.IDs(out, g)
	out.Line("    <nodes>")
	for v := range g.NumVertices() {
		xmltext.WriteAttr(out.Text("      <node"), "id", id(int32(v)))
		w.startElement(labels, vertexColumns, colors, v)
		w.position(x, y, v)
		w.viz(vertexViz, v)
		out.Line("</node>")
	}
	out.Line("    </nodes>\n    <edges>")
	source, target := g.Ends()
	directions := g.Directions()
	for e := range source {
		xmltext.WriteAttr(out.Text("      <edge"), "id", cmp.Or(look.At(edgeIDs, e), graph.IntValue(int64(e))))
		if g.Directed && !directions.IsArc(e) {
			out.WarnOnce("the file mixes directed and undirected edges, which Gephi reads but NetworkX refuses")
			out.Text(` type="undirected"`)
		}
		xmltext.WriteAttr(out, "source", id(source[e]))
		xmltext.WriteAttr(out, "target", id(target[e]))
		xmltext.WriteAttr(out, "weight", look.At(weights, e))
		w.startElement(edgeLabels, edgeColumns, edgeColors, e)
		w.viz(edgeViz, e)
		out.Line("</edge>")
	}
	out.Line("    </edges>\n  </graph>\n</gexf>")
	return nil
}

// ownIDs returns the edges' column "id" if it is text that tells them all apart, and otherwise nil.
func ownIDs(edges *graph.Table) *graph.Column {
	ids := look.Complete(edges.Column("id"))
	if ids == nil || ids.Kind() != graph.Text {
		return nil
	}
	seen := make(map[string]bool, ids.Len())
	for e := range ids.Len() {
		seen[ids.At(e).String()] = true
	}
	if len(seen) < ids.Len() {
		return nil
	}
	return ids
}

func (w writer) declare(class string, columns []*graph.Column, reserved ...string) {
	if len(columns) == 0 {
		return
	}
	w.Line(`    <attributes class="`, class, `" mode="static">`)
	for i, name := range w.Keys(columns, codec.NotEmpty, reserved...) {
		w.Text(`      <attribute id="`).Int(i).Text(`" title="`)
		xmltext.Write(w.Output, name).Line(`" type="`, xmltext.TypeOf(columns[i].Kind()), `"/>`)
	}
	w.Line("    </attributes>")
}

// startElement ends the start tag with the label, and writes the attributes and the colour.
func (w writer) startElement(label *graph.Column, columns []*graph.Column, color *graph.Column, row int) {
	xmltext.WriteAttr(w.Output, "label", look.At(label, row))
	w.Text(">")
	opening := "<attvalues>"
	for i, c := range columns {
		if c.Has(row) {
			xmltext.WriteAttr(w.Text(opening, `<attvalue for="`).Int(i).Text(`"`), "value", c.At(row))
			w.Text("/>")
			opening = ""
		}
	}
	if opening == "" {
		w.Text("</attvalues>")
	}
	if channels, ok := drawn.Channels(look.At(color, row).String()); ok {
		w.Text(`<viz:color r="`).Int(int(channels[0]))
		w.Text(`" g="`).Int(int(channels[1]))
		w.Text(`" b="`).Int(int(channels[2])).Text(`"`)
		if len(channels) == 4 {
			xmltext.WriteAttr(w.Output, "a", graph.FloatValue(float64(channels[3])/255))
		}
		w.Text("/>")
	}
}

func (w writer) position(x, y *graph.Column, v int) {
	if across := look.At(x, v); !across.Missing() {
		xmltext.WriteAttr(w.Text("<viz:position"), "x", across)
		xmltext.WriteAttr(w.Output, "y", graph.FloatValue(look.Flip(y.At(v).Float())))
		w.Text(` z="0.0"/>`)
	}
}

func (w writer) viz(properties look.Properties, row int) {
	for _, p := range properties {
		if v := p.At(row); !v.Missing() {
			xmltext.WriteAttr(w.Text("<viz:", p.Name), "value", v)
			w.Text("/>")
		}
	}
}
