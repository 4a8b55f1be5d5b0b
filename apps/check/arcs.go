package check

import (
	"iter"
	"math"

	"github.com/netpad-go/netpad/graph"
)

// arc is an edge as it may be travelled.
type arc struct{ from, to, edge int32 }

// arcs yields each edge, and each undirected one backwards too.
func arcs(g *graph.Graph) iter.Seq[arc] {
	return func(yield func(arc) bool) {
		source, target := g.Ends()
		directions := g.Directions()
		for e, u := range source {
			if !yield(arc{u, target[e], int32(e)}) {
				return
			}
			if !directions.IsArc(e) && !yield(arc{target[e], u, int32(e)}) {
				return
			}
		}
	}
}

// arcLists groups the arcs by where they leave from and, turned round, by where they arrive.
func arcLists(g *graph.Graph) (leaving, arriving [][]arc) {
	leaving = make([][]arc, g.NumVertices())
	arriving = make([][]arc, g.NumVertices())
	for c := range arcs(g) {
		leaving[c.from] = append(leaving[c.from], c)
		arriving[c.to] = append(arriving[c.to], arc{c.to, c.from, c.edge})
	}
	return leaving, arriving
}

// reach marks what can be reached from some vertices along the arcs that are open, or along all.
func reach(ways [][]arc, open func(arc) bool, from ...int32) []bool {
	reached := make([]bool, len(ways))
	for len(from) > 0 {
		u := from[len(from)-1]
		from = from[:len(from)-1]
		if reached[u] {
			continue
		}
		reached[u] = true
		for _, c := range ways[u] {
			if open == nil || open(c) {
				from = append(from, c.to)
			}
		}
	}
	return reached
}

// pairsOf returns the pairs of different vertices that an arc joins, or with both, that one joins either way.
func pairsOf(g *graph.Graph, both bool) map[[2]int32]bool {
	pairs := make(map[[2]int32]bool, g.NumEdges())
	for c := range arcs(g) {
		if c.from != c.to {
			pairs[[2]int32{c.from, c.to}] = true
			if both {
				pairs[[2]int32{c.to, c.from}] = true
			}
		}
	}
	return pairs
}

// distancesFrom corrects labels until none changes, which needs no order of search.
func distancesFrom(ways [][]arc, lengths []float64, start int32) []float64 {
	distance := make([]float64, len(ways))
	waiting := make([]bool, len(ways))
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
					waiting[c.to] = true
					queue = append(queue, c.to)
				}
			}
		}
	}
	return distance
}
