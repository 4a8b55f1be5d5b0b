package check

import (
	"cmp"
	"slices"

	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/graph"
)

// outcome is one way in which the edges so far have joined the frontier: the vertices that have edges on both sides
// of the sweep. Each of those has the label of its part, which is odd if the part holds a terminal.
type outcome struct {
	labels []rune
	chance float64
}

// edgeSweep decides the edges one by one.
type edgeSweep struct {
	frontier    []int32
	outcomes    []outcome
	unmet       int     // terminals that have not reached the frontier
	split, lost float64 // the chances of the outcomes that are known to split, and of those that were given up
}

// splitBounds returns sure bounds on the chance that the terminals are split.
func splitBounds(g *graph.Graph, r serial.ReliabilityRequest) (least, most float64) {
	const work, widest = 30_000_000, 10_000
	s := edgeSweep{outcomes: []outcome{{chance: 1}}}
	adjacency := g.Adjacency()
	undecided := make([]int, g.NumVertices())
	isolated := false
	for v, is := range r.Terminals {
		undecided[v] = adjacency.Degree(v)
		if is {
			s.unmet++
			isolated = isolated || undecided[v] == 0
		}
	}
	switch {
	case s.unmet < 2:
		return 0, 0
	case isolated:
		return 1, 1
	}
	source, target := g.Ends()
	for _, e := range sweepOrder(g) {
		ends := [2]int32{source[e], target[e]}
		s.decide(s.meet(ends[0], r.Terminals), s.meet(ends[1], r.Terminals), r.Availability[e])
		for _, v := range ends {
			undecided[v]--
			if undecided[v] == 0 {
				s.leave(slices.Index(s.frontier, v))
			}
		}
		s.keepLikeliest(work / len(source) / (len(s.frontier) + 30))
		if len(s.outcomes) == 0 || len(s.frontier) > widest {
			s.keepLikeliest(0)
			break
		}
	}
	return s.split, s.split + s.lost
}

// sweepOrder sorts the edges by the depth-first order of a breadth-first forest, which keeps the frontier short.
func sweepOrder(g *graph.Graph) []int {
	t := newSizedForest(g)
	order := make([]int, g.NumEdges())
	for e := range order {
		order[e] = e
	}
	later := func(e int) int32 { return max(t.first[t.source[e]], t.first[t.target[e]]) }
	slices.SortStableFunc(order, func(e, f int) int {
		return cmp.Or(cmp.Compare(t.root[t.source[e]], t.root[t.source[f]]), cmp.Compare(later(e), later(f)))
	})
	return order
}

// meet returns a vertex's place in the frontier, which it joins if it is new.
func (s *edgeSweep) meet(v int32, isTerminal []bool) int {
	if place := slices.Index(s.frontier, v); place >= 0 {
		return place
	}
	label := rune(2 * len(s.frontier))
	if isTerminal[v] {
		label++
		s.unmet--
	}
	for i, o := range s.outcomes {
		s.outcomes[i].labels = append(o.labels, label)
	}
	s.frontier = append(s.frontier, v)
	return len(s.frontier) - 1
}

func (s *edgeSweep) decide(u, v int, availability float64) {
	for i, o := range s.outcomes {
		a, b := o.labels[u], o.labels[v]
		if a == b {
			continue
		}
		joined := slices.Clone(o.labels)
		for place, label := range joined {
			if label == a || label == b {
				joined[place] = a | b&1
			}
		}
		s.outcomes[i].chance *= 1 - availability
		s.outcomes = append(s.outcomes, outcome{joined, o.chance * availability})
	}
}

// leave takes a vertex off the frontier. If that closes a part that holds a terminal, the outcome is settled.
func (s *edgeSweep) leave(place int) {
	s.frontier = slices.Delete(s.frontier, place, place+1)
	open := s.outcomes[:0]
	for _, o := range s.outcomes {
		label := o.labels[place]
		o.labels = slices.Delete(o.labels, place, place+1)
		switch {
		case label%2 == 0 || slices.Contains(o.labels, label):
			open = append(open, o)
		case s.unmet > 0 || slices.ContainsFunc(o.labels, func(other rune) bool { return other%2 == 1 }):
			s.split += o.chance
		}
	}
	s.outcomes = open
}

// keepLikeliest names the parts in order, adds up the outcomes that are then equal, and keeps so many.
func (s *edgeSweep) keepLikeliest(count int) {
	var distinct []outcome
	places := map[string]int{}
	renamed := make([]rune, len(s.frontier)+3)
	for _, o := range s.outcomes {
		clear(renamed)
		parts := rune(0)
		for i, label := range o.labels {
			if renamed[label/2] == 0 {
				parts++
				renamed[label/2] = parts
			}
			o.labels[i] = 2*(renamed[label/2]-1) + label%2
		}
		key := string(o.labels)
		if place, seen := places[key]; seen {
			distinct[place].chance += o.chance
		} else if o.chance > 0 {
			places[key] = len(distinct)
			distinct = append(distinct, o)
		}
	}
	if len(distinct) > count {
		slices.SortFunc(distinct, func(a, b outcome) int { return cmp.Compare(b.chance, a.chance) })
		for _, o := range distinct[count:] {
			s.lost += o.chance
		}
		distinct = distinct[:count]
	}
	s.outcomes = distinct
}
