package programs

import (
	"github.com/netpad-go/netpad/apps"
	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/internal/words"
)

var openEarDecomposition = program[[]int32]{
	name:  "open-ear-decomposition",
	title: "Open ear decomposition",
	menu:  "Connectivity",
	help:  "Builds each block from a cycle by adding paths whose two ends differ and are already there.",
	methods: []method[[]int32]{
		onMachine("maon-schieber-vishkin", "Maon-Schieber-Vishkin", func(_ *Job, g apps.Graph) []int32 {
			return apps.OpenEarDecomposition(g).BlockOut()
		}),
		byDepthFirstSearch(serial.OpenEarDecomposition),
	},
	check:   checkEars(check.OpenEarDecomposition),
	present: presentOpenEars,
}

func presentOpenEars(job *Job, ear []int32) {
	ears := job.showEars(ear)
	if ears > 0 {
		job.summarise("The graph has %s.", words.Count(ears, "ear"))
		job.addSentence("The first in each block is a cycle, and the rest are paths.")
	}
	if left := countOf(ear, 0); left > 0 {
		job.warnf("cut edges and self-loops lie in no open ear; ear 0 marks %s", words.Count(left, "such edge"))
	}
}
