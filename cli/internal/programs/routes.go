package programs

import (
	"errors"
	"fmt"
	"math"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/classic"
	"github.com/netpad-go/netpad/internal/classic/verify"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
)

// trip is what a program that goes from one vertex to another works from.
type trip struct {
	from, to int32
	weights  []float64
}

func tripParams(from, to string) []param.Spec {
	return []param.Spec{
		{Name: "from", Title: from, Type: param.Vertex, Help: "The default is the first selected vertex."},
		{Name: "to", Title: to, Type: param.Vertex, Help: "The default is the next selected vertex."},
		reverseParam, weightedParam,
	}
}

func (j *Job) trip(rule weightRule) (t trip, err error) {
	t.from, t.to, err = j.endpoints()
	if err == nil {
		t.weights, err = j.weightsBy(rule)
	}
	return t, err
}

// showEnds reports the ends of a trip, and returns words such as "from a to b".
func (j *Job) showEnds(t trip) string {
	g := j.graph()
	j.Report.Result["from"], j.Report.Result["to"] = graph.TextValue(g.ID(int(t.from))), graph.TextValue(g.ID(int(t.to)))
	return fmt.Sprintf("from %s to %s", vertexName(g, int(t.from)), vertexName(g, int(t.to)))
}

type route struct {
	trip
	classic.Route
}

var shortestPath = program[route]{
	name: "shortest-path", title: "Shortest path", menu: classicMenu, weighted: true, usesDirection: true,
	help:    "Marks the lightest way from one selected vertex to another.",
	params:  tripParams("From", "To"),
	methods: sequentially("dijkstra", "Dijkstra, or Bellman-Ford if an edge is negative", findRoute),
	check: func(job *Job, r route) error {
		return verify.ShortestPath(job.graph(), r.weights, r.from, r.to, r.Distance, r.Edges)
	},
	present: presentRoute,
}

func findRoute(job *Job) (r route, err error) {
	g := job.graph()
	r.trip, err = job.trip(anyWeight)
	if err != nil {
		return r, err
	}
	r.Route = classic.ShortestPath(g, r.weights, r.from, r.to)
	if r.NegativeCycle == nil {
		return r, nil
	}
	source, target := g.Ends()
	walk, total := []int32{source[r.NegativeCycle[0]]}, 0.0
	for _, e := range r.NegativeCycle {
		if !g.Directed && r.weights[e] < 0 {
			return r, fmt.Errorf("there is no shortest path, because edge %d (%s) weighs %s, and going to and fro along it is a negative cycle; direct the graph, or change the weight",
				e+1, edgeName(g, int(e)), amount(r.weights[e]))
		}
		walk, total = append(walk, target[e]), total+r.weights[e]
	}
	return r, fmt.Errorf("there is no shortest path, because the negative cycle %s weighs %s, and each turn round it makes the way shorter; change one of its weights",
		vertexList(g, walk), amount(total))
}

func presentRoute(job *Job, r route) {
	g, ends, length := job.graph(), job.showEnds(r.trip), r.Distance[r.to]
	source, target := g.Ends()
	stops, distance := []int32{r.from}, graph.NewColumn("distance", graph.Float, g.NumVertices())
	for i, e := range r.Edges {
		stops = append(stops, stops[i]^source[e]^target[e])
	}
	for _, v := range stops {
		distance.Set(int(v), graph.FloatValue(r.Distance[v]))
	}
	g.Vertices.Put(distance)
	job.markEdges("path", "Shortest path", marksAt(g.NumEdges(), r.Edges...))
	job.markVertices("path_end", "Start and goal", marksAt(g.NumVertices(), r.from, r.to))

	job.Report.Result["reachable"] = graph.BoolValue(!math.IsInf(length, 1))
	if math.IsInf(length, 1) {
		job.Report.Summary = "No path leads " + ends + "."
		if g.Directed {
			job.Report.Summary = "No path leads " + ends + " along the arrows. To try the other way, set the option “Swap the ends”."
		}
		return
	}
	job.Report.Result["distance"] = graph.FloatValue(length)
	job.count("path_edges", len(r.Edges))
	job.Report.Summary = fmt.Sprintf("The shortest path %s has %s", ends, words.Count(len(r.Edges), "edge"))
	if job.hasWeights() {
		job.Report.Summary += " and weighs " + amount(length)
		job.show(netpadfmt.Mapping{Of: netpadfmt.Edges, Show: netpadfmt.Label, Column: job.weightColumn().Name()})
	}
	job.Report.Summary += "."
}

