package pajek

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/look"
)

type writer struct {
	*codec.Output
	x, y, shapes, weights *graph.Column
	vertices, edges       look.Properties
}

// Write writes a network, with its drawing scaled into the unit square.
func Write(out *codec.Output, g *graph.Graph) error {
	x, y := look.Positions(&g.Vertices)
	labels := look.Column(&g.Vertices, drawn.Label)
	w := &writer{
		Output:   out,
		shapes:   look.Column(&g.Vertices, drawn.Shape),
		weights:  look.FiniteOnly(look.Weights(g)),
		vertices: vertexTerms.In(&g.Vertices),
		edges:    edgeTerms.In(&g.Edges),
	}
	w.x, w.y = unitPositions(x, y)
	kept := w.edges.Columns(w.weights, codec.DirectionColumn(g))
	out.LoseColumns(g, slices.Concat(w.vertices.Columns(x, y, labels, w.shapes), kept)...)
	if !codec.Numbered(g) {
		out.Warn("Pajek numbers the vertices, so an id is kept only as the label of a vertex that has none")
	}
	warnOfRepeatedLabels(out, g, labels)
	out.Text("*Vertices ").Int(g.NumVertices()).Line()
	for v := range g.NumVertices() {
		out.Int(v + 1)
		w.quote(look.LabelOrID(g, labels, v))
		w.drawVertex(v)
		out.Line()
	}
	w.writeEdges(g)
	return nil
}

func warnOfRepeatedLabels(out *codec.Output, g *graph.Graph, labels *graph.Column) {
	seen := map[string]bool{}
	for v := 0; labels != nil && v < g.NumVertices(); v++ {
		label := look.LabelOrID(g, labels, v)
		if seen[label] {
			out.Warn("two vertices have the label %.40q, and NetworkX will merge vertices that share one", label)
			return
		}
		seen[label] = true
	}
}

// writeEdges starts a section wherever the direction changes, which keeps the edges in their order.
func (w *writer) writeEdges(g *graph.Graph) {
	headings := map[bool]string{true: "*Arcs", false: "*Edges"}
	if codec.IsMixed(g) {
		w.Warn("the file mixes arcs and edges, which Pajek reads but NetworkX and igraph take for all of one kind")
	}
	directions := g.Directions()
	inArcs := g.Directed
	w.Line(headings[inArcs])
	source, target := g.Ends()
	for e := range source {
		if directions.IsArc(e) != inArcs {
			inArcs = !inArcs
			w.Line(headings[inArcs])
		}
		w.Int(int(source[e]) + 1).Text(" ").Int(int(target[e]) + 1)
		w.drawEdge(e)
		w.Line()
	}
}

func unitPositions(x, y *graph.Column) (unitX, unitY *graph.Column) {
	if x == nil {
		return nil, nil
	}
	extent := cmp.Or(look.Extent(x, y), 1)
	scaled := func(c *graph.Column) *graph.Column {
		least, _ := look.Range(c)
		return look.Mapped(c, func(at float64) float64 { return 0.05 + 0.9*(at/extent-least/extent) })
	}
	return scaled(x), scaled(y)
}

func (w *writer) drawVertex(v int) {
	if w.x == nil && w.shapes == nil && len(w.vertices) == 0 {
		return
	}
	if !look.At(w.x, v).Missing() {
		w.Text(" ", strconv.FormatFloat(w.x.At(v).Float(), 'f', 6, 64))
		w.Text(" ", strconv.FormatFloat(w.y.At(v).Float(), 'f', 6, 64))
	}
	shape := shapes[cmp.Or(look.At(w.shapes, v).String(), drawn.Shape.Default.String())]
	if shape == "" {
		w.Lose("hexagons, stars, ellipses or rounded boxes, which become circles")
	}
	w.Text(" ", cmp.Or(shape, "ellipse"))
	w.parameters(w.vertices, v)
}

func (w *writer) drawEdge(e int) {
	if weight := look.At(w.weights, e); !weight.Missing() {
		w.Buffer = codec.AppendPointed(w.Text(" ").Buffer, weight)
	} else if len(w.edges) > 0 {
		w.WarnOnce("Pajek needs a weight before an edge's label or look, so edges without one have the weight 1")
		w.Text(" 1")
	}
	w.parameters(w.edges, e)
}

func (w *writer) parameters(properties look.Properties, row int) {
	for _, p := range properties {
		v := p.At(row)
		if v.Missing() {
			continue
		}
		w.Text(" ", p.Name)
		switch p.Column.Type {
		case drawn.Paint:
			w.color(v.String())
		case drawn.Words:
			w.quote(v.String())
		default:
			w.Text(" ").Value(v)
		}
	}
}

func (w *writer) color(hex string) {
	w.Text(" RGB", strings.ToUpper(hex[1:7]))
	if len(hex) > 7 {
		w.Lose("transparency")
	}
}

// quote writes a label. What would end it, or be taken for an escape, becomes a character reference.
func (w *writer) quote(label string) {
	w.Text(` "`)
	for at, r := range label {
		if r == '"' || r == '\\' || unicode.IsControl(r) || r == '&' && !strings.HasPrefix(label[at:], "& ") {
			w.WarnOnce("quotes, backslashes, ampersands and line breaks in labels are written as references such as " +
				"&#34;, which NetworkX and igraph may leave as they are")
			w.Text("&#").Int(int(r)).Text(";")
		} else {
			w.Buffer = utf8.AppendRune(w.Buffer, r)
		}
	}
	w.Text(`"`)
}
