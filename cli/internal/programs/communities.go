package programs

import (
	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/internal/words"
)

var communities = program[serial.Partition]{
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
	methods: []method[serial.Partition]{
		seeded(onSerial("louvain", "Louvain with Leiden's refinement (randomised)", findCommunities)),
	},
	check:   checkCommunities,
	present: presentCommunities,
}

func findCommunities(job *Job) (c serial.Partition, err error) {
	weights, err := job.optionalWeights()
	if err != nil {
		return c, err
	}
	options := serial.Options{Weights: weights, Seed: job.Seed, Progress: job.progressOf("Moving vertices")}
	return serial.Communities(job.Context, job.graph(), job.Params.Float("resolution"), options)
}

func presentCommunities(job *Job, c serial.Partition) {
	found, largest := job.showGroups("community", "Community", "communities", c.Least)
	job.Report.Result["modularity"] = graph.FloatValue(c.Modularity)
	job.Report.Summary = emptySummary
	if found > 0 {
		job.summarise("The graph falls into %s, and the largest has %s.",
			words.Count(found, "community"), words.Count(largest, "vertex"))
		job.addSentence("The modularity is %.3f, where 0 is no better than chance.", c.Modularity)
	}
}

func checkCommunities(a *audit, _ serial.Partition) {
	a.groups("community", "communities", func(least []int32) error {
		written := serial.Partition{Least: least, Modularity: a.figure("modularity", graph.Float).Float()}
		return check.Communities(a.graph(), a.inputWeights(), a.Params.Float("resolution"), written)
	})
}
