package serial

import (
	"math"
	"slices"

	"github.com/netpad-go/netpad/apps/serial/internal/minheap"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/hugepage"
)

// metric is a graph's arcs with their lengths, of which none is negative.
type metric struct {
	adjacency[weightedArc]
	longest float64
	uniform bool // all the lengths are equal
	twoWay  bool // every arc has its opposite
}

func newMetric(g *graph.Graph, lengths []float64) metric {
	m := metric{adjacency: newWeightedArcs(g, forwards, lengths), uniform: true, twoWay: !g.Directed}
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

// tie is the relative difference within which two sums of lengths count as equal.
const tie = 1e-12

// singleSource finds the distances from one vertex after another, in space that it reuses.
type singleSource struct {
	metric
	distance []float64
	order    []int32 // the vertices that are settled, nearest first

	// offers holds each arc that was as good a way to its head as any then known, those from nearer vertices first.
	// So it has all the arcs of shortest paths, and no others if the lengths are uniform.
	offers []offer

	// parent, if it is set, gets the tree of Dijkstra's algorithm, and then no offers are kept.
	parent []int32

	queue   *minheap.Calendar
	fetched [2]weightedArc
}

type offer struct {
	tail int32
	arc
	length float64 // of the way to the head
}

func newSingleSource(m metric) *singleSource {
	n := m.numVertices()
	distance := hugepage.Make[float64](n)
	for v := range distance {
		distance[v] = math.Inf(1)
	}
	return &singleSource{
		metric:   m,
		distance: distance,
		order:    make([]int32, 0, n+1),
		queue:    minheap.NewCalendar(n, m.longest),
	}
}

func (s *singleSource) searchFrom(start int32) {
	for _, v := range s.order {
		s.distance[v] = math.Inf(1)
	}
	s.order = s.order[:0]
	s.offers = slices.Grow(s.offers[:0], len(s.all)+1)
	if s.uniform && s.longest > 0 {
		s.breadthFirst(start)
		return
	}
	s.begin(start)
	s.settle(none, math.MaxInt)
}

// breadthFirst finds the arcs from each level to the next from whichever side has fewer to look at.
//
// Reference: S. Beamer, K. Asanović and D. Patterson, "Direction-Optimizing Breadth-First Search", 2012.
func (s *singleSource) breadthFirst(start int32) {
	distance := s.distance
	distance[start] = 0
	s.order = append(s.order, start)
	unseenArcs := len(s.all)
	for first := 0; first < len(s.order); {
		level := s.order[first:]
		first = len(s.order)
		levelArcs := 0
		for _, u := range level {
			levelArcs += int(s.start[u+1] - s.start[u])
		}
		unseenArcs -= levelArcs
		known := len(s.offers)
		here := distance[level[0]]
		if s.twoWay && unseenArcs+len(distance) < levelArcs {
			s.offerToUnseen(here)
		} else {
			s.offerFrom(level, here)
		}
		queue, back := s.order[:cap(s.order)], first
		for _, o := range s.offers[known:] {
			v := o.head
			queue[back] = v
			back += oneIf(distance[v] > math.MaxFloat64)
			distance[v] = o.length
		}
		s.order = queue[:back]
	}
}

// offerFrom adds the offers of some vertices at one distance.
func (s *singleSource) offerFrom(vertices []int32, here float64) {
	distance, offers, found := s.distance, s.offers[:cap(s.offers)], len(s.offers)
	for _, u := range vertices {
		for _, a := range s.from(u) {
			length := here + a.weight
			offers[found] = offer{u, a.arc, length}
			found += oneIf(length <= distance[a.head]*(1+tie))
		}
	}
	s.offers = offers[:found]
}

// offerToUnseen adds the offers of all the vertices at one distance, by looking back from those not yet reached.
func (s *singleSource) offerToUnseen(here float64) {
	distance, offers, found := s.distance, s.offers[:cap(s.offers)], len(s.offers)
	for v, d := range distance {
		if d <= math.MaxFloat64 {
			continue
		}
		for _, a := range s.from(int32(v)) {
			offers[found] = offer{a.head, arc{int32(v), a.edge}, here + a.weight}
			found += oneIf(distance[a.head] <= here)
		}
	}
	s.offers = offers[:found]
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
		if nearest.Key > distance[nearest.Item] {
			continue
		}
		if nearest.Item == goal {
			return false
		}
		s.order = append(s.order, nearest.Item)
		most--
		if s.parent != nil {
			s.relax(nearest.Item, nearest.Key)
			continue
		}
		known := len(s.offers)
		s.offerFrom(s.order[len(s.order)-1:], nearest.Key)
		for _, o := range s.offers[known:] {
			if o.length < distance[o.head] {
				distance[o.head] = o.length
				queue.Push(o.length, o.head)
			}
		}
	}
	return true
}

// relax lowers the distances of u's neighbours without a record of the offers.
func (s *singleSource) relax(u int32, here float64) {
	distance := s.distance
	for _, a := range s.from(u) {
		if d := here + a.weight; d < distance[a.head] {
			distance[a.head] = d
			s.parent[a.head] = u
			s.queue.Push(d, a.head)
		}
	}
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
