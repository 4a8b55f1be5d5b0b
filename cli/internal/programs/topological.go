package programs

import (
	"errors"
	"fmt"

	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/graph"
)

var topologicalOrder = program[[]int32]{
	name:          "topological-order",
	title:         "Topological order",
	menu:          classicMenu,
	usesDirection: true,
	help:          "Numbers the vertices so that every arrow leads to a higher number.",
	methods:       serialOnly("depth-first", "Depth-first search", orderTopologically),
	check:         checkTopologicalOrder,
	present:       presentTopologicalOrder,
}

func orderTopologically(job *Job) ([]int32, error) {
	g := job.graph()
	if !g.Directed && g.NumEdges() > 0 {
		return nil, errors.New("the graph is undirected, so its edges put nothing in order; make it directed first")
	}
	directions := g.Directions()
	for e := range g.NumEdges() {
		if !directions.IsArc(e) {
			reason := edgeName(g, e) + " runs both ways; give it a direction, or remove it"
			return nil, errors.New("there is no topological order, because " + reason)
		}
	}
	place, err := serial.TopologicalOrder(job.Context, g, serial.Options{})
	if cycle, found := errors.AsType[*serial.CycleError](err); found {
		const remedy = "remove or reverse one of its edges"
		walk := vertexList(g, append(cycle.Vertices, cycle.Vertices[0]))
		return nil, fmt.Errorf("there is no topological order, because of the cycle %s; %s", walk, remedy)
	}
	return place, err
}

func presentTopologicalOrder(job *Job, place []int32) {
	job.graph().Vertices.Put(numberColumn("order", place, 1))
	job.show(vertexGradient("order", "Topological order"), vertexLabels("order", "Place in the order"))
	job.Report.Result["acyclic"] = graph.BoolValue(true)
	job.Report.Summary = "The graph has no cycle. Every arrow leads from a lower number to a higher one."
}

func checkTopologicalOrder(a *audit, _ []int32) {
	a.passes(check.TopologicalOrder(a.graph(), a.vertices.numbers("order", 1)))
	a.expect("acyclic", graph.BoolValue(true))
}
