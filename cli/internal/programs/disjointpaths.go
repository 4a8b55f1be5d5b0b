package programs

import (
	"strings"

	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/listing"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
)

type backedRoute struct {
	trip
	request serial.PathRequest
	paths   []serial.Path
}

var disjointPaths = program[backedRoute]{
	name:          "disjoint-paths",
	title:         "Disjoint paths",
	menu:          networkMenu,
	weighted:      true,
	usesDirection: true,
	help:          "Marks a working path and its backups from one selected vertex to another, the shortest in all.",
	params: append(tripParams("From", "To"),
		param.Spec{
			Name:    "paths",
			Title:   "Paths",
			Type:    param.Int,
			Default: "2",
			Min:     new(1.0),
			Help:    "How many paths to find, if so many exist.",
		},
		param.Spec{
			Name:    "disjoint",
			Title:   "They share no",
			Type:    param.Choice,
			Choices: []string{"edges", "vertices"},
			Default: "edges",
			Help:    "What the paths may not share, apart from their ends.",
		}),
	methods: serialOnly("suurballe", "Suurballe", findDisjointPaths),
	check:   checkDisjointPaths,
	present: presentDisjointPaths,
}

func (j *Job) pathRequest(t trip) serial.PathRequest {
	return serial.PathRequest{
		From:           t.from,
		To:             t.to,
		Paths:          j.Params.Int("paths"),
		VertexDisjoint: j.Params["disjoint"] == "vertices",
	}
}

func findDisjointPaths(job *Job) (r backedRoute, err error) {
	r.trip, err = job.trip()
	if err != nil {
		return r, err
	}
	r.request = job.pathRequest(r.trip)
	options := serial.Options{Weights: r.weights, Progress: job.progressOf("Adding paths")}
	r.paths, err = serial.DisjointPaths(job.Context, job.graph(), r.request, options)
	return r, err
}

func presentDisjointPaths(job *Job, r backedRoute) {
	const column = "disjoint_path"
	g := job.graph()
	source, target := g.Ends()
	number := make([]int32, g.NumEdges())
	var rows []listing.Row
	total := 0.0
	for i, path := range r.paths {
		v := int32(r.from)
		stops := []string{job.vertexLabel(v)}
		for _, e := range path.Edges {
			number[e] = int32(i + 1)
			v ^= source[e] ^ target[e]
			stops = append(stops, job.vertexLabel(v))
		}
		total += path.Length
		rows = append(rows, listing.Row{
			Kind:  "path",
			Name:  strings.Join(stops, " → "),
			Cells: []graph.Value{graph.FloatValue(path.Length), graph.IntValue(int64(len(path.Edges)))},
			Edges: path.Edges,
		})
	}
	job.list(rows, listing.Column{Name: "length", Kind: graph.Float}, listing.Column{Name: "hops", Kind: graph.Int})
	g.Edges.Put(numberColumn(column, number, 0))
	bold := edgeHighlights(column, "Edges on the paths")
	bold.Color = quietColour
	job.show(bold, except("0", edgeColours(column, "Path")))
	job.markIn(failedColour, netpadfmt.Vertices, "path_end", "Start and goal", []int32{int32(r.from), int32(r.to)})
	job.count("paths", len(r.paths))
	job.Report.Result["total_length"] = graph.FloatValue(total)

	ends := job.showEnds(r.trip)
	shared := "edge"
	if r.request.VertexDisjoint {
		shared = "vertex on the way"
	}
	length := words.Count(int64(total), "edge")
	if job.hasWeights() {
		length = "a length of " + words.Amount(total)
	}
	switch len(r.paths) {
	case 0:
		job.summarise("No path leads %s.", ends)
	case 1:
		job.summarise("The shortest path %s has %s.", ends, length)
	default:
		job.summarise("The shortest %s %s that share no %s have %s in all.",
			words.Count(len(r.paths), "path"), ends, shared, length)
	}
	if found := len(r.paths); found > 0 && found < r.request.Paths {
		job.addSentence("There are no %s that share no %s.", words.Count(found+1, "path"), shared)
	}
}

func checkDisjointPaths(a *audit, _ backedRoute) {
	t, ok := a.writtenTrip("path_end")
	if !ok {
		return
	}
	var paths []serial.Path
	number := make([]int32, a.graph().NumEdges())
	total := 0.0
	for i, row := range a.rows(2) {
		paths = append(paths, serial.Path{Edges: row.Edges, Length: row.Cells[0].Float()})
		total += row.Cells[0].Float()
		for _, e := range row.Edges {
			number[e] = int32(i + 1)
		}
		if row.Cells[1].Int() != int64(len(row.Edges)) {
			a.failf("path %d does not have %s hops", i+1, row.Cells[1])
		}
	}
	a.passes(check.DisjointPaths(a.graph(), t.weights, a.pathRequest(t), paths))
	a.edges.expectNumbers("disjoint_path", number)
	a.expectCount("paths", len(paths))
	a.expectAmount("total_length", total, total)
}
