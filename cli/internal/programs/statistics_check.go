package programs

import (
	"math"
	"slices"

	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/graph"
)

// checkSurvey has the counts checked, and works every figure out from them again.
func checkSurvey(a *audit, s survey) {
	g := a.graph()
	weights := a.inputWeights()
	a.passes(check.Statistics(g, weights, s.Census))
	if g.Directed {
		a.passes(check.StronglyConnectedComponents(g, s.strong))
	}
	if s.measured {
		a.passes(check.Distances(g, weights, s.distances))
	}
	if !a.passes(check.ConnectedComponents(g, s.component)) {
		return
	}
	expectRatio := func(key string, part, whole int64) {
		if whole > 0 {
			a.expectAmount(key, float64(part)/float64(whole), 1)
		}
	}
	n := int64(g.NumVertices())
	sizes := groupSizes(s.component)
	a.expectCount("vertices", g.NumVertices())
	a.expectCount("edges", g.NumEdges())
	a.expectCount("self_loops", s.SelfLoops)
	a.expectCount("parallel_edges", countParallel(g))
	a.expectCount("components", len(sizes)-countOf(sizes, 0))
	a.expectCount("largest_component", greatest(sizes))
	a.expectCount("isolated_vertices", countOf(sizes, 1))
	a.expect("triangles", graph.IntValue(s.Triangles))
	expectRatio("clustering", 3*s.Triangles, s.Wedges)
	if g.Directed {
		a.expectCount("strong_components", len(sizes)-countOf(groupSizes(s.strong.Least), 0))
		expectRatio("reciprocity", int64(s.Mutual), int64(s.Links))
		expectRatio("density", int64(s.Links), n*(n-1))
	} else {
		expectRatio("density", 2*int64(s.Links), n*(n-1))
	}
	if g.Mixed() {
		a.expectCount("arcs", g.NumArcs())
	}
	if a.hasWeights() {
		a.expectAmount("total_weight", s.TotalWeight, 0)
	}
	if s.measured && s.Links > 0 {
		a.expectAmount("diameter", s.distances.Diameter, 0)
		a.expectAmount("mean_distance", s.distances.Mean, 0)
	}
	checkDegrees(a)
}

// countParallel counts the edges that repeat an earlier one, and the arcs that run beside an undirected edge.
func countParallel(g *graph.Graph) (parallel int) {
	source, target := g.Ends()
	directions := g.Directions()
	joined := make(map[[2]int32]bool, len(source))
	for _, arcs := range [...]bool{false, true} {
		for e, u := range source {
			v := target[e]
			if u == v || directions.IsArc(e) != arcs {
				continue
			}
			if joined[[2]int32{u, v}] {
				parallel++
			}
			joined[[2]int32{u, v}] = true
			if !arcs {
				joined[[2]int32{v, u}] = true
			}
		}
	}
	return parallel
}

func checkDegrees(a *audit) {
	g := a.graph()
	n := g.NumVertices()
	degree, in, out := make([]int32, n), make([]int32, n), make([]int32, n)
	source, target := g.Ends()
	directions := g.Directions()
	for e := range source {
		for i, v := range [...]int32{source[e], target[e]} {
			degree[v]++
			if i == 0 || !directions.IsArc(e) {
				out[v]++
			}
			if i == 1 || !directions.IsArc(e) {
				in[v]++
			}
		}
	}
	a.vertices.expectNumbers("degree", degree)
	if g.Directed {
		a.vertices.expectNumbers("in_degree", in)
		a.vertices.expectNumbers("out_degree", out)
	}
	if n == 0 {
		return
	}
	slices.Sort(degree)
	mean := 2 * float64(len(source)) / float64(n)
	a.expectCount("degree_min", int(degree[0]))
	a.expectCount("degree_max", int(degree[n-1]))
	a.expectAmount("degree_mean", mean, math.Ceil(mean))
	a.expectAmount("degree_median", (float64(degree[(n-1)/2])+float64(degree[n/2]))/2, 0)
}
