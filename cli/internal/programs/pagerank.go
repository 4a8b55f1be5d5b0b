package programs

import (
	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/internal/param"
)

var pageRank = program[[]float64]{
	name:          "pagerank",
	title:         "PageRank",
	menu:          classicMenu,
	weighted:      true,
	usesDirection: true,
	help:          "Ranks the vertices by the time that a random walk along the edges spends at them.",
	params: []param.Spec{
		{
			Name:    "damping",
			Title:   "Damping",
			Type:    param.Float,
			Default: "0.85",
			Min:     new(0.0),
			Max:     new(0.999),
			Help:    "The chance that the walk follows an edge and does not jump.",
		},
		weightedParam,
	},
	methods: serialOnly("power-iteration", "Power iteration", findPageRanks),
	check:   checkPageRanks,
	present: presentPageRanks,
}

func findPageRanks(job *Job) ([]float64, error) {
	weights, err := job.optionalWeights()
	if err != nil {
		return nil, err
	}
	options := serial.Options{Weights: weights, Progress: job.progressOf("Refining the ranks")}
	return serial.PageRank(job.Context, job.graph(), job.Params.Float("damping"), options)
}

func presentPageRanks(job *Job, rank []float64) {
	name, score := job.showScores("pagerank", "PageRank", rank)
	job.Report.Summary = emptySummary
	if score > 0 {
		job.summarise("The highest rank goes to %s.", name)
		timesAverage := score * float64(len(rank))
		job.addSentence("A random walk spends %.3g%% of its time there, %.1f times the average.",
			100*score, timesAverage)
	}
}

func checkPageRanks(a *audit, _ []float64) {
	a.passes(check.PageRank(a.graph(), a.inputWeights(), a.Params.Float("damping"), a.scores("pagerank")))
}
