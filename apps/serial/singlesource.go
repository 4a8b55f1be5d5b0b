package serial

import (
	"math"
	"slices"

	"github.com/netpad-go/netpad/apps/serial/internal/minheap"
	"github.com/netpad-go/netpad/graph"
)

// metric is a graph's arcs with their lengths, of which none is negative.
type metric struct {
	adjacency[weightedArc]
	longest float64
	uniform bool // all the lengths are equal
}

func newMetric(g *graph.Graph, lengths []float64) metric {
	m := metric{adjacency: newWeightedArcs(g, forwards, lengths), uniform: true}
	for _, length := range lengths {
		if length > m.longest {
			m.longest = length
		}
		if length != lengths[0] {
			m.uniform = false
		}
	}
	return m
}

// singleSource finds the distances from one vertex after another, in space that it reuses.
type singleSource struct {
	metric
	distance []float64
	order    []int32 // the vertices that are settled, nearest first
	parent   []int32 // set by settle alone
	queue    *minheap.Calendar
	fetched  [2]weightedArc
}

func newSingleSource(m metric) *singleSource {
	n := m.numVertices()
	return &singleSource{
		metric:   m,
		distance: slices.Repeat([]float64{math.Inf(1)}, n),
		order:    make([]int32, 0, n+1),
		parent:   make([]int32, n),
		queue:    minheap.NewCalendar(n, m.longest),
	}
}

func (s *singleSource) searchFrom(start int32) {
	for _, v := range s.order {
		s.distance[v] = math.Inf(1)
	}
	s.order = s.order[:0]
	if s.uniform {
		s.breadthFirst(start)
		return
	}
	s.begin(start)
	s.settle(none, math.MaxInt)
}

func (s *singleSource) breadthFirst(start int32) {
	distance, queue := s.distance, s.order[:cap(s.order)]
	distance[start] = 0
	queue[0] = start
	back := 1
	for front := 0; front < back; front++ {
		// The bits of floats that are not negative compare as the floats do, and their minimum takes no branch.
		offered := math.Float64bits(distance[queue[front]] + s.longest)
		for _, a := range s.from(queue[front]) {
			known := math.Float64bits(distance[a.head])
			queue[back] = a.head
			back += oneIf(offered < known)
			distance[a.head] = math.Float64frombits(min(offered, known))
		}
	}
	s.order = queue[:back]
}

// begin starts Dijkstra's algorithm.
func (s *singleSource) begin(start int32) {
	s.distance[start] = 0
	s.queue.Restart()
	s.queue.Push(0, start)
}

// settle goes on with Dijkstra's algorithm for so many vertices at most, and reports whether there is more to do.
// It is done when it comes to the goal.
func (s *singleSource) settle(goal int32, most int) (more bool) {
	distance, queue := s.distance, s.queue
	for most > 0 {
		for len(queue.Today) == 0 {
			if !queue.Advance(distance) {
				return false
			}
			s.prefetchToday()
		}
		nearest := queue.Today.Pop()
		u := nearest.Item
		if nearest.Key > distance[u] {
			continue
		}
		if u == goal {
			return false
		}
		s.order = append(s.order, u)
		most--
		for _, a := range s.from(u) {
			if d := nearest.Key + a.weight; d < distance[a.head] {
				distance[a.head] = d
				s.parent[a.head] = u
				queue.Push(d, a.head)
			}
		}
	}
	return true
}

func (s *singleSource) prefetchToday() {
	const fewest = 8
	if len(s.queue.Today) < fewest {
		return
	}
	vertices := s.order[len(s.order):] // they are yet to be settled, so there is room for them
	for _, e := range s.queue.Today {
		vertices = append(vertices, e.Item)
	}
	s.prefetch(vertices, &s.fetched)
}
