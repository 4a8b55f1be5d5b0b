package programs

import (
	"fmt"
	"strings"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/words"
)

const emptySummary = "The graph is empty."

// vertexName gives a vertex's id, which parameters take, and its label if that says more.
func vertexName(g *graph.Graph, v int) string {
	if labels := g.Vertices.Column("label"); labels != nil && labels.Has(v) && labels.At(v).String() != g.ID(v) {
		return fmt.Sprintf("%s (%s)", g.ID(v), labels.At(v))
	}
	return g.ID(v)
}

// edgeName returns words such as "edge 3 (a – b)", with an arrow for an arc.
func edgeName(g *graph.Graph, e int) string {
	source, target := g.Ends()
	line := "–"
	if g.Directions().IsArc(e) {
		line = "→"
	}
	return fmt.Sprintf("edge %d (%s %s %s)", e+1, vertexName(g, int(source[e])), line, vertexName(g, int(target[e])))
}

// edgeWeighs returns words such as "edge 3 (a – b) weighs 5".
func edgeWeighs(g *graph.Graph, e int, weight float64) string {
	return edgeName(g, e) + " weighs " + words.Amount(weight)
}

// vertexList writes a walk, leaving out the middle of a long one.
func vertexList(g *graph.Graph, walk []int32) string {
	const most = 12
	var names []string
	for i, v := range walk {
		if i < most-1 || i == len(walk)-1 {
			names = append(names, vertexName(g, int(v)))
		} else if i == most-1 {
			names = append(names, "…")
		}
	}
	if g.Directed {
		return strings.Join(names, " → ")
	}
	return strings.Join(names, " – ")
}
