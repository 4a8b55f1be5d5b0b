package programs

import (
	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/internal/listing"
	"github.com/netpad-go/netpad/internal/outage"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
)

// mending holds the edges to add.
type mending struct {
	serial.NewEdges
	purchase *purchase // nil unless they were chosen among candidates
}

var augmentation = program[mending]{
	name:  "augment",
	title: "Mend the weak points",
	menu:  networkMenu,
	key:   8,
	help:  "Adds the fewest edges, or cheap candidates, with which no one failure splits the graph.",
	params: []param.Spec{
		{
			Name:    "survive",
			Title:   "Survive the loss of any",
			Type:    param.Choice,
			Choices: []string{"edge", "vertex"},
			Default: "edge",
			Help:    "With vertex, no articulation point is left either.",
		},
		outage.Candidates,
	},
	methods: serialOnly("eswaran-tarjan", "Eswaran-Tarjan, or set cover for candidates", mend),
	check:   checkMending,
	present: presentAugmentation,

	changesEdges: true,
	proposes:     true,
}

func (j *Job) survivesVertex() bool { return j.Params["survive"] == "vertex" }

func mend(job *Job) (m mending, err error) {
	switch {
	case job.Params["candidates"] != "":
		return buyCandidates(job)
	case job.survivesVertex():
		m.NewEdges, err = serial.VertexAugmentation(job.Context, job.graph(), serial.Options{})
	default:
		m.NewEdges, err = serial.Augmentation(job.Context, job.graph(), serial.Options{})
	}
	return m, err
}

func presentAugmentation(job *Job, m mending) {
	g := job.graph()
	isNew := make([]bool, g.NumEdges(), g.NumEdges()+len(m.Ends))
	var rows []listing.Row
	for _, ends := range m.Ends {
		e := g.AddEdge(int(ends[0]), int(ends[1]))
		isNew = append(isNew, true)
		rows = append(rows, job.edgeRow("new edge", int32(e)))
	}
	job.markEdges("added", "New edge", isNew)
	job.count("added_edges", len(m.Ends))
	job.show(netpadfmt.Mapping{Of: netpadfmt.Edges, Show: netpadfmt.Dash, Column: "added", Legend: "New edge"})

	failure, weakness := "edge", "cut edge"
	if job.survivesVertex() {
		failure, weakness = "vertex or edge", "cut edge or articulation point"
	}
	job.summarise("The graph is connected and has no %s, so it needs no new edges.", weakness)
	if m.purchase != nil {
		m.purchase.present(job, rows, failure)
		return
	}
	job.list(rows)
	if len(m.Ends) > 0 {
		job.summarise("With %s, the graph is connected and the loss of any one %s splits nothing. No fewer would do.",
			words.Count(len(m.Ends), "new edge"), failure)
	}
}

func checkMending(a *audit, m mending) {
	g := a.graph()
	if !startsWithEdgesOf(a.output, g) {
		a.failf("the edges of the input have not all been kept")
		return
	}
	var added [][2]int32
	var rows []listing.Row
	source, target := a.output.Ends()
	for e := g.NumEdges(); e < len(source); e++ {
		added = append(added, [2]int32{source[e], target[e]})
		rows = append(rows, listing.Row{Kind: "new edge", Edges: []int32{int32(e)}})
	}
	a.edges.expectMarks("added", func(e int) bool { return e >= g.NumEdges() })
	a.expectCount("added_edges", len(added))
	if m.purchase != nil {
		m.purchase.check(a, added, rows)
		return
	}
	checker := check.Augmentation
	if a.survivesVertex() {
		checker = check.VertexAugmentation
	}
	a.passes(checker(g, added))
	a.expectRows(a.rows(0), rows)
}
