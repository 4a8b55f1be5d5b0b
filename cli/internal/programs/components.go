package programs

import (
	"slices"

	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/apps/cluster"
	"github.com/netpad-go/netpad/apps/native"
	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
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
		componentsOnMPI("hybrid", "Local search, global hooking", cluster.Hybrid),
		componentsOnMPI("ghs", "Gallager-Humblet-Spira", cluster.GHS),
		componentsOnMPI("bfs", "Breadth-first search", cluster.BFS),
	}),
	check:   checkComponents,
	present: presentComponents,

	ignoresParallelEdges: true,
}

func componentsOnMPI(algorithm, title string, find cluster.Algorithm) method[[]int32] {
	solve := func(job *Job, w *cluster.World, share *cluster.Share, _ []int64) Found {
		answer := find(w, share, job.Seed)
		present := func() {
			job.reportGroups("component", "Component", "components", answer.Components, answer.Largest)
			summariseComponents(job, answer.Components, answer.Largest)
		}
		return Found{Labels: answer.Labels, Report: answer.Report, present: present}
	}
	labels := func(job *Job) ([]int32, int) { return job.Found.Labels, job.graph().NumVertices() }
	onRanks := rankMethod{netpadfmt.Vertices, "component", solve}
	return seeded(onMPI(algorithm, title, onRanks, labels)) // the vertices are placed at random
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
