package programs

import (
	"fmt"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/classic"
	"github.com/netpad-go/netpad/internal/classic/verify"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/internal/words"
)

var colouring = program[[]int32]{
	name: "colouring", title: "Colouring", menu: classicMenu, usesDirection: true, // they cannot matter, so there is nothing to warn of
	help:    "Gives neighbours different colours, and tries to use few.",
	methods: []method[[]int32]{serially("greedy", "DSatur, or Welsh-Powell on large graphs", classic.Colouring)},
	check:   func(job *Job, colour []int32) error { return verify.Colouring(job.graph(), colour) },
	present: func(job *Job, colour []int32) {
		g, colours := job.graph(), min(greatest(colour)+1, len(colour))
		g.Vertices.Put(numberColumn("colour", colour, 1))
		job.show(vertexColours("colour", "Colour"))
		job.count("colours", colours)
		job.Report.Summary = "With " + words.Count(colours, "colour") + ", no two neighbours are alike."
		if colours > 2 {
			job.Report.Summary += " The method is greedy, so fewer might do."
		}
		source, target := g.Ends()
		for e, v := range source {
			if v == target[e] {
				job.warn(fmt.Sprintf("no colouring can satisfy a self-loop, such as that at vertex %s, so they were left out", vertexName(g, int(v))))
				break
			}
		}
	},
}

var kCores = program[[]int32]{
	name: "k-cores", title: "k-cores", menu: classicMenu, usesDirection: true,
	help: "Gives each vertex the greatest k for which it lies in a part where all have k neighbours.",
	params: []param.Spec{{Name: "neighbours", Title: "Neighbours that count", Type: param.Choice, Choices: []string{"all", "in", "out"}, Default: "all",
		Help: "In a directed graph: all, those with an edge in to the vertex, or those with one out from it."}},
	methods: sequentially("peeling", "Peeling by least degree", func(job *Job) ([]int32, error) {
		return classic.CoreNumbers(job.graph(), job.Params["neighbours"]), nil
	}),
	check: func(job *Job, core []int32) error {
		return verify.CoreNumbers(job.graph(), job.Params["neighbours"], core)
	},
	present: func(job *Job, core []int32) {
		k, noun := greatest(core), "neighbour"
		size := countOf(core, int32(k))
		job.graph().Vertices.Put(numberColumn("core", core, 0))
		job.show(vertexGradient("core", "Core"), vertexLabels("core", "Core number"))
		job.count("degeneracy", k)
		job.count("innermost_vertices", size)
		if counted := job.Params["neighbours"]; job.graph().Directed && counted != "all" {
			noun = counted + "-neighbour"
		}
		job.Report.Summary = fmt.Sprintf("The innermost core is the %d-core: %s that each have %s or more within it.", k, words.Count(size, "vertex"), words.Count(k, noun))
	},
}

type grouping struct {
	weights    []float64
	least      []int32
	modularity float64
}

var communities = program[grouping]{
	name: "communities", title: "Communities", menu: classicMenu, weighted: true, usesDirection: true,
	help: "Colours groups of vertices that have more edges among themselves than chance would give.",
	params: []param.Spec{
		{Name: "resolution", Title: "Resolution", Type: param.Float, Default: "1", Min: new(0.001), Max: new(1000.0), Help: "Higher values give smaller communities."},
		weightedParam,
	},
	methods: sequentially("louvain", "Louvain (randomised)", func(job *Job) (c grouping, err error) {
		c.weights, err = job.weightsBy(noNegativeWeights)
		if err == nil {
			g, resolution := job.graph(), job.Params.Float("resolution")
			c.least = classic.Communities(g, c.weights, resolution, job.Seed)
			c.modularity = classic.Modularity(g, c.weights, resolution, c.least)
		}
		return c, err
	}),
	check: func(job *Job, c grouping) error {
		return verify.Communities(job.graph(), c.weights, job.Params.Float("resolution"), c.least, c.modularity)
	},
	present: func(job *Job, c grouping) {
		found, largest := job.showGroups("community", "Community", "communities", c.least)
		job.Report.Result["modularity"] = graph.FloatValue(c.modularity)
		job.Report.Summary = emptySummary
		if found > 0 {
			job.Report.Summary = fmt.Sprintf("The graph falls into %s, and the largest has %s. The modularity is %.3f, where 0 is no better than chance.",
				words.Count(found, "community"), words.Count(largest, "vertex"), c.modularity)
		}
	},
}
