package programs

import (
	"context"
	"reflect"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/catalogue"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/internal/testgraph"
	"github.com/netpad-go/netpad/internal/testkit"
	"github.com/netpad-go/netpad/netpadfmt"
)

func TestMain(m *testing.M) { testkit.Main(m) }

// runVerified runs a program on a copy of g, with its checker.
func runVerified(name string, g *graph.Graph, choices catalogue.Job) (*Job, error) {
	p, _ := Find(name)
	job := newJob(&netpadfmt.File{Graph: g.Clone()}, choices)
	return job, runJob(p, job)
}

func newJob(f *netpadfmt.File, choices catalogue.Job) *Job {
	choices.Verify = true
	return &Job{Job: choices, Context: context.Background(), File: f, Progress: func(float64, string) {}}
}

func runJob(p Builtin, job *Job) error {
	if err := p.Prepare(job); err != nil {
		return err
	}
	return p.Run(job)
}

func selectSome(t *rapid.T, g *graph.Graph) {
	selected := rapid.SliceOfN(rapid.Bool(), g.NumVertices(), g.NumVertices()).Draw(t, "selected")
	g.Vertices.Put(graph.BoolColumn(catalogue.SelectedColumn, selected))
}

func TestPaperProgramsPassTheirCheckers(t *testing.T) {
	for _, p := range []Builtin{connectedComponents, spanningForest, minimumSpanningForest, cutEdges, earDecomposition,
		strongOrientation, listRanking, eulerTour, rangeMinimum, lowestCommonAncestor} {
		d := p.Describe()
		t.Run(d.Name, rapid.MakeCheck(func(t *rapid.T) {
			draw := testgraph.Multigraph
			if d.Name == "list-ranking" {
				draw = testgraph.Paths
			}
			g := draw(t, 40)
			g.Edges.Put(graph.FloatColumn("weight", testgraph.Weights(t, g.NumEdges())))
			g.Vertices.Put(graph.FloatColumn("value", testgraph.Weights(t, g.NumVertices())))
			selectSome(t, g)
			for _, m := range d.Methods {
				if m.Engine != catalogue.Simulator && m.Engine != "serial" {
					continue
				}
				job, err := runVerified(d.Name, g, catalogue.Job{
					Engine:    m.Engine,
					Algorithm: m.Algorithm,
					PEs:       testgraph.PEs(t),
				})
				simulated := m.Engine == catalogue.Simulator
				if err != nil || job.Report.Summary == "" || (job.Report.Cost != nil) != simulated {
					t.Fatalf("%s: %v, reporting %+v", m.Algorithm, err, job.Report)
				}
			}
		}))
	}
}

func TestRealGraphsMatchTheirKnownAnswers(t *testing.T) {
	f, _, err := netpadfmt.ReadFile(testkit.SharedGraph(t, "gml/power.gml"), netpadfmt.ReadOptions{})
	if err != nil {
		t.Fatal(err)
	}
	job, err := runVerified("cut-edges", f.Graph, catalogue.Job{})
	if err != nil || job.Report.Result["cut_edges"].Int() != 1611 {
		t.Errorf("got %v, %v", job.Report.Result, err)
	}
}

// bowtie is two triangles that share vertex 3, with a tail from vertex 5 to vertex 6.
func bowtie() *graph.Graph {
	return graph.New(6, []int32{0, 1, 2, 2, 3, 4, 4}, []int32{1, 2, 0, 3, 4, 2, 5})
}

func TestProgramsExplainWhatTheyCannotDo(t *testing.T) {
	ring := graph.New(2, []int32{0, 1}, []int32{1, 0})
	for _, c := range []struct {
		name   string
		g      *graph.Graph
		params param.Values
		says   string
	}{
		{"list-ranking", bowtie(), nil, "vertex 3 has degree 4"},
		{"list-ranking", ring, nil, "lies on a cycle"},
		{"range-minimum", ring, param.Values{"column": "height"}, `no numeric vertex column "height"`},
		{"lowest-common-ancestor", ring, param.Values{"a": "9"}, "no vertex has that id"},
		{"connected-components", bowtie(), param.Values{"pram": "crew"}, "round 1, step “each star hooks"},
	} {
		_, err := runVerified(c.name, c.g, catalogue.Job{Params: c.params})
		if err == nil || !strings.Contains(err.Error(), c.says) {
			t.Errorf("%s gives %v, want %q", c.name, err, c.says)
		}
	}
}

func TestUnknownAlgorithmIsAnsweredWithTheChoices(t *testing.T) {
	for engine, says := range map[string]string{
		"":       `"kruskal"; use euler-tour, depth-first or certificate`,
		"serial": `"kruskal" on the serial engine; use depth-first`,
	} {
		_, err := runVerified("cut-edges", bowtie(), catalogue.Job{Engine: engine, Algorithm: "kruskal"})
		if err == nil || !strings.HasSuffix(err.Error(), says) {
			t.Errorf("the engine %q gives %v, want %q", engine, err, says)
		}
	}
}

func TestRunThatWouldNotFitSaysSo(t *testing.T) {
	job, err := runVerified("connected-components", testgraph.Random(2000, 4000), catalogue.Job{PEs: 1})
	if err != nil || !slices.ContainsFunc(job.Report.Warnings, func(w string) bool {
		return strings.Contains(w, "64 KB")
	}) {
		t.Errorf("got %v, %v", job.Report.Warnings, err)
	}
}

func TestAnyTuningChoosesThePrintedAlgorithm(t *testing.T) {
	run := func(algorithm string, params param.Values) *Job {
		return mustRun(t, "connected-components", bowtie(), catalogue.Job{Algorithm: algorithm, Params: params})
	}
	printed := run(printedAlgorithm, nil)
	printed.Report.Algorithm = "awerbuch-shiloach" // a report repeats the name that it was asked by
	for _, algorithm := range []string{"", "awerbuch-shiloach"} {
		if got := run(algorithm, param.Values{"pram": "crcw"}); reflect.DeepEqual(got.File, printed.File) {
			t.Errorf("%q with no tuning runs the printed algorithm", algorithm)
		}
		if got := run(algorithm, param.Values{"condense": "false"}); !reflect.DeepEqual(got.File, printed.File) {
			t.Errorf("%q with a tuning reports %+v, want %+v", algorithm, got.Report, printed.Report)
		}
	}
}

func TestSeededMethodsAreDeclared(t *testing.T) {
	var got []string
	for _, d := range Catalogue() {
		for _, m := range d.Methods {
			if (catalogue.Job{Program: d, Engine: m.Engine, Algorithm: m.Algorithm}).UsesSeed() {
				got = append(got, m.Algorithm)
			}
		}
	}
	want := []string{"random-mate", "hybrid", "ghs", "bfs", "cycle-sampling", "elimination", "louvain"}
	if !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
