package programs

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/netpad-go/netpad/apps/cluster"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/catalogue"
	"github.com/netpad-go/netpad/internal/listing"
	"github.com/netpad-go/netpad/netpadfmt"
)

// spoilable is a program whose answer can be tampered with after it is presented.
type spoilable interface {
	spoilt(spoil func(*Job)) Builtin
}

func (p program[A]) spoilt(spoil func(*Job)) Builtin {
	present := p.present
	p.present = func(job *Job, answer A) {
		present(job, answer)
		spoil(job)
	}
	return p
}

// samples suit every program between them. Each has its first and last vertices selected.
func samples() []*graph.Graph {
	mixed := bowtie()
	mixed.SetDirections([]bool{true, true, false, true, true, true, false})
	path := graph.New(4, []int32{0, 1, 2}, []int32{1, 2, 3})
	path.Directed = true
	graphs := []*graph.Graph{
		mixed,
		path,
		graph.New(5, []int32{0, 1, 2, 3, 4, 0, 0, 3}, []int32{1, 2, 3, 4, 0, 2, 2, 3}),
		graph.New(7, []int32{0, 0, 0, 1, 1, 1, 2, 2, 2, 6}, []int32{3, 4, 5, 3, 4, 5, 3, 4, 6, 5}), // K3,3
	}
	for _, g := range graphs {
		weights := make([]float64, g.NumEdges())
		for e := range weights {
			weights[e] = float64(e%3) + 0.5
		}
		g.Edges.Put(graph.FloatColumn("weight", weights))
		g.Vertices.Put(graph.BoolColumn(catalogue.SelectedColumn, marksAt(g.NumVertices(), 0, g.NumVertices()-1)))
	}
	return graphs
}

// wrongValues are the near misses of a cell or a figure.
func wrongValues(name string, kind graph.Kind, right graph.Value) (wrong []graph.Value) {
	if !right.Missing() {
		wrong = append(wrong, graph.Value{})
	}
	switch {
	case name == "x" || name == "y": // a vertex that is a little out of place may still be in a sound drawing
		return append(wrong, graph.FloatValue(math.NaN()))
	case name == "colour": // and the next colour may be free
		return append(wrong, graph.IntValue(right.Int()+100))
	case kind == graph.Int:
		return append(wrong, graph.IntValue(right.Int()+1))
	case kind == graph.Float:
		return append(wrong, graph.FloatValue(right.Float()+0.001))
	case kind == graph.Bool:
		return append(wrong, graph.BoolValue(!right.Bool()))
	}
	swaps := map[string]string{"A": "B", "B": "A", "source": "sink", "sink": "source", "2": "7", "K3,3": "K5"}
	if other, found := swaps[right.String()]; found {
		return append(wrong, graph.TextValue(other))
	}
	return append(wrong, graph.TextValue("2"))
}

// eachSpoiling calls try with every way to spoil one part of a job's answer.
func eachSpoiling(sound *Job, try func(what string, spoil func(*Job))) {
	for key, right := range sound.Report.Result {
		for _, wrong := range wrongValues(key, right.Kind(), right) {
			try(key+" = "+wrong.String(), func(job *Job) { job.Report.Result[key] = wrong })
		}
	}
	try("a further figure", func(job *Job) { job.count("made_up", 1) })
	try("a further row", func(job *Job) {
		findings, _ := listing.Parse(job.Report.Table)
		row := listing.Row{Kind: "edge", Cells: make([]graph.Value, len(findings.Columns)), Edges: []int32{0}}
		job.list(append(findings.Rows, row), findings.Columns...)
	})
	try("a further edge", func(job *Job) { job.graph().AddEdge(0, 0) })
	try("a moved edge", func(job *Job) {
		source, target := job.graph().Ends()
		source[0] = target[0]
	})
	spoilCells := func(table func(*Job) *graph.Table, names []string) {
		for _, name := range names {
			try("no "+name, func(job *Job) { table(job).Remove(name) })
			c := table(sound).Column(name)
			for row := range c.Len() {
				for _, wrong := range wrongValues(name, c.Kind(), c.At(row)) {
					what := name + " " + c.At(row).String() + " → " + wrong.String()
					try(what, func(job *Job) { table(job).Column(name).Set(row, wrong) })
				}
			}
		}
	}
	vertices := sound.File.Computed.Vertices
	if sound.graph().Vertices.Column("x") != nil {
		vertices = append(slices.Clip(vertices), "x", "y")
	}
	spoilCells(func(job *Job) *graph.Table { return &job.graph().Vertices }, vertices)
	spoilCells(func(job *Job) *graph.Table { return &job.graph().Edges }, sound.File.Computed.Edges)
}

func TestVerifyCatchesEverySpoiltCellAndFigure(t *testing.T) {
	for _, p := range table {
		d := p.Describe()
		for _, engine := range d.Engines() {
			t.Run(d.Name+"/"+engine, func(t *testing.T) {
				tried := 0
				for i, g := range samples() {
					run := func(spoil func(*Job)) (*Job, error) {
						job := newJob(&netpadfmt.File{Graph: g.Clone()}, catalogue.Job{Engine: engine, PEs: 4})
						if engine == MPI {
							solveAlone(t, p, job)
						}
						return job, runJob(p.(spoilable).spoilt(spoil), job)
					}
					sound, err := run(func(*Job) {})
					if failedCheck(err) {
						t.Fatalf("sample %d: %v", i, err)
					}
					if err != nil {
						continue
					}
					eachSpoiling(sound, func(what string, spoil func(*Job)) {
						tried++
						if _, err := run(spoil); !failedCheck(err) {
							t.Errorf("sample %d with %s gives %v", i, what, err)
						}
					})
				}
				if tried == 0 {
					t.Error("no sample suits the program")
				}
			})
		}
	}
}

// solveAlone does the ranks' part of a job on one rank.
func solveAlone(t *testing.T, p Builtin, job *Job) {
	job.Program = p.Describe()
	if err := p.Prepare(job); err != nil {
		t.Fatal(err)
	}
	if err := job.SolveWhole(cluster.Alone()); err != nil {
		t.Fatal(err)
	}
}

func failedCheck(err error) bool {
	return err != nil && strings.HasPrefix(err.Error(), "the answer failed its check")
}

func TestRangeMinimumTellsTheGreatestIntFromAnEmptyCell(t *testing.T) {
	g := graph.New(3, []int32{0, 1}, []int32{1, 2})
	values := graph.NewColumn("value", graph.Int, 3)
	values.Set(1, graph.IntValue(math.MaxInt64))
	g.Vertices.Put(values)
	least := mustRun(t, "range-minimum", g, catalogue.Job{}).graph().Vertices.Column("subtree_minimum")
	if least.At(0).Int() != math.MaxInt64 || least.Has(2) {
		t.Errorf("got %v and %v", least.At(0), least.At(2))
	}
}
