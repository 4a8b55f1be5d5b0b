package programs

import (
	"github.com/netpad-go/netpad/apps"
	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/words"
)

var earDecomposition = program[[]int32]{
	name:  "ear-decomposition",
	title: "Ear decomposition",
	menu:  "Algorithms",
	key:   5,
	help:  "Builds the graph from a cycle by adding paths, called ears, whose ends are already there.",
	methods: []method[[]int32]{
		onMachine("ramachandran", "Ramachandran", func(_ *Job, g apps.Graph) []int32 {
			return apps.EarDecomposition(g).BlockOut()
		}),
		byDepthFirstSearch(serial.EarDecomposition),
	},
	check:   checkEars(check.EarDecomposition),
	present: presentEars,
}

func presentEars(job *Job, ear []int32) {
	ears := job.showEars(ear)
	if ears > 0 {
		job.summarise("The graph has %s.", words.Count(ears, "ear"))
	}
	if cut := countOf(ear, 0); cut > 0 {
		job.warnf("the graph is not 2-edge-connected; ear 0 marks its %s", words.Count(cut, "cut edge"))
	}
}

// checkEars reads the ears back for the checker of their kind, which sees that no number is skipped.
func checkEars(checker func(g *graph.Graph, ear []int32) error) func(*audit, []int32) {
	return func(a *audit, _ []int32) {
		ear := a.edges.numbers("ear", 0)
		a.passes(checker(a.graph(), ear))
		a.expectCount("ears", greatest(ear))
	}
}
