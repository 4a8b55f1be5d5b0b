package programs

import (
	"fmt"

	"github.com/netpad-go/netpad/apps"
	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/apps/cluster"
	"github.com/netpad-go/netpad/apps/native"
	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/internal/words"
)

var spanningForest = program[[]bool]{
	name:  "spanning-forest",
	title: "Spanning forest",
	menu:  "Algorithms",
	key:   2,
	help:  "Marks just enough edges to hold each component together.",
	methods: []method[[]bool]{
		onMachine("awerbuch-shiloach", "Awerbuch-Shiloach", func(_ *Job, g apps.Graph) []bool {
			inForest, _ := apps.SpanningForest(g)
			return inForest.BlockOut()
		}),
		byDepthFirstSearch(serial.SpanningForest),
		onNative("boruvka", "Filtered Borůvka", ofGraph(native.SpanningForest)),
		marksOnMPI("boruvka", "Borůvka", "forest", cluster.SpanningForest, reportSpanningForest),
	},
	check:   checkSpanningForest,
	present: func(job *Job, inForest []bool) { reportSpanningForest(job, job.putMarks("forest", inForest)) },
}

func reportSpanningForest(job *Job, forest edgeSet) {
	job.summarise("A spanning %s.", job.reportForest("Spanning forest", forest))
}

// reportForest shows and counts a forest, and returns words such as "tree has 5 edges".
func (j *Job) reportForest(legend string, forest edgeSet) string {
	edges := forest.count
	j.show(edgeHighlights(forest.column, legend))
	j.count("forest_edges", edges)
	if trees := j.graph().NumVertices() - edges; trees != 1 {
		return fmt.Sprintf("forest of %s has %s", words.Count(trees, "tree"), words.Count(edges, "edge"))
	}
	return "tree has " + words.Count(edges, "edge")
}

func checkSpanningForest(a *audit, _ []bool) {
	inForest := a.edges.marks("forest")
	a.passes(check.SpanningForest(a.graph(), inForest))
	a.expectCount("forest_edges", countOf(inForest, true))
}
