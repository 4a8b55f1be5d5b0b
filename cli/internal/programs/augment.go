package programs

import (
	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
)

var augmentation = program[serial.NewEdges]{
	name:    "augment",
	title:   "Mend the cut edges (sequential)",
	menu:    "Connectivity",
	key:     8,
	help:    "Adds the fewest edges that leave the graph connected with no cut edge, and draws them dashed.",
	methods: serialOnly("eswaran-tarjan", "Eswaran-Tarjan", withDefaults(serial.Augmentation)),
	check:   checkAugmentation,
	present: presentAugmentation,

	changesEdges: true,
	proposes:     true,
}

func presentAugmentation(job *Job, added serial.NewEdges) {
	g := job.graph()
	isNew := make([]bool, g.NumEdges(), g.NumEdges()+len(added.Ends))
	for _, ends := range added.Ends {
		g.AddEdge(int(ends[0]), int(ends[1]))
		isNew = append(isNew, true)
	}
	job.markEdges("added", "New edge", isNew)
	job.count("added_edges", len(added.Ends))
	job.show(netpadfmt.Mapping{Of: netpadfmt.Edges, Show: netpadfmt.Dash, Column: "added", Legend: "New edge"})
	job.Report.Summary = "The graph is connected and has no cut edge, so it needs no new edges."
	if len(added.Ends) > 0 {
		job.summarise("With %s, the graph is connected and the loss of any one edge splits nothing. No fewer would do.",
			words.Count(len(added.Ends), "new edge"))
	}
}

func checkAugmentation(a *audit, _ serial.NewEdges) {
	g := a.graph()
	if !startsWithEdgesOf(a.output, g) {
		a.failf("the edges of the input have not all been kept")
		return
	}
	var added [][2]int32
	source, target := a.output.Ends()
	for e := g.NumEdges(); e < len(source); e++ {
		added = append(added, [2]int32{source[e], target[e]})
	}
	a.passes(check.Augmentation(g, added))
	a.edges.expectMarks("added", func(e int) bool { return e >= g.NumEdges() })
	a.expectCount("added_edges", len(added))
}
