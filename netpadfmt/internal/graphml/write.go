package graphml

import (
	"strconv"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/look"
	"github.com/netpad-go/netpad/netpadfmt/internal/xmltext"
	"github.com/netpad-go/netpad/netpadfmt/internal/yed"
)

type writer struct {
	*codec.Output
	g               *graph.Graph
	id              func(v int32) graph.Value
	drawing         *yed.Drawing // nil if there is nothing to draw
	vertices, edges table
}

// table is the columns that are written as data, and their keys.
type table struct {
	columns []*graph.Column
	keys    []string
}

// Write writes every column as typed data and, if the graph has a drawing, that in yEd's terms too.
func Write(out *codec.Output, g *graph.Graph) error {
	w := writer{Output: out, g: g, id: xmltext.IDs(out, g), drawing: yed.Of(g)}
	items, groups := w.drawing.Items(out)
	if items == nil && w.drawing.Plain() {
		w.drawing = nil
	}
	var directions *graph.Column
	if g.Mixed() {
		directions = g.Directions().Column()
		out.Warn("the file mixes directed and undirected edges, which yEd and Gephi read; " +
			"NetworkX refuses it, and igraph takes them all for arcs")
	}
	out.Line(xmltext.Declaration)
	out.Line(`<graphml xmlns="http://graphml.graphdrawing.org/xmlns" xmlns:y="http://www.yworks.com/xml/graphml">`)
	title := out.TakeTitle()
	if title != "" {
		out.Line(`  <key id="title" for="graph" attr.name="name" attr.type="string"/>`)
	}
	w.vertices = w.declare("node", codec.Except(&g.Vertices, groups))
	w.edges = w.declare("edge", codec.Except(&g.Edges, directions))
	if w.drawing != nil {
		out.Line(`  <key id="netpad" for="graph" attr.name="`, ownMark, `" attr.type="boolean"/>`)
		out.Line(`  <key id="nodegraphics" for="node" yfiles.type="nodegraphics"/>`)
		out.Line(`  <key id="edgegraphics" for="edge" yfiles.type="edgegraphics"/>`)
	}
	out.Line(`  <graph id="G" edgedefault="`, look.Direction(g), `">`)
	if title != "" {
		xmltext.Write(out.Text(`    <data key="title">`), title).Line("</data>")
	}
	if w.drawing != nil {
		out.Line(`    <data key="netpad">true</data>`)
	}
	for v := 0; items == nil && v < g.NumVertices(); v++ {
		w.node(yed.Item{Vertex: v})
	}
	for _, item := range items {
		w.node(item)
	}
	w.allEdges()
	out.Line("  </graph>\n</graphml>")
	return nil
}

func (w writer) declare(element string, columns []*graph.Column) table {
	t := table{columns: columns}
	for i, name := range w.Keys(columns, codec.NotEmpty) {
		t.keys = append(t.keys, element[:1]+strconv.Itoa(i))
		w.Text(`  <key id="`, t.keys[i], `" for="`, element, `" attr.name="`)
		xmltext.Write(w.Output, name).Line(`" attr.type="`, xmltext.TypeOf(columns[i].Kind()), `"/>`)
	}
	return t
}

func (w writer) data(t table, row int) {
	for i, c := range t.columns {
		if c.Has(row) {
			xmltext.WriteValue(w.Text(`<data key="`, t.keys[i], `">`), c.At(row)).Text("</data>")
		}
	}
}

func (w writer) node(item yed.Item) {
	id := graph.TextValue(item.ID)
	if item.Vertex >= 0 {
		id = w.id(int32(item.Vertex))
	}
	xmltext.WriteAttr(w.Text("    <node"), "id", id)
	switch {
	case item.Members != nil:
		w.drawGroup(item)
	case item.Node != nil:
		w.Text(">")
		w.drawNode(item.Node)
	case w.drawing != nil:
		w.Text(">")
		w.drawNode(w.drawing.Node(item.Vertex))
	default:
		w.Text(">")
	}
	if item.Vertex >= 0 {
		w.data(w.vertices, item.Vertex)
	}
	if item.Members != nil {
		xmltext.WriteAttr(w.Text("<graph"), "id", graph.TextValue(id.String()+":"))
		w.Line(` edgedefault="`, look.Direction(w.g), `">`)
		for _, member := range item.Members {
			w.node(member)
		}
		w.Text("    </graph>")
	}
	w.Line("</node>")
}

func (w writer) allEdges() {
	// NetworkX takes parallel edges with one "key" for one edge, unless they have ids.
	key := w.g.Edges.Column("key")
	needIDs := key != nil && codec.HasParallelEdges(w.g) && !codec.TellsParallelsApart(w.g, key)
	directions := w.g.Directions()
	source, target := w.g.Ends()
	for e := range source {
		w.Text("    <edge")
		if needIDs {
			w.Text(` id="e`).Int(e).Text(`"`)
		}
		xmltext.WriteAttr(w.Output, "source", w.id(source[e]))
		xmltext.WriteAttr(w.Output, "target", w.id(target[e]))
		if w.g.Directed && !directions.IsArc(e) {
			w.Text(` directed="false"`)
		}
		w.Text(">")
		if w.drawing != nil {
			w.drawEdge(w.drawing.Link(e))
		}
		w.data(w.edges, e)
		w.Line("</edge>")
	}
}
