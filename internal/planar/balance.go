package planar

import "slices"

// spring pulls a vertex towards another.
type spring struct {
	to     int32
	weight float64
}

// balance sets the first n vertices where the edges' springs balance some forces, and leaves the others. With nil
// for the forces, each is at the weighted mean of its neighbours.
//
// It is Gaussian elimination in order of least degree: a vertex gives way to springs between all its neighbours.
//
// Cost: about O(n^1.5) on a planar graph.
// Reference: A. George and J. W. H. Liu, "The Evolution of the Minimum Degree Ordering Algorithm", 1989.
func (m *mesh) balance(at []point, n int32, weights []float64, forces []point) {
	s := newSprings(n)
	copy(s.anchor, forces)
	for v := range n {
		for a := range m.round(v) {
			if w, weight := m.head[a], weights[a/2]; w < n {
				s.of[v] = append(s.of[v], spring{w, weight})
			} else {
				s.anchorWeight[v] += weight
				s.anchor[v] = s.anchor[v].plus(at[w].times(weight))
			}
		}
		s.merge(v)
	}
	order := make([]int32, 0, n)
	for len(order) < int(n) {
		v := s.leastDegree()
		s.eliminate(v)
		order = append(order, v)
	}
	for _, v := range slices.Backward(order) {
		sum := s.anchor[v]
		for _, to := range s.of[v] {
			sum = sum.plus(at[to.to].times(to.weight))
		}
		at[v] = sum.times(1 / s.total(v))
	}
}

// springs is a system during elimination. A vertex's list is merged only now and then, since a hub's is long.
type springs struct {
	of           [][]spring
	anchor       []point // the weighted sum of the fixed places that pull each vertex
	anchorWeight []float64
	degree       []int // when its list was last merged; none once it is eliminated
	byDegree     [][]int32
	least        int
	slot         []int32 // of each neighbour in the list being merged, from 1
}

func newSprings(n int32) *springs {
	return &springs{
		of: make([][]spring, n), anchor: make([]point, n), anchorWeight: make([]float64, n),
		degree: make([]int, n), byDegree: make([][]int32, n), slot: make([]int32, n),
	}
}

// merge adds up v's springs to each neighbour that is left, and files v under its degree.
func (s *springs) merge(v int32) {
	merged := s.of[v][:0]
	for _, to := range s.of[v] {
		switch {
		case s.degree[to.to] == none:
		case s.slot[to.to] > 0:
			merged[s.slot[to.to]-1].weight += to.weight
		default:
			merged = append(merged, to)
			s.slot[to.to] = int32(len(merged))
		}
	}
	for _, to := range merged {
		s.slot[to.to] = 0
	}
	s.of[v], s.degree[v] = merged, len(merged)
	s.byDegree[len(merged)] = append(s.byDegree[len(merged)], v)
	s.least = min(s.least, len(merged))
}

func (s *springs) leastDegree() int32 {
	for {
		filed := s.byDegree[s.least]
		if len(filed) == 0 {
			s.least++
			continue
		}
		v := filed[len(filed)-1]
		s.byDegree[s.least] = filed[:len(filed)-1]
		if s.degree[v] != s.least {
			continue
		}
		if len(s.of[v]) == s.least && !slices.ContainsFunc(s.of[v], s.gone) {
			return v
		}
		s.merge(v)
	}
}

func (s *springs) gone(to spring) bool { return s.degree[to.to] == none }

func (s *springs) total(v int32) float64 {
	total := s.anchorWeight[v]
	for _, to := range s.of[v] {
		total += to.weight
	}
	return total
}

func (s *springs) eliminate(v int32) {
	s.degree[v] = none
	total := s.total(v)
	for _, first := range s.of[v] {
		u, share := first.to, first.weight/total
		s.anchor[u] = s.anchor[u].plus(s.anchor[v].times(share))
		s.anchorWeight[u] += share * s.anchorWeight[v]
		for _, second := range s.of[v] {
			if second.to != u {
				s.of[u] = append(s.of[u], spring{second.to, share * second.weight})
			}
		}
		if 4*len(s.of[u]) > 5*s.degree[u] {
			s.merge(u)
		}
	}
}
