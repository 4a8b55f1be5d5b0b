package verify

import (
	"errors"
	"fmt"
	"math"

	"github.com/netpad-go/netpad/graph"
)

// ShortestPath checks that the edges lead from start to goal in its distance, and that no edge on the way to the
// goal would shorten a distance. If the goal's is infinite, that shows that nothing leads there.
func ShortestPath(g *graph.Graph, lengths []float64, start, goal int32, distance []float64, edges []int32) error {
	if distance[start] != 0 {
		return errors.New("the start is not at distance 0")
	}
	_, arriving := lists(g)
	useful := reach(arriving, nil, goal)
	for c := range crossings(g) {
		d := distance[c.from] + lengths[c.edge]
		if useful[c.to] && d < distance[c.to] && !agree(d, distance[c.to], math.Abs(d)+math.Abs(lengths[c.edge])) {
			return fmt.Errorf("edge %d gives a shorter way to vertex %d", c.edge+1, c.to+1)
		}
	}
	if math.IsInf(distance[goal], 1) && len(edges) == 0 {
		return nil
	}
	source, target := g.Ends()
	at, total, scale := start, 0.0, 0.0
	for _, e := range edges {
		if source[e] != at && (g.Directed || target[e] != at) {
			return fmt.Errorf("edge %d does not lead on from vertex %d", e+1, at+1)
		}
		at, total, scale = at^source[e]^target[e], total+lengths[e], scale+math.Abs(lengths[e])
	}
	if at != goal || !agree(total, distance[goal], scale) {
		return fmt.Errorf("the path reaches vertex %d in %g, not vertex %d in %g", at+1, total, goal+1, distance[goal])
	}
	return nil
}

// MaximumFlow checks that the flow keeps within the capacities, is conserved, and fills a cut between source and sink.
func MaximumFlow(g *graph.Graph, capacity []float64, source, sink int32, value float64, along []float64, sourceSide []bool) error {
	if !sourceSide[source] || sourceSide[sink] {
		return errors.New("the cut does not part the source from the sink")
	}
	excess := make([]float64, g.NumVertices())
	excess[source], excess[sink] = value, -value
	from, to := g.Ends()
	for e, flow := range along {
		if !(math.Abs(flow) <= capacity[e]) || g.Directed && flow < 0 {
			return fmt.Errorf("edge %d cannot carry %g", e+1, flow)
		}
		excess[from[e]] -= flow
		excess[to[e]] += flow
	}
	for v, left := range excess {
		if !agree(left, 0, value) {
			return fmt.Errorf("what enters vertex %d and what leaves it differ by %g", v+1, left)
		}
	}
	var cut float64
	for c := range crossings(g) {
		if sourceSide[c.from] && !sourceSide[c.to] {
			cut += capacity[c.edge]
		}
	}
	if !agree(cut, value, value) {
		return fmt.Errorf("the flow is %g, but the cut could carry %g", value, cut)
	}
	return nil
}

// distancesFrom corrects labels until none changes, which needs no order of search.
func distancesFrom(ways [][]crossing, lengths []float64, start int32) []float64 {
	distance, waiting := make([]float64, len(ways)), make([]bool, len(ways))
	for v := range distance {
		distance[v] = math.Inf(1)
	}
	distance[start] = 0
	for queue := []int32{start}; len(queue) > 0; queue = queue[1:] {
		waiting[queue[0]] = false
		for _, c := range ways[queue[0]] {
			if d := distance[c.from] + lengths[c.edge]; d < distance[c.to] {
				distance[c.to] = d
				if !waiting[c.to] {
					waiting[c.to], queue = true, append(queue, c.to)
				}
			}
		}
	}
	return distance
}

// Distances checks the greatest and the mean distance between two vertices that a path joins, by finding them all.
func Distances(g *graph.Graph, lengths []float64, diameter, mean float64) error {
	leaving, _ := lists(g)
	var greatest, sum, pairs float64
	for u := range leaving {
		for v, d := range distancesFrom(leaving, lengths, int32(u)) {
			if u != v && !math.IsInf(d, 1) {
				greatest, sum, pairs = max(greatest, d), sum+d, pairs+1
			}
		}
	}
	if want := sum / max(pairs, 1); !agree(diameter, greatest, greatest) || !agree(mean, want, want) {
		return fmt.Errorf("the diameter is %g and the mean distance %g, not %g and %g", greatest, want, diameter, mean)
	}
	return nil
}
