package programs

import (
	"slices"

	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/editor/layout"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/internal/planar"
	"github.com/netpad-go/netpad/internal/unionfind"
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
	check:   checkPlanarity,
	present: presentPlanarity,

	ignoresParallelEdges: true,
}

func provePlanarity(job *Job) (p planarityProof, err error) {
	g := job.graph()
	p.PlanarityResult, err = serial.Planarity(job.Context, g, serial.Options{})
	if err != nil || !p.Planar {
		return p, err
	}
	// A drawing of the user's that is proof enough is better than any of ours.
	if x, y, placed := g.Positions(); placed && planar.IsPlaneDrawing(g, x, y) {
		p.x, p.y = x, y
		return p, nil
	}
	crossingFree, _ := layout.Find("planar")
	if drawn.Pinned.In(&g.Vertices) != nil { // the drawing is a proof, which pins could spoil
		g = g.Clone()
		g.Vertices.Remove(drawn.Pinned.Name)
	}
	var options layout.Options
	if g.NumVertices() > mostDrawnEvenly {
		options.Params = map[string]string{"style": "grid"}
	}
	p.x, p.y, err = crossingFree.Run(job.Context, g, options)
	p.redrawn = true
	return p, err
}

// mostDrawnEvenly bounds the vertices of a graph whose even drawing would not keep the answer waiting long.
const mostDrawnEvenly = 12_000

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
	if p.redrawn && g.NumVertices() > mostDrawnEvenly {
		job.addSentence("The planar layout takes longer, and gives a picture that is easier to read.")
	}
	if g.Edges.Column(drawn.Bend.Name) != nil {
		job.warn("edges that the bend column curves may still cross")
	}
	if drawn.BendPoints.In(&g.Edges) != nil {
		job.warn("edges that have bend points may still cross")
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

func checkPlanarity(a *audit, _ planarityProof) {
	g := a.graph()
	if !a.figure("planar", graph.Bool).Bool() {
		marked := a.edges.marks("kuratowski")
		if a.passes(check.Kuratowski(g, marked)) {
			checkCorners(a, marked)
		}
		return
	}
	a.edges.expectMarks("kuratowski", func(int) bool { return false })
	x, y, _ := a.output.Positions()
	if a.vertices.wrote(drawn.X.Name) {
		x, y = a.vertices.floats(drawn.X.Name), a.vertices.floats(drawn.Y.Name)
	}
	a.passes(check.CrossingFree(g, x, y))
}

// checkCorners checks the name and the sides that are given to a Kuratowski subgraph.
func checkCorners(a *audit, marked []bool) {
	g := a.graph()
	side := a.vertices.column("kuratowski_side", graph.Text)
	onB := func(v int32) bool { return side.At(int(v)).String() == "B" }
	degree := make([]int, g.NumVertices())
	withoutB := unionfind.New(g.NumVertices())
	source, target := g.Ends()
	for e, u := range source {
		if v := target[e]; marked[e] {
			degree[u]++
			degree[v]++
			if !onB(u) && !onB(v) {
				withoutB.Join(u, v)
			}
		}
	}
	var sideA []int32
	for v := range int32(len(degree)) {
		onA := side.At(int(v)).String() == "A"
		if isCorner := degree[v] > 2; isCorner != side.Has(int(v)) || isCorner && !onA && !onB(v) {
			a.failf("vertex %d cannot be on the side %q", v+1, side.At(int(v)))
		}
		if onA {
			sideA = append(sideA, v)
		}
	}
	name, sidesFit := "K5", len(sideA) == 5
	if !slices.Contains(degree, 4) {
		name = "K3,3"
		sidesFit = len(sideA) == 3 && withoutB.Join(sideA[0], sideA[1]) && withoutB.Join(sideA[0], sideA[2])
	}
	if !sidesFit {
		a.failf("the corners marked A and B are not the sides of %s", name)
	}
	a.expect("obstruction", graph.TextValue(name))
}
