// Package mincut finds a minimum cut by contracting edges that no better cut than the best so far can hold.
// Where that gains little, as on a torus, flows finish the work.
//
// References: H. Nagamochi, T. Ono and T. Ibaraki, "Implementing an Efficient Minimum Capacity Cut Algorithm", 1994;
// M. Padberg and G. Rinaldi, "An Efficient Algorithm for the Minimum Capacity Cut Problem", 1990.
package mincut

import (
	"math"
	"slices"

	"github.com/netpad-go/netpad/apps/serial/internal/minheap"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/unionfind"
)

const none = -1

type arc struct {
	head     int32
	capacity float64
}

// minor is the graph after some contractions. Each of its nodes stands for a set of vertices.
type minor struct {
	start  []int32
	arcs   []arc
	degree []float64 // the capacity of the cut round each node
	member []int32   // one vertex of each node

	// The contractions that are planned.
	sets   unionfind.Sets
	merged []bool

	history [][2]int32 // every contraction so far, as two vertices
}

func (m *minor) from(v int32) []arc { return m.arcs[m.start[v]:m.start[v+1]] }

// Side marks one side of a minimum cut of a connected graph of two or more vertices.
func Side(g *graph.Graph, capacity []float64, tick func(done float64) error) ([]bool, error) {
	n := g.NumVertices()
	best := math.Inf(1)
	var bestMembers []int32
	var bestHistory [][2]int32
	for m, stalled := newMinor(g, capacity), false; len(m.degree) > 1 && best > 0; {
		nodes := len(m.degree)
		done := 1 - float64(nodes)/float64(n)
		if err := tick(done); err != nil {
			return nil, err
		}
		if least := slices.Min(m.degree); least < best {
			best = least
			bestMembers = m.members(int32(slices.Index(m.degree, least)))
			bestHistory = m.history
		}
		if stalled {
			side, err := m.cutBelow(best, func(share float64) error { return tick(done + share*(1-done)) })
			if err != nil {
				return nil, err
			}
			if side != nil {
				bestMembers = m.members(side...)
				bestHistory = m.history
			}
			break
		}
		m.mergeDominated(m.mergeWellJoined(best))
		m = m.contracted()
		stalled = 8*len(m.degree) >= 7*nodes
	}

	sets := unionfind.New(n)
	for _, pair := range bestHistory {
		sets.Join(pair[0], pair[1])
	}
	side := make([]bool, n)
	for _, v := range bestMembers {
		side[sets.Find(v)] = true
	}
	for v := range side {
		side[v] = side[sets.Find(int32(v))]
	}
	return side, nil
}

func (m *minor) members(nodes ...int32) (vertices []int32) {
	for _, node := range nodes {
		vertices = append(vertices, m.member[node])
	}
	return vertices
}

func newMinor(g *graph.Graph, capacity []float64) *minor {
	n := g.NumVertices()
	m := &minor{start: make([]int32, n+1), arcs: make([]arc, 0, 2*g.NumEdges()), sets: unionfind.New(n)}
	adjacency := g.Adjacency()
	for v := range n {
		neighbours, edges := adjacency.At(v)
		for i, w := range neighbours {
			m.arcs = append(m.arcs, arc{w, capacity[edges[i]]})
		}
		m.start[v+1] = int32(len(m.arcs))
		m.member = append(m.member, int32(v))
	}
	return m.contracted() // which drops the loops, and adds up parallel edges
}

func (m *minor) merge(u, v int32) {
	if m.sets.Join(u, v) {
		m.merged[u] = true
		m.merged[v] = true
		m.history = append(m.history, [2]int32{m.member[u], m.member[v]})
	}
}

// mergeWellJoined scans the nodes in maximum adjacency order, which it returns. No cut between the ends of an edge
// is less than what then attaches its far end to the scanned nodes, so an edge that reaches the bound can go.
func (m *minor) mergeWellJoined(bound float64) (order []int32) {
	attachment := make([]float64, len(m.degree))
	scanned := make([]bool, len(m.degree))
	var heap minheap.Heap
	heap.Push(0, 0)
	for len(heap) > 0 {
		u := heap.Pop().Item
		if scanned[u] {
			continue
		}
		scanned[u] = true
		order = append(order, u)
		for _, a := range m.from(u) {
			if scanned[a.head] {
				continue
			}
			attachment[a.head] += a.capacity
			heap.Push(-attachment[a.head], a.head)
			if attachment[a.head] >= bound {
				m.merge(u, a.head)
			}
		}
	}
	// The cut round the last node is a least one between the last two, so each round gains, whatever the rounding.
	m.merge(order[len(order)-2], order[len(order)-1])
	return order
}

// mergeDominated merges each lone node into a set that has half of its capacity, since moving the node to that
// set's side makes no cut dearer. This is what shrinks rings quickly.
func (m *minor) mergeDominated(queue []int32) {
	const fewArcs = 16 // a node with more is looked at only once
	towards := make([]float64, len(m.degree))
	for ; len(queue) > 0; queue = queue[1:] {
		u := queue[0]
		if m.merged[u] {
			continue
		}
		dominant := int32(none)
		for _, a := range m.from(u) {
			set := m.sets.Find(a.head)
			towards[set] += a.capacity
			if 2*towards[set] >= m.degree[u] {
				dominant = a.head
			}
		}
		for _, a := range m.from(u) {
			towards[m.sets.Find(a.head)] = 0
			if dominant != none && !m.merged[a.head] && len(m.from(a.head)) <= fewArcs {
				queue = append(queue, a.head)
			}
		}
		if dominant != none {
			m.merge(u, dominant)
		}
	}
}

// contracted carries out the planned contractions.
func (m *minor) contracted() *minor {
	next := &minor{start: []int32{0}, arcs: make([]arc, 0, len(m.arcs)), history: m.history}
	node := make([]int32, len(m.sets))
	following := slices.Repeat([]int32{none}, len(m.sets)) // links the nodes of a set, from its root
	var roots []int32
	for v := range int32(len(m.sets)) {
		root := m.sets.Find(v)
		if root == v {
			node[v] = int32(len(roots))
			roots = append(roots, v)
			continue
		}
		node[v] = node[root]
		following[v] = following[root]
		following[root] = v
	}

	place := slices.Repeat([]int32{none}, len(roots)) // of the latest arc to each new node
	for u, root := range roots {
		degree := 0.0
		for v := root; v != none; v = following[v] {
			for _, a := range m.from(v) {
				head := node[a.head]
				if int(head) == u {
					continue
				}
				if place[head] < next.start[u] {
					place[head] = int32(len(next.arcs))
					next.arcs = append(next.arcs, arc{head: head})
				}
				next.arcs[place[head]].capacity += a.capacity
				degree += a.capacity
			}
		}
		next.start = append(next.start, int32(len(next.arcs)))
		next.degree = append(next.degree, degree)
		next.member = append(next.member, m.member[root])
	}
	next.sets = unionfind.New(len(roots))
	next.merged = make([]bool, len(roots))
	return next
}
