package check

import (
	"fmt"
	"math"
	"slices"

	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/graph"
)

type pairCounts struct{ selfLoops, links, mutual, triangles, wedges int64 }

// Statistics checks a census by counting again with sets of pairs, in O(n + m√m) time.
func Statistics(g *graph.Graph, weights []float64, c serial.Census) error {
	weights, err := weightsOrOnes(g, weights, math.Inf(-1))
	if err != nil {
		return err
	}
	var total, scale float64
	for _, w := range weights {
		total += w
		scale += math.Abs(w)
	}
	if !agree(c.TotalWeight, total, scale) {
		return fmt.Errorf("the total weight is %g, not %g", total, c.TotalWeight)
	}
	wantIn := make([]int32, g.NumVertices())
	wantOut := make([]int32, g.NumVertices())
	var want pairCounts
	source, target := g.Ends()
	for e, u := range source {
		wantOut[u]++
		wantIn[target[e]]++
		if u == target[e] {
			want.selfLoops++
		}
	}
	if !slices.Equal(c.In, wantIn) || !slices.Equal(c.Out, wantOut) {
		return fmt.Errorf("the degrees are not those of the %d edges", len(source))
	}
	links := pairsOf(g, false)
	joined := pairsOf(g, true)
	neighbours := make([][]int32, g.NumVertices())
	for pair := range links {
		if g.Directed || pair[0] < pair[1] {
			want.links++
		}
		if g.Directed && links[[2]int32{pair[1], pair[0]}] {
			want.mutual++
		}
	}
	for pair := range joined {
		want.wedges += int64(len(neighbours[pair[0]]))
		neighbours[pair[0]] = append(neighbours[pair[0]], pair[1])
	}
	for pair := range joined {
		u, v := pair[0], pair[1]
		if len(neighbours[u]) > len(neighbours[v]) {
			u, v = v, u
		}
		for _, w := range neighbours[u] {
			if pair[0] < pair[1] && pair[1] < w && joined[[2]int32{v, w}] {
				want.triangles++
			}
		}
	}
	got := pairCounts{int64(c.SelfLoops), int64(c.Links), int64(c.Mutual), c.Triangles, c.Wedges}
	if got != want {
		return fmt.Errorf("the counts are %+v, not %+v", want, got)
	}
	return nil
}

// Distances checks the greatest and the mean distance between two vertices that a path joins, by finding them all.
//
// Cost: that of [Betweenness].
func Distances(g *graph.Graph, lengths []float64, s serial.DistanceSummary) error {
	lengths, err := weightsOrOnes(g, lengths, 0)
	if err != nil {
		return err
	}
	leaving, _ := arcLists(g)
	var greatest, sum, pairs float64
	for u := range leaving {
		for v, d := range distancesFrom(leaving, lengths, int32(u)) {
			if u != v && !math.IsInf(d, 1) {
				greatest = max(greatest, d)
				sum += d
				pairs++
			}
		}
	}
	if want := sum / max(pairs, 1); !agree(s.Diameter, greatest, greatest) || !agree(s.Mean, want, want) {
		return fmt.Errorf("the diameter is %g and the mean distance %g, not %g and %g",
			greatest, want, s.Diameter, s.Mean)
	}
	return nil
}
