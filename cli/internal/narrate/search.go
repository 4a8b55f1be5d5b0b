package narrate

import (
	"fmt"

	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt/trace"
)

// searching is the state of a depth-first or breadth-first search.
type searching struct {
	*teller
	serial.Search
	holder  string  // "stack" or "queue"
	waiting []int32 // in the holder
	visited int
	edgeTo  []int32 // each vertex, from its parent

	order, parent, inTree, seen []int64
}

func newSearching(t *teller, s serial.Search, holder string) *searching {
	n := t.g.NumVertices()
	r := &searching{teller: t, Search: s, holder: holder, edgeTo: make([]int32, n)}
	r.order, r.parent, r.seen = blank(n), blank(n), only(n)
	r.inTree = only(t.g.NumEdges())
	source, target := t.g.Ends()
	for e, marked := range s.TreeEdges(t.g) {
		if marked && s.Parent[target[e]] == source[e] {
			r.edgeTo[target[e]] = int32(e)
		} else if marked {
			r.edgeTo[source[e]] = int32(e)
		}
	}
	return r
}

// nextIsChildOf reports whether the next vertex to be visited is reached from u.
func (s *searching) nextIsChildOf(u int32) bool {
	return s.visited < len(s.Order) && s.Parent[s.Order[s.visited]] == u
}

// visit numbers the next vertex, and adds it to those that wait.
func (s *searching) visit() (v int32) {
	v = s.Order[s.visited]
	s.visited++
	s.order[v] = int64(s.visited)
	s.seen[v] = 1
	s.parent[v] = int64(v)
	if s.Parent[v] >= 0 {
		s.parent[v] = int64(s.Parent[v])
		s.inTree[s.edgeTo[v]] = 1
	}
	s.waiting = append(s.waiting, v)
	return v
}

// scene shows the search at work on some vertices. added says that the last to wait has just come.
func (s *searching) scene(says string, added bool, current ...int32) scene {
	row := listed(s.holder, s.holder, trace.From, widen(s.waiting))
	shown := scene{says: says, rows: []trace.Variable{row}, forest: "parent", variables: []trace.Variable{
		variable("visited", trace.Vertices, trace.Live, s.seen),
		variable("parent", trace.Vertices, trace.Plain, s.parent),
		variable("tree edge", trace.Edges, trace.Highlight, s.inTree),
		variable("u", trace.Vertices, trace.Highlight, only(len(s.order), current...)),
		variable("order", trace.Vertices, trace.Label, s.order),
	}}
	if added {
		shown.flows = wrote(row, len(s.waiting)-1)
	}
	return shown
}

// startTree visits a root. Only the first is sure to be kept, since a graph may have very many.
func (s *searching) startTree(line string) {
	root := s.visit()
	if s.visited == 1 {
		s.outside(line, func() scene { return s.scene("The search starts at "+s.name(root)+".", true, root) })
		return
	}
	s.round++
	s.step("if the "+s.holder+" is empty, start afresh at a vertex not yet visited", func() scene {
		return s.scene("The search has not reached "+s.name(root)+", so a new tree starts there.", true, root)
	})
}

func (s *searching) finish() {
	s.outside("every vertex has its place in the order", func() scene {
		return s.scene("The search took "+words.Count(len(s.Order), "vertex")+", one after another.", false)
	})
}

// DepthFirst tells how a depth-first search came to its answer.
func DepthFirst(answer serial.Search) Story {
	return func(t *teller) {
		s := newSearching(t, answer, "stack")
		t.loop = "while the stack has a top, u"
		for s.visited < len(s.Order) {
			s.startTree("visit the start, and push it")
			for len(s.waiting) > 0 {
				t.round++
				s.advance(s.waiting[len(s.waiting)-1])
			}
		}
		s.finish()
	}
}

// advance goes one deeper from the top of the stack, or else turns back.
func (s *searching) advance(u int32) {
	if s.nextIsChildOf(u) {
		v := s.visit()
		s.step("if u has a neighbour not yet visited, visit that and push it", func() scene {
			return s.scene(fmt.Sprintf("From %s the search goes deeper, to %s.", s.name(u), s.name(v)), true, v)
		})
		return
	}
	s.waiting = s.waiting[:len(s.waiting)-1]
	s.step("otherwise pop u", func() scene {
		top := s.waiting[max(0, len(s.waiting)-1):]
		return s.scene(s.name(u)+" has no neighbour left to visit, so the search turns back.", false, top...)
	})
}

// BreadthFirst tells how a breadth-first search came to its answer.
func BreadthFirst(answer serial.Search) Story {
	return func(t *teller) {
		s := newSearching(t, answer, "queue")
		t.loop = "while the queue is not empty"
		for s.visited < len(s.Order) {
			s.startTree("visit the start, and put it in the queue")
			for len(s.waiting) > 0 {
				t.round++
				s.serve()
			}
		}
		s.finish()
	}
}

// serve takes the front of the queue, and visits its new neighbours.
func (s *searching) serve() {
	u := s.waiting[0]
	s.waiting = s.waiting[1:]
	s.step("u ← take the front of the queue", func() scene {
		says := fmt.Sprintf("%s, at depth %d, has waited longest.", s.name(u), s.Depth[u])
		if !s.nextIsChildOf(u) {
			says += " It has no neighbour left to visit."
		}
		return s.scene(says, false, u)
	})
	for s.nextIsChildOf(u) {
		v := s.visit()
		s.step("visit each new neighbour of u, and put it at the back", func() scene {
			says := fmt.Sprintf("%s is reached from %s, at depth %d.", s.name(v), s.name(u), s.Depth[v])
			return s.scene(says, true, u)
		})
	}
}
