package netpadfmt

import (
	"math"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/netpad-go/netpad/graph"
)

func TestNativeFormatKeepsEverything(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		f, text := drawFile(t, true), rapid.OneOf(awkwardText(true), rapid.StringN(1, 9, -1))
		empty := rapid.SampledFrom([]string{"", "unused"}).Draw(t, "empty")
		f.Graph.Edges.Put(graph.NewColumn(empty, graph.Bool, f.Graph.NumEdges()))
		drawColumn(t, &f.Graph.Vertices, "any", rapid.Map(text, graph.TextValue))
		f.Style = []Mapping{{Of: Edges, Show: Color, Column: text.Draw(t, "column"), FromEnds: true}}
		f.Run = &Report{
			Summary: text.Draw(t, "summary"), Warnings: []string{text.Draw(t, "warning")}, Result: Figures{},
		}
		for _, kind := range []graph.Kind{graph.Text, graph.Int, graph.Float, graph.Bool} {
			f.Run.Result[text.Draw(t, "figure")] = awkwardValue(kind, text).Draw(t, "value")
		}
		saved, warnings := written(t, f, "netpad")
		back, _ := parsed(t, saved, "-", ReadOptions{})
		if warnings != "" || describe(back.Graph) != describe(f.Graph) || back.Title != f.Title ||
			!reflect.DeepEqual(back.Style, f.Style) || !reflect.DeepEqual(back.Run, f.Run) {
			t.Fatalf("%s\n%s\nread as %q %+v %+v %q", warnings, saved, back.Title, back.Style, back.Run,
				describe(back.Graph))
		}
	})
}

// A foreign format may lose something only if the writer warns of that very thing.
func TestWritersKeepWhatTheyDoNotWarnOf(t *testing.T) {
	for _, format := range Formats()[1:] {
		if !format.Writable {
			continue
		}
		t.Run(format.Name, rapid.MakeCheck(func(t *rapid.T) {
			f := drawFile(t, format.Name != "graphml" && format.Name != "gexf")
			saved, warnings := written(t, f, format.Name)
			if again, _ := written(t, f, format.Name); again != saved {
				t.Fatalf("two writes differ")
			}
			back, _ := parsed(t, saved, "graph"+format.Extensions[0], ReadOptions{})
			t.Logf("%s\n%s\nread as %q", warnings, saved, describe(back.Graph))
			c := comparison{t, format.Name, warnings, f.Graph, back.Graph}
			if back.Title != f.Title && !c.warned("the title") {
				t.Fatalf("the title is %q", back.Title)
			}
			c.check()
		}))
	}
}

type comparison struct {
	*rapid.T
	format, warnings string
	before, after    *graph.Graph
}

func (c comparison) warned(phrases ...string) bool {
	return slices.ContainsFunc(phrases, func(phrase string) bool { return strings.Contains(c.warnings, phrase) })
}

func (c comparison) is(formats ...string) bool { return slices.Contains(formats, c.format) }

func (c comparison) check() {
	before, after := c.before, c.after
	if c.warned("self-loops or parallel edges") {
		before = before.Simplified("weight")
	}
	if c.is("vertex-csv") {
		before = before.Clone()
		c.checkColumns(&before.Vertices, &after.Vertices, nil)
		return
	}
	onlyEdges := c.is("csv", "tsv", "edgelist", "snap", "mpig")
	if after.Directed != before.Directed && !c.warned("directions") && (before.NumEdges() > 0 || !onlyEdges) {
		c.Fatalf("directed is %t", after.Directed)
	}
	if after.NumVertices() != before.NumVertices() && !c.warned("isolated") {
		c.Fatalf("there are %d vertices", after.NumVertices())
	}
	name := before.ID
	if c.warned("numbered in order", "Pajek numbers") {
		name = func(v int) string { return strconv.Itoa(v + 1) }
	} else if c.warned("numbered from 0") {
		name = strconv.Itoa
	}
	want, got := pairs(before, after.Directed, name), pairs(after, after.Directed, after.ID)
	var order []int // of the edges as they were, where a format sorts them
	if c.is("metis", "graph6", "sparse6") {
		for _, pair := range got {
			order = append(order, slices.Index(want, pair))
		}
		slices.Sort(want)
		slices.Sort(got)
	}
	if !slices.Equal(got, want) {
		c.Fatalf("the edges are %s, not %s", got, want)
	}
	c.checkColumns(&before.Edges, &after.Edges, order)
	if !onlyEdges {
		c.checkColumns(&before.Vertices, &after.Vertices, nil)
	} else if len(before.Vertices.Columns()) > 0 && !c.warned("the vertices' ") {
		c.Fatalf("no warning of the vertices' columns")
	}
}

func (c comparison) checkColumns(before, after *graph.Table, order []int) {
	for _, column := range before.Columns() {
		if c.warned(strconv.Quote(column.Name()), " more; ") {
			continue
		}
		back := after.Column(column.Name())
		for row := range after.Len() {
			want, got := column.At(row), graph.Value{}
			if order != nil {
				want = column.At(order[row])
			}
			if back != nil {
				got = back.At(row)
			}
			if got != want && !c.excused(column.Name(), row, want, got) {
				c.Fatalf("%q in row %d is %s %q, not %s %q", column.Name(), row, got.Kind(), got, want.Kind(), want)
			}
		}
	}
}

// excused lists the differences that leave the meaning alone, or that a warning covers without naming the column.
func (c comparison) excused(name string, row int, want, got graph.Value) bool {
	switch {
	case name == "label" && c.is("gml", "pajek", "tgf", "dot") && row < c.before.NumVertices() &&
		(got.String() == c.before.ID(row) && want.Missing() || got.Missing() && want.String() == c.after.ID(row)):
		return true
	case name == "label" && c.is("tgf"):
		return c.warned("line breaks") || c.warned("numbered in order") && want.Missing() ||
			got.String() == strings.TrimSpace(want.String())
	case want.Kind() == graph.Bool:
		return c.warned("truth values") && got.Int() == want.Int()
	case name == "weight" && want.Missing():
		return got.Float() == 1 && c.warned("have 1", "the weight 1")
	case name == "weight" && c.is("metis"), name == "size":
		return math.Abs(got.Float()-want.Float()) < 1e-9
	case !c.is("pajek"):
		return false
	}
	return name == "x" || name == "y" || name == "color" && c.warned("transparency") ||
		name == "shape" && got.Missing() && (want.String() == "circle" || c.warned("hexagons"))
}
