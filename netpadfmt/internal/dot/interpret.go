package dot

import (
	"cmp"
	"math"
	"strconv"
	"strings"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/look"
)

const pointsPerInch = 72

// computed lists the attributes in which Graphviz records its own drawing.
var computed = []string{
	"lp", "xlp", "head_lp", "tail_lp", "rects",
	"_draw_", "_ldraw_", "_hdraw_", "_tdraw_", "_hldraw_", "_tldraw_",
}

var (
	labelEscaper = strings.NewReplacer(`\`, `\\`, "\n", `\n`, "&", "&amp;")
	recordMarkup = codec.Pattern(`<[^<>]*>|[{}]`)
	numberedGrey = codec.Pattern(`^gr[ae]y(\d{1,3})$`)
)

// interpret turns Graphviz's attributes, all text so far, into netpad's columns.
// scaled tells that the file says its positions are in points.
func interpret(g *graph.Graph, scaled bool) {
	vertices, edges := &g.Vertices, &g.Edges
	for _, c := range append(vertices.Columns(), edges.Columns()...) {
		for row := range c.Len() {
			if c.At(row).String() == cleared {
				c.Set(row, graph.Value{})
			}
		}
	}
	interpretVertices(g, scaled)
	interpretEdges(edges)
	for _, t := range []*graph.Table{vertices, edges} {
		for _, name := range computed {
			t.Remove(name)
		}
		for _, c := range t.Columns() {
			if c.Name() != drawn.Label.Name {
				t.Put(codec.Inferred(c))
			}
		}
	}
}

func interpretVertices(g *graph.Graph, scaled bool) {
	t := &g.Vertices
	shapes, colors, heights := t.Column("shape"), t.Column("color"), t.Column("height")
	derive(t, "label", drawn.Label, func(v int, text string) string {
		if strings.HasSuffix(look.At(shapes, v).String(), "record") {
			text = recordText(text)
		}
		if text == `\N` {
			return ""
		}
		return unescapeLabel(text, g.ID(v))
	})
	derive(t, "shape", drawn.Shape, func(_ int, text string) string { return cmp.Or(look.Shape(text), text) })
	derive(t, "color", drawn.Color, func(_ int, text string) string { return color(text) })
	derive(t, "fillcolor", drawn.Color, func(v int, text string) string {
		return color(cmp.Or(text, look.At(colors, v).String()))
	})
	derive(t, "width", drawn.Size, func(v int, text string) string {
		return shorterSide(text, look.At(heights, v).String())
	})
	placeVertices(g, scaled)
	deriveTerms(t, vertexTerms)
	t.Remove("height")
	t.Remove("style")
}

func interpretEdges(t *graph.Table) {
	derive(t, "label", drawn.EdgeLabel, func(_ int, text string) string { return unescapeLabel(text, "") })
	derive(t, "color", drawn.EdgeColor, func(_ int, text string) string { return color(text) })
	deriveTerms(t, edgeTerms)
	t.Remove("pos")
}

// recordText returns a record's fields on one line, without ports and braces.
func recordText(label string) string {
	fields := recordMarkup().ReplaceAllString(label, "")
	return strings.Join(strings.Fields(strings.ReplaceAll(fields, "|", " | ")), " ")
}

// shorterSide returns in points the lesser of two lengths in inches, or "" if neither is one.
func shorterSide(width, height string) string {
	inches := math.Inf(1)
	for _, side := range []string{width, height} {
		if length, err := strconv.ParseFloat(side, 64); err == nil && length > 0 {
			inches = min(inches, length)
		}
	}
	if inches > 1e9 {
		return ""
	}
	return strconv.FormatFloat(inches*pointsPerInch, 'f', 6, 64)
}

func deriveTerms(t *graph.Table, terms look.Terms) {
	for _, term := range terms {
		if term.Read != nil {
			derive(t, term.Name, term.Column, func(_ int, text string) string {
				return term.Read([]byte(text)).String()
			})
		}
	}
}

// derive replaces the column from, if there is one, by the column to, unless that would be empty.
func derive(t *graph.Table, from string, to drawn.Column, convert func(row int, text string) string) {
	c := t.Column(from)
	if c == nil {
		return
	}
	cells := make([]string, c.Len())
	for row := range cells {
		cells[row] = convert(row, c.At(row).String())
	}
	derived := graph.TextColumn(to.Name, cells)
	if from != to.Name || codec.Blank(derived) {
		t.Remove(from)
	}
	if !codec.Blank(derived) {
		t.Put(derived)
	}
}

// placeVertices reads pos, in which y grows upwards. Hand-written files give it in inches, Graphviz in points.
func placeVertices(g *graph.Graph, scaled bool) {
	pos := g.Vertices.Column("pos")
	if pos == nil {
		return
	}
	x := graph.NewColumn(drawn.X.Name, drawn.X.Kind(), pos.Len())
	y := graph.NewColumn(drawn.Y.Name, drawn.Y.Kind(), pos.Len())
	for v := range pos.Len() {
		if across, up, ok := look.Pair(pos.At(v).String()); ok {
			x.Set(v, graph.FloatValue(across))
			y.Set(v, graph.FloatValue(look.Flip(up)))
		}
	}
	if codec.Blank(x) {
		return
	}
	if extent := look.Extent(x, y); !scaled && extent > 0 && extent < drawn.DefaultSize {
		toPoints := func(inches float64) float64 { return inches * pointsPerInch }
		x, y = look.Mapped(x, toPoints), look.Mapped(y, toPoints)
	}
	g.Vertices.Remove("pos")
	g.Vertices.Put(x)
	g.Vertices.Put(y)
}

// unescapeLabel expands the escapes and entities of a label. \N stands for the node's name.
func unescapeLabel(text, name string) string {
	var label []byte
	for at := 0; at < len(text); at++ {
		if text[at] != '\\' || at+1 == len(text) {
			label = append(label, text[at])
			continue
		}
		at++
		switch text[at] {
		case 'l', 'r':
			if at+1 < len(text) { // at the end it only aligns the last line
				label = append(label, '\n')
			}
		case 'n':
			label = append(label, '\n')
		case 'N':
			if len(label) < 1<<16 { // many of them must not multiply a long name
				label = append(label, name...)
			}
		default:
			label = append(label, text[at])
		}
	}
	return string(codec.Unescape(label))
}

// color converts the first colour of a list. X11's numbered shades become the plain colour; unknown ones stay.
func color(text string) string {
	first, _, _ := strings.Cut(strings.ToLower(text), ":")
	first, _, _ = strings.Cut(first, ";")
	if grey := numberedGrey().FindStringSubmatch(first); grey != nil {
		percent, _ := strconv.ParseFloat(grey[1], 64)
		return look.RGB(2.55*percent, 2.55*percent, 2.55*percent, 1)
	}
	if parts := strings.Fields(strings.ReplaceAll(first, ",", " ")); len(parts) == 3 {
		hue, errH := strconv.ParseFloat(parts[0], 64)
		saturation, errS := strconv.ParseFloat(parts[1], 64)
		value, errV := strconv.ParseFloat(parts[2], 64)
		if cmp.Or(errH, errS, errV) == nil {
			channel := func(offset float64) float64 {
				k := math.Mod(offset+6*hue, 6)
				return 255 * value * (1 - saturation*max(0, min(k, 4-k, 1)))
			}
			return look.RGB(channel(5), channel(3), channel(1), 1)
		}
	}
	if strings.HasPrefix(first, "#") {
		return cmp.Or(look.Color(first), text)
	}
	return cmp.Or(look.Color(strings.TrimRight(first, "1234")), text)
}
