package verify

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/netpad-go/netpad/graph"
)

// Betweenness has no short proof, so this works it out another way: towards each goal, every vertex sends one
// traveller, who takes each shortest path with equal chance.
func Betweenness(g *graph.Graph, lengths, ofVertex, ofEdge []float64) error {
	n := g.NumVertices()
	leaving, arriving := lists(g)
	through, along := make([]float64, n), make([]float64, g.NumEdges())
	for goal := range int32(n) {
		togo := distancesFrom(arriving, lengths, goal)
		nearer := func(c crossing) bool {
			return togo[c.to] < togo[c.from] && togo[c.to]+lengths[c.edge] <= togo[c.from]*(1+1e-12)
		}
		var senders []int32
		for v := range int32(n) {
			if v != goal && !math.IsInf(togo[v], 1) {
				senders = append(senders, v)
			}
		}
		slices.SortFunc(senders, func(u, v int32) int { return cmp.Compare(togo[u], togo[v]) })
		logPaths, passing := make([]float64, n), make([]float64, n)
		for _, v := range senders {
			logPaths[v] = math.Inf(-1)
			for _, c := range leaving[v] {
				if nearer(c) {
					more, fewer := max(logPaths[v], logPaths[c.to]), min(logPaths[v], logPaths[c.to])
					logPaths[v] = more + math.Log1p(math.Exp(fewer-more))
				}
			}
		}
		for _, v := range slices.Backward(senders) {
			through[v] += passing[v]
			for _, c := range leaving[v] {
				if nearer(c) {
					travellers := (passing[v] + 1) * math.Exp(logPaths[c.to]-logPaths[v])
					passing[c.to] += travellers
					along[c.edge] += travellers
				}
			}
		}
	}
	compare := func(noun string, got, counted []float64) error {
		for i, want := range counted {
			if !g.Directed {
				want /= 2
			}
			if !agree(got[i], want, 1+want) {
				return fmt.Errorf("%s %d has the betweenness %g, not %g", noun, i+1, want, got[i])
			}
		}
		return nil
	}
	return cmp.Or(compare("vertex", ofVertex, through), compare("edge", ofEdge, along))
}

// PageRank checks that the ranks sum to 1, and that one more step of the walk leaves them as they are.
func PageRank(g *graph.Graph, weights []float64, damping float64, rank []float64) error {
	leaving, arriving := lists(g)
	strength := make([]float64, len(rank))
	var total, jumping float64
	for u, ways := range leaving {
		for _, c := range ways {
			strength[u] += weights[c.edge]
		}
		total, jumping = total+rank[u], jumping+rank[u]
		if strength[u] > 0 {
			jumping -= damping * rank[u]
		}
	}
	if len(rank) > 0 && !agree(total, 1, 1) {
		return fmt.Errorf("the ranks sum to %g, not 1", total)
	}
	for v, ways := range arriving {
		want := jumping / float64(len(rank))
		for _, c := range ways {
			if weights[c.edge] > 0 {
				want += damping * rank[c.to] * (weights[c.edge] / strength[c.to])
			}
		}
		if !agree(rank[v], want, want+0.01) {
			return fmt.Errorf("vertex %d has the rank %g, but is sent %g", v+1, rank[v], want)
		}
	}
	return nil
}
