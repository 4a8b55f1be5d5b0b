package check

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/graph"
)

// Betweenness checks every score. There is no short proof, so it works them out another way: towards each goal,
// every vertex sends one traveller, who takes each shortest path with equal chance.
//
// Cost: a label-correcting search from every vertex, each O(nm) time at worst and near-linear as a rule.
func Betweenness(g *graph.Graph, lengths []float64, scores serial.Centrality) error {
	lengths, err := weightsOrOnes(g, lengths, math.SmallestNonzeroFloat64)
	err = cmp.Or(
		err,
		haveLength("scores of vertices", scores.OfVertex, g.NumVertices()),
		haveLength("scores of edges", scores.OfEdge, g.NumEdges()),
	)
	if err != nil {
		return err
	}
	n := g.NumVertices()
	leaving, arriving := arcLists(g)
	through := make([]float64, n)
	along := make([]float64, g.NumEdges())
	for goal := range int32(n) {
		togo := distancesFrom(arriving, lengths, goal)
		nearer := func(c arc) bool {
			return togo[c.to] < togo[c.from] && togo[c.to]+lengths[c.edge] <= togo[c.from]*(1+1e-12)
		}
		var senders []int32
		for v := range int32(n) {
			if v != goal && !math.IsInf(togo[v], 1) {
				senders = append(senders, v)
			}
		}
		slices.SortFunc(senders, func(u, v int32) int { return cmp.Compare(togo[u], togo[v]) })
		logPaths := make([]float64, n)
		passing := make([]float64, n)
		for _, v := range senders {
			logPaths[v] = math.Inf(-1)
			for _, c := range leaving[v] {
				if nearer(c) {
					more := max(logPaths[v], logPaths[c.to])
					fewer := min(logPaths[v], logPaths[c.to])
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
	return cmp.Or(compare("vertex", scores.OfVertex, through), compare("edge", scores.OfEdge, along))
}
