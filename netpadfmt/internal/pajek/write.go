package pajek

import (
	"cmp"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/look"
)

var (
	shapes   = map[string]string{"square": "box", "diamond": "diamond", "triangle": "triangle", "circle": "ellipse", "": "ellipse"}
	patterns = map[string]string{"solid": "Solid", "dotted": "Dots", "dashed": "Dashed"}
)

type writer struct {
	*codec.Output
	look.Known
}

// Write writes a network, with its drawing scaled into the unit square.
func Write(out *codec.Output, g *graph.Graph) error {
	w := writer{out, look.Columns(g)}
	w.Weight = look.FiniteOnly(w.Weight)
	out.LoseColumns(g, w.X, w.Y, w.Size, w.Color, w.Shape, w.Label, w.Weight, w.Width, w.EdgeColor, w.Dash, w.EdgeLabel)
	if !codec.Numbered(g) {
		out.Warn("Pajek numbers the vertices, so an id is kept only as the label of a vertex that has none")
	}
	x, y := w.unitPositions()
	out.Text("*Vertices ").Int(g.NumVertices()).Line()
	for v := range g.NumVertices() {
		out.Int(v + 1)
		w.quote(w.LabelOrID(g, v))
		if !look.At(x, v).Missing() {
			out.Text(" ", strconv.FormatFloat(x.At(v).Float(), 'f', 6, 64), " ", strconv.FormatFloat(y.At(v).Float(), 'f', 6, 64))
		}
		w.drawVertex(v)
		out.Line()
	}
	if g.Directed {
		out.Line("*Arcs")
	} else {
		out.Line("*Edges")
	}
	source, target := g.Ends()
	for e := range source {
		out.Int(int(source[e]) + 1).Text(" ").Int(int(target[e]) + 1)
		w.drawEdge(e)
		out.Line()
	}
	return nil
}

func (w writer) unitPositions() (x, y *graph.Column) {
	if w.X == nil {
		return nil, nil
	}
	extent := cmp.Or(look.Extent(w.X, w.Y), 1)
	scaled := func(c *graph.Column) *graph.Column {
		least, _ := look.Range(c)
		return look.Mapped(c, func(at float64) float64 { return 0.05 + 0.9*(at/extent-least/extent) })
	}
	return scaled(w.X), scaled(w.Y)
}

func (w writer) drawVertex(v int) {
	if cmp.Or(w.X, w.Shape, w.Size, w.Color) == nil {
		return
	}
	shape := shapes[look.At(w.Shape, v).String()]
	if shape == "" {
		w.Lose("hexagons and stars, which become circles")
	}
	w.Text(" ", cmp.Or(shape, "ellipse"))
	if size := look.At(w.Size, v); !size.Missing() {
		factor := graph.FloatValue(size.Float() / look.DefaultSize)
		w.Text(" x_fact ").Value(factor).Text(" y_fact ").Value(factor)
	}
	w.color("ic", look.At(w.Color, v))
}

func (w writer) drawEdge(e int) {
	if weight := look.At(w.Weight, e); !weight.Missing() {
		w.Buffer = codec.AppendPointed(w.Text(" ").Buffer, weight)
	} else if cmp.Or(w.Width, w.EdgeColor, w.Dash, w.EdgeLabel) != nil {
		w.WarnOnce("Pajek needs a weight before an edge's label or look, so edges without one have the weight 1")
		w.Text(" 1")
	}
	if width := look.At(w.Width, e); !width.Missing() {
		w.Text(" w ").Value(width)
	}
	w.color("c", look.At(w.EdgeColor, e))
	if pattern := patterns[look.At(w.Dash, e).String()]; pattern != "" {
		w.Text(" p ", pattern)
	}
	if label := look.At(w.EdgeLabel, e); !label.Missing() {
		w.Text(" l")
		w.quote(label.String())
	}
}

func (w writer) color(parameter string, color graph.Value) {
	if hex := color.String(); hex != "" {
		w.Text(" ", parameter, " RGB", strings.ToUpper(hex[1:7]))
		if len(hex) > 7 {
			w.Lose("transparency")
		}
	}
}

// quote writes a label. What would end it, or be taken for an escape, becomes a character reference.
func (w writer) quote(label string) {
	w.Text(` "`)
	for at, r := range label {
		if r == '"' || r == '\\' || unicode.IsControl(r) || r == '&' && !strings.HasPrefix(label[at:], "& ") {
			w.Text("&#").Int(int(r)).Text(";")
		} else {
			w.Buffer = utf8.AppendRune(w.Buffer, r)
		}
	}
	w.Text(`"`)
}