type flow struct {
	trip
	classic.Flow
}

var maximumFlow = program[flow]{
	name: "maximum-flow", title: "Maximum flow and minimum cut", menu: classicMenu, weighted: true, usesDirection: true,
	help:   "Sends as much as the edges can carry from one selected vertex to another, and marks the cut that limits it.",
	params: tripParams("Source", "Sink"),
	methods: sequentially("dinic", "Dinic", func(job *Job) (f flow, err error) {
		if job.Weight == "" && job.graph().Edges.Column("capacity") != nil {
			job.Weight = "capacity"
		}
		f.trip, err = job.trip(noNegativeWeights)
		if err != nil {
			return f, err
		}
		if f.from == f.to {
			return f, errors.New("the source and the sink must be different vertices")
		}
		f.Flow = classic.MaximumFlow(job.graph(), f.weights, f.from, f.to)
		return f, nil
	}),
	check: func(job *Job, f flow) error {
		return verify.MaximumFlow(job.graph(), f.weights, f.from, f.to, f.Value, f.Along, f.SourceSide)
	},
	present: presentFlow,
}

func presentFlow(job *Job, f flow) {
	g := job.graph()
	m := g.NumEdges()
	carried, backwards, inCut, load := make([]float64, m), make([]bool, m), make([]bool, m), make([]string, m)
	source, target := g.Ends()
	for e, along := range f.Along {
		carried[e], backwards[e] = math.Abs(along), along < 0
		inCut[e] = f.SourceSide[source[e]] != f.SourceSide[target[e]] && (!g.Directed || f.SourceSide[source[e]])
		if along != 0 || inCut[e] {
			load[e] = amount(carried[e]) + "/" + amount(f.weights[e])
		}
	}
	side := make([]string, g.NumVertices())
	for v, withSource := range f.SourceSide {
		side[v] = "sink"
		if withSource {
			side[v] = "source"
		}
	}
	g.Edges.Put(graph.FloatColumn("flow", carried))
	g.Edges.Put(graph.BoolColumn("flow_reversed", backwards))
	g.Edges.Put(graph.TextColumn("flow_label", load))
	g.Vertices.Put(graph.TextColumn("cut_side", side))
	g.Vertices.Put(graph.BoolColumn("flow_end", marksAt(len(side), f.from, f.to)))
	job.show(vertexColours("cut_side", "Side of the cut"),
		netpadfmt.Mapping{Of: netpadfmt.Vertices, Show: netpadfmt.Shape, Column: "flow_end", Legend: "Source and sink"},
		netpadfmt.Mapping{Of: netpadfmt.Edges, Show: netpadfmt.Highlight, Column: "flow", Legend: "Carries flow", Color: "#56789a"},
		netpadfmt.Mapping{Of: netpadfmt.Edges, Show: netpadfmt.Label, Column: "flow_label", Legend: "Flow / capacity"})
	cut, ends := job.markEdges("min_cut", "Minimum cut", inCut), job.showEnds(f.trip)
	job.count("min_cut_edges", cut)
	job.Report.Result["flow"] = graph.FloatValue(f.Value)
	job.Report.Summary = "Nothing can flow " + ends + "."
	if f.Value > 0 {
		job.Report.Summary = fmt.Sprintf("The maximum flow %s is %s. It fills the minimum cut of %s, which all flow must cross.", ends, amount(f.Value), words.Count(cut, "edge"))
	}
	if !job.hasWeights() {
		job.Report.Summary += " Each edge was given the capacity 1."
	}
}
