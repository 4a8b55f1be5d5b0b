package programs

import (
	"maps"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/catalogue"
	"github.com/netpad-go/netpad/internal/links"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/internal/testgraph"
)

var merged = param.Values{catalogue.MergeOpposite: "true"}

// streets is a one-way street from 1 to 2, a two-way one beside it, and a two-way dead end from 2 to 3.
func streets() *graph.Graph {
	g := graph.New(3, []int32{0, 0, 1, 1, 2}, []int32{1, 1, 0, 2, 1})
	g.Directed = true
	g.Edges.Put(graph.TextColumn("Length", []string{"90", "70.5", "70.5", "20", "20"}))
	return g
}

func TestOppositeArcsAreOfferedAsOneLink(t *testing.T) {
	plain := mustRun(t, "weak-points", streets(), catalogue.Job{})
	if plain.Report.Result["cut_edges"].Int() != 0 || !warns(plain, "--param merge-opposite=true") {
		t.Errorf("got %v and %q", plain.Report.Result, plain.Report.Warnings)
	}
	job := mustRun(t, "cut-edges", streets(), catalogue.Job{Params: merged})
	cut := job.graph().Edges.Column("cut")
	for e, want := range []bool{false, false, false, true, true} {
		if cut.At(e).Bool() != want || job.Report.Result["cut_edges"].Int() != 1 || warns(job, "merge-opposite") {
			t.Errorf("edge %d is %v, with %v and %q", e+1, cut.At(e), job.Report.Result, job.Report.Warnings)
		}
	}
	arrows := bowtie()
	arrows.Directed = true
	if warns(mustRun(t, "cut-edges", arrows, catalogue.Job{}), "opposite") {
		t.Error("a graph with no opposite arcs gets the hint")
	}
}

func TestMergedArcsGiveTheFiguresOfTheUndirectedGraph(t *testing.T) {
	for _, d := range Catalogue() {
		if !slices.ContainsFunc(d.Parameters, func(s param.Spec) bool { return s.Name == catalogue.MergeOpposite }) {
			continue
		}
		t.Run(d.Name, rapid.MakeCheck(func(t *rapid.T) {
			g := testgraph.Multigraph(t, 8)
			weights := rapid.SliceOfN(rapid.Int64Range(1, 3), g.NumEdges(), g.NumEdges()).Draw(t, "weights")
			g.Edges.Put(graph.IntColumn("weight", weights))
			want, err := runVerified(d.Name, g, catalogue.Job{PEs: 4})
			if failedCheck(err) {
				t.Fatal(err)
			}
			if err != nil {
				return
			}
			got := mustRun(t, d.Name, links.AsArcs(g), catalogue.Job{PEs: 4, Params: merged})
			if !maps.Equal(got.Report.Result, want.Report.Result) {
				t.Fatalf("got %v, want %v", got.Report.Result, want.Report.Result)
			}
		}))
	}
}

func TestAColumnOfLengthsIsNamedWhereThereAreNoWeights(t *testing.T) {
	g := streets()
	g.Vertices.Put(graph.BoolColumn(catalogue.SelectedColumn, []bool{true, false, true}))
	for _, d := range Catalogue() {
		job, err := runVerified(d.Name, g, catalogue.Job{})
		if err == nil && warns(job, "--weight Length") != d.Weighted {
			t.Errorf("%s warns %q", d.Name, job.Report.Warnings)
		}
	}
	byLength := mustRun(t, "shortest-path", g, catalogue.Job{Weight: "Length"})
	byEdges := mustRun(t, "shortest-path", g, catalogue.Job{Params: param.Values{"weighted": "false"}})
	if byLength.Report.Result["distance"].Float() != 90.5 || warns(byLength, "Length") || warns(byEdges, "Length") {
		t.Errorf("got %+v and %+v", byLength.Report, byEdges.Report)
	}
}
