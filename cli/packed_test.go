package cli

import (
	"strconv"
	"testing"

	"github.com/netpad-go/netpad/editor/external"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt"
)

func TestLargeGraphMakesTheTripFromTheEditor(t *testing.T) {
	const n = 30_000
	t.Setenv(childVariable, "1")
	path := &graph.Graph{}
	for v := range n {
		path.AddVertex("v" + strconv.Itoa(v))
	}
	for v := 1; v < n; v++ {
		path.AddEdge(v-1, v)
	}
	path.AddEdge(0, n-2) // which leaves only the last edge of the path to cut
	job := external.Job{Program: external.Program{Name: "cut-edges"}, Engine: "serial", Verify: true}
	sent := &netpadfmt.File{Graph: path, Title: "Lasso"}
	result, err := external.Run(t.Context(), job, sent, func(float64, string) {})
	if err != nil {
		t.Fatal(err)
	}
	g := result.Graph
	if result.Title != "Lasso" || g.ID(7) != "v7" || g.NumEdges() != n {
		t.Fatalf("got %q, with the id %s and %d edges", result.Title, g.ID(7), g.NumEdges())
	}
	cut := g.Edges.Column(result.Run.Style[0].Column)
	for e := range n {
		if cut.At(e).Bool() != (e == n-2) {
			t.Fatalf("edge %d is marked %v", e, cut.At(e))
		}
	}
}
