package serial

import (
	"math"
	"slices"

	"github.com/netpad-go/netpad/apps/serial/internal/minheap"
)

// singleSource finds the distances from one vertex after another, in space that it reuses.
type singleSource struct {
	arcs
	lengths  []float64 // nil if all are equal to unit
	unit     float64
	distance []float64
	order    []int32 // the vertices that were reached, nearest first
	heap     minheap.Heap
}

// newSingleSource takes lengths that are not negative.
func newSingleSource(out arcs, lengths []float64) *singleSource {
	s := &singleSource{arcs: out, lengths: lengths, distance: slices.Repeat([]float64{math.Inf(1)}, len(out.start)-1)}
	if len(lengths) > 0 && slices.Min(lengths) == slices.Max(lengths) {
		s.lengths = nil
		s.unit = lengths[0]
	}
	return s
}

func (s *singleSource) length(a arc) float64 {
	if s.lengths == nil {
		return s.unit
	}
	return s.lengths[a.edge]
}

func (s *singleSource) searchFrom(start int32) {
	for _, v := range s.order {
		s.distance[v] = math.Inf(1)
	}
	s.distance[start] = 0
	s.order = s.order[:0]
	if s.lengths == nil {
		s.breadthFirst(start)
	} else {
		s.dijkstra(start)
	}
}

func (s *singleSource) breadthFirst(start int32) {
	s.order = append(s.order, start)
	for at := 0; at < len(s.order); at++ {
		d := s.distance[s.order[at]] + s.unit
		for _, a := range s.from(s.order[at]) {
			if d < s.distance[a.head] {
				s.distance[a.head] = d
				s.order = append(s.order, a.head)
			}
		}
	}
}

func (s *singleSource) dijkstra(start int32) {
	s.heap.Push(0, start)
	for len(s.heap) > 0 {
		nearest := s.heap.Pop()
		if nearest.Key > s.distance[nearest.Item] {
			continue
		}
		s.order = append(s.order, nearest.Item)
		for _, a := range s.from(nearest.Item) {
			if d := nearest.Key + s.lengths[a.edge]; d < s.distance[a.head] {
				s.distance[a.head] = d
				s.heap.Push(d, a.head)
			}
		}
	}
}
