package serial

import (
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/netpad-go/netpad/graph"
)

// WeakPoints counts the vertices that the loss of each vertex, and of each edge, would cut off from the largest
// part left of its component, in O(n + m) time. That is 0 but for articulation points and cut edges.
func WeakPoints(g *graph.Graph) (byVertex, byEdge []int32) {
	whole := func(loads []float64) []int32 {
		counts := make([]int32, len(loads))
		for i, load := range loads {
			counts[i] = int32(load)
		}
		return counts
	}
	losses := Supply{}.singleLosses(g)
	return whole(losses.ByVertex), whole(losses.ByEdge)
}

// Supply says what a network is for. Each field may be nil.
type Supply struct {
	// Sources marks the vertices that supply the others. A failure cuts off what it parts from all of them.
	// Without them, it cuts off all but the heaviest part that is left of each component.
	Sources []bool

	// Loads has a finite number of 0 or more for each vertex. Without them, each counts as 1.
	Loads []float64

	// Risks gives each edge a number from 0 to m − 1, which it shares with those that fail with it, or else −1.
	Risks []int32
}

// Losses holds the load that each failure cuts off. A failed vertex does not count its own.
type Losses struct {
	ByVertex []float64
	ByEdge   []float64 // with all the edges that share its risk
}

// LoadAtRisk is [WeakPoints] for a network with sources, loads and shared risks. It ignores directions.
//
// Cost: O(n + m) time without risks, and near O(n + m log r) with r of them.
func LoadAtRisk(ctx context.Context, g *graph.Graph, s Supply, o Options) (Losses, error) {
	if err := s.validate(g); err != nil {
		return Losses{}, err
	}
	if err := ctx.Err(); err != nil {
		return Losses{}, err
	}
	losses := s.singleLosses(g)
	if s.Risks != nil {
		o.report(0.3)
		s.sharedLosses(g, losses.ByEdge)
	}
	return losses, nil
}

func (s Supply) validate(g *graph.Graph) error {
	n, m := g.NumVertices(), g.NumEdges()
	if s.Sources != nil && len(s.Sources) != n || s.Loads != nil && len(s.Loads) != n {
		return fmt.Errorf("the sources and the loads need a cell for each of the %d vertices", n)
	}
	isWrong := func(risk int32) bool { return risk < none || int(risk) >= m }
	if s.Risks != nil && len(s.Risks) != m || slices.ContainsFunc(s.Risks, isWrong) {
		return fmt.Errorf("the risks need a number from -1 to %d for each of the %d edges", m-1, m)
	}
	total := 0.0
	for v, load := range s.Loads {
		total += load
		if !(load >= 0) || math.IsInf(load, 0) {
			return fmt.Errorf("vertex %d has the load %g, but loads must be finite and 0 or more", v+1, load)
		}
		if math.IsInf(4*total, 0) {
			return fmt.Errorf("the loads up to vertex %d are too large to add up; scale them down", v+1)
		}
	}
	return nil
}

// part sums up a set of vertices. Loads are only ever added, so that a large one cannot hide a small one.
type part struct {
	load      float64
	hasSource bool
}

func (p part) plus(q part) part { return part{p.load + q.load, p.hasSource || q.hasSource} }

func (s Supply) partOf(v int32) part {
	p := part{load: 1, hasSource: s.Sources != nil && s.Sources[v]}
	if s.Loads != nil {
		p.load = s.Loads[v]
	}
	return p
}

// split sums up the parts that a failure leaves of one component.
type split struct{ heaviest, lighter, unsupplied float64 }

func (s *split) add(p part) {
	s.lighter += min(s.heaviest, p.load)
	s.heaviest = max(s.heaviest, p.load)
	if !p.hasSource {
		s.unsupplied += p.load
	}
}

func (s Supply) cutOff(component part, left split) float64 {
	switch {
	case s.Sources == nil:
		return left.lighter
	case component.hasSource:
		return left.unsupplied
	}
	return 0
}

// singleLosses fails each vertex and each edge alone.
func (s Supply) singleLosses(g *graph.Graph) Losses {
	f := newDFSForest(g)
	n := g.NumVertices()
	low := f.lowPoints(g)
	cut := f.cutEdges(g)
	subtree := make([]part, n)
	later := make([]part, n)    // the subtrees of a vertex's later siblings
	attached := make([]part, n) // the subtrees of its children that have a way round it
	left := make([]split, n)
	for _, v := range slices.Backward(f.order) {
		subtree[v] = subtree[v].plus(s.partOf(v))
		parent := f.parent[v]
		if parent == none {
			continue
		}
		later[v] = subtree[parent]
		subtree[parent] = subtree[parent].plus(subtree[v])
		if low[v] >= f.preorder[parent] {
			left[parent].add(subtree[v])
		} else {
			attached[parent] = attached[parent].plus(subtree[v])
		}
	}

	losses := Losses{ByVertex: make([]float64, n), ByEdge: make([]float64, g.NumEdges())}
	before := make([]part, n) // what lies outside a vertex's subtree, with itself and its children's so far
	var component part
	for _, v := range f.order {
		var outside part
		if parent := f.parent[v]; parent == none {
			component = subtree[v]
		} else {
			outside = before[parent].plus(later[v])
			before[parent] = before[parent].plus(subtree[v])
		}
		before[v] = outside.plus(s.partOf(v))
		left[v].add(outside.plus(attached[v]))
		losses.ByVertex[v] = s.cutOff(component, left[v])
		if e := f.parentEdge[v]; e != none && cut[e] {
			var sides split
			sides.add(outside)
			sides.add(subtree[v])
			losses.ByEdge[e] = s.cutOff(component, sides)
		}
	}
	return losses
}
