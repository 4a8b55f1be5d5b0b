package programs

import (
	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/internal/words"
)

type grouping struct {
	weights []float64
	serial.Partition
}

var communities = program[grouping]{
	name:          "communities",
	title:         "Communities",
	menu:          classicMenu,
	weighted:      true,
	usesDirection: true,
	help:          "Colours groups of vertices that have more edges among themselves than chance would give.",
	params: []param.Spec{
		{
			Name:    "resolution",
			Title:   "Resolution",
			Type:    param.Float,
			Default: "1",
			Min:     new(0.001),
			Max:     new(1000.0),
			Help:    "Higher values give smaller communities.",
		},
		weightedParam,
	},
	methods: []method[grouping]{seeded(onSerial("louvain", "Louvain (randomised)", findCommunities))},
	check: func(job *Job, c grouping) error {
		return check.Communities(job.graph(), c.weights, job.Params.Float("resolution"), c.Partition)
	},
	present: presentCommunities,
}

func findCommunities(job *Job) (c grouping, err error) {
	c.weights, err = job.optionalWeights()
	if err != nil {
		return c, err
	}
	options := serial.Options{Weights: c.weights, Seed: job.Seed}
	c.Partition, err = serial.Communities(job.Context, job.graph(), job.Params.Float("resolution"), options)
	return c, err
}

func presentCommunities(job *Job, c grouping) {
	found, largest := job.showGroups("community", "Community", "communities", c.Least)
	job.Report.Result["modularity"] = graph.FloatValue(c.Modularity)
	job.Report.Summary = emptySummary
	if found > 0 {
		job.summarise("The graph falls into %s, and the largest has %s.",
			words.Count(found, "community"), words.Count(largest, "vertex"))
		job.addSentence("The modularity is %.3f, where 0 is no better than chance.", c.Modularity)
	}
}
