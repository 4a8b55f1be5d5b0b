package serial

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/graph/path"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/graph/gonumgraph"
)

// Route is a shortest path, with the distances that prove it.
type Route struct {
	// Edges leads from the start to the goal. It is empty if they are one vertex, or if no path joins them.
	Edges []int32

	// Distance is from the start to each vertex of the path, and +Inf at a goal that cannot be reached. Of the other
	// vertices it promises only that no edge on a way to the goal would lower their entries.
	Distance []float64
}

// NegativeCycleError says that there is no shortest path, because each turn round a cycle makes the way shorter.
type NegativeCycleError struct {
	Edges []int32 // in order round the cycle
}

func (e *NegativeCycleError) Error() string {
	return fmt.Sprintf("there is no shortest path, because edge %d lies on a negative cycle", e.Edges[0]+1)
}

// ShortestPath finds a lightest path from start to goal, with the weights as lengths. Of parallel edges it takes the
// shortest, and of equals the first. A negative cycle gives a [*NegativeCycleError], but only if a walk from start
// to goal can go round it. An undirected edge of negative length is such a cycle.
//
// Cost: O((n + m) log n) time, or O(nm) if some length is negative.
//
// References: E. W. Dijkstra, "A Note on Two Problems in Connexion with Graphs", 1959; R. Bellman, "On a Routing
// Problem", 1958.
func ShortestPath(ctx context.Context, g *graph.Graph, start, goal int, o Options) (Route, error) {
	lengths, err := o.weights(g, anyWeight)
	if err := cmp.Or(err, requireVertices(g, start, goal), ctx.Err()); err != nil {
		return Route{}, err
	}
	if slices.ContainsFunc(lengths, func(length float64) bool { return length < 0 }) {
		return bellmanFord(g, lengths, int32(start), int32(goal))
	}
	return dijkstra(g, lengths, start, goal), nil
}

func dijkstra(g *graph.Graph, lengths []float64, start, goal int) (r Route) {
	view := gonumgraph.Directed(g, lengths, math.Min)
	tree := path.DijkstraFrom(view.Node(int64(start)), view)
	for v := range int64(g.NumVertices()) {
		r.Distance = append(r.Distance, tree.WeightTo(v))
	}
	stops, _ := tree.To(int64(goal))
	out := newArcs(g, forwards)
	for i := 1; i < len(stops); i++ {
		u := stops[i-1].ID()
		v := stops[i].ID()
		least, _ := view.Weight(u, v)
		ways := out.from(int32(u))
		taken := slices.IndexFunc(ways, func(a arc) bool { return int64(a.head) == v && lengths[a.edge] == least })
		r.Edges = append(r.Edges, ways[taken].edge)
	}
	return r
}

// bellmanFord looks for a cycle among the last edges of the paths after every n improvements. Gonum's takes n²
// steps to conclude that there is a negative cycle, and does not say where.
func bellmanFord(g *graph.Graph, lengths []float64, start, goal int32) (Route, error) {
	n := g.NumVertices()
	out := newArcs(g, forwards)
	useful := make([]bool, g.NumVertices())
	toGoal := breadthFirst(reversed(g), goal)
	for _, v := range toGoal.Order {
		useful[v] = v == goal || toGoal.Parent[v] != none && useful[toGoal.Parent[v]]
	}
	distance := slices.Repeat([]float64{math.Inf(1)}, n)
	back := slices.Repeat([]arc{{none, none}}, n)
	queued := make([]bool, n)
	improvements := 0
	distance[start] = 0
	for queue := []int32{start}; len(queue) > 0; queue = queue[1:] {
		u := queue[0]
		queued[u] = false
		for _, a := range out.from(u) {
			if d := distance[u] + lengths[a.edge]; useful[a.head] && shorter(d, distance[a.head], lengths[a.edge]) {
				distance[a.head] = d
				back[a.head] = arc{u, a.edge}
				improvements++
				if !queued[a.head] {
					queued[a.head] = true
					queue = append(queue, a.head)
				}
			}
		}
		if improvements >= n || len(queue) == 1 {
			if cycle := cycleAmong(back); cycle != nil {
				return Route{}, &NegativeCycleError{Edges: cycle}
			}
			improvements = 0
		}
	}
	source, target := g.Ends()
	for e, v := range source {
		if v == target[e] && lengths[e] < 0 && useful[v] && !math.IsInf(distance[v], 1) {
			return Route{}, &NegativeCycleError{Edges: []int32{int32(e)}}
		}
	}
	return Route{Distance: distance, Edges: trail(back, goal, start)}, nil
}

// shorter allows for rounding, so that a cycle of 0.1, 0.2 and −0.3 does not count as negative.
func shorter(new, old, step float64) bool { return new+1e-13*(math.Abs(new)+math.Abs(step)) < old }

// trail returns the edges that lead to v, from first or from wherever they begin.
func trail(back []arc, v, first int32) (edges []int32) {
	for back[v].edge != none {
		edges = append(edges, back[v].edge)
		v = back[v].head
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
