package editor

import (
	"slices"
	"strings"
	"testing"

	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt"
)

// drawnAs makes a document of edges such as "a>b b-c".
func drawnAs(t *testing.T, edges string) *Document {
	d := documentOf(t, strings.NewReplacer(" ", "\n", ">", " ", "-", " ").Replace(edges)+"\n")
	var isArc []bool
	for edge := range strings.FieldsSeq(edges) {
		isArc = append(isArc, strings.Contains(edge, ">"))
	}
	directEdges{isArc: isArc}.apply(d.file)
	return d
}

func arrowsOf(d *Document) string {
	edges := strings.Fields(edgesOf(d))
	for e, isArc := range arcMarks(d.Graph()) {
		if isArc {
			edges[e] = strings.Replace(edges[e], "-", ">", 1)
		}
	}
	return strings.Join(edges, " ")
}

func TestOperationsKeepEachEdgesDirection(t *testing.T) {
	direct := func(oneWay bool) func(*Document) { return func(d *Document) { d.DirectSelection(oneWay) } }
	paste := func(edges string) func(*Document) {
		return func(d *Document) { d.Paste(drawnAs(t, edges).Graph(), draw.Point{}) }
	}
	pasteText := func(d *Document) {
		part := must[*netpadfmt.File](t)(ParseClipboardAs(t.Context(), "x y\n", d.Graph().Directed))
		d.PasteFile(part, draw.Point{})
	}
	derive := func(operation func(*netpadfmt.File) (*netpadfmt.File, error)) func(*Document) {
		return func(d *Document) {
			_ = d.Replace("Derive", d.Snapshot(), must[*netpadfmt.File](t)(operation(d.File())))
		}
	}
	for name, test := range map[string]struct {
		graph     string
		operation func(*Document) // with the first edge selected
		want      string
	}{
		"one arc":             {"a-b b-c", direct(true), "a>b b-c"},
		"one edge":            {"a>b b>c", direct(false), "a-b b>c"},
		"the last arc":        {"a>b b-c", direct(false), "a-b b-c"},
		"the last edge":       {"a-b b>c", direct(true), "a>b b>c"},
		"the switch":          {"a-b b>c", func(d *Document) { d.SetDirected(false) }, "a-b b-c"},
		"reverse":             {"a>b b-c", (*Document).Reverse, "b>a b-c"},
		"subdivide":           {"a-b b>c", (*Document).Subdivide, "a-1 b>c 1-b"},
		"duplicate":           {"a-b b>c", (*Document).Duplicate, "a-b b>c 1-2"},
		"simplify":            {"a>b b>a a>b b>c c-b c>c", func(d *Document) { d.Simplify() }, "a>b b>a c-b"},
		"simplify undirected": {"a>b b>a b-c", func(d *Document) { d.SimplifyUndirected() }, "a-b b-c"},
		"paste arcs":          {"a-b", paste("x>y"), "a-b x>y"},
		"paste edges":         {"a>b", paste("x-y"), "a>b x-y"},
		"paste both":          {"a>b b-c", paste("x-y y>z"), "a>b b-c x-y y>z"},
		"paste an edge list":  {"a>b", pasteText, "a>b x>y"},
		"complement":          {"a>b b-c", derive(Complement), "a-c b>a"},
		"line graph":          {"a>b b-c b-d b>e", derive(LineGraph), "1>2 1>3 1>4 2-3 2>4 3>4"},
	} {
		d := drawnAs(t, test.graph)
		before := textOf(t, d)
		d.Select(nil, []int32{0})
		test.operation(d)
		hasColumn := d.Graph().Edges.Column(graph.DirectedColumn) != nil
		if arrowsOf(d) != test.want || hasColumn != d.Graph().Mixed() {
			t.Errorf("%s: got %q, want %q; a column of directions: %v", name, arrowsOf(d), test.want, hasColumn)
		}
		d.Undo()
		if textOf(t, d) != before {
			t.Errorf("%s: one undo leaves %s", name, textOf(t, d))
		}
	}
}

func TestDirectionsNeverTakeAUsersColumn(t *testing.T) {
	films := func() *Document {
		d := drawnAs(t, "a-b b-c")
		d.Graph().Edges.Put(graph.BoolColumn("directed", []bool{false, true}))
		d.Select(nil, []int32{0})
		return d
	}
	for want, operation := range map[string]func(*Document) *Document{
		"a>b b-c": func(d *Document) *Document {
			d.DirectSelection(true)
			return d
		},
		"a>b b>c": func(d *Document) *Document {
			d.SetDirected(true)
			return d
		},
		"a-b b-c x>y": func(d *Document) *Document {
			d.Paste(drawnAs(t, "x>y").Graph(), draw.Point{})
			return d
		},
		"x>y a-b b-c": func(d *Document) *Document {
			into := drawnAs(t, "x>y")
			into.Paste(d.Graph(), draw.Point{})
			return into
		},
	} {
		d := operation(films())
		kept := d.Graph().Edges.Column("directed_2")
		secondFilm := slices.IndexFunc(strings.Fields(want), func(edge string) bool { return edge[0] == 'b' })
		if arrowsOf(d) != want || kept == nil || !kept.At(secondFilm).Bool() {
			t.Errorf("want %q, got %s", want, textOf(t, d))
		}
	}
}

func TestAReversedEdgeKeepsItsCourse(t *testing.T) {
	d := drawnAs(t, "a>b b>c")
	d.Graph().Edges.Put(graph.TextColumn("bend_points", []string{"1 2 3 4", ""}))
	d.Graph().Edges.Put(graph.FloatColumn("bend", []float64{0, 30}))
	d.Reverse()
	edges := d.Graph().Edges
	if edges.Column("bend_points").At(0).String() != "3 4 1 2" || edges.Column("bend").At(1).Float() != -30 {
		t.Errorf("got %s", textOf(t, d))
	}
}
