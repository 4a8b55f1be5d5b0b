// Package simplex solves linear programs in which every constraint and every cost is on the difference
// of two variables. Ranks and coordinates in a layered drawing are both of this kind.
//
// Reference: Gansner, Koutsofios, North and Vo, "A Technique for Drawing Directed Graphs", 1993. They
// pivot on the variables; this pivots on the dual, a minimum-cost flow, which needs no extra variable
// for an absolute value and no search for an entering edge.
package simplex

import (
	"math"
	"slices"

	"github.com/netpad-go/netpad/editor/layout/internal/queue"
)

const unbounded = math.MaxInt64 / 4

// Program is a set of whole-number variables, counted from 0, with constraints and a cost to minimise.
// The constraints must have no cycle, and with the costs they must join all variables.
type Program struct {
	cost []int64 // of each variable
	arcs []arc
}

// arc charges its capacity for each unit by which head − tail falls short of gap.
type arc struct {
	tail, head          int32
	gap, capacity, flow int64
}

func (a *arc) slack(x []int64) int64 { return x[a.head] - x[a.tail] - a.gap }

// New returns a program of n variables.
func New(n int) *Program { return &Program{cost: make([]int64, n)} }

// AtLeast requires that v − u ≥ gap.
func (p *Program) AtLeast(u, v int32, gap int64) {
	p.arcs = append(p.arcs, arc{tail: u, head: v, gap: gap, capacity: unbounded})
}

// Shorten adds weight · (v − u) to the cost. The constraints must keep v − u from below.
func (p *Program) Shorten(u, v int32, weight int64) {
	p.cost[u] -= weight
	p.cost[v] += weight
}

// Align adds weight · |v − u| to the cost.
func (p *Program) Align(u, v int32, weight int64) {
	p.Shorten(u, v, weight)
	p.arcs = append(p.arcs, arc{tail: u, head: v, capacity: 2 * weight})
}

// Centred returns the mean of two optimal solutions: that with every variable as near as it can be to
// first, and that with every one as near to last. All must be constrained to lie between those two.
// x is what Solve returned.
func (p *Program) Centred(x []int64, first, last int32) []float64 {
	down, up := p.leeway(x, first, false), p.leeway(x, last, true)
	centred := make([]float64, len(x))
	for v := range x {
		centred[v] = float64(x[v]-x[first]) + (up[v]-down[v])/2
	}
	return centred
}

// leeway returns how far each variable can fall, or rise, while anchor stays and the solution remains
// optimal. By complementary slackness, that is a shortest path over the slacks of the residual arcs.
func (p *Program) leeway(x []int64, anchor int32, rise bool) []float64 {
	type step struct {
		to    int32
		slack float64
	}
	steps := make([][]step, len(x))
	limit := func(u, v int32, slack int64) {
		if rise {
			u, v = v, u
		}
		steps[u] = append(steps[u], step{v, float64(slack)})
	}
	for _, a := range p.arcs {
		if a.flow < a.capacity {
			limit(a.tail, a.head, a.slack(x))
		}
		if a.flow > 0 {
			limit(a.head, a.tail, -a.slack(x))
		}
	}
	distance := slices.Repeat([]float64{math.Inf(1)}, len(x))
	distance[anchor] = 0
	var open queue.Queue
	open.Push(anchor, 0)
	for open.Len() > 0 {
		u, d := open.Pop()
		if d > distance[u] {
			continue
		}
		for _, s := range steps[u] {
			if d+s.slack < distance[s.to] {
				distance[s.to] = d + s.slack
				open.Push(s.to, d+s.slack)
			}
		}
	}
	return distance
}
