package graphml

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/look"
	"github.com/netpad-go/netpad/netpadfmt/internal/xmltext"
)

type writer struct {
	*codec.Output
	look.Known
	g *graph.Graph
}

// Write writes every column as typed data and, if the graph has a drawing, that in yEd's terms too.
func Write(out *codec.Output, g *graph.Graph) error {
	w := writer{out, look.Columns(g), g}
	drawn := cmp.Or(w.X, w.Size, w.Color, w.Shape, w.EdgeColor, w.Width, w.Dash) != nil
	out.Line(xmltext.Declaration)
	out.Line(`<graphml xmlns="http://graphml.graphdrawing.org/xmlns" xmlns:y="http://www.yworks.com/xml/graphml">`)
	title := out.TakeTitle()
	if title != "" {
		out.Line(`  <key id="title" for="graph" attr.name="name" attr.type="string"/>`)
	}
	vertexColumns, edgeColumns := g.Vertices.Columns(), g.Edges.Columns()
	vertexKeys, edgeKeys := w.declare("node", vertexColumns), w.declare("edge", edgeColumns)
	if drawn {
		out.Line(`  <key id="nodegraphics" for="node" yfiles.type="nodegraphics"/>`)
		out.Line(`  <key id="edgegraphics" for="edge" yfiles.type="edgegraphics"/>`)
	}
	out.Line(`  <graph id="G" edgedefault="`, look.Direction(g), `">`)
	if title != "" {
		xmltext.Write(out.Text(`    <data key="title">`), title).Line("</data>")
	}
	id := xmltext.IDs(out, g)
	for v := range g.NumVertices() {
		xmltext.WriteAttr(out.Text("    <node"), "id", id(int32(v)))
		out.Text(">")
		if drawn {
			w.drawVertex(v)
		}
		w.data(vertexColumns, vertexKeys, v).Line("</node>")
	}
	source, target := g.Ends()
	for e := range source {
		xmltext.WriteAttr(out.Text("    <edge"), "source", id(source[e]))
		xmltext.WriteAttr(out, "target", id(target[e]))
		out.Text(">")
		if drawn {
			w.drawEdge(e)
		}
		w.data(edgeColumns, edgeKeys, e).Line("</edge>")
	}
	out.Line("  </graph>\n</graphml>")
	return nil
}

func (w writer) declare(element string, columns []*graph.Column) (keys []string) {
	for i, name := range w.Keys(columns, codec.NotEmpty) {
		keys = append(keys, element[:1]+strconv.Itoa(i))
		w.Text(`  <key id="`, keys[i], `" for="`, element, `" attr.name="`)
		xmltext.Write(w.Output, name).Line(`" attr.type="`, xmltext.TypeOf(columns[i].Kind()), `"/>`)
	}
	return keys
}

func (w writer) data(columns []*graph.Column, keys []string, row int) writer {
	for i, c := range columns {
		if c.Has(row) {
			xmltext.WriteValue(w.Text(`<data key="`, keys[i], `">`), c.At(row)).Text("</data>")
		}
	}
	return w
}

func (w writer) drawVertex(v int) {
	size := cmp.Or(look.At(w.Size, v).Float(), look.DefaultSize)
	w.Text(`<data key="nodegraphics"><y:ShapeNode><y:Geometry`)
	if !look.At(w.X, v).Missing() {
		xmltext.WriteAttr(w.Output, "x", graph.FloatValue(w.X.At(v).Float()-size/2))
		xmltext.WriteAttr(w.Output, "y", graph.FloatValue(w.Y.At(v).Float()-size/2))
	}
	xmltext.WriteAttr(w.Output, "width", graph.FloatValue(size))
	xmltext.WriteAttr(w.Output, "height", graph.FloatValue(size))
	w.Text("/>")
	if !look.At(w.Color, v).Missing() {
		w.Text(`<y:Fill color="`, w.Color.At(v).String(), `" transparent="false"/>`)
	}
	w.label("NodeLabel", w.LabelOrID(w.g, v))
	w.Text(`<y:Shape type="`, look.YFilesShape(look.At(w.Shape, v).String()), `"/></y:ShapeNode></data>`)
}

func (w writer) drawEdge(e int) {
	style, arrow := cmp.Or(look.At(w.Dash, e).String(), "solid"), "none"
	if style == "solid" {
		style = "line"
	}
	if w.g.Directed {
		arrow = "standard"
	}
	w.Text(`<data key="edgegraphics"><y:PolyLineEdge><y:LineStyle color="`, cmp.Or(look.At(w.EdgeColor, e).String(), "#000000"), `" type="`, style, `"`)
	xmltext.WriteAttr(w.Output, "width", graph.FloatValue(cmp.Or(look.At(w.Width, e).Float(), 1)))
	w.Text(`/><y:Arrows source="none" target="`, arrow, `"/>`)
	w.label("EdgeLabel", look.At(w.EdgeLabel, e).String())
	w.Text(`</y:PolyLineEdge></data>`)
}

func (w writer) label(element, text string) {
	if text == "" {
		return
	}
	if strings.HasPrefix(strings.ToLower(text), "<html") {
		text = " " + text // or yEd would render it
	}
	xmltext.Write(w.Text("<y:", element, ">"), text).Text("</y:", element, ">")
}
