package programs

import (
	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/listing"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
)

var doubleFailures = program[serial.CutPairs]{
	name:  "double-failures",
	title: "Double failures",
	menu:  networkMenu,
	help:  "Ranks the pairs of edges whose joint loss would split a component by how many vertices they would cut off.",
	params: []param.Spec{{
		Name:    "top",
		Title:   "Pairs to list",
		Type:    param.Int,
		Default: "100",
		Min:     new(1.0),
		Max:     new(1e6),
		Help:    "How many of the worst pairs to list. All are counted.",
	}},
	methods: serialOnly("cactus", "The cactus of 2-edge cuts", func(job *Job) (serial.CutPairs, error) {
		options := serial.Options{Progress: job.progressOf("Ranking the pairs")}
		return serial.DoubleFailures(job.Context, job.graph(), job.Params.Int("top"), options)
	}),
	check:   checkDoubleFailures,
	present: presentDoubleFailures,
}

func presentDoubleFailures(job *Job, pairs serial.CutPairs) {
	const column = "pair_cut_off"
	g := job.graph()
	var rows []listing.Row
	for _, pair := range pairs.Worst {
		stranded := someOf(pair.Some, int(pair.CutOff), job.vertexLabel)
		rows = append(rows, listing.Row{
			Kind:  "pair",
			Name:  job.edgeLabel(pair.Edges[0]) + " and " + job.edgeLabel(pair.Edges[1]),
			Cells: []graph.Value{graph.IntValue(int64(pair.CutOff)), graph.TextValue(stranded)},
			Edges: pair.Edges[:],
		})
	}
	job.list(rows, listing.Column{Name: "cut_off", Kind: graph.Int}, listing.Column{Name: "stranded", Kind: graph.Text})
	job.Report.Result["pairs"] = graph.IntValue(pairs.Count)
	job.count("most_cut_off", greatest(pairs.ByEdge))

	var worst, stranded []int32
	job.summarise("No two edges split a component, unless one of them does so alone.")
	if pairs.Count > 0 {
		worst = pairs.Worst[0].Edges[:]
		part := serial.ConnectedComponents(without(g, nil, worst))
		stranded = indicesWhere(len(part), func(v int32) bool { return part[v] == part[pairs.Worst[0].Some[0]] })
		job.summarise("%s of edges would split a component.", words.Count(pairs.Count, "pair"))
		job.addSentence("The worst is %s, which would cut off %s.", rows[0].Name, job.countAndName(stranded))
	}
	g.Edges.Put(numberColumn(column, pairs.ByEdge, 0))
	inPair := edgeHighlights(column, "In some pair")
	inPair.Color = quietColour
	job.show(inPair, except("0", edgeLabels(column, "Vertices cut off with the worst partner")))
	job.markIn(failedColour, netpadfmt.Edges, "worst_pair", "Worst pair", worst)
	job.showStranded(stranded)

	cuts := countOf(serial.CutEdges(g), true)
	job.count("cut_edges", cuts)
	if cuts > 0 {
		job.addSentence("This leaves out %s, which “Weak points” ranks.", words.Count(cuts, "cut edge"))
	}
}

func checkDoubleFailures(a *audit, found serial.CutPairs) {
	g := a.graph()
	pairs := serial.CutPairs{Count: a.figure("pairs", graph.Int).Int(), ByEdge: a.edges.numbers("pair_cut_off", 0)}
	for i, row := range a.rows(2) {
		if len(row.Edges) != 2 || i >= len(found.Worst) {
			a.failf("row %d of the table is no pair that was found", i+1)
			return
		}
		pair := serial.CutPair{Edges: [2]int32(row.Edges), CutOff: int32(row.Cells[0].Int()), Some: found.Worst[i].Some}
		pairs.Worst = append(pairs.Worst, pair)
	}
	if !a.passes(check.DoubleFailures(g, a.Params.Int("top"), pairs)) {
		return
	}
	var worst, stranded []int32
	if len(pairs.Worst) > 0 {
		worst = pairs.Worst[0].Edges[:]
		part := a.components(without(g, nil, worst))
		stranded = indicesWhere(len(part), func(v int32) bool { return part[v] == part[pairs.Worst[0].Some[0]] })
	}
	a.edges.expectMarked("worst_pair", worst)
	a.vertices.expectMarked("stranded", stranded)
	a.expectCount("most_cut_off", len(stranded))
	a.expectCutEdges()
}
