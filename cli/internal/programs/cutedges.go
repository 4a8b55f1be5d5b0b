package programs

import (
	"github.com/netpad-go/netpad/apps"
	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/apps/cluster"
	"github.com/netpad-go/netpad/apps/native"
	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/internal/words"
)

var cutEdges = program[[]bool]{
	name:  "cut-edges",
	title: "Cut edges",
	menu:  "Algorithms",
	key:   4,
	help:  "Marks each edge whose loss would split its component in two.",
	methods: []method[[]bool]{
		onMachine("euler-tour", "Euler tour and range minima", func(_ *Job, g apps.Graph) []bool {
			return apps.CutEdges(g).BlockOut()
		}),
		byDepthFirstSearch(serial.CutEdges),
		onNative("euler-tour", "Euler tour of a spanning forest", ofGraph(native.CutEdges)),
		marksOnMPI("certificate", "Sparse certificate", "cut", cutEdgesOnRanks, reportCutEdges),
	},
	check:   checkCutEdges,
	present: presentCutEdges,
}

func cutEdgesOnRanks(w *cluster.World, share *cluster.Share, _ []int64) cluster.Marks {
	return cluster.CutEdges(w, share)
}

func presentCutEdges(job *Job, cut []bool) { reportCutEdges(job, job.putMarks("cut", cut)) }

func reportCutEdges(job *Job, cut edgeSet) {
	n := cut.count
	job.show(edgeHighlights(cut.column, "Cut edge"))
	job.count("cut_edges", n)
	switch n {
	case 0:
		job.Report.Summary = "There are no cut edges: the loss of any one edge splits nothing."
	case 1:
		job.Report.Summary = "There is 1 cut edge. Its loss would split its component in two."
	default:
		job.summarise("There are %s. The loss of any one would split its component in two.", words.Count(n, "cut edge"))
	}
}

func checkCutEdges(a *audit, _ []bool) {
	cut := a.edges.marks("cut")
	a.passes(check.CutEdges(a.graph(), cut))
	a.expectCount("cut_edges", countOf(cut, true))
}
