package classic

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/graph/path"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/graph/gonumgraph"
)

// Route is a shortest path, or the reason why there is none.
type Route struct {
	// Distance is from the start, and infinite where it cannot reach. If some edge is negative, it is also
	// infinite where the goal cannot be reached.
	Distance []float64

	Edges         []int32 // from the start to the goal
	NegativeCycle []int32 // edges in order; if there are any, the rest is nil
}

// ShortestPath takes the shortest of parallel edges, and of equals the first. A negative cycle is in the way only
// if a walk from start to goal can go round it. In an undirected graph, one negative edge makes such a cycle.
func ShortestPath(g *graph.Graph, lengths []float64, start, goal int32) (r Route) {
	if slices.ContainsFunc(lengths, func(length float64) bool { return length < 0 }) {
		return bellmanFord(g, lengths, start, goal)
	}
	view := gonumgraph.Directed(g, lengths, math.Min)
	tree := path.DijkstraFrom(view.Node(int64(start)), view)
	for v := range int64(g.NumVertices()) {
		r.Distance = append(r.Distance, tree.WeightTo(v))
	}
	stops, _ := tree.To(int64(goal))
	out := newArcs(g, forwards)
	for i := 1; i < len(stops); i++ {
		u, v := stops[i-1].ID(), stops[i].ID()
		least, _ := view.Weight(u, v)
		ways := out.from(int32(u))
		r.Edges = append(r.Edges, ways[slices.IndexFunc(ways, func(a arc) bool { return int64(a.head) == v && lengths[a.edge] == least })].edge)
	}
	return r
}

// bellmanFord looks for a cycle among the last edges of the paths after every n improvements. Gonum's takes n²
// steps to conclude that there is a negative cycle, and does not say where.
func bellmanFord(g *graph.Graph, lengths []float64, start, goal int32) Route {
	n, out, useful := g.NumVertices(), newArcs(g, forwards), make([]bool, g.NumVertices())
	toGoal := BreadthFirst(reversed(g), goal)
	for _, v := range toGoal.Order {
		useful[v] = v == goal || toGoal.Parent[v] != none && useful[toGoal.Parent[v]]
	}
	distance, back := slices.Repeat([]float64{math.Inf(1)}, n), slices.Repeat([]arc{{none, none}}, n)
	queued, improvements := make([]bool, n), 0
	distance[start] = 0
	for queue := []int32{start}; len(queue) > 0; queue = queue[1:] {
		u := queue[0]
		queued[u] = false
		for _, a := range out.from(u) {
			if d := distance[u] + lengths[a.edge]; useful[a.head] && shorter(d, distance[a.head], lengths[a.edge]) {
				distance[a.head], back[a.head], improvements = d, arc{u, a.edge}, improvements+1
				if !queued[a.head] {
					queued[a.head], queue = true, append(queue, a.head)
				}
			}
		}
		if improvements >= n || len(queue) == 1 {
			if cycle := cycleAmong(back); cycle != nil {
				return Route{NegativeCycle: cycle}
			}
			improvements = 0
		}
	}
	source, target := g.Ends()
	for e, v := range source {
		if v == target[e] && lengths[e] < 0 && useful[v] && !math.IsInf(distance[v], 1) {
			return Route{NegativeCycle: []int32{int32(e)}}
		}
	}
	return Route{Distance: distance, Edges: trail(back, goal, start)}
}

// shorter allows for rounding, so that a cycle of 0.1, 0.2 and −0.3 does not count as negative.
func shorter(new, old, step float64) bool { return new+1e-13*(math.Abs(new)+math.Abs(step)) < old }

// trail returns the edges that lead to v, from first or from wherever they begin.
func trail(back []arc, v, first int32) (edges []int32) {
	for back[v].edge != none {
		edges, v = append(edges, back[v].edge), back[v].head
		if v == first {
			break
		}
	}
	slices.Reverse(edges)
	return edges
}

func cycleAmong(back []arc) []int32 {
	metFrom := slices.Repeat([]int32{none}, len(back))
	for first := range int32(len(back)) {
		v := first
		for ; v != none && metFrom[v] == none; v = back[v].head {
			metFrom[v] = first
		}
		if v != none && metFrom[v] == first {
			return trail(back, v, v)
		}
	}
	return nil
}
