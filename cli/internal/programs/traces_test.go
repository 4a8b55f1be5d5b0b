package programs

import (
	"errors"
	"math"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/editor/layout"
	"github.com/netpad-go/netpad/editor/player"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/catalogue"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/internal/testgraph"
	"github.com/netpad-go/netpad/maspar"
	"github.com/netpad-go/netpad/netpadfmt/trace"
)

func TestStoppedRunKeepsItsTrace(t *testing.T) {
	path := filepath.Join(t.TempDir(), "run.trace")
	_, failure := runVerified("connected-components", bowtie(), catalogue.Job{
		Trace:  path,
		Params: param.Values{"pram": "erew"},
	})
	r, err := trace.ReadFile(path)
	must(t, err)
	defer r.Close()
	mark := r.Marks[len(r.Marks)-1]
	if failure == nil || r.Stopped != failure.Error() || !strings.HasPrefix(mark.Says, "Stopped") {
		t.Errorf("the run gave %v, and the trace ends with %q and %q", failure, mark.Says, r.Stopped)
	}
	clash, _ := errors.AsType[*maspar.Error](failure)
	last, err := r.Step(len(r.Marks) - 1)
	must(t, err)
	marked := last.Variables[slices.IndexFunc(last.Variables, func(v trace.Variable) bool {
		return v.Name == "in the clash"
	})].Cells
	if marked[clash.PEs[0]]+marked[clash.PEs[1]] != 2 || !strings.Contains(r.Stopped, "The PEs hold edge ") {
		t.Errorf("%q marks %v", r.Stopped, marked)
	}
}

// suitableGraphs returns inputs for a program, some of which accept only paths or only biconnected graphs.
func suitableGraphs(name string) []*graph.Graph {
	if name == "list-ranking" {
		return []*graph.Graph{
			graph.New(7, []int32{3, 0, 5, 1, 6}, []int32{0, 5, 1, 4, 2}),
			graph.New(4, []int32{0, 2, 2}, []int32{1, 1, 3}),
		}
	}
	ring := testgraph.Random(30, 8)
	for v := range 30 {
		ring.AddEdge(v, (v+1)%30)
	}
	if name == "st-numbering" {
		ring.Vertices.Put(graph.BoolColumn(catalogue.SelectedColumn, append([]bool{true, true}, make([]bool, 28)...)))
		return []*graph.Graph{ring}
	}
	return []*graph.Graph{testgraph.Random(40, 44), ring}
}

func TestTracesReplayToTheResult(t *testing.T) {
	for _, d := range Catalogue() {
		for _, m := range d.Methods {
			if m.Engine != catalogue.Simulator {
				continue
			}
			t.Run(d.Name+"/"+m.Algorithm, func(t *testing.T) {
				for _, g := range suitableGraphs(d.Name) {
					checkTrace(t, d.Name, g, catalogue.Job{Algorithm: m.Algorithm, Engine: m.Engine, PEs: 16})
				}
			})
		}
	}
}

func checkTrace(t *testing.T, name string, g *graph.Graph, choices catalogue.Job) {
	plain, err := runVerified(name, g, choices)
	must(t, err)
	choices.Trace = filepath.Join(t.TempDir(), "run.trace")
	job, err := runVerified(name, g, choices)
	if err != nil || !reflect.DeepEqual(job.File, plain.File) {
		t.Fatalf("tracing changes the outcome (%v)", err)
	}
	r, err := trace.ReadFile(choices.Trace)
	must(t, err)
	defer r.Close()
	_ = os.Remove(choices.Trace) // a recording must not need its file

	last := replay(t, r)
	if !slices.ContainsFunc(last.Variables, func(v trace.Variable) bool { return holdsAnswer(name, v, g, job) }) {
		t.Errorf("no variable of the last step, %q, holds the answer", last.Line)
	}
	seconds := 0.0
	for _, mark := range r.Marks {
		for _, c := range mark.Costs {
			seconds += c.Seconds
		}
	}
	if want := job.Report.Cost.ModelSeconds; math.Abs(seconds-want) > 1e-9*want {
		t.Errorf("the steps take %v seconds, and the report says %v", seconds, want)
	}
}

