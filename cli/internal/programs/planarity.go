package programs

import (
	"fmt"

	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/editor/layout"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/planar"
	"github.com/netpad-go/netpad/internal/words"
)

// planarityProof has either a Kuratowski subgraph or a drawing.
type planarityProof struct {
	kuratowski []bool
	x, y       []float64
	redrawn    bool
}

var planarity = program[planarityProof]{
	name: "planarity", title: "Planarity (sequential)", menu: "Connectivity",
	help:    "Draws the graph with no crossings, or marks the part of it that makes that impossible.",
	methods: sequentially("boyer-myrvold", "Boyer-Myrvold edge addition", provePlanarity),
	check: func(job *Job, p planarityProof) error {
		if p.kuratowski != nil {
			return check.Kuratowski(job.graph(), p.kuratowski)
		}
		return check.CrossingFree(job.graph(), p.x, p.y)
	},
	present: presentPlanarity,
}

func provePlanarity(job *Job) (p planarityProof, err error) {
	g := job.graph()
	p.kuratowski = planar.Kuratowski(g)
	if p.kuratowski != nil {
		return p, nil
	}
	// A drawing of the user's that is proof enough is better than any of ours.
	if x, y, drawn := g.Positions(); drawn && check.CrossingFree(g, x, y) == nil {
		return planarityProof{x: x, y: y}, nil
	}
	crossingFree, _ := layout.Find("planar")
	p.x, p.y, err = crossingFree.Run(job.Context, g, layout.Options{})
	p.redrawn = true
	return p, err
}

func presentPlanarity(job *Job, p planarityProof) {
	g := job.graph()
	job.Report.Result["planar"] = graph.BoolValue(p.kuratowski == nil)
	if p.kuratowski != nil {
		presentKuratowski(job, p.kuratowski)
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

func presentKuratowski(job *Job, marked []bool) {
	g := job.graph()
	corners := planar.Corners(g, marked)
	edges := words.Count(job.markEdges("kuratowski", "Kuratowski subgraph", marked), "marked edge")
	side := make([]string, g.NumVertices())
	for i, v := range corners {
		side[v] = "A"
		if len(corners) == 6 && i >= 3 {
			side[v] = "B"
		}
	}
	g.Vertices.Put(graph.TextColumn("kuratowski_side", side))
	name, joins := "K5", "each of five vertices to every other"
	if len(corners) == 6 {
		name, joins = "K3,3", "each of three vertices (A) to each of three others (B)"
	}
	job.show(vertexColours("kuratowski_side", "Corners of "+name))
	job.Report.Result["obstruction"] = graph.TextValue(name)
	job.Report.Summary = fmt.Sprintf("The graph is not planar. The %s make separate paths from %s. That is a subdivided %s, which cannot be drawn without a crossing.", edges, joins, name)
}
