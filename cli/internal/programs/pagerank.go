package programs

import (
	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/internal/param"
)

type pageRanks struct{ weights, rank []float64 }

var pageRank = program[pageRanks]{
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
	check: func(job *Job, p pageRanks) error {
		return check.PageRank(job.graph(), p.weights, job.Params.Float("damping"), p.rank)
	},
	present: presentPageRanks,
}

func findPageRanks(job *Job) (p pageRanks, err error) {
	p.weights, err = job.optionalWeights()
	if err != nil {
		return p, err
	}
	options := serial.Options{Weights: p.weights}
	p.rank, err = serial.PageRank(job.Context, job.graph(), job.Params.Float("damping"), options)
	return p, err
}

func presentPageRanks(job *Job, p pageRanks) {
	name, score := job.showScores("pagerank", "PageRank", p.rank)
	job.Report.Summary = emptySummary
	if score > 0 {
		job.summarise("The highest rank goes to %s.", name)
		timesAverage := score * float64(len(p.rank))
		job.addSentence("A random walk spends %.3g%% of its time there, %.1f times the average.",
			100*score, timesAverage)
	}
}
