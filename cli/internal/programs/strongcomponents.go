package programs

import (
	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/internal/words"
)

var stronglyConnectedComponents = program[serial.Condensation]{
	name:          "strongly-connected-components",
	title:         "Strongly connected components",
	menu:          classicMenu,
	usesDirection: true,
	help:          "Colours the sets of vertices that can all reach each other along the arrows.",
	methods:       serialOnly("tarjan", "Tarjan", withDefaults(serial.StronglyConnectedComponents)),
	check:         checkStrongComponents,
	present:       presentStrongComponents,
}

func presentStrongComponents(job *Job, c serial.Condensation) {
	if !job.graph().Directed {
		job.warn("the graph is undirected, so these are simply its connected components")
	}
	components, largest := job.showGroups("strong_component", "Strong component", "components", c.Least)
	switch components {
	case 0:
		job.Report.Summary = emptySummary
	case 1:
		job.Report.Summary = "The graph is strongly connected: every vertex can reach every other."
	default:
		job.summarise("The graph has %s, and the largest has %s. No path that leaves one comes back to it.",
			words.Count(components, "strongly connected component"), words.Count(largest, "vertex"))
	}
}

func checkStrongComponents(a *audit, c serial.Condensation) {
	a.groups("strong_component", "components", func(least []int32) error {
		return check.StronglyConnectedComponents(a.graph(), serial.Condensation{Least: least, Place: c.Place})
	})
}
