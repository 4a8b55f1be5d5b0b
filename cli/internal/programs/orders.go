package programs

import (
	"errors"
	"fmt"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/classic"
	"github.com/netpad-go/netpad/internal/classic/verify"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/internal/words"
)

var (
	breadthFirstOrder = traversal("breadth-first", "Breadth-first", "Numbers the vertices outwards from the selected one, nearest first.",
		classic.BreadthFirst, verify.BreadthFirst)
	depthFirstOrder = traversal("depth-first", "Depth-first", "Numbers the vertices from the selected one, going as deep as it can before it turns back.",
		classic.DepthFirst, verify.DepthFirst)
)

type search struct {
	start int32
	classic.Search
}

func traversal(name, title, help string, walk func(*graph.Graph, int32) classic.Search,
	check func(g *graph.Graph, start int32, order, parent, depth []int32) error) program[search] {
	return program[search]{
		name: name + "-order", title: title + " order", menu: classicMenu, help: help, usesDirection: true,
		params: []param.Spec{{Name: "from", Title: "From", Type: param.Vertex, Help: "The default is the first selected vertex, or else the first of all."}},
		methods: sequentially(name, title+" search", func(job *Job) (search, error) {
			chosen, err := job.chosenVertices("from")
			if err != nil {
				return search{}, err
			}
			start := int32(append(chosen, 0)[0])
			return search{start, walk(job.graph(), start)}, nil
		}),
		check:   func(job *Job, s search) error { return check(job.graph(), s.start, s.Order, s.Parent, s.Depth) },
		present: presentSearch,
	}
}

func presentSearch(job *Job, s search) {
	g, place := job.graph(), make([]int32, len(s.Order))
	reached, deepest := len(s.Order), int32(0)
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
		job.Report.Summary = fmt.Sprintf("From %s the search reaches %s, at depths up to %s.", vertexName(g, int(s.start)), words.Count(reached, "vertex"), words.Number(deepest))
	}
	if trees > 1 {
		job.Report.Summary += fmt.Sprintf(" It starts afresh for the other %s, and makes %s in all.", words.Number(len(place)-reached), words.Count(trees, "tree"))
	}
}

// The answer numbers the components in a topological order.
var stronglyConnectedComponents = program[[]int32]{
	name: "strongly-connected-components", title: "Strongly connected components", menu: classicMenu, usesDirection: true,
	help:    "Colours the sets of vertices that can all reach each other along the arrows.",
	methods: []method[[]int32]{serially("tarjan", "Tarjan", classic.StrongComponents)},
	check:   func(job *Job, component []int32) error { return verify.StrongComponents(job.graph(), component) },
	present: func(job *Job, component []int32) {
		if !job.graph().Directed {
			job.warn("the graph is undirected, so these are simply its connected components")
		}
		switch components, largest := job.showGroups("strong_component", "Strong component", "components", classic.LeastMembers(component)); components {
		case 0:
			job.Report.Summary = emptySummary
		case 1:
			job.Report.Summary = "The graph is strongly connected: every vertex can reach every other."
		default:
			job.Report.Summary = fmt.Sprintf("The graph has %s, and the largest has %s. No path that leaves one comes back to it.",
				words.Count(components, "strongly connected component"), words.Count(largest, "vertex"))
		}
	},
}

var topologicalOrder = program[[]int32]{
	name: "topological-order", title: "Topological order", menu: classicMenu, usesDirection: true,
	help: "Numbers the vertices so that every arrow leads to a higher number.",
	methods: sequentially("depth-first", "Depth-first search", func(job *Job) ([]int32, error) {
		g := job.graph()
		if !g.Directed && g.NumEdges() > 0 {
			return nil, errors.New("the graph is undirected, so its edges put nothing in order; make it directed first")
		}
		place, cycle := classic.TopologicalOrder(g)
		if cycle != nil {
			return nil, fmt.Errorf("there is no topological order, because of the cycle %s; remove or reverse one of its edges", vertexList(g, append(cycle, cycle[0])))
		}
		return place, nil
	}),
	check: func(job *Job, place []int32) error { return verify.TopologicalOrder(job.graph(), place) },
	present: func(job *Job, place []int32) {
		job.graph().Vertices.Put(numberColumn("order", place, 1))
		job.show(vertexGradient("order", "Topological order"), vertexLabels("order", "Place in the order"))
		job.Report.Result["acyclic"] = graph.BoolValue(true)
		job.Report.Summary = "The graph has no cycle. Every arrow leads from a lower number to a higher one."
	},
}
