package narrate

import (
	"container/heap"
	"fmt"
	"math"
	"slices"

	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt/trace"
)

// frontier is a binary heap of vertices by distance. Of two that are as near, one on the answer's path comes first,
// so that ties fall as they did in the run.
type frontier struct {
	vertices []int32
	place    []int // of each vertex that is in the heap
	distance []float64
	onPath   []int64
}

func (f *frontier) Len() int { return len(f.vertices) }

func (f *frontier) Less(i, j int) bool {
	u, v := f.vertices[i], f.vertices[j]
	return f.distance[u] < f.distance[v] || f.distance[u] == f.distance[v] && f.onPath[u] > f.onPath[v]
}

func (f *frontier) Swap(i, j int) {
	f.vertices[i], f.vertices[j] = f.vertices[j], f.vertices[i]
	f.place[f.vertices[i]], f.place[f.vertices[j]] = i, j
}

func (f *frontier) Push(v any) {
	f.place[v.(int32)] = len(f.vertices)
	f.vertices = append(f.vertices, v.(int32))
}

func (f *frontier) Pop() any {
	last := f.vertices[len(f.vertices)-1]
	f.vertices = f.vertices[:len(f.vertices)-1]
	return last
}

// settling is the state of Dijkstra's algorithm.
type settling struct {
	*teller
	frontier
	lengths         []float64
	scale           decimals
	parent, settled []int64
	edgeTo          []int32 // or −1
}

// Dijkstra tells how the algorithm came to its route, as far as the goal. No length may be negative, and nil means 1.
func Dijkstra(lengths []float64, start, goal int32, answer serial.Route) Story {
	return func(t *teller) {
		n := t.g.NumVertices()
		if lengths == nil {
			lengths = slices.Repeat([]float64{1}, t.g.NumEdges())
		}
		s := &settling{teller: t, lengths: lengths, scale: decimalsFor(lengths), parent: blank(n), settled: only(n)}
		s.edgeTo = slices.Repeat([]int32{-1}, n)
		s.frontier = frontier{place: make([]int, n), distance: slices.Repeat([]float64{math.Inf(1)}, n)}
		s.onPath = only(n, start)
		source, target := t.g.Ends()
		for _, e := range answer.Edges {
			s.onPath[source[e]], s.onPath[target[e]] = 1, 1
		}
		s.distance[start] = 0
		s.parent[start] = int64(start)
		heap.Push(&s.frontier, start)
		t.outside("distance ← 0 at the start and ∞ elsewhere; put the start in the heap", func() scene {
			return s.scene(fmt.Sprintf("The search goes from %s to %s.", t.name(start), t.name(goal)), start)
		})
		s.settleUntil(goal)
		t.outside("follow the edges back from the goal", func() scene {
			says := fmt.Sprintf("The shortest path has %s and weighs %s.",
				words.Count(len(answer.Edges), "edge"), amount(s.distance[goal]))
			if s.settled[goal] == 0 {
				says = "The heap is empty, so no path leads to " + t.name(goal) + "."
			}
			shown := s.scene(says)
			shown.variables = append(shown.variables,
				variable("path", trace.Edges, trace.Highlight, only(len(lengths), answer.Edges...)))
			return shown
		})
	}
}

func (s *settling) settleUntil(goal int32) {
	s.loop = "until the goal is settled or the heap is empty"
	adjacency, directions := s.g.Adjacency(), s.g.Directions()
	source, _ := s.g.Ends()
	for s.Len() > 0 && s.settled[goal] == 0 {
		s.round++
		u := heap.Pop(&s.frontier).(int32)
		s.settled[u] = 1
		s.step("u ← take the nearest from the heap; it is settled", func() scene {
			return s.scene(fmt.Sprintf("%s is nearest, at %s. No other way to it can be shorter.",
				s.name(u), amount(s.distance[u])))
		})
		neighbours, edges := adjacency.At(int(u))
		for i, e := range edges {
			if u != goal && (!directions.IsArc(int(e)) || source[e] == u) {
				s.relax(u, neighbours[i], e)
			}
		}
	}
}

func (s *settling) relax(u, v, e int32) {
	was, offered := s.distance[v], s.distance[u]+s.lengths[e]
	if offered >= was {
		return
	}
	s.distance[v], s.parent[v], s.edgeTo[v] = offered, int64(u), e
	if math.IsInf(was, 1) {
		heap.Push(&s.frontier, v)
	} else {
		heap.Fix(&s.frontier, s.place[v])
	}
	s.step("for each edge u→v that gives a shorter way, lower v's distance", func() scene {
		says := fmt.Sprintf("By way of %s, %s is %s + %s = %s away", s.name(u), s.name(v),
			amount(s.distance[u]), amount(s.lengths[e]), amount(offered))
		if math.IsInf(was, 1) {
			return s.scene(says+", and enters the heap.", v)
		}
		return s.scene(says+", which beats "+amount(was)+".", v)
	})
}

// scene shows the state, with any vertex whose distance has just fallen.
func (s *settling) scene(says string, lowered ...int32) scene {
	distance := s.scale.of(variable("distance", trace.Vertices, trace.Label, make([]int64, len(s.distance))))
	best := only(len(s.lengths))
	for v, d := range s.distance {
		distance.Cells[v] = s.scale.cell(d)
		if s.edgeTo[v] >= 0 {
			best[s.edgeTo[v]] = 1
		}
	}
	keys := s.scale.of(listed("its distance", "heap", trace.Plain, make([]int64, s.Len())))
	for i, v := range s.vertices {
		keys.Cells[i] = distance.Cells[v]
	}
	shown := scene{says: says, forest: "parent", variables: []trace.Variable{
		variable("parent", trace.Vertices, trace.Plain, s.parent),
		variable("settled", trace.Vertices, trace.Highlight, s.settled),
		variable("best way so far", trace.Edges, trace.Highlight, best),
		distance,
	}}
	shown.rows = []trace.Variable{listed("heap", "heap", trace.From, widen(s.vertices)), keys}
	for _, v := range lowered {
		shown.flows = wrote(keys, s.place[v])
	}
	return shown
}
