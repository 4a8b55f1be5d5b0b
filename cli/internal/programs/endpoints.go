package programs

import (
	"errors"
	"fmt"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/catalogue"
	"github.com/netpad-go/netpad/internal/param"
)

// trip is what a program that goes from one vertex to another works from.
type trip struct {
	from, to int
	weights  []float64
}

func tripParams(from, to string) []param.Spec {
	return []param.Spec{
		{Name: "from", Title: from, Type: param.Vertex, Help: "The default is the first selected vertex."},
		{Name: "to", Title: to, Type: param.Vertex, Help: "The default is the next selected vertex."},
		reverseParam,
		weightedParam,
	}
}

func (j *Job) trip() (t trip, err error) {
	t.from, t.to, err = j.endpoints()
	if err != nil {
		return t, err
	}
	t.weights, err = j.optionalWeights()
	return t, err
}

// showEnds reports the ends of a trip, and returns words such as "from a to b".
func (j *Job) showEnds(t trip) string {
	g := j.graph()
	j.Report.Result["from"] = graph.TextValue(g.ID(t.from))
	j.Report.Result["to"] = graph.TextValue(g.ID(t.to))
	return fmt.Sprintf("from %s to %s", vertexName(g, t.from), vertexName(g, t.to))
}

// endpoints returns the vertices that the parameters from and to give, or else the two that are selected.
func (j *Job) endpoints() (from, to int, err error) {
	ends, err := j.chosenVertices("from", "to")
	if err == nil && len(ends) < 2 {
		const remedy = "select them first, or on the command line give --param from=ID --param to=ID"
		err = errors.New("this needs two vertices; " + remedy)
	}
	if err != nil {
		return 0, 0, err
	}
	selected := j.graph().Vertices.Column(catalogue.SelectedColumn)
	if selected != nil && !j.Params.Has("from") && !j.Params.Has("to") {
		for v := ends[1] + 1; v < selected.Len(); v++ {
			if selected.At(v).Bool() {
				j.warn("more than two vertices are selected, so the first two were used")
				break
			}
		}
	}
	if j.Params.Bool(reverseParam.Name) {
		return ends[1], ends[0], nil
	}
	return ends[0], ends[1], nil
}

var reverseParam = param.Spec{
	Name:    "reverse",
	Title:   "Swap the ends",
	Type:    param.Bool,
	Default: "false",
	Help:    "Go from the second vertex to the first.",
}

// writtenTrip finds the trip again, and checks the figures from and to, and the column that marks both.
func (a *audit) writtenTrip(column string) (t trip, ok bool) {
	t, err := a.trip()
	if !a.passes(err) {
		return t, false
	}
	a.expectVertex("from", t.from)
	a.expectVertex("to", t.to)
	a.vertices.expectMarks(column, func(v int) bool { return v == t.from || v == t.to })
	return t, true
}
