package programs

import (
	"slices"

	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/listing"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
)

var vertexConnectivity = program[serial.Separator]{
	name:  "vertex-connectivity",
	title: "Vertex connectivity",
	menu:  networkMenu,
	help:  "Marks the fewest vertices whose loss would split the graph.",
	methods: serialOnly("even", "SPQR trees, and then Even's flows", func(job *Job) (serial.Separator, error) {
		options := serial.Options{Progress: job.progressOf("Counting disjoint paths")}
		return serial.VertexConnectivity(job.Context, job.graph(), options)
	}),
	check:   checkSeparator,
	present: presentSeparator,

	ignoresParallelEdges: true,
}

func presentSeparator(job *Job, s serial.Separator) {
	g := job.graph()
	n := g.NumVertices()
	stranded := outsideLargest(serial.ConnectedComponents(without(g, s.Vertices, nil)), s.Vertices)
	job.markIn(failedColour, netpadfmt.Vertices, "separator", "Separator", s.Vertices)
	job.showStranded(stranded)
	job.count("connectivity", s.Connectivity)
	job.count("cut_off", len(stranded))
	var rows []listing.Row
	for _, v := range s.Vertices {
		rows = append(rows, job.vertexRow("vertex", v))
	}
	job.list(rows)

	names := job.countAndName(stranded)
	switch {
	case n < 2:
		job.summarise("A graph of fewer than two vertices cannot be split.")
	case s.Connectivity == 0:
		job.summarise("The graph is split already: no edge leads from %s to the rest.", names)
	case len(s.Vertices) == 0:
		job.summarise("Every two vertices are neighbours, so no loss of vertices splits the graph.")
		job.addSentence("Its connectivity counts as %s.", words.Number(s.Connectivity))
	default:
		job.summarise("It takes the loss of %s to split the graph.", words.Count(s.Connectivity, "vertex"))
		job.addSentence("Losing %s would cut off %s.", someOf(s.Vertices, len(s.Vertices), job.vertexLabel), names)
	}
}

// outsideLargest lists the vertices that are neither lost, and so alone, nor in the largest of the other components.
func outsideLargest(component, lost []int32) []int32 {
	size := groupSizes(component)
	for _, v := range lost {
		size[v] = 0
	}
	largest := int32(slices.Index(size, int32(greatest(size))))
	return indicesWhere(len(size), func(v int32) bool { return size[component[v]] > 0 && component[v] != largest })
}

func checkSeparator(a *audit, _ serial.Separator) {
	s := serial.Separator{
		Connectivity: int(a.figure("connectivity", graph.Int).Int()),
		Vertices:     a.vertices.marked("separator"),
	}
	a.passes(check.VertexConnectivity(a.graph(), s))
	stranded := outsideLargest(a.components(without(a.graph(), s.Vertices, nil)), s.Vertices)
	a.vertices.expectMarked("stranded", stranded)
	a.expectCount("cut_off", len(stranded))
	var want []listing.Row
	for _, v := range s.Vertices {
		want = append(want, a.vertexRow("vertex", v))
	}
	a.expectRows(a.rows(0), want)
}
