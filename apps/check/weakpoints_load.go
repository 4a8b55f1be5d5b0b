package check

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/graph"
)

// LoadAtRisk checks the load that each failure cuts off, by trying it. That takes O(n + m) time for each source,
// articulation point, cut edge and shared risk.
func LoadAtRisk(g *graph.Graph, s serial.Supply, losses serial.Losses) error {
	n, m := g.NumVertices(), g.NumEdges()
	if s.Loads == nil {
		s.Loads = slices.Repeat([]float64{1}, n)
	}
	if s.Risks == nil {
		s.Risks = slices.Repeat([]int32{none}, m)
	}
	err := cmp.Or(
		haveLength("losses", losses.ByVertex, n),
		haveLength("losses", losses.ByEdge, m),
		haveLength("loads", s.Loads, n),
		haveLength("risks", s.Risks, m),
	)
	if s.Sources != nil {
		err = cmp.Or(err, haveLength("source marks", s.Sources, n))
	}
	if err != nil {
		return err
	}
	whole := breadthFirst(g, anyEdge)
	source, target := g.Ends()
	isPoint := articulationPoints(g)
	for v, got := range losses.ByVertex {
		want := 0.0
		if isPoint[v] || s.Sources != nil && s.Sources[v] {
			want = lostLoad(g, s, whole, v, func(e int) bool { return int(source[e]) == v || int(target[e]) == v })
		}
		if !agree(got, want, want) {
			return fmt.Errorf("the loss of vertex %d cuts off %g, not %g", v+1, want, got)
		}
	}
	onCycle, _ := onCycles(g)
	byRisk := map[int32]float64{}
	for e, got := range losses.ByEdge {
		risk := s.Risks[e]
		want, known := byRisk[risk]
		if risk != none && !known {
			want = lostLoad(g, s, whole, none, func(f int) bool { return s.Risks[f] == risk })
			byRisk[risk] = want
		} else if risk == none && !onCycle[e] {
			want = lostLoad(g, s, whole, none, func(f int) bool { return f == e })
		}
		if !agree(got, want, want) {
			return fmt.Errorf("the loss of edge %d cuts off %g, not %g", e+1, want, got)
		}
	}
	return nil
}

// lostLoad is what the loss of some edges cuts off, where one vertex may be left out of the count.
func lostLoad(g *graph.Graph, s serial.Supply, whole breadthForest, vertex int, fails func(e int) bool) (lost float64) {
	n := g.NumVertices()
	parts := newSets(n)
	source, target := g.Ends()
	for e, u := range source {
		if !fails(e) {
			parts[parts.find(u)] = parts.find(target[e])
		}
	}
	load := make([]float64, n)
	hadSource := make([]bool, n)
	hasSource := make([]bool, n)
	for v := range n {
		isSource := s.Sources != nil && s.Sources[v]
		hadSource[whole.root[v]] = hadSource[whole.root[v]] || isSource
		if part := parts.find(int32(v)); v != vertex {
			load[part] += s.Loads[v]
			hasSource[part] = hasSource[part] || isSource
		}
	}
	heaviest := slices.Clone(whole.root) // the part of each component
	for part, root := range whole.root {
		if load[part] > load[heaviest[root]] {
			heaviest[root] = int32(part)
		}
	}
	for part, root := range whole.root {
		if s.Sources == nil && int(heaviest[root]) != part || hadSource[root] && !hasSource[part] {
			lost += load[part]
		}
	}
	return lost
}
