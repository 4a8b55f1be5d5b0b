package programs

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/cli/internal/narrate"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/words"
)

type route struct {
	trip
	serial.Route
}

var shortestPath = program[route]{
	name:          "shortest-path",
	title:         "Shortest path",
	menu:          classicMenu,
	weighted:      true,
	usesDirection: true,
	help:          "Marks the lightest way from one selected vertex to another.",
	params:        tripParams("From", "To"),
	methods: []method[route]{
		narrated(onSerial("dijkstra", "Dijkstra, or Bellman-Ford if an edge is negative", findRoute), tellRoute),
	},
	check:   checkRoute,
	present: presentRoute,
}

func findRoute(job *Job) (r route, err error) {
	r.trip, err = job.trip()
	if err != nil {
		return r, err
	}
	options := serial.Options{Weights: r.weights, Progress: job.progressOf("Settling vertices")}
	r.Route, err = serial.ShortestPath(job.Context, job.graph(), r.from, r.to, options)
	if cycle, found := errors.AsType[*serial.NegativeCycleError](err); found {
		reason := describeCycle(job.graph(), r.weights, cycle.Edges)
		return r, errors.New("there is no shortest path, because " + reason)
	}
	return r, err
}

func tellRoute(job *Job, r route) (narrate.Story, error) {
	if e := slices.IndexFunc(r.weights, func(w float64) bool { return w < 0 }); e >= 0 {
		return nil, errors.New(edgeWeighs(job.graph(), e, r.weights[e]) +
			", and only Dijkstra's algorithm records steps; change the weight, or run without them")
	}
	return narrate.Dijkstra(r.weights, int32(r.from), int32(r.to), r.Route), nil
}

// describeCycle names a negative cycle, and says what to do about it.
func describeCycle(g *graph.Graph, weights []float64, edges []int32) string {
	source, target := g.Ends()
	directions := g.Directions()
	var total float64
	first := 0 // an arc, which shows the way round
	for i, e := range slices.Backward(edges) {
		if directions.IsArc(int(e)) {
			first = i
		} else if weights[e] < 0 {
			return edgeWeighs(g, int(e), weights[e]) +
				", and going to and fro along it is a negative cycle; give it a direction, or change the weight"
		}
		total += weights[e]
	}
	walk := []int32{source[edges[first]]}
	for i, e := range slices.Concat(edges[first:], edges[:first]) {
		walk = append(walk, walk[i]^source[e]^target[e])
	}
	return fmt.Sprintf("the negative cycle %s weighs %s", vertexList(g, walk), words.Amount(total)) +
		", and each turn round it makes the way shorter; change one of its weights"
}

func presentRoute(job *Job, r route) {
	g := job.graph()
	ends := job.showEnds(r.trip)
	length := r.Distance[r.to]
	source, target := g.Ends()
	stops := []int32{int32(r.from)}
	distance := graph.NewColumn("distance", graph.Float, g.NumVertices())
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
		if g.NumArcs() > 0 {
			job.summarise("No path leads %s along the arrows.", ends)
			job.addSentence("To try the other way, set the option “Swap the ends”.")
		}
		return
	}
	job.Report.Result["distance"] = graph.FloatValue(length)
	job.count("path_edges", len(r.Edges))
	job.summarise("The shortest path %s has %s", ends, words.Count(len(r.Edges), "edge"))
	if job.hasWeights() {
		job.Report.Summary += " and weighs " + words.Amount(length)
		job.show(edgeLabels(job.weightColumn().Name(), ""))
	}
	job.Report.Summary += "."
}

func checkRoute(a *audit, r route) {
	g := a.graph()
	t, ok := a.writtenTrip("path_end")
	if !ok || !a.passes(check.ShortestPath(g, t.weights, t.from, t.to, r.Route)) {
		return
	}
	source, target := g.Ends()
	onPath := make([]bool, len(source))
	at := int32(t.from)
	distance := map[int]float64{t.from: 0}
	var length, scale float64
	for _, e := range r.Edges {
		onPath[e] = true
		at ^= source[e] ^ target[e]
		length += t.weights[e]
		scale += math.Abs(t.weights[e])
		distance[int(at)] = length
	}
	a.edges.expectMarks("path", func(e int) bool { return onPath[e] })
	written := a.vertices.column("distance", graph.Float)
	for v := range written.Len() {
		if want, passed := distance[v]; written.Has(v) != passed || !nearly(written.At(v).Float(), want, scale) {
			a.failf("vertex %d is not at the distance %q along the path", v+1, written.At(v))
			break
		}
	}
	reachable := int(at) == t.to
	a.expect("reachable", graph.BoolValue(reachable))
	if reachable {
		a.expectAmount("distance", length, scale)
		a.expectCount("path_edges", len(r.Edges))
	}
}
