package programs

import (
	"fmt"
	"slices"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/classic"
	"github.com/netpad-go/netpad/internal/classic/verify"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/netpadfmt"
)

type scores struct{ weights, ofVertex, ofEdge []float64 }

var betweenness = program[scores]{
	name: "betweenness", title: "Betweenness", menu: classicMenu, weighted: true, usesDirection: true,
	help:    "Ranks the vertices by how many shortest paths between others pass through them.",
	params:  []param.Spec{weightedParam},
	methods: sequentially("brandes", "Brandes", scoreBetweenness),
	check: func(job *Job, s scores) error {
		return verify.Betweenness(job.graph(), s.weights, s.ofVertex, s.ofEdge)
	},
	present: func(job *Job, s scores) {
		job.graph().Edges.Put(graph.FloatColumn("edge_betweenness", s.ofEdge))
		name, score := job.showScores("betweenness", "Betweenness", s.ofVertex)
		job.show(netpadfmt.Mapping{Of: netpadfmt.Edges, Show: netpadfmt.Width, Column: "edge_betweenness", Legend: "Of an edge"})
		job.Report.Summary = "No shortest path passes through a vertex on its way."
		if score > 0 {
			job.Report.Summary = fmt.Sprintf("The most central vertex is %s. It lies on %s shortest paths between others, where equally short ones share a count.", name, amount(score))
		}
		if job.hasWeights() {
			job.Report.Summary += " The weights were taken as lengths."
		}
	},
}

func scoreBetweenness(job *Job) (s scores, err error) {
	g := job.graph()
	s.weights, err = job.weightsBy(positiveWeights)
	if err != nil {
		return s, err
	}
	if e, diameter := classic.HiddenLength(g, s.weights); e >= 0 {
		return s, fmt.Errorf("edge %d (%s) weighs %s, which rounding would lose in paths that weigh up to %s; make it heavier, or ignore the weights with --param weighted=false",
			e+1, edgeName(g, e), amount(s.weights[e]), amount(diameter))
	}
	s.ofVertex, s.ofEdge = classic.Betweenness(g, s.weights, func(done float64) { job.Progress(done, "Searching from each vertex") })
	return s, nil
}

// showScores writes, shows and ranks a column, and returns the vertex that has the highest score.
func (j *Job) showScores(column, legend string, scores []float64) (name string, highest float64) {
	g := j.graph()
	g.Vertices.Put(graph.FloatColumn(column, scores))
	j.show(vertexGradient(column, legend), vertexSizes(column, legend))
	j.Report.Ranking = column
	if len(scores) == 0 {
		return "", 0
	}
	top := slices.Index(scores, slices.Max(scores))
	j.Report.Result["top_vertex"], j.Report.Result["highest"] = graph.TextValue(g.ID(top)), graph.FloatValue(scores[top])
	return vertexName(g, top), scores[top]
}

var pageRank = program[scores]{
	name: "pagerank", title: "PageRank", menu: classicMenu, weighted: true, usesDirection: true,
	help: "Ranks the vertices by the time that a random walk along the edges spends at them.",
	params: []param.Spec{
		{Name: "damping", Title: "Damping", Type: param.Float, Default: "0.85", Min: new(0.0), Max: new(0.999), Help: "The chance that the walk follows an edge and does not jump."},
		weightedParam,
	},
	methods: sequentially("power-iteration", "Power iteration", func(job *Job) (s scores, err error) {
		s.weights, err = job.weightsBy(noNegativeWeights)
		if err == nil {
			s.ofVertex = classic.PageRank(job.graph(), s.weights, job.Params.Float("damping"))
		}
		return s, err
	}),
	check: func(job *Job, s scores) error {
		return verify.PageRank(job.graph(), s.weights, job.Params.Float("damping"), s.ofVertex)
	},
	present: func(job *Job, s scores) {
		job.Report.Summary = emptySummary
		if name, score := job.showScores("pagerank", "PageRank", s.ofVertex); score > 0 {
			job.Report.Summary = fmt.Sprintf("The highest rank goes to %s. A random walk spends %.3g%% of its time there, %.1f times the average.", name, 100*score, score*float64(len(s.ofVertex)))
		}
	},
}
