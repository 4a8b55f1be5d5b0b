package draw

import (
	"image/color"
	"math"
	"slices"
	"strings"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
)

// look holds the style of the vertices or of the edges. Each slice is nil until something sets it,
// and a zero cell means the default.
type look struct {
	rows       int
	colors     []color.NRGBA
	sizes      []float32 // diameters or widths
	forms      []uint8   // shapes or dashes
	highlights []bool
	answers    bool // the colours are a program's answer
	inAnswer   set  // the rows that it colours

	labelSizes  []float32
	labelColors []color.NRGBA

	labels       *graph.Column // the label column
	mapped       *graph.Column // labels from a mapping, which come first
	fallback     *graph.Column // an edge's weight
	mappedAnswer bool          // mapped is a program's answer, so the label is shown as well
}

func (l *look) highlighted(i int) bool { return l.highlights != nil && l.highlights[i] }

func (l *look) color(i int) (c color.NRGBA, set bool) {
	if l.colors == nil {
		return c, false
	}
	return l.colors[i], l.colors[i].A != 0
}

func (l *look) labelSize(i int) float64 {
	if l.labelSizes == nil {
		return 0
	}
	return float64(l.labelSizes[i])
}

func (l *look) form(i int) uint8 {
	if l.forms == nil {
		return 0
	}
	return l.forms[i]
}

// cells returns one of a look's slices, made if need be.
func cells[T color.NRGBA | float32 | uint8 | bool](slice *[]T, rows int) []T {
	if *slice == nil {
		*slice = make([]T, rows)
	}
	return *slice
}

// number reads a cell as a finite number, even from a text column.
func number(v graph.Value) (x float64, ok bool) {
	if v.Kind() == graph.Text {
		v, _ = graph.ParseValue(graph.Float, v.String())
	}
	x = v.Float()
	return x, !v.Missing() && !math.IsNaN(x) && !math.IsInf(x, 0)
}

// readColumns takes what the graph's drawn columns say of each vertex and edge.
func (a *appearance) readColumns(g *graph.Graph) {
	a.vertices.rows = g.Vertices.Len()
	a.vertices.labels = snapshot(&g.Vertices, drawn.Label)
	a.vertices.colors = readColors(&g.Vertices, drawn.Color, asItIs)
	a.vertices.sizes = readLengths(&g.Vertices, drawn.Size)
	a.vertices.forms = readChoices(&g.Vertices, drawn.Shape)

	a.edges.rows = g.Edges.Len()
	a.edges.labels = snapshot(&g.Edges, drawn.EdgeLabel)
	a.edges.fallback = snapshot(&g.Edges, drawn.Weight)
	a.edges.colors = readColors(&g.Edges, drawn.EdgeColor, a.theme.legible)
	a.edges.sizes = readLengths(&g.Edges, drawn.Width)
	a.edges.forms = readChoices(&g.Edges, drawn.Dash)
	a.bends = readOffsets(&g.Edges, drawn.Bend)

	a.vertices.readLabelStyle(&g.Vertices)
	a.edges.readLabelStyle(&g.Edges)
	if drawn.OutlineColor.In(&g.Vertices) != nil {
		a.outlines = readColors(&g.Vertices, drawn.OutlineColor, a.theme.legible)
	}
}

func (l *look) readLabelStyle(t *graph.Table) {
	if drawn.LabelSize.In(t) != nil {
		l.labelSizes = readLengths(t, drawn.LabelSize)
	}
	if drawn.LabelColor.In(t) != nil {
		l.labelColors = readColors(t, drawn.LabelColor, asItIs)
	}
}

func asItIs(c color.NRGBA) color.NRGBA { return c }

// snapshot returns a copy of a column. Like the readers below, it returns nil if the table has no such column.
func snapshot(t *graph.Table, column drawn.Column) *graph.Column {
	if c := t.Column(column.Name); c != nil {
		return c.Clone()
	}
	return nil
}

func readColors(t *graph.Table, column drawn.Column, adapt func(color.NRGBA) color.NRGBA) (colors []color.NRGBA) {
	c := t.Column(column.Name)
	if c == nil {
		return nil
	}
	for i := range t.Len() {
		if !c.Has(i) {
			continue
		}
		if parsed, ok := ParseColor(c.At(i).String()); ok {
			parsed.A = max(parsed.A, 1) // 0 would mean unset
			cells(&colors, t.Len())[i] = adapt(parsed)
		}
	}
	return colors
}

// readLengths keeps each length within the column's limit.
func readLengths(t *graph.Table, column drawn.Column) (lengths []float32) {
	c := t.Column(column.Name)
	if c == nil {
		return nil
	}
	for i := range t.Len() {
		if x, ok := number(c.At(i)); ok && x > 0 {
			cells(&lengths, t.Len())[i] = float32(min(x, column.Limit))
		}
	}
	return lengths
}

// readChoices returns each cell's place among the column's choices, of which the first is the default.
func readChoices(t *graph.Table, column drawn.Column) (choices []uint8) {
	c := t.Column(column.Name)
	if c == nil {
		return nil
	}
	for i := range t.Len() {
		if k := slices.Index(column.Choices, strings.ToLower(c.At(i).String())); k > 0 {
			cells(&choices, t.Len())[i] = uint8(k)
		}
	}
	return choices
}

// readOffsets gives NaN for a cell that holds no usable number.
func readOffsets(t *graph.Table, column drawn.Column) []float64 {
	c := t.Column(column.Name)
	if c == nil {
		return nil
	}
	offsets := make([]float64, c.Len())
	for i := range offsets {
		offsets[i] = math.NaN()
		if by, ok := number(c.At(i)); ok && math.Abs(by) < farthest {
			offsets[i] = by
		}
	}
	return offsets
}
