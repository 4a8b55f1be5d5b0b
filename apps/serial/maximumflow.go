package serial

import (
	"cmp"
	"context"
	"errors"
	"math"
	"slices"

	"github.com/netpad-go/netpad/graph"
)

// Flow is a maximum flow, with the minimum cut that proves it.
type Flow struct {
	Value      float64
	Along      []float64 // each edge; negative where it runs from target to source, as it may if undirected
	SourceSide []bool    // the vertices to which more could still be sent
}

// MaximumFlow sends as much as the edges can carry from source to sink, which must differ. The weights are
// capacities, and none may be negative. Parallel edges each carry their own flow, and self-loops none.
// Of all minimum cuts, it gives the one nearest the source.
//
// Cost: O(n²m) time at worst. It stops when ctx ends.
//
// Reference: E. A. Dinic, "Algorithm for Solution of a Problem of Maximum Flow in a Network with Power
// Estimation", 1970.
func MaximumFlow(ctx context.Context, g *graph.Graph, source, sink int, o Options) (Flow, error) {
	capacity, err := o.weights(g, noNegativeWeights)
	if err := cmp.Or(err, requireVertices(g, source, sink), ctx.Err()); err != nil {
		return Flow{}, err
	}
	if source == sink {
		return Flow{}, errors.New("the source and the sink must be different vertices")
	}

	// Gonum's MaxFlowDinic returns the value alone, with neither the flow nor the cut.
	_, target := g.Ends()
	n := network{
		arcs:       newArcs(g, bothWays),
		Flow:       Flow{Along: make([]float64, g.NumEdges())},
		capacity:   capacity,
		target:     target,
		directions: g.Directions(),
	}
	level := n.levels(int32(source))
	for level[sink] != none {
		if err := ctx.Err(); err != nil {
			return Flow{}, err
		}
		n.blockingFlow(level, int32(source), int32(sink))
		level = n.levels(int32(source))
	}
	for _, l := range level {
		n.SourceSide = append(n.SourceSide, l != none)
	}
	return n.Flow, nil
}

type network struct {
	arcs
	Flow
	capacity   []float64
	target     []int32
	directions graph.Directions
}

// limit is the edge's flow when the arc is full.
func (n *network) limit(a arc) float64 {
	switch {
	case a.head == n.target[a.edge]:
		return n.capacity[a.edge]
	case n.directions.IsArc(int(a.edge)):
		return 0
	}
	return -n.capacity[a.edge]
}

func (n *network) residual(a arc) float64 { return math.Abs(n.limit(a) - n.Along[a.edge]) }

// levels counts the arcs with room to spare from the source to each vertex.
func (n *network) levels(source int32) []int32 {
	level := slices.Repeat([]int32{none}, len(n.start)-1)
	level[source] = 0
	for queue := append(make([]int32, 0, len(level)), source); len(queue) > 0; queue = queue[1:] {
		for _, a := range n.from(queue[0]) {
			if level[a.head] == none && n.residual(a) > 0 {
				level[a.head] = level[queue[0]] + 1
				queue = append(queue, a.head)
			}
		}
	}
	return level
}

// blockingFlow fills an arc of every path that goes up a level at each step.
func (n *network) blockingFlow(level []int32, source, sink int32) {
	next := slices.Clone(n.start)
	path := []arc{{source, none}}
	for len(path) > 0 {
		switch u := path[len(path)-1].head; {
		case u == sink:
			full := n.augmentAlong(path[1:])
			path = path[:1+full]
		case next[u] == n.start[u+1] || level[u] >= level[sink]:
			level[u] = none
			path = path[:len(path)-1]
		case level[n.all[next[u]].head] == level[u]+1 && n.residual(n.all[next[u]]) > 0:
			path = append(path, n.all[next[u]])
		default:
			next[u]++
		}
	}
}

// augmentAlong pushes all that it can along a path, and returns the place of the first arc that is then full.
func (n *network) augmentAlong(path []arc) (full int) {
	for i, a := range path {
		if n.residual(a) < n.residual(path[full]) {
			full = i
		}
	}
	amount := n.residual(path[full])
	n.Value += amount
	for _, a := range path {
		if n.residual(a) <= amount*(1+1e-12) { // exactly full, whatever the rounding
			n.Along[a.edge] = n.limit(a)
		} else {
			n.Along[a.edge] += math.Copysign(amount, n.limit(a)-n.Along[a.edge])
		}
	}
	return full
}
