package programs

import (
	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/editor/layout"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/words"
)

// planarityProof has either a Kuratowski subgraph or a drawing.
type planarityProof struct {
	serial.PlanarityResult
	x, y    []float64
	redrawn bool
}

var planarity = program[planarityProof]{
	name:    "planarity",
	title:   "Planarity (sequential)",
	menu:    "Connectivity",
	help:    "Draws the graph with no crossings, or marks the part of it that makes that impossible.",
	methods: serialOnly("boyer-myrvold", "Boyer-Myrvold edge addition", provePlanarity),
	check: func(job *Job, p planarityProof) error {
		if !p.Planar {
			return check.Kuratowski(job.graph(), p.Kuratowski)
		}
		return check.CrossingFree(job.graph(), p.x, p.y)
	},
	present: presentPlanarity,
}

func provePlanarity(job *Job) (p planarityProof, err error) {
	g := job.graph()
	p.PlanarityResult, err = serial.Planarity(job.Context, g, serial.Options{})
	if err != nil || !p.Planar {
		return p, err
	}
	// A drawing of the user's that is proof enough is better than any of ours.
	if x, y, drawn := g.Positions(); drawn && check.CrossingFree(g, x, y) == nil {
		p.x, p.y = x, y
		return p, nil
	}
	crossingFree, _ := layout.Find("planar")
	p.x, p.y, err = crossingFree.Run(job.Context, g, layout.Options{})
	p.redrawn = true
	return p, err
}

func presentPlanarity(job *Job, p planarityProof) {
	g := job.graph()
	job.Report.Result["planar"] = graph.BoolValue(p.Planar)
	if !p.Planar {
		presentKuratowski(job, p.Kuratowski, p.BranchVertices)
		return
	}
	g.Edges.Put(graph.BoolColumn("kuratowski", make([]bool, g.NumEdges())))
	g.Vertices.Remove("kuratowski_side")
	job.Report.Summary = "The graph is planar, and as it is drawn no straight edges cross."
	if p.redrawn {
		g.SetPositions(p.x, p.y)
		job.Report.Summary = "The graph is planar. It has been redrawn so that no straight edges cross."
	}
	if g.Edges.Column("bend") != nil {
		job.warn("edges that the bend column curves may still cross")
	}
}

func presentKuratowski(job *Job, marked []bool, corners []int32) {
	g := job.graph()
	edges := job.markEdges("kuratowski", "Kuratowski subgraph", marked)
	side := make([]string, g.NumVertices())
	for i, v := range corners {
		side[v] = "A"
		if len(corners) == 6 && i >= 3 {
			side[v] = "B"
		}
	}
	g.Vertices.Put(graph.TextColumn("kuratowski_side", side))
	name := "K5"
	joins := "each of five vertices to every other"
	if len(corners) == 6 {
		name = "K3,3"
		joins = "each of three vertices (A) to each of three others (B)"
	}
	job.show(vertexColours("kuratowski_side", "Corners of "+name))
	job.Report.Result["obstruction"] = graph.TextValue(name)
	job.summarise("The graph is not planar.")
	job.addSentence("The %s make separate paths from %s.", words.Count(edges, "marked edge"), joins)
	job.addSentence("That is a subdivided %s, which cannot be drawn without a crossing.", name)
}
