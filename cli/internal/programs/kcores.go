package programs

import (
	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/internal/words"
)

var kCores = program[[]int32]{
	name:          "k-cores",
	title:         "k-cores",
	menu:          classicMenu,
	usesDirection: true,
	help:          "Gives each vertex the greatest k for which it lies in a part where all have k neighbours.",
	params: []param.Spec{
		{
			Name:    "neighbours",
			Title:   "Neighbours that count",
			Type:    param.Choice,
			Choices: []string{"all", "in", "out"},
			Default: "all",
			Help:    "In a directed graph: all, those with an edge in to the vertex, or those with one out from it.",
		},
	},
	methods: serialOnly("peeling", "Peeling by least degree", func(job *Job) ([]int32, error) {
		options := serial.Options{Progress: job.progressOf("Peeling")}
		return serial.CoreNumbers(job.Context, job.graph(), job.countedNeighbours(), options)
	}),
	check:   checkCores,
	present: presentCores,
}

var neighbourKinds = map[string]serial.Neighbours{
	"all": serial.AllNeighbours,
	"in":  serial.InNeighbours,
	"out": serial.OutNeighbours,
}

func (j *Job) countedNeighbours() serial.Neighbours { return neighbourKinds[j.Params["neighbours"]] }

func presentCores(job *Job, core []int32) {
	k := greatest(core)
	noun := "neighbour"
	size := countOf(core, int32(k))
	job.graph().Vertices.Put(numberColumn("core", core, 0))
	job.show(vertexGradient("core", "Core"), vertexLabels("core", "Core number"))
	job.count("degeneracy", k)
	job.count("innermost_vertices", size)
	if counted := job.Params["neighbours"]; job.graph().Directed && counted != "all" {
		noun = counted + "-neighbour"
	}
	job.summarise("The innermost core is the %d-core: %s that each have %s or more within it.",
		k, words.Count(size, "vertex"), words.Count(k, noun))
}

func checkCores(a *audit, _ []int32) {
	core := a.vertices.numbers("core", 0)
	a.passes(check.CoreNumbers(a.graph(), a.countedNeighbours(), core))
	a.expectCount("degeneracy", greatest(core))
	a.expectCount("innermost_vertices", countOf(core, int32(greatest(core))))
}
