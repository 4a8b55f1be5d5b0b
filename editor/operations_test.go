package editor

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/editor/external"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/netpadfmt"
)

func TestOperations(t *testing.T) {
	derive := func(operation func(*netpadfmt.File) (*netpadfmt.File, error)) func(*Document) {
		return func(d *Document) { d.file = must[*netpadfmt.File](t)(operation(d.File())) }
	}
	for name, test := range map[string]struct {
		graph           string
		vertices, edges []int32
		operation       func(*Document)
		want            string
	}{
		"subdivide":           {"a b\nb c", nil, []int32{0}, (*Document).Subdivide, "a-1 b-c 1-b"},
		"contract an edge":    {"a b\nb c\nc a\nb b", nil, []int32{0}, (*Document).Contract, "a-c c-a a-a"},
		"contract vertices":   {"a b\nb c\nc d", []int32{0, 3}, nil, (*Document).Contract, "a-b b-c c-a"},
		"reverse one":         {"a b\nb c", nil, []int32{1}, (*Document).Reverse, "a-b c-b"},
		"reverse all":         {"a b\nb c", nil, nil, (*Document).Reverse, "b-a c-b"},
		"simplify":            {"a b 5\nb a 2\nb b 1\nb c 9", nil, nil, func(d *Document) { d.Simplify() }, "b-a b-c"},
		"delete a vertex":     {"a b\nb c\nc d", []int32{1}, nil, (*Document).Delete, "c-d"},
		"duplicate":           {"a b\nb c", []int32{0, 1}, nil, (*Document).Duplicate, "a-b b-c 1-2"},
		"complement":          {"a b\nb c\nc d\na a", nil, nil, derive(Complement), "a-c a-d b-d"},
		"line graph":          {"a b\nb c\nb d\nd e", nil, nil, derive(LineGraph), "1-2 1-3 2-3 3-4"},
		"line graph of twins": {"a b\nb a", nil, nil, derive(LineGraph), "1-2"},
		"largest component": {
			"a b\nc d\nd e", nil, nil, func(d *Document) { d.file = LargestComponent(d.File()) }, "c-d d-e",
		},
		"selection": {
			"a b\nb c\nc d", []int32{1, 2, 3}, nil, func(d *Document) { d.file = d.SelectedPart() }, "b-c c-d",
		},
	} {
		d := documentOf(t, test.graph+"\n")
		d.Select(test.vertices, test.edges)
		test.operation(d)
		if edgesOf(d) != test.want {
			t.Errorf("%s: got %q, want %q", name, edgesOf(d), test.want)
		}
	}
}

func TestSelecting(t *testing.T) {
	where := func(part netpadfmt.Part, field, comparison, text string) func(*Document) {
		return func(d *Document) { must[int](t)(d.SelectWhere(part, field, comparison, text)) }
	}
	for name, test := range map[string]struct {
		change          func(*Document)
		vertices, edges []int32
	}{
		"neighbours": {(*Document).SelectNeighbours, []int32{0, 1}, []int32{0}},
		"component":  {(*Document).SelectComponent, []int32{0, 1, 2}, []int32{0, 1}},
		"invert":     {(*Document).InvertSelection, []int32{1, 2, 3, 4}, []int32{1, 2}},
		"by number":  {where(netpadfmt.Edges, "weight", "is at least", "9.5"), nil, []int32{1, 2}},
		"by text":    {where(netpadfmt.Vertices, "id", "contains", "N"), []int32{3, 4}, nil},
		"by finding": {func(d *Document) { d.Select(d.Find("N10")[:1], nil) }, []int32{4}, nil},
	} {
		d := documentOf(t, "a b 9\nb c 10\nn100 n10 11\n")
		d.Select([]int32{0}, nil)
		test.change(d)
		if s := d.Selection(); !slices.Equal(s.Vertices, test.vertices) || !slices.Equal(s.Edges, test.edges) {
			t.Errorf("%s: got %v and %v, want %v and %v", name, s.Vertices, s.Edges, test.vertices, test.edges)
		}
	}
}

func TestSortingPutsNumbersInOrderAndBlanksLast(t *testing.T) {
	numbered := documentOf(t, "n10 n9\nn9 n100\n").Snapshot()
	if got := numbered.SortedRows(netpadfmt.Vertices, 0, false); !slices.Equal(got, []int32{1, 0, 2}) {
		t.Errorf("ids sort as %v", got)
	}
	weighted := documentOf(t, sample).Snapshot()
	if got := weighted.SortedRows(netpadfmt.Edges, 2, true); !slices.Equal(got, []int32{3, 0, 1, 2}) {
		t.Errorf("weights sort downwards as %v", got)
	}
}

