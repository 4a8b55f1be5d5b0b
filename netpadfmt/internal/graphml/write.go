package graphml

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/look"
	"github.com/netpad-go/netpad/netpadfmt/internal/xmltext"
)

type writer struct {
	*codec.Output
	g               *graph.Graph
	vertices, edges looks
}

// looks holds those drawn columns of the vertices or of the edges that yEd can show, by name.
type looks map[string]*graph.Column

func looksOf(t *graph.Table, part drawn.Table) looks {
	found := looks{}
	for _, wanted := range part {
		if _, shown := yEdColumns.Find(wanted.Name); !shown {
			continue
		}
		if c := look.Column(t, wanted); c != nil {
			found[wanted.Name] = c
		}
	}
	return found
}

// beyondLabels reports whether there is anything to draw but labels, which alone make no drawing.
func (l looks) beyondLabels() bool {
	return len(l) > 1 || len(l) == 1 && l[drawn.Label.Name] == nil
}

// at returns a cell, or what yEd takes a missing one for.
func (l looks) at(c drawn.Column, row int) graph.Value {
	if cell := look.At(l[c.Name], row); !cell.Missing() {
		return cell
	}
	return usual(c)
}

// Write writes every column as typed data and, if the graph has a drawing, that in yEd's terms too.
func Write(out *codec.Output, g *graph.Graph) error {
	w := writer{out, g, looksOf(&g.Vertices, drawn.Vertices), looksOf(&g.Edges, drawn.Edges)}
	hasDrawing := w.vertices.beyondLabels() || w.edges.beyondLabels()
	out.Line(xmltext.Declaration)
	out.Line(`<graphml xmlns="http://graphml.graphdrawing.org/xmlns" xmlns:y="http://www.yworks.com/xml/graphml">`)
	title := out.TakeTitle()
	if title != "" {
		out.Line(`  <key id="title" for="graph" attr.name="name" attr.type="string"/>`)
	}
	vertexColumns, edgeColumns := g.Vertices.Columns(), g.Edges.Columns()
	vertexKeys, edgeKeys := w.declare("node", vertexColumns), w.declare("edge", edgeColumns)
	if hasDrawing {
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
		if hasDrawing {
			w.drawVertex(v)
		}
		w.data(vertexColumns, vertexKeys, v).Line("</node>")
	}
	source, target := g.Ends()
	for e := range source {
		xmltext.WriteAttr(out.Text("    <edge"), "source", id(source[e]))
		xmltext.WriteAttr(out, "target", id(target[e]))
		out.Text(">")
		if hasDrawing {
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
	size := w.vertices.at(drawn.Size, v).Float()
	w.Text(`<data key="nodegraphics"><y:ShapeNode><y:Geometry`)
	if x, y := w.vertices.at(drawn.X, v), w.vertices.at(drawn.Y, v); !x.Missing() {
		xmltext.WriteAttr(w.Output, "x", graph.FloatValue(x.Float()-size/2))
		xmltext.WriteAttr(w.Output, "y", graph.FloatValue(y.Float()-size/2))
	}
	xmltext.WriteAttr(w.Output, "width", graph.FloatValue(size))
	xmltext.WriteAttr(w.Output, "height", graph.FloatValue(size))
	w.Text("/>")
	if color := w.vertices.at(drawn.Color, v); !color.Missing() {
		w.Text(`<y:Fill color="`, color.String(), `" transparent="false"/>`)
	}
	w.label("NodeLabel", look.LabelOrID(w.g, w.vertices[drawn.Label.Name], v))
	shape := look.YFilesShape(w.vertices.at(drawn.Shape, v).String())
	w.Text(`<y:Shape type="`, shape, `"/></y:ShapeNode></data>`)
}

func (w writer) drawEdge(e int) {
	style, arrow := w.edges.at(drawn.Dash, e).String(), "none"
	if style == "solid" {
		style = "line"
	}
	if w.g.Directed {
		arrow = "standard"
	}
	color := cmp.Or(w.edges.at(drawn.EdgeColor, e).String(), "#000000")
	w.Text(`<data key="edgegraphics"><y:PolyLineEdge><y:LineStyle color="`, color, `" type="`, style, `"`)
	xmltext.WriteAttr(w.Output, "width", graph.FloatValue(w.edges.at(drawn.Width, e).Float()))
	w.Text(`/><y:Arrows source="none" target="`, arrow, `"/>`)
	w.label("EdgeLabel", w.edges.at(drawn.EdgeLabel, e).String())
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
