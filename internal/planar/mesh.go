package planar

import "slices"

// mesh is a connected simple graph with an embedding. Arcs a and a^1 are the two directions of an edge.
type mesh struct {
	head           []int32 // of each arc
	next, previous []int32 // the arcs round its face
	out            []int32 // an arc from each vertex
	realArcs       int32   // the arcs from here on are scaffolding
}

// mesh joins the blocks of a finished embedding, which must be connected and have an edge.
func (b *embedder) mesh() *mesh {
	b.orient()
	for c := range b.n {
		if b.parent[c] != none && !b.merged[c] {
			b.splice(2*b.parent[c], b.n+c)
		}
	}
	arcs := len(b.head)
	room := 6 * int(b.n+frameSize)
	m := &mesh{
		head:     append(make([]int32, 0, room), b.head...),
		next:     make([]int32, arcs, room),
		previous: make([]int32, arcs, room),
		out:      make([]int32, b.n, b.n+frameSize),
		realArcs: int32(arcs),
	}
	for a, v := range m.head {
		m.link(int32(a), b.turn(v, int32(a)^1))
		m.out[v] = int32(a) ^ 1
	}
	return m
}

func (m *mesh) clone() *mesh {
	return &mesh{slices.Clone(m.head), slices.Clone(m.next), slices.Clone(m.previous), slices.Clone(m.out), m.realArcs}
}

func (m *mesh) link(a, b int32) {
	m.next[a] = b
	m.previous[b] = a
}

func (m *mesh) linkTriangle(a, b, c int32) {
	m.link(a, b)
	m.link(b, c)
	m.link(c, a)
}

func (m *mesh) tail(a int32) int32 { return m.head[a^1] }

// round yields the arcs that leave v, in cyclic order.
func (m *mesh) round(v int32) func(yield func(int32) bool) {
	return func(yield func(int32) bool) {
		for a := m.out[v]; yield(a); {
			a = m.next[a^1]
			if a == m.out[v] {
				return
			}
		}
	}
}

func (m *mesh) newEdge(from, to int32) int32 {
	m.head = append(m.head, to, from)
	m.next = append(m.next, none, none)
	m.previous = append(m.previous, none, none)
	return int32(len(m.head) - 2)
}

// cutCorner makes a triangle of a and the next arc, and returns the arc that takes their place in the face.
func (m *mesh) cutCorner(a int32) int32 {
	b := m.next[a]
	before, after := m.previous[a], m.next[b]
	short := m.newEdge(m.tail(a), m.head[b])
	m.link(before, short)
	m.link(short, after)
	m.link(b, short^1)
	m.link(short^1, a)
	return short
}

// faces yields an arc of each face that exists now, and the face's length.
func (m *mesh) faces(yield func(a int32, length int) bool) {
	seen := make([]bool, len(m.head))
	for first := range int32(len(seen)) {
		length := 0
		for a := first; !seen[a]; a = m.next[a] {
			seen[a] = true
			length++
		}
		if length > 0 && !yield(first, length) {
			return
		}
	}
}

func (m *mesh) longestFace() (at int32, longest int) {
	for a, length := range m.faces {
		if length > longest {
			at, longest = a, length
		}
	}
	return at, longest
}

const frameSize = 3

// frame puts a triangle of three new vertices round the graph, with the longest face outermost, and returns
// an arc of the face outside it.
func (m *mesh) frame() (outside int32) {
	at, _ := m.longestFace()
	n := int32(len(m.out))
	before := m.previous[at]
	tether := m.newEdge(m.tail(at), n)
	a := m.newEdge(n, n+1)
	b := m.newEdge(n+1, n+2)
	c := m.newEdge(n+2, n)
	m.out = append(m.out, a, b, c)
	for _, walk := range [][]int32{{before, tether, a, b, c, tether ^ 1, at}, {a ^ 1, c ^ 1, b ^ 1, a ^ 1}} {
		for i := range walk[1:] {
			m.link(walk[i], walk[i+1])
		}
	}
	return a ^ 1
}

// biconnect adds edges until no face meets a vertex twice.
func (m *mesh) biconnect() {
	// A vertex that a face meets twice joins two blocks, so the neighbours on either side are not yet adjacent.
	mark := slices.Repeat([]int32{none}, len(m.out))
	for first, length := range m.faces {
		a := first
		for range length {
			following := m.next[a]
			if v := m.head[a]; mark[v] != first {
				mark[v] = first
			} else {
				following = m.cutCorner(a)
			}
			a = following
		}
	}
}

// triangulate adds edges until every face at the first n vertices is a triangle, never doubling one.
//
// Reference: K. Mehlhorn and S. Näher, "LEDA: A Platform for Combinatorial and Geometric Computing", 1999.
func (m *mesh) triangulate(n int32) {
	m.biconnect()
	// If v has an edge to the vertex two along a face already, it runs outside, and the next diagonal is free.
	mark := slices.Repeat([]int32{none}, len(m.out))
	for v := range n {
		for a := range m.round(v) {
			mark[m.head[a]] = v
		}
		for a := range m.round(v) {
			for b := m.next[a]; m.head[m.next[b]] != v; b = m.next[a] {
				if mark[m.head[b]] == v {
					m.cutCorner(b)
				} else {
					mark[m.head[b]] = v
					a = m.cutCorner(a)
				}
			}
		}
	}
}
