package planar

import "slices"

type point struct{ x, y float64 }

// canonicalOrder lists the vertices of a triangulation so that each after the first two lies outside those before
// it, and is joined to a stretch of their outline that runs from left to right.
type canonicalOrder struct{ order, left, right []int32 }

// orderCanonically finds the order backwards, by peeling off outline vertices that no chord touches.
func (m *mesh) orderCanonically(outside int32) canonicalOrder {
	n := len(m.out)
	first := m.head[outside]
	second := m.tail(outside)
	last := m.head[m.next[outside]]
	s := canonicalOrder{make([]int32, n), make([]int32, n), make([]int32, n)}
	s.order[0], s.order[1] = first, second
	s.right[first] = last
	s.left[last] = first
	s.right[last] = second
	s.left[second] = last
	onOutline := make([]bool, n)
	chords := make([]int32, n)
	onOutline[first] = true
	onOutline[second] = true
	onOutline[last] = true

	ready := []int32{last}
	for k := n - 1; k >= 2; {
		v := ready[len(ready)-1]
		ready = ready[:len(ready)-1]
		if !onOutline[v] || chords[v] > 0 || v == first || v == second {
			continue
		}
		s.order[k] = v
		onOutline[v] = false
		k--
		left := s.left[v]
		right := s.right[v]
		a := m.out[v]
		for m.head[a] != left {
			a = m.next[a^1]
		}
		for u := left; u != right; u = m.head[a] {
			a = m.previous[a] ^ 1
			s.right[u] = m.head[a]
			s.left[m.head[a]] = u
		}
		if s.right[left] == right {
			chords[left]--
			chords[right]--
			ready = append(ready, left, right)
		}
		for u := s.right[left]; u != right; u = s.right[u] {
			onOutline[u] = true
			ready = append(ready, u)
			for a := range m.round(u) {
				if w := m.head[a]; onOutline[w] && w != s.left[u] && w != s.right[u] {
					chords[u]++
					chords[w]++
				}
			}
		}
	}
	return s
}

// shift draws the triangulation on a grid of 2n − 4 by n − 2. Each new vertex pushes the outline apart and sits
// where slopes of 1 and −1 meet. An x is held relative to another vertex until the end, so that a push is one addition.
//
// References: H. de Fraysseix, J. Pach and R. Pollack, "How to Draw a Planar Graph on a Grid", 1990;
// M. Chrobak and T. H. Payne, "A Linear-Time Algorithm for Drawing a Planar Graph on a Grid", 1995.
func (s canonicalOrder) shift() []point {
	at := make([]point, len(s.order))
	following := slices.Repeat([]int32{none}, len(s.order)) // along the outline
	anchor := make([]int32, len(s.order))                   // for a covered vertex, the one that covers it
	following[s.order[0]] = s.order[1]
	for _, v := range s.order[2:] {
		left, right := s.left[v], s.right[v]
		at[following[left]].x++
		at[right].x++
		width := at[right].x
		for u := following[left]; u != right; u = following[u] {
			width += at[u].x
		}
		rise := at[right].y - at[left].y
		at[v] = point{(width + rise) / 2, at[left].y + (width+rise)/2}
		x := -at[v].x
		for u := following[left]; u != right; u = following[u] {
			x += at[u].x
			at[u].x = x
			anchor[u] = v
		}
		at[right].x = width - at[v].x
		following[left] = v
		following[v] = right
	}
	last := len(s.order) - 1
	at[s.order[1]].x += at[s.order[last]].x
	for _, v := range slices.Backward(s.order[2:last]) {
		at[v].x += at[anchor[v]].x
	}
	return at
}
