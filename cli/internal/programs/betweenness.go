package programs

import (
	"errors"
	"fmt"

	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
)

var betweenness = program[serial.Centrality]{
	name:          "betweenness",
	title:         "Betweenness",
	menu:          classicMenu,
	weighted:      true,
	usesDirection: true,
	help:          "Ranks the vertices by how many shortest paths between others pass through them.",
	params:        []param.Spec{weightedParam},
	methods:       serialOnly("brandes", "Brandes", scoreBetweenness),
	check:         checkBetweenness,
	present:       presentBetweenness,
}

func scoreBetweenness(job *Job) (s serial.Centrality, err error) {
	g := job.graph()
	weights, err := job.optionalWeights()
	if err != nil {
		return s, err
	}
	progress := job.progressOf("Searching from each vertex")
	s, err = serial.Betweenness(job.Context, g, serial.Options{Weights: weights, Progress: progress})
	if lost, found := errors.AsType[*serial.RoundingError](err); found {
		const remedy = "make it heavier, or ignore the weights with --param weighted=false"
		return s, fmt.Errorf("%s, which rounding would lose in paths that weigh up to %s; %s",
			edgeWeighs(g, lost.Edge, weights[lost.Edge]), words.Amount(lost.Diameter), remedy)
	}
	return s, err
}

func presentBetweenness(job *Job, s serial.Centrality) {
	const edgeColumn = "edge_betweenness"
	job.graph().Edges.Put(graph.FloatColumn(edgeColumn, s.OfEdge))
	name, score := job.showScores("betweenness", "Betweenness", s.OfVertex)
	job.show(netpadfmt.Mapping{Of: netpadfmt.Edges, Show: netpadfmt.Width, Column: edgeColumn, Legend: "Of an edge"})
	job.Report.Summary = "No shortest path passes through a vertex on its way."
	if score > 0 {
		job.summarise("The most central vertex is %s.", name)
		job.addSentence("It lies on %s shortest paths between others, where equally short ones share a count.",
			words.Amount(score))
	}
	if job.hasWeights() {
		job.addSentence("The weights were taken as lengths.")
	}
}

func checkBetweenness(a *audit, _ serial.Centrality) {
	written := serial.Centrality{OfVertex: a.scores("betweenness"), OfEdge: a.edges.floats("edge_betweenness")}
	a.passes(check.Betweenness(a.graph(), a.inputWeights(), written))
}
