package programs

import (
	"github.com/netpad-go/netpad/apps"
	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/links"
	"github.com/netpad-go/netpad/internal/words"
)

type orientation struct {
	reversed, cut []bool
	strong        bool
}

var strongOrientation = program[orientation]{
	name:  "strong-orientation",
	title: "Strong orientation",
	menu:  "Algorithms",
	key:   6,
	help:  "Makes every edge one-way so that each vertex can still reach every other.",
	methods: []method[orientation]{
		onMachine("ears", "Along the ears", func(_ *Job, g apps.Graph) orientation {
			reversed, cut, strong := apps.StrongOrientation(g)
			return orientation{reversed.BlockOut(), cut.BlockOut(), strong}
		}),
		byDepthFirstSearch(func(g *graph.Graph) (o orientation) {
			o.reversed, o.cut, o.strong = serial.StrongOrientation(g)
			return o
		}),
	},
	check:   checkOrientation,
	present: presentOrientation,

	changesEdges: true,
}

func presentOrientation(job *Job, o orientation) {
	orient(job.graph(), o.reversed)
	job.Report.Result["strongly_connected"] = graph.BoolValue(o.strong)
	cut := job.markEdges("cut", "Cut edge", o.cut)
	switch {
	case o.strong:
		job.Report.Summary = "Along the arrows, every vertex can reach every other."
	case cut == 0:
		job.Report.Summary = "Along the arrows, every vertex can reach every other in its component."
		job.addSentence("The graph is not connected.")
	default:
		job.Report.Summary = "Along the arrows, every vertex can reach every other that no cut edge parts from it."
		job.warnf("no orientation is strong, because the graph has %s", words.Count(cut, "cut edge"))
	}
}

// orient turns some edges round, and makes all of them arcs.
func orient(g *graph.Graph, turned []bool) {
	links.Turn(g, turned)
	g.Directed = true
	if g.Mixed() {
		g.Edges.Remove(graph.DirectedColumn) // keepUsersColumns brings it back if it was the user's data
	}
}

func checkOrientation(a *audit, _ orientation) {
	g := a.graph()
	if !a.output.Directed || a.output.Mixed() || a.output.NumEdges() != g.NumEdges() {
		a.failf("the edges have not all become arcs")
		return
	}
	source, target := g.Ends()
	from, to := a.output.Ends()
	reversed := make([]bool, len(source))
	for e, u := range source {
		reversed[e] = from[e] != u
		if min(from[e], to[e]) != min(u, target[e]) || max(from[e], to[e]) != max(u, target[e]) {
			a.failf("edge %d has other ends than it had", e+1)
		}
	}
	strong := a.figure("strongly_connected", graph.Bool).Bool()
	a.passes(check.StrongOrientation(g, reversed, a.edges.marks("cut"), strong))
}
