package programs

import (
	"slices"

	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/listing"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
)

type weighedCut struct {
	capacities []float64
	serial.Cut
}

var minimumCut = program[weighedCut]{
	name:     "minimum-cut",
	title:    "Minimum cut",
	menu:     networkMenu,
	weighted: true,
	help:     "Marks the edges of least capacity in all whose loss would split the graph.",
	params:   []param.Spec{weightedParam},
	methods:  serialOnly("nagamochi-ibaraki", "Nagamochi-Ibaraki", findMinimumCut),
	check:    checkMinimumCut,
	present:  presentMinimumCut,
}

func findMinimumCut(job *Job) (c weighedCut, err error) {
	job.preferCapacities()
	c.capacities, err = job.optionalWeights()
	if err != nil {
		return c, err
	}
	options := serial.Options{Weights: c.capacities, Progress: job.progressOf("Contracting edges")}
	c.Cut, err = serial.MinimumCut(job.Context, job.graph(), options)
	return c, err
}

func presentMinimumCut(job *Job, c weighedCut) {
	g := job.graph()
	stranded := indicesWhere(g.NumVertices(), func(v int32) bool { return c.Side[v] })
	job.markIn(failedColour, netpadfmt.Edges, "min_cut", "Minimum cut", c.Edges)
	job.showStranded(stranded)
	job.Report.Result["value"] = graph.FloatValue(c.Value)
	job.count("min_cut_edges", len(c.Edges))
	job.count("cut_off", len(stranded))

	var rows []listing.Row
	for _, e := range c.Edges {
		rows = append(rows, job.edgeRow("edge", e, graph.FloatValue(c.capacities[e])))
	}
	slices.SortStableFunc(rows, worstFirst)
	job.list(rows, listing.Column{Name: "capacity", Kind: graph.Float})

	names := job.countAndName(stranded)
	switch {
	case g.NumVertices() < 2:
		job.summarise("A graph of fewer than two vertices cannot be split.")
	case len(c.Edges) == 0:
		job.summarise("The graph is split already: no edge leads from %s to the rest.", names)
	case !job.hasWeights():
		job.summarise("The loss of %s would cut off %s.", words.Count(len(c.Edges), "edge"), names)
		job.addSentence("No fewer would split the graph.")
	default:
		job.summarise("The minimum cut has %s and a capacity of %s, by the column “%s”.",
			words.Count(len(c.Edges), "edge"), words.Amount(c.Value), job.weightName())
		job.addSentence("Its loss would cut off %s.", names)
		if c.Value == 0 {
			job.warn("the edges of the cut have no capacity; to count edges instead, give --param weighted=false")
		}
	}
}

func checkMinimumCut(a *audit, _ weighedCut) {
	capacities := a.inputWeights()
	cut := serial.Cut{
		Value: a.figure("value", graph.Float).Float(),
		Edges: a.edges.marked("min_cut"),
		Side:  a.vertices.marks("stranded"),
	}
	if !a.passes(check.MinimumCut(a.graph(), capacities, cut)) {
		return
	}
	a.expectCount("min_cut_edges", len(cut.Edges))
	a.expectCount("cut_off", min(countOf(cut.Side, true), countOf(cut.Side, false)))
	var want []listing.Row
	for _, e := range cut.Edges {
		want = append(want, a.edgeRow("edge", e, graph.FloatValue(capacities[e])))
	}
	a.expectRows(a.rows(1), want)
}
