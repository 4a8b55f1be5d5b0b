package experiment

import (
	"slices"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/maspar"
)

// The sequential programs of §5.1 of the 1994 paper. They run on the ACU with their arrays in the PEs,
// so the machine counts every access, as it does for the sequential list ranking of Figure 5.

// array is a sequential program's array.
type array struct{ cells maspar.Int }

func newArray(m *maspar.Machine, values []int32) array {
	return array{m.Shape("cells", len(values)).BlockIn(values)}
}

func (a array) get(i int32) int32 { return a.cells.Get(int(i)) }

func (a array) put(i, x int32) { a.cells.Put(int(i), x) }

// sequential is a graph as linked adjacency lists. Edge e has the arcs 2e and 2e + 1.
type sequential struct {
	machine *maspar.Machine
	n, m    int32
	first   array // by vertex: its first arc
	next    array // by arc: the next from the same vertex
	head    array // by arc: the vertex that it leads to
}

const endOfList = -1

func loadSequential(m *maspar.Machine, g *graph.Graph) sequential {
	first := slices.Repeat([]int32{endOfList}, g.NumVertices())
	var next, head []int32
	source, target := g.Ends()
	for e, u := range source {
		for _, arc := range [][2]int32{{u, target[e]}, {target[e], u}} {
			next = append(next, first[arc[0]])
			head = append(head, arc[1])
			first[arc[0]] = int32(len(next) - 1)
		}
	}
	return sequential{
		machine: m,
		n:       int32(g.NumVertices()),
		m:       int32(g.NumEdges()),
		first:   newArray(m, first),
		next:    newArray(m, next),
		head:    newArray(m, head),
	}
}

func (g sequential) zeros(n int32) array { return newArray(g.machine, make([]int32, n)) }

// visitor hears of a depth-first search. Any part may be nil.
type visitor struct {
	enter func(v, number, root int32)
	down  func(v, child, arc int32)          // after the child's subtree
	back  func(v, ancestorNumber, arc int32) // for a non-tree edge, from its lower end
}

// search is recursive depth-first search. It numbers the vertices from 1 in preorder.
func (g sequential) search(hear visitor) {
	number := g.zeros(g.n)
	var count, root int32
	var visit func(v, arrival int32)
	visit = func(v, arrival int32) {
		count++
		own := count
		number.put(v, own)
		if hear.enter != nil {
			hear.enter(v, own, root)
		}
		for arc := g.first.get(v); arc != endOfList; arc = g.next.get(arc) {
			w := g.head.get(arc)
			if theirs := number.get(w); theirs == 0 {
				visit(w, arc)
				if hear.down != nil {
					hear.down(v, w, arc)
				}
			} else if theirs < own && arc != arrival^1 && hear.back != nil {
				hear.back(v, theirs, arc)
			}
		}
	}
	for root = range g.n {
		if number.get(root) == 0 {
			visit(root, endOfList)
		}
	}
}

// components gives each vertex the least vertex in its component.
func (g sequential) components() array {
	component := g.zeros(g.n)
	g.search(visitor{enter: func(v, _, root int32) { component.put(v, root) }})
	return component
}

// cutEdges puts 1 on each edge that lies on no cycle.
func (g sequential) cutEdges() array {
	own := g.zeros(g.n)
	low := g.zeros(g.n)
	cut := g.zeros(g.m)
	g.search(visitor{
		enter: func(v, number, _ int32) {
			own.put(v, number)
			low.put(v, number)
		},
		back: func(v, number, _ int32) { low.put(v, min(low.get(v), number)) },
		down: func(v, child, arc int32) {
			if reached := low.get(child); reached == own.get(child) {
				cut.put(arc/2, 1)
			} else {
				low.put(v, min(low.get(v), reached))
			}
		},
	})
	return cut
}

// orientation puts 1 on each edge that must be reversed: tree edges go down, and the others up.
func (g sequential) orientation() array {
	reversed := g.zeros(g.m)
	follow := func(_, _, arc int32) { reversed.put(arc/2, arc%2) }
	g.search(visitor{down: follow, back: follow})
	return reversed
}

// ears numbers the ears from 1. A bucket sort orders the non-tree edges by their upper ends, and each
// claims the tree edges above its lower end that are still free. The graph must have no loop.
func (g sequential) ears() array {
	arrival := g.zeros(g.n)
	bucket := g.zeros(g.n + 1)
	later := g.zeros(2 * g.m)
	ear := g.zeros(g.m)
	g.search(visitor{
		down: func(_, child, arc int32) { arrival.put(child, arc) },
		back: func(_, number, arc int32) { // the lists hold arcs plus 1, so that 0 ends them
			later.put(arc, bucket.get(number))
			bucket.put(number, arc+1)
		},
	})
	var count int32
	for number := range g.n {
		for link := bucket.get(number + 1); link != 0; link = later.get(link - 1) {
			arc := link - 1
			count++
			ear.put(arc/2, count)
			v := g.head.get(arc ^ 1)
			top := g.head.get(arc)
			for v != top {
				down := arrival.get(v)
				if ear.get(down/2) != 0 {
					break
				}
				ear.put(down/2, count)
				v = g.head.get(down ^ 1)
			}
		}
	}
	return ear
}

// kruskal puts 1 on each edge of the minimum spanning forest.
func (g sequential) kruskal(weights []int32) array {
	above := g.zeros(g.n) // a vertex's parent plus 1, or 0 at a root
	inForest := g.zeros(g.m)
	var find func(v int32) int32
	find = func(v int32) int32 {
		if next := above.get(v); next != 0 {
			root := find(next - 1)
			above.put(v, root+1)
			return root
		}
		return v
	}
	order := g.sortEdges(newArray(g.machine, weights))
	for place := range g.m {
		e := order.get(place)
		u := find(g.head.get(2 * e))
		v := find(g.head.get(2*e + 1))
		if u != v {
			above.put(max(u, v), min(u, v)+1)
			inForest.put(e, 1)
		}
	}
	return inForest
}

// sortEdges is a stable merge sort.
func (g sequential) sortEdges(weight array) array {
	order := g.zeros(g.m)
	merged := g.zeros(g.m)
	for e := range g.m {
		order.put(e, e)
	}
	for width := int32(1); width < g.m; width *= 2 {
		for start := int32(0); start < g.m; start += 2 * width {
			middle := min(g.m, start+width)
			end := min(g.m, start+2*width)
			i, j := start, middle
			for place := start; place < end; place++ {
				from := &j
				if j == end || i < middle && weight.get(order.get(i)) <= weight.get(order.get(j)) {
					from = &i
				}
				merged.put(place, order.get(*from))
				*from++
			}
		}
		order, merged = merged, order
	}
	return order
}