func TestBadCellsAreRefused(t *testing.T) {
	d := documentOf(t, sample)
	for _, cell := range [][3]string{
		{"vertices", "id", "b"},
		{"vertices", "id", ""},
		{"vertices", "x", ""},
		{"vertices", "x", "Inf"},
		{"edges", "weight", "heavy"},
		{"edges", "source", "7"},
	} {
		if err := d.SetText(netpadfmt.Part(cell[0]), []int32{0}, cell[1], cell[2]); err == nil || d.Modified() {
			t.Errorf("%v was accepted", cell)
		}
	}
}

func TestEditsDuringARunAreKept(t *testing.T) {
	d := documentOf(t, sample)
	from := d.Snapshot()
	d.Select([]int32{0}, nil)
	d.Nudge(5, 0)
	err := d.Apply("Run", from, fakeResult(from, ""))
	if err != nil || d.position(0).X != 5 || d.File().Run.Program != "fake" || d.File().Run.Outdated {
		t.Errorf("after a move: error %v, x %v, report %+v", err, d.position(0).X, d.File().Run)
	}

	from = d.Snapshot()
	_ = d.SetText(netpadfmt.Edges, []int32{0}, "weight", "99")
	err = d.Apply("Run", from, fakeResult(from, ""))
	if err != nil || d.Graph().Edges.Column("weight").At(0).Int() != 99 || !d.File().Run.Outdated {
		t.Errorf("after a new weight: error %v, report %+v", err, d.File().Run)
	}

	from = d.Snapshot()
	d.AddVertex(draw.Point{})
	before := textOf(t, d)
	if err := d.Apply("Run", from, fakeResult(from, "")); !errors.Is(err, ErrOvertaken) || textOf(t, d) != before {
		t.Errorf("after a new vertex: error %v, want ErrOvertaken and no change", err)
	}
}

func TestNewEdgesClashWithAColumnRemovedDuringTheRun(t *testing.T) {
	d := documentOf(t, "a b 1\nb c 2\n")
	from, result := d.Snapshot(), d.Snapshot().File
	result.Graph.AddEdge(0, 2)
	if err := d.RemoveColumn(netpadfmt.Edges, "weight"); err != nil {
		t.Fatal(err)
	}
	if err := d.Apply("Augment", from, result); !errors.Is(err, ErrOvertaken) || edgesOf(d) != "a-b b-c" {
		t.Errorf("got %v and %q", err, edgesOf(d))
	}
}

func TestRankingIsSafeInASpreadsheet(t *testing.T) {
	f := documentOf(t, "=cmd() b\n").File()
	f.Graph.Vertices.Put(graph.IntColumn("cuts_off", []int64{2, 0}))
	f.Graph.Edges.Put(graph.IntColumn("cuts_off", []int64{3}))
	f.Run = &netpadfmt.Report{Ranking: "cuts_off"}
	var text strings.Builder
	want := "rank,kind,name,cuts_off,number,id,source,target\n" +
		"1,edge,'=cmd() – b,3,1,,'=cmd(),b\n" +
		"2,vertex,'=cmd(),2,1,'=cmd(),,\n"
	if err := WriteRanking(&text, f); err != nil || text.String() != want {
		t.Errorf("got %q, %v; want %q", &text, err, want)
	}
}

func TestTwoVerticesReachAProgramInTheOrderPicked(t *testing.T) {
	d := NewDocument("")
	for x := range 3 {
		d.AddVertex(draw.Point{X: float64(x)})
	}
	ends := []param.Spec{{Name: "from", Type: param.Vertex}, {Name: "to", Type: param.Vertex}}
	job := external.Job{Program: external.Program{Parameters: ends}}
	for _, picks := range [][2]int{{0, 2}, {2, 0}} {
		d.SelectRows(netpadfmt.Vertices, int32(picks[0]))
		d.Toggle(vertex(picks[1]))
		got := d.Snapshot().withPickedVertices(job).Params
		if got["from"] != d.Graph().ID(picks[0]) || got["to"] != d.Graph().ID(picks[1]) {
			t.Errorf("picking %v gave %v", picks, got)
		}
	}
}
