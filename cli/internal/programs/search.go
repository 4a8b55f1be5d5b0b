package programs

import (
	"context"

	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/internal/words"
)

type search struct {
	start int
	serial.Search
}

var searchParams = []param.Spec{
	{
		Name:  "from",
		Title: "From",
		Type:  param.Vertex,
		Help:  "The default is the first selected vertex, or else the first of all.",
	},
}

type traversal func(ctx context.Context, g *graph.Graph, start int, o serial.Options) (serial.Search, error)

// fromChosenVertex runs a traversal from the vertex that searchParams give.
func fromChosenVertex(traverse traversal) func(*Job) (search, error) {
	return func(job *Job) (s search, err error) {
		chosen, err := job.chosenVertices("from")
		if err != nil {
			return s, err
		}
		if len(chosen) > 0 {
			s.start = chosen[0]
		}
		s.Search, err = traverse(job.Context, job.graph(), s.start, serial.Options{})
		return s, err
	}
}

func presentSearch(job *Job, s search) {
	g := job.graph()
	place := make([]int32, len(s.Order))
	reached := len(s.Order)
	deepest := int32(0)
	for i, v := range s.Order {
		place[v] = int32(i)
		if i > 0 && s.Parent[v] < 0 {
			reached = min(reached, i)
		}
		if i < reached {
			deepest = max(deepest, s.Depth[v])
		}
	}
	g.Vertices.Put(numberColumn("order", place, 1))
	g.Vertices.Put(numberColumn("depth", s.Depth, 0))
	g.Vertices.Put(idColumn("parent", g, s.Parent))
	job.markEdges("tree", "Search tree", s.TreeEdges(g))
	job.show(vertexGradient("depth", "Depth"), vertexLabels("order", "Order of visit"))
	trees := countOf(s.Parent, -1)
	job.count("reached", reached)
	job.count("depth", int(deepest))
	job.count("trees", trees)
	job.Report.Summary = emptySummary
	if reached > 0 {
		job.summarise("From %s the search reaches %s, at depths up to %s.",
			vertexName(g, s.start), words.Count(reached, "vertex"), words.Number(deepest))
	}
	if trees > 1 {
		job.addSentence("It starts afresh for the other %s, and makes %s in all.",
			words.Number(len(place)-reached), words.Count(trees, "tree"))
	}
}
