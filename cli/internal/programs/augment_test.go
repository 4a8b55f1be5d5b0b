package programs

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/catalogue"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/internal/testgraph"
)

// survivesAnyVertex is for graphs of three or more vertices.
func survivesAnyVertex(g *graph.Graph) bool {
	for lost := range g.NumVertices() {
		if len(testgraph.Parts(g, func(v int) bool { return v != lost }, nil)) > 1 {
			return false
		}
	}
	return true
}

// canBiconnect tries every way to add so many of the edges.
func canBiconnect(g *graph.Graph, source, target []int32, count int) bool {
	if count == 0 {
		return survivesAnyVertex(g)
	}
	for e := range source {
		more := g.Clone()
		more.AddEdge(int(source[e]), int(target[e]))
		if canBiconnect(more, source[e+1:], target[e+1:], count-1) {
			return true
		}
	}
	return false
}

func TestVertexAugmentationAddsTheFewest(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := testgraph.Multigraph(t, rapid.SampledFrom([]int{6, 40}).Draw(t, "limit"))
		n := g.NumVertices()
		if rapid.Bool().Draw(t, "drawn") {
			g.SetPositions(testgraph.Weights(t, n), testgraph.Weights(t, n))
		}
		job := mustRun(t, "augment", g, catalogue.Job{Params: param.Values{"survive": "vertex"}})
		added := int(job.Report.Result["added_edges"].Int())
		if !survivesAnyVertex(job.graph()) || len(tableOf(t, job).Rows) != added {
			t.Fatalf("%d edges leave an articulation point, or are not listed", added)
		}
		source, target := completeGraph(n).Ends()
		if n >= 3 && n <= 6 && added > 0 && canBiconnect(g, source, target, added-1) {
			t.Fatalf("fewer than %d edges would do", added)
		}
	})
}

func TestCandidatesMendAllTheyCanWithinTheirBound(t *testing.T) {
	path := filepath.Join(t.TempDir(), "candidates.csv")
	runs, cheapest := 0, 0
	rapid.Check(t, func(t *rapid.T) {
		g := firstEdges(testgraph.Multigraph(t, 7), 8)
		n, m := g.NumVertices(), g.NumEdges()
		if n == 0 {
			return
		}
		whole := g.Clone()
		text := "source,target,cost\n"
		var costs []float64
		for range rapid.IntRange(0, 8).Draw(t, "candidates") {
			u, v := rapid.IntRange(0, n-1).Draw(t, "u"), rapid.IntRange(0, n-1).Draw(t, "v")
			whole.AddEdge(u, v)
			costs = append(costs, rapid.SampledFrom(awkwardAmounts).Draw(t, "cost"))
			text += fmt.Sprintf("%d,%d,%g\n", u+1, v+1, costs[len(costs)-1])
		}
		if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
		survive := rapid.SampledFrom([]string{"edge", "vertex"}).Draw(t, "survive")
		// history counts the parts after each failure, with only some of the candidates.
		history := func(chosen int) (parts []int) {
			has := func(e int) bool { return e < m || chosen>>(e-m)&1 == 1 }
			for lost := -1; lost < whole.NumEdges(); lost++ {
				parts = append(parts, len(testgraph.Parts(whole, nil, func(e int) bool { return has(e) && e != lost })))
			}
			for lost := 0; lost < n && survive == "vertex"; lost++ {
				parts = append(parts, len(testgraph.Parts(whole, func(v int) bool { return v != lost }, has)))
			}
			return parts
		}
		best := history(1<<len(costs) - 1)
		least := math.Inf(1)
		for chosen := range 1 << len(costs) {
			cost := 0.0
			for c, x := range costs {
				cost += x * float64(chosen>>c&1)
			}
			if cost < least && slices.Equal(history(chosen), best) {
				least = cost
			}
		}

		job := mustRun(t, "augment", g, catalogue.Job{Params: param.Values{"survive": survive, "candidates": path}})
		cost, bound := job.Report.Result["cost"].Float(), job.Report.Result["lower_bound"].Float()
		if bound > least*(1+1e-12) || cost < least*(1-1e-12) {
			t.Fatalf("the cost is %g and the bound %g, but the least is %g", cost, bound, least)
		}
		runs++
		if cost <= least*(1+1e-9) {
			cheapest++
		}
		unmended := best[0] - 1
		for _, parts := range best[1:] {
			if parts > best[0] {
				unmended++
			}
		}
		requireClose(t, "what is not mended", job.Report.Result["unmended"].Float(), float64(unmended))
	})
	if 100*cheapest < 95*runs {
		t.Errorf("only %d of %d choices are the cheapest", cheapest, runs)
	}
}
