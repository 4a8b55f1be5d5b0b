package serial

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/netpad-go/netpad/graph"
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
// Cost: O((n + m) log n) time, or O(nm) if some length is negative. It stops when ctx ends.
//
// References: E. W. Dijkstra, "A Note on Two Problems in Connexion with Graphs", 1959; R. Bellman, "On a Routing
// Problem", 1958.
func ShortestPath(ctx context.Context, g *graph.Graph, start, goal int, o Options) (Route, error) {
	lengths, err := o.weights(g, anyWeight)
	if err := cmp.Or(err, requireVertices(g, start, goal), ctx.Err()); err != nil {
		return Route{}, err
	}
	if slices.ContainsFunc(lengths, func(length float64) bool { return length < 0 }) {
		return bellmanFord(ctx, g, lengths, int32(start), int32(goal))
	}
	return dijkstra(g, lengths, int32(start), int32(goal), o.ticker(ctx))
}

// dijkstra stops at the goal, and gives the goal's distance to every vertex that is farther.
func dijkstra(g *graph.Graph, lengths []float64, start, goal int32, tick func(done float64) error) (Route, error) {
	const verticesPerTick = 1 << 16
	s := newSingleSource(newMetric(g, lengths))
	s.parent = make([]int32, g.NumVertices())
	s.begin(start)
	for s.settle(goal, verticesPerTick) {
		if err := tick(float64(len(s.order)) / float64(g.NumVertices())); err != nil {
			return Route{}, err
		}
	}
	r := Route{Distance: s.distance}
	reach := s.distance[goal]
	if math.IsInf(reach, 1) {
		return r, nil
	}
	for v := goal; v != start; v = s.parent[v] {
		taken := weightedArc{weight: math.Inf(1)}
		for _, a := range s.from(s.parent[v]) {
			if a.head == v && a.weight < taken.weight {
				taken = a
			}
		}
		r.Edges = append(r.Edges, taken.edge)
	}
	slices.Reverse(r.Edges)
	for v, d := range r.Distance {
		r.Distance[v] = min(d, reach)
	}
	return r, nil
}

// bellmanFord looks for a cycle among the last edges of the paths after every n improvements. Gonum's takes n²
// steps to conclude that there is a negative cycle, and does not say where.
func bellmanFord(ctx context.Context, g *graph.Graph, lengths []float64, start, goal int32) (Route, error) {
	n := g.NumVertices()
	out := newArcs(g, forwards)
	useful := make([]bool, g.NumVertices())
	toGoal := breadthFirst(g, backwards, goal)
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
			if err := ctx.Err(); err != nil {
				return Route{}, err
			}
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
