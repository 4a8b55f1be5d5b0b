package programs

import (
	"github.com/netpad-go/netpad/apps"
	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/internal/words"
)

// The answer gives each vertex the index of the least vertex in its component.
var threeEdgeConnectedComponents = program[[]int32]{
	name:  "three-edge-connected-components",
	title: "3-edge-connected components",
	menu:  "Connectivity",
	help:  "Colours the sets of vertices that stay joined whichever two edges are lost.",
	methods: []method[[]int32]{
		seeded(onMachine("cycle-sampling", "Cycle space sampling (randomised)", func(job *Job, g apps.Graph) []int32 {
			return apps.ThreeEdgeConnectedComponents(g, job.Seed).BlockOut()
		})),
		byDepthFirstSearch(serial.ThreeEdgeConnectedComponents),
	},
	check:   checkThreeEdgeComponents,
	present: presentThreeEdgeComponents,
}

func presentThreeEdgeComponents(job *Job, component []int32) {
	const column, legend = "three_edge_component", "3-edge-connected component"
	components, largest := job.showGroups(column, legend, "components", component)
	switch components {
	case 0:
		job.Report.Summary = "The graph is empty, so it has no components."
	case 1:
		job.Report.Summary = "The graph is 3-edge-connected: the loss of any two edges splits nothing."
	default:
		job.summarise("The graph has %s, and the largest has %s.",
			words.Count(components, "3-edge-connected component"), words.Count(largest, "vertex"))
		job.addSentence("The loss of two edges can part any two components, but cannot split one.")
	}
}

func checkThreeEdgeComponents(a *audit, _ []int32) {
	a.groups("three_edge_component", "components", func(least []int32) error {
		return check.ThreeEdgeConnectedComponents(a.graph(), least)
	})
}