func TestSequentialRunsAreRetraced(t *testing.T) {
	weighted := testgraph.Random(30, 60)
	weights := make([]float64, weighted.NumEdges())
	for e := range weights {
		weights[e] = float64(e*7%5) / 4
	}
	weighted.Edges.Put(graph.FloatColumn("weight", weights))
	directed := weighted.Clone()
	directed.Directed = true
	for _, c := range []struct{ program, variable, column string }{
		{"depth-first-order", "tree edge", "tree"},
		{"breadth-first-order", "tree edge", "tree"},
		{"minimum-spanning-forest", "in forest", "msf"},
		{"shortest-path", "path", "path"},
	} {
		for _, g := range []*graph.Graph{testgraph.Random(40, 44), weighted, directed} {
			choices := catalogue.Job{Engine: serialEngine, Trace: filepath.Join(t.TempDir(), "run.trace")}
			if c.program == "shortest-path" {
				choices.Params = param.Values{"from": g.ID(0), "to": g.ID(7)}
			}
			job, err := runVerified(c.program, g, choices)
			must(t, err)
			r, err := trace.ReadFile(choices.Trace)
			must(t, err)
			last := replay(t, r)
			must(t, r.Close())
			named := func(name string) trace.Variable {
				i := slices.IndexFunc(last.Variables, func(v trace.Variable) bool { return v.Name == name })
				return last.Variables[i]
			}
			for e, marked := range named(c.variable).Cells {
				if job.graph().Edges.Column(c.column).At(e).Bool() != (marked == 1) {
					t.Errorf("the steps of %s and its answer differ at edge %d", c.program, e)
				}
			}
			if want, reached := job.Report.Result["distance"]; reached {
				distance := named("distance")
				if got := float64(distance.Cells[7]) / math.Pow10(distance.Decimals); got != want.Float() {
					t.Errorf("the steps reach the goal at %v, and the answer at %v", got, want)
				}
			}
		}
	}
}

// replay steps forward to the end and back again, and returns the last state. Each step must say and draw something.
func replay(t *testing.T, r *trace.Recording) trace.Step {
	must(t, layout.Ensure(t.Context(), r.File.Graph, layout.Options{}))
	p, err := player.New(r)
	must(t, err)
	view := p.Fit(800, 600)
	states := make([]trace.Step, p.Len())
	for i := range states {
		states[i] = p.Current()
		if p.Says() == "" || strings.Contains(p.Says(), "{") {
			t.Errorf("step %d, %q, says %q", i, states[i].Line, p.Says())
		}
		if len(p.Overlay(draw.Overlay{}, view).Key) == 0 && !slices.ContainsFunc(states[i].Variables, isMarking) {
			t.Errorf("step %d, %q, draws nothing", i, states[i].Line)
		}
		if p.HasDiagrams() && len(p.Diagram(600, 150, draw.Overlay{}).Tiles) == 0 {
			t.Errorf("step %d, %q, has an empty diagram", i, states[i].Line)
		}
		must(t, p.Forward())
	}
	for i, state := range slices.Backward(states) {
		if p.Index() != i || !reflect.DeepEqual(p.Current(), state) {
			t.Fatalf("going back to step %d gives another state", i)
		}
		must(t, p.Back())
	}
	return states[len(states)-1]
}

// isMarking reports whether v marks some of the graph's vertices or edges, which may rightly be none.
func isMarking(v trace.Variable) bool {
	return v.View == trace.Highlight && (v.On == trace.Vertices || v.On == trace.Edges)
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// answerColumns names each simulator program's chief output.
var answerColumns = map[string]string{
	"connected-components":            "component",
	"spanning-forest":                 "forest",
	"minimum-spanning-forest":         "msf",
	"cut-edges":                       "cut",
	"ear-decomposition":               "ear",
	"list-ranking":                    "rank",
	"euler-tour":                      "preorder",
	"range-minimum":                   "subtree_minimum",
	"lowest-common-ancestor":          "lca",
	"biconnected-components":          "block",
	"open-ear-decomposition":          "ear",
	"st-numbering":                    "st",
	"three-edge-connected-components": "three_edge_component",
}

// holdsAnswer reports whether v is the program's output, counting from 0 or from 1.
func holdsAnswer(program string, v trace.Variable, input *graph.Graph, job *Job) bool {
	output := job.graph()
	if v.View == trace.Arrow && program == "strong-orientation" {
		before, _ := input.Ends()
		after, _ := output.Ends()
		for e, direction := range v.Cells {
			turned := before[e] != after[e]
			if turned && direction != -1 || !turned && direction == -1 && !isLoop(input, e) {
				return false
			}
		}
		return true
	}
	table := map[string]*graph.Table{trace.Vertices: &output.Vertices, trace.Edges: &output.Edges}[v.On]
	if table == nil || table.Column(answerColumns[program]) == nil {
		return false
	}
	column := table.Column(answerColumns[program])
	return slices.ContainsFunc([]int64{0, 1}, func(offset int64) bool {
		for i, x := range v.Cells {
			cell := column.At(i)
			if column.Kind() == graph.Text { // a vertex id, which here is its number
				cell, _ = graph.ParseValue(graph.Int, cell.String())
			}
			if x == trace.None && cell.Int() != 0 || x != trace.None && cell.Int() != x+offset {
				return false
			}
		}
		return true
	})
}

func isLoop(g *graph.Graph, e int) bool {
	source, target := g.Ends()
	return source[e] == target[e]
}
