package programs

import (
	"math"

	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
)

type flow struct {
	trip
	serial.Flow
}

var maximumFlow = program[flow]{
	name:          "maximum-flow",
	title:         "Maximum flow and minimum cut",
	menu:          classicMenu,
	weighted:      true,
	usesDirection: true,
	help: "Sends as much as the edges can carry from one selected vertex to another, " +
		"and marks the cut that limits it.",
	params:  tripParams("Source", "Sink"),
	methods: serialOnly("dinic", "Dinic", findFlow),
	check:   checkFlow,
	present: presentFlow,
}

func findFlow(job *Job) (f flow, err error) {
	job.preferCapacities()
	f.trip, err = job.trip()
	if err != nil {
		return f, err
	}
	f.Flow, err = serial.MaximumFlow(job.Context, job.graph(), f.from, f.to, serial.Options{Weights: f.weights})
	return f, err
}

func presentFlow(job *Job, f flow) {
	g := job.graph()
	m := g.NumEdges()
	carried := make([]float64, m)
	backwards := make([]bool, m)
	inCut := make([]bool, m)
	load := make([]string, m)
	source, target := g.Ends()
	directions := g.Directions()
	for e, along := range f.Along {
		carried[e] = math.Abs(along)
		backwards[e] = along < 0
		crosses := f.SourceSide[source[e]] != f.SourceSide[target[e]]
		inCut[e] = crosses && (f.SourceSide[source[e]] || !directions.IsArc(e))
		if along != 0 || inCut[e] {
			load[e] = words.Amount(carried[e]) + "/" + words.Amount(f.weights[e])
		}
	}
	side := make([]string, g.NumVertices())
	for v, withSource := range f.SourceSide {
		side[v] = "sink"
		if withSource {
			side[v] = "source"
		}
	}
	g.Edges.Put(graph.FloatColumn("flow", carried))
	g.Edges.Put(graph.BoolColumn("flow_reversed", backwards))
	g.Edges.Put(graph.TextColumn("flow_label", load))
	g.Vertices.Put(graph.TextColumn("cut_side", side))
	g.Vertices.Put(graph.BoolColumn("flow_end", marksAt(len(side), f.from, f.to)))
	carrying := edgeHighlights("flow", "Carries flow")
	carrying.Color = "#56789a"
	job.show(vertexColours("cut_side", "Side of the cut"))
	job.show(netpadfmt.Mapping{
		Of:     netpadfmt.Vertices,
		Show:   netpadfmt.Shape,
		Column: "flow_end",
		Legend: "Source and sink",
	})
	job.show(carrying, edgeLabels("flow_label", "Flow / capacity"))
	cut := job.markEdges("min_cut", "Minimum cut", inCut)
	ends := job.showEnds(f.trip)
	job.count("min_cut_edges", cut)
	job.Report.Result["flow"] = graph.FloatValue(f.Value)
	job.Report.Summary = "Nothing can flow " + ends + "."
	if f.Value > 0 {
		job.summarise("The maximum flow %s is %s.", ends, words.Amount(f.Value))
		job.addSentence("It fills the minimum cut of %s, which all flow must cross.", words.Count(cut, "edge"))
	}
	if !job.hasWeights() {
		job.addSentence("Each edge was given the capacity 1.")
	}
}

func checkFlow(a *audit, _ flow) {
	g := a.graph()
	t, ok := a.writtenTrip("flow_end")
	if !ok {
		return
	}
	f := serial.Flow{
		Value:      a.figure("flow", graph.Float).Float(),
		Along:      a.edges.floats("flow"),
		SourceSide: make([]bool, g.NumVertices()),
	}
	for e, backwards := range a.edges.marks("flow_reversed") {
		if f.Along[e] < 0 || f.Along[e] == 0 && backwards {
			a.failf("edge %d cannot carry %g that way", e+1, f.Along[e])
		}
		if backwards {
			f.Along[e] = -f.Along[e]
		}
	}
	side := a.vertices.column("cut_side", graph.Text)
	for v := range f.SourceSide {
		f.SourceSide[v] = side.At(v).String() == "source"
		if !f.SourceSide[v] && side.At(v).String() != "sink" {
			a.failf("vertex %d is on neither side of the cut", v+1)
		}
	}
	a.passes(check.MaximumFlow(g, t.weights, t.from, t.to, f))

	source, target := g.Ends()
	directions := g.Directions()
	leaves := func(u, v int32) bool { return f.SourceSide[u] && !f.SourceSide[v] }
	inCut := make([]bool, len(source))
	for e := range inCut {
		inCut[e] = leaves(source[e], target[e]) || !directions.IsArc(e) && leaves(target[e], source[e])
	}
	a.edges.expectMarks("min_cut", func(e int) bool { return inCut[e] })
	a.expectCount("min_cut_edges", countOf(inCut, true))
	a.edges.expect("flow_label", graph.Text, func(e int) graph.Value {
		if f.Along[e] == 0 && !inCut[e] {
			return graph.Value{}
		}
		return graph.TextValue(words.Amount(math.Abs(f.Along[e])) + "/" + words.Amount(t.weights[e]))
	})
}
