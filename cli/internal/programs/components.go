package programs

import (
	"slices"

	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/apps/native"
	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/internal/words"
)

// The answer gives each vertex the index of the least vertex in its component.
var connectedComponents = program[[]int32]{
	name:  "connected-components",
	title: "Connected components",
	menu:  "Algorithms",
	key:   1,
	help:  "Colours the parts of the graph that no edge joins to each other.",
	methods: slices.Concat(simulatedComponents, []method[[]int32]{
		byDepthFirstSearch(serial.ConnectedComponents),
		onNative("union-find", "Concurrent union-find", ofGraph(native.ConnectedComponents)),
		onMPI("hybrid", "Local search, global hooking"),
		onMPI("ghs", "Gallager-Humblet-Spira"),
		onMPI("bfs", "Breadth-first search"),
	}),
	check:   checkComponents,
	present: presentComponents,

	ignoresParallelEdges: true,
}

func presentComponents(job *Job, component []int32) {
	components, largest := job.showGroups("component", "Component", "components", component)
	summariseComponents(job, components, largest)
}

func summariseComponents(job *Job, components, largest int) {
	switch components {
	case 0:
		job.Report.Summary = "The graph is empty, so it has no components."
	case 1:
		job.summarise("The graph is connected: one component of %s.", words.Count(largest, "vertex"))
	default:
		job.summarise("The graph has %s. The largest has %s.",
			words.Count(components, "component"), words.Count(largest, "vertex"))
	}
}

func checkComponents(a *audit, _ []int32) {
	a.groups("component", "components", func(least []int32) error {
		return check.ConnectedComponents(a.graph(), least)
	})
}
