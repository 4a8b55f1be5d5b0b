package programs

import (
	"context"
	"slices"

	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/cli/internal/narrate"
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

// searchBy lists the one method of a search.
func searchBy(algorithm, title string, traverse traversal, story func(serial.Search) narrate.Story) []method[search] {
	tell := func(_ *Job, s search) (narrate.Story, error) { return story(s.Search), nil }
	return []method[search]{narrated(onSerial(algorithm, title, fromChosenVertex(traverse)), tell)}
}

// fromChosenVertex runs a traversal from the vertex that searchParams give.
func fromChosenVertex(traverse traversal) func(*Job) (search, error) {
	return func(job *Job) (s search, err error) {
		s.start, err = job.searchStart()
		if err != nil {
			return s, err
		}
		s.Search, err = traverse(job.Context, job.graph(), s.start, serial.Options{})
		return s, err
	}
}

func (j *Job) searchStart() (int, error) {
	chosen, err := j.chosenVertices("from")
	if len(chosen) == 0 {
		return 0, err
	}
	return chosen[0], nil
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

// checkSearch reads a search back for the checker of its kind.
func checkSearch(checker func(g *graph.Graph, start int, s serial.Search) error) func(*audit, search) {
	return func(a *audit, _ search) {
		g := a.graph()
		start, err := a.searchStart()
		a.passes(err)
		s := serial.Search{
			Order:  slices.Repeat([]int32{-1}, g.NumVertices()),
			Parent: a.vertices.ids("parent"),
			Depth:  a.vertices.numbers("depth", 0),
		}
		for v, place := range a.vertices.numbers("order", 1) {
			if place >= 0 && int(place) < len(s.Order) {
				s.Order[place] = int32(v)
			}
		}
		if slices.Contains(s.Order, -1) {
			a.failf("the order does not give each vertex a place of its own")
		}
		if !a.passes(checker(g, start, s)) {
			return
		}
		a.treeEdges("tree", s.Parent, g.Directions())
		inFirstTree := make([]bool, len(s.Order))
		deepest := 0
		for _, v := range s.Order {
			inFirstTree[v] = int(v) == start || s.Parent[v] >= 0 && inFirstTree[s.Parent[v]]
			if inFirstTree[v] {
				deepest = max(deepest, int(s.Depth[v]))
			}
		}
		a.expectCount("reached", countOf(inFirstTree, true))
		a.expectCount("depth", deepest)
		a.expectCount("trees", countOf(s.Depth, 0))
	}
}
