package programs

import (
	"github.com/netpad-go/netpad/apps"
	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/graph"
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
	check: func(job *Job, o orientation) error {
		return check.StrongOrientation(job.graph(), o.reversed, o.cut, o.strong)
	},
	present: presentOrientation,
}

func presentOrientation(job *Job, o orientation) {
	g := job.graph()
	g.Directed = true
	source, target := g.Ends()
	for e, reversed := range o.reversed {
		if reversed {
			source[e], target[e] = target[e], source[e]
		}
	}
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
