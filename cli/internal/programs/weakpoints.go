package programs

import (
	"slices"

	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
)

// losses counts the vertices that each failure would cut off.
type losses struct{ byVertex, byEdge []int32 }

var weakPoints = program[losses]{
	name:  "weak-points",
	title: "Weak points (sequential)",
	menu:  "Connectivity",
	key:   7,
	help:  "Ranks the cut edges and articulation points by how many vertices each failure would cut off.",
	methods: []method[losses]{byDepthFirstSearch(func(g *graph.Graph) (l losses) {
		l.byVertex, l.byEdge = serial.WeakPoints(g)
		return l
	})},
	check:   checkWeakPoints,
	present: presentWeakPoints,
}

func presentWeakPoints(job *Job, l losses) {
	const column = "cut_off"
	g := job.graph()
	g.Vertices.Put(numberColumn(column, l.byVertex, 0))
	g.Edges.Put(numberColumn(column, l.byEdge, 0))
	job.show(edgeHighlights(column, "Cut edge"),
		vertexHighlights(column, "Articulation point"),
		except("0", vertexSizes(column, "Vertices cut off")),
		except("0", edgeLabels(column, "Vertices that an edge cuts off")))
	job.Report.Ranking = column

	points := len(l.byVertex) - countOf(l.byVertex, 0)
	cuts := len(l.byEdge) - countOf(l.byEdge, 0)
	most := max(greatest(l.byVertex), greatest(l.byEdge))
	job.count("articulation_points", points)
	job.count("cut_edges", cuts)
	job.count("most_cut_off", most)
	if most == 0 {
		job.Report.Summary = "There are no weak points: the loss of any one vertex or edge cuts nothing off."
		return
	}
	worst := draw.Element{Part: netpadfmt.Vertices, Index: slices.Index(l.byVertex, int32(most))}
	if worst.Index < 0 {
		worst = draw.Element{Part: netpadfmt.Edges, Index: slices.Index(l.byEdge, int32(most))}
	}
	job.summarise("The graph has %s and %s.", words.Count(points, "articulation point"), words.Count(cuts, "cut edge"))
	job.addSentence("The weakest is the %s %s, whose loss would cut off %s.",
		editor.Noun(worst.Part), editor.Name(g, worst), words.Count(most, "vertex"))
}

func checkWeakPoints(a *audit, _ losses) {
	byVertex, byEdge := a.vertices.numbers("cut_off", 0), a.edges.numbers("cut_off", 0)
	a.passes(check.WeakPoints(a.graph(), byVertex, byEdge))
	a.expectCount("articulation_points", len(byVertex)-countOf(byVertex, 0))
	a.expectCount("cut_edges", len(byEdge)-countOf(byEdge, 0))
	a.expectCount("most_cut_off", greatest(slices.Concat(byVertex, byEdge)))
}
