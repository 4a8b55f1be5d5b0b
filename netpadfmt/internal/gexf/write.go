package gexf

import (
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
	vertexViz := slices.DeleteFunc(vertexTerms.In(&g.Vertices), inexpressible)
	edgeViz := slices.DeleteFunc(edgeTerms.In(&g.Edges), inexpressible)

	out.Line(xmltext.Declaration)
	out.Line(`<gexf xmlns="http://www.gexf.net/1.2draft" xmlns:viz="http://www.gexf.net/1.2draft/viz" version="1.2">`)
	out.Text("  <meta><creator>netpad</creator><description>")
	xmltext.Write(out, out.TakeTitle()).Line("</description></meta>")
	out.Line(`  <graph mode="static" defaultedgetype="`, look.Direction(g), `">`)
	vertexColumns := codec.Except(&g.Vertices, vertexViz.Columns(x, y, colors, labels)...)
	edgeColumns := codec.Except(&g.Edges, edgeViz.Columns(weights, edgeColors, edgeLabels)...)
	w.declare("node", vertexColumns)
	w.declare("edge", edgeColumns)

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
	for e := range source {
		out.Text(`      <edge id="`).Int(e).Text(`"`)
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

func (w writer) declare(class string, columns []*graph.Column) {
	if len(columns) == 0 {
		return
	}
	w.Line(`    <attributes class="`, class, `" mode="static">`)
	for i, name := range w.Keys(columns, codec.NotEmpty) {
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
