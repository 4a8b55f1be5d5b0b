package gml

import (
	"math"
	"slices"
	"strings"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/look"
	"github.com/netpad-go/netpad/netpadfmt/internal/yed"
)

type writer struct {
	*codec.Output
	g       *graph.Graph
	drawing *yed.Drawing // nil if there is nothing to draw

	columns []*graph.Column // of the nodes or the edges, whichever are being written
	keys    []string
	labels  *graph.Column

	idKey    string // "id", or the key that has the real ids
	lastID   int    // of the nodes that are no vertices
	seen     map[string]bool
	repeated bool // some label is
}

// Write writes GML in ASCII: the columns as keys and, if the graph has a drawing, that in yEd's terms too.
// Every node has a label, since NetworkX needs one.
func Write(out *codec.Output, g *graph.Graph) error {
	w := &writer{Output: out, g: g, drawing: yed.Of(g), lastID: g.NumVertices(), seen: map[string]bool{}}
	items, groups := w.drawing.Items(out)
	if items == nil && w.drawing.Plain() {
		w.drawing = nil
	}
	out.Line("graph [")
	w.entry("  ", "directed", graph.IntValue(graph.BoolValue(g.Directed).Int()))
	multigraph := codec.HasParallelEdges(g)
	if multigraph {
		out.Line("  multigraph 1")
	}
	w.entry("  ", "label", graph.TextValue(out.TakeTitle()))
	w.allNodes(items, groups)
	w.allEdges(multigraph)
	out.Line("]")
	if w.repeated {
		out.Warn(`some vertices share a label, so NetworkX reads the file only with read_gml(path, label="id")`)
	}
	return nil
}

func isInt32(_ int, id []byte) bool {
	n, ok := codec.PlainNumber(id)
	return ok && n <= math.MaxInt32
}

func (w *writer) allNodes(items []yed.Item, groups *graph.Column) {
	x, y := look.Positions(&w.g.Vertices)
	w.labels = look.Column(&w.g.Vertices, drawn.Label)
	w.columns = codec.Except(&w.g.Vertices, x, y, w.labels, groups)
	reserved := []string{"id", "label", "graphics", "LabelGraphics", "edgeAnchor", "isGroup"}
	if items != nil {
		reserved = append(reserved, "gid")
	}
	w.keys = w.Keys(w.columns, legalKey, reserved...)
	w.idKey = "id"
	if items != nil || !codec.AllIDs(w.g, isInt32) {
		w.idKey = codec.Unused("name", func(key string) bool { return slices.Contains(w.keys, key) })
	}
	w.entry("  ", idsKey, graph.TextValue(w.idKey))
	for v := 0; items == nil && v < w.g.NumVertices(); v++ {
		w.node(yed.Item{Vertex: v}, 0)
	}
	for _, item := range items {
		w.node(item, 0)
	}
}

func (w *writer) vertexID(v int) {
	if w.idKey == "id" {
		w.Buffer = w.g.AppendID(w.Buffer, v)
	} else {
		w.Int(v + 1)
	}
	w.Line()
}

// node writes an item and its members. parent is the number of its group, or 0.
func (w *writer) node(item yed.Item, parent int) {
	w.Text("  node [\n    id ")
	number, id, label := item.Vertex+1, item.ID, item.ID
	if item.Vertex >= 0 {
		w.vertexID(item.Vertex)
		id, label = w.g.ID(item.Vertex), look.LabelOrID(w.g, w.labels, item.Vertex)
	} else {
		w.lastID++
		number = w.lastID
		w.Int(number).Line()
	}
	w.entry("    ", "label", graph.TextValue(label))
	if w.labels != nil {
		w.repeated = w.repeated || w.seen[label]
		w.seen[label] = true
	}
	if w.idKey != "id" {
		w.entry("    ", w.idKey, graph.TextValue(id))
	}
	if item.Vertex >= 0 {
		w.data(item.Vertex)
	}
	w.drawItem(item)
	if parent > 0 {
		w.Text("    gid ").Int(parent).Line()
	}
	w.Line("  ]")
	for _, member := range item.Members {
		w.node(member, number)
	}
}

func (w *writer) allEdges(multigraph bool) {
	g := w.g
	reserved := []string{"source", "target", "graphics", "LabelGraphics", "edgeAnchor"}
	if g.Directed {
		reserved = append(reserved, graph.DirectedColumn)
	}
	if key := g.Edges.Column("key"); multigraph && key != nil && !codec.TellsParallelsApart(g, key) {
		reserved = append(reserved, "key") // or NetworkX refuses the file
	}
	directions := g.Directions()
	w.columns = codec.Except(&g.Edges, directions.Column())
	w.keys = w.Keys(w.columns, legalKey, reserved...)
	source, target := g.Ends()
	for e := range source {
		w.Text("  edge [\n    source ")
		w.vertexID(int(source[e]))
		w.Text("    target ")
		w.vertexID(int(target[e]))
		if g.Directed && !directions.IsArc(e) {
			w.WarnOnce("the file mixes directed and undirected edges, which Gephi reads; " +
				"NetworkX and igraph take them all for arcs")
			w.Line("    directed 0")
		}
		w.data(e)
		if w.drawing != nil {
			w.drawEdge(e)
		}
		w.Line("  ]")
	}
}

func (w *writer) data(row int) {
	for i, c := range w.columns {
		w.entry("    ", w.keys[i], c.At(row))
	}
}

func (w *writer) entry(indent, key string, v graph.Value) {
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

func (w *writer) quote(text string) {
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
