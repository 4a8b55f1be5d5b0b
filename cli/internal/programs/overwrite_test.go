package programs

import (
	"bytes"
	"slices"
	"strings"
	"testing"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/catalogue"
	"github.com/netpad-go/netpad/netpadfmt"
)

func warns(job *Job, text string) bool {
	return slices.ContainsFunc(job.Report.Warnings, func(w string) bool { return strings.Contains(w, text) })
}

func TestNoProgramOverwritesAUsersColumn(t *testing.T) {
	for _, p := range table {
		for _, g := range samples() {
			name := p.Describe().Name
			plain, err := runVerified(name, g, catalogue.Job{PEs: 4})
			if err != nil {
				continue
			}
			written := plain.File.Computed
			for _, column := range written.Vertices {
				g.Vertices.Put(graph.TextColumn(column, slices.Repeat([]string{"mine"}, g.NumVertices())))
			}
			for _, column := range written.Edges {
				g.Edges.Put(graph.TextColumn(column, slices.Repeat([]string{"mine"}, g.NumEdges())))
			}
			job := mustRun(t, name, g, catalogue.Job{PEs: 4})
			for table, columns := range map[*graph.Table][]string{
				&job.graph().Vertices: written.Vertices,
				&job.graph().Edges:    written.Edges,
			} {
				for _, column := range columns {
					kept := table.Column(column + "_2")
					if kept == nil || kept.At(0).String() != "mine" || !warns(job, column+"_2") {
						t.Errorf("%s loses %s, and warns %q", name, column, job.Report.Warnings)
					}
				}
			}
		}
	}
}

func TestAnEarlierAnswerIsReplacedWithoutAWord(t *testing.T) {
	f := &netpadfmt.File{Graph: bowtie(), Style: []netpadfmt.Mapping{edgeLabels("cut", "")}}
	f.Graph.Edges.Put(graph.IntColumn("cut", []int64{1, 2, 3, 4, 5, 6, 7}))
	for i, p := range []Builtin{cutEdges, connectedComponents, cutEdges, strongOrientation} {
		job := newJob(f, catalogue.Job{Engine: "serial"})
		if err := runJob(p, job); err != nil || warns(job, "kept as") != (i == 0) {
			t.Fatalf("run %d gives %v and %q", i+1, err, job.Report.Warnings)
		}
		f.Graph.AddEdge(5, 0)
		var saved bytes.Buffer
		_, err := netpadfmt.Write(&saved, f, "netpad")
		if err == nil {
			f, _, err = netpadfmt.Read(&saved, "saved.netpad", netpadfmt.ReadOptions{})
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	if len(f.Graph.Edges.Columns()) != 2 || f.Style[0].Column != "cut_2" {
		t.Errorf("there are %d columns, and the style is %v", len(f.Graph.Edges.Columns()), f.Style)
	}
}

func TestOrientationKeepsAUsersColumnCalledDirected(t *testing.T) {
	g := bowtie()
	g.Edges.Put(graph.BoolColumn("directed", marksAt(g.NumEdges(), 2)))
	job := mustRun(t, "strong-orientation", g, catalogue.Job{})
	if kept := job.graph().Edges.Column("directed_2"); kept == nil || !kept.At(2).Bool() || !warns(job, "directed_2") {
		t.Errorf("the column is lost, with the warnings %q", job.Report.Warnings)
	}
}
