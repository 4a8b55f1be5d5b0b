package serial

import (
	"math"
	"slices"
)

// singleSource finds the distances from one vertex after another, in space that it reuses.
type singleSource struct {
	arcs
	lengths  []float64 // nil if all are equal to unit
	unit     float64
	distance []float64
	order    []int32 // the vertices that were reached, nearest first
	heap     []heapEntry
}

type heapEntry struct {
	distance float64
	vertex   int32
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
	s.push(heapEntry{0, start})
	for len(s.heap) > 0 {
		nearest := s.pop()
		if nearest.distance > s.distance[nearest.vertex] {
			continue
		}
		s.order = append(s.order, nearest.vertex)
		for _, a := range s.from(nearest.vertex) {
			if d := nearest.distance + s.lengths[a.edge]; d < s.distance[a.head] {
				s.distance[a.head] = d
				s.push(heapEntry{d, a.head})
			}
		}
	}
}

// The heap is written out because container/heap allocates for every push.
func (s *singleSource) push(v heapEntry) {
	s.heap = append(s.heap, v)
	for i := len(s.heap) - 1; i > 0 && s.heap[(i-1)/2].distance > v.distance; i = (i - 1) / 2 {
		s.heap[i] = s.heap[(i-1)/2]
		s.heap[(i-1)/2] = v
	}
}

func (s *singleSource) pop() heapEntry {
	nearest := s.heap[0]
	last := s.heap[len(s.heap)-1]
	s.heap[0] = last
	s.heap = s.heap[:len(s.heap)-1]
	for i, child := 0, 1; child < len(s.heap); i, child = child, 2*child+1 {
		if child+1 < len(s.heap) && s.heap[child+1].distance < s.heap[child].distance {
			child++
		}
		if s.heap[child].distance >= last.distance {
			break
		}
		s.heap[i] = s.heap[child]
		s.heap[child] = last
	}
	return nearest
}
