package netpadfmt

import (
	"bytes"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"pgregory.net/rapid"

	"github.com/netpad-go/netpad/graph"
)

var awkwardPieces = []string{
	"a", "B c", " ", ",", ";", "\t", "|", `"`, "'", "\n", "\r", "\r\n",
	`\`, `\n`, `\N`, "&", "&amp;", "&#10;", "<b>", "<html>", "]]>", "--", "->",
	"#", "%", "*", "=1+1", "+", "-", "@", "{", "}", "[", "]", ":", ": ", ":int",
	"007", "7", "-5", "1.50", "1,5", "1e3", "true", "no", "null", "NA", "NaN", "~",
	"é", "日本", "🙂", "\u00a0", "\u0085", "\u2028", "\ufeff", "\x7f",
	"id", "source", "target", "type", "cost", "key", "name", "graph",
}

// awkwardText draws text made of what formats give a meaning to. XML cannot hold control characters.
func awkwardText(controls bool) *rapid.Generator[string] {
	pieces := awkwardPieces
	if controls {
		pieces = append(slices.Clone(pieces), "\x01", "\x1b")
	}
	join := func(parts []string) string { return strings.Join(parts, "") }
	return rapid.Map(rapid.SliceOfN(rapid.SampledFrom(pieces), 1, 3), join)
}

func awkwardValue(kind graph.Kind, text *rapid.Generator[string]) *rapid.Generator[graph.Value] {
	switch kind {
	case graph.Int:
		return rapid.Map(rapid.Int64(), graph.IntValue)
	case graph.Bool:
		return rapid.Map(rapid.Bool(), graph.BoolValue)
	case graph.Float:
		special := rapid.SampledFrom([]float64{
			math.Inf(1), math.Inf(-1), math.Copysign(0, -1), 2, 1.234, 1e21, 5e-324, 0.1 + 0.2,
		})
		return rapid.Map(rapid.OneOf(rapid.Float64(), special), graph.FloatValue)
	}
	return rapid.Map(text, graph.TextValue)
}

// drawColumn adds a column that has at least one value, or sometimes nothing.
func drawColumn(t *rapid.T, to *graph.Table, name string, values *rapid.Generator[graph.Value]) {
	if to.Len() == 0 || rapid.Bool().Draw(t, "without "+name) {
		return
	}
	c := graph.NewColumn(name, values.Example(0).Kind(), to.Len())
	for row := range to.Len() {
		if row == 0 || rapid.IntRange(0, 3).Draw(t, "present") > 0 {
			c.Set(row, values.Draw(t, name))
		}
	}
	to.Put(c)
}

// drawFile draws a multigraph with awkward ids, attributes of every kind, and the columns that make a drawing.
func drawFile(t *rapid.T, controls bool) *File {
	text := awkwardText(controls)
	n := rapid.IntRange(0, 9).Draw(t, "vertices")
	var source, target []int32
	if n > 0 {
		source = rapid.SliceOfN(rapid.Int32Range(0, int32(n-1)), 0, 10).Draw(t, "sources")
		target = rapid.SliceOfN(rapid.Int32Range(0, int32(n-1)), len(source), len(source)).Draw(t, "targets")
	}
	g := graph.New(n, source, target)
	g.Directed = rapid.Bool().Draw(t, "directed")
	if rapid.Bool().Draw(t, "named") {
		g.SetIDs(graph.TextColumn("id", rapid.SliceOfNDistinct(text, n, n, rapid.ID).Draw(t, "ids")))
	}
	oneOf := func(texts ...string) *rapid.Generator[graph.Value] {
		return rapid.Map(rapid.SampledFrom(texts), graph.TextValue)
	}
	halves := rapid.Map(rapid.IntRange(1, 99), func(i int) graph.Value { return graph.FloatValue(float64(i) / 2) })
	for _, table := range []*graph.Table{&g.Vertices, &g.Edges} {
		for _, kind := range []graph.Kind{graph.Text, graph.Int, graph.Float, graph.Bool} {
			name := rapid.OneOf(text, rapid.Just("some_"+kind.String())).Draw(t, "name")
			drawColumn(t, table, name, awkwardValue(kind, text))
		}
		drawColumn(t, table, "label", awkwardValue(graph.Text, text))
		drawColumn(t, table, "color", oneOf("#ff0000", "#000000", "#12345680"))
	}
	drawColumn(t, &g.Vertices, "size", halves)
	drawColumn(t, &g.Vertices, "shape", oneOf("circle", "square", "diamond", "triangle", "hexagon", "star"))
	weightKind := rapid.SampledFrom([]graph.Kind{graph.Int, graph.Float}).Draw(t, "kind")
	drawColumn(t, &g.Edges, "weight", awkwardValue(weightKind, text))
	drawColumn(t, &g.Edges, "width", halves)
	drawColumn(t, &g.Edges, "dash", oneOf("solid", "dashed", "dotted"))
	if n > 0 && rapid.Bool().Draw(t, "placed") {
		place := rapid.Map(rapid.Float64Range(-1e4, 1e4), func(x float64) float64 { return x + 0 })
		places := rapid.SliceOfN(place, n, n)
		x, y := places.Draw(t, "x"), places.Draw(t, "y")
		if x[0] == x[n-1] { // positions that are all the same are not read
			x[0]++
		}
		g.SetPositions(x, y)
	}
	return &File{Graph: g, Title: rapid.OneOf(rapid.Just(""), text).Draw(t, "title")}
}

// describe writes a graph on one line: its edges by id, then each column.
func describe(g *graph.Graph) string {
	var parts []string
	for v := range g.NumVertices() {
		parts = append(parts, g.ID(v))
	}
	parts = append(parts, "/")
	joint := map[bool]string{true: ">", false: "-"}[g.Directed]
	source, target := g.Ends()
	for e := range source {
		parts = append(parts, g.ID(int(source[e]))+joint+g.ID(int(target[e])))
	}
	for i, table := range []*graph.Table{&g.Vertices, &g.Edges} {
		for _, c := range table.Columns() {
			cells := make([]string, c.Len())
			for row := range cells {
				cells[row] = c.At(row).String()
			}
			parts = append(parts, fmt.Sprintf("/ %c.%s:%s=%s", "ve"[i], c.Name(), c.Kind(), strings.Join(cells, "|")))
		}
	}
	return strings.Join(parts, " ")
}

// pairs lists the edges by the given names of their ends, each undirected one in a fixed order.
func pairs(g *graph.Graph, directed bool, name func(v int) string) []string {
	source, target := g.Ends()
	list := make([]string, len(source))
	for e := range source {
		ends := []string{strconv.Quote(name(int(source[e]))), strconv.Quote(name(int(target[e])))}
		if !directed {
			slices.Sort(ends)
		}
		list[e] = strings.Join(ends, " ")
	}
	return list
}

type fataler interface {
	Helper()
	Fatalf(string, ...any)
}

func written(t fataler, f *File, format string) (text, warnings string) {
	t.Helper()
	var b bytes.Buffer
	list, err := Write(&b, f, format)
	if err != nil {
		t.Fatalf("writing %s: %v", format, err)
	}
	return b.String(), strings.Join(list, "\n")
}

func parsed(t fataler, text, name string, options ReadOptions) (f *File, warnings string) {
	t.Helper()
	f, details, err := Read(strings.NewReader(text), name, options)
	if err != nil {
		t.Fatalf("%v in\n%.2000s", err, text)
	}
	return f, strings.Join(details.Warnings, "\n")
}
