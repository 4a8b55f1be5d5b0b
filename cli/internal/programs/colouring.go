package programs

import (
	"slices"

	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/internal/words"
)

var colouring = program[[]int32]{
	name:          "colouring",
	title:         "Colouring",
	menu:          classicMenu,
	usesDirection: true, // they cannot matter, so there is nothing to warn of
	help:          "Gives neighbours different colours, and tries to use few.",
	methods:       serialOnly("greedy", "DSatur, or Welsh-Powell on large graphs", withDefaults(serial.Colouring)),
	check:         checkColouring,
	present:       presentColouring,
}

func presentColouring(job *Job, colour []int32) {
	g := job.graph()
	colours := min(greatest(colour)+1, len(colour))
	g.Vertices.Put(numberColumn("colour", colour, 1))
	job.show(vertexColours("colour", "Colour"))
	job.count("colours", colours)
	job.Report.Summary = "With " + words.Count(colours, "colour") + ", no two neighbours are alike."
	if colours > 2 {
		job.addSentence("The method is greedy, so fewer might do.")
	}
	source, target := g.Ends()
	for e, v := range source {
		if v == target[e] {
			job.warnf("no colouring can satisfy a self-loop, such as that at vertex %s, so they were left out",
				vertexName(g, int(v)))
			break
		}
	}
}

func checkColouring(a *audit, _ []int32) {
	colour := a.vertices.numbers("colour", 1)
	a.passes(check.Colouring(a.graph(), colour))
	used := slices.Compact(slices.Sorted(slices.Values(colour)))
	if len(used) > 0 && (used[0] != 0 || greatest(used) != len(used)-1) {
		a.failf("the %d colours are not numbered from 1 without a gap", len(used))
	}
	a.expectCount("colours", len(used))
}
