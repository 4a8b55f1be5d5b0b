package spqr

import (
	"slices"

	"github.com/netpad-go/netpad/graph"
)

// SeparationPairs counts the pairs of vertices whose loss would split their block, and lists for each vertex
// up to most of its partners in them. A cycle has quadratically many, so it takes O(m + n · most) time.
func (f Forest) SeparationPairs(g *graph.Graph, most int) (count int64, partners [][]int32) {
	partners = make([][]int32, g.NumVertices())
	for _, ends := range f.splitPairs() {
		count++
		for side, v := range ends {
			if len(partners[v]) < most {
				partners[v] = append(partners[v], ends[1-side])
			}
		}
	}
	for ring := range f.cycles(g) {
		k := len(ring)
		count += int64(k) * int64(k-3) / 2
		for i, v := range ring {
			listed := min(k-3, most-len(partners[v]))
			partners[v] = slices.Grow(partners[v], listed)
			for step := range listed {
				partners[v] = append(partners[v], ring[(i+2+step)%k])
			}
		}
	}
	return count, partners
}

// splitPairs returns once each pair at which two pieces meet that have vertices of their own.
func (f Forest) splitPairs() (pairs [][2]int32) {
	met := make([]int32, len(f.Kind))
	for i, sides := range f.Sides {
		bond := sides[0]
		if f.Kind[bond] != Parallel {
			bond = sides[1]
		}
		met[bond]++
		if f.Kind[bond] != Parallel || met[bond] == 2 {
			pairs = append(pairs, f.Ends[i])
		}
	}
	return pairs
}

// cycles yields the vertices of each Series piece in order, in a slice that it reuses.
func (f Forest) cycles(g *graph.Graph) func(yield func([]int32) bool) {
	var ends [][2]int32
	var items, pieceOf []int32
	add := func(piece int32, pair [2]int32) {
		if piece != none && f.Kind[piece] == Series {
			items = append(items, int32(len(items)))
			pieceOf = append(pieceOf, piece)
			ends = append(ends, pair)
		}
	}
	source, target := g.Ends()
	for e, piece := range f.Piece {
		add(piece, [2]int32{source[e], target[e]})
	}
	for i, sides := range f.Sides {
		add(sides[0], f.Ends[i])
		add(sides[1], f.Ends[i])
	}
	items = sortBy(items, len(f.Kind), func(i int32) int32 { return pieceOf[i] })
	return func(yield func([]int32) bool) {
		both := make([]int32, g.NumVertices()) // the exclusive or of a vertex's two neighbours
		var ring []int32
		for k, i := range items {
			both[ends[i][0]] ^= ends[i][1]
			both[ends[i][1]] ^= ends[i][0]
			if k+1 < len(items) && pieceOf[items[k+1]] == pieceOf[i] {
				continue
			}
			ring = ring[:0]
			for before, v := ends[i][0], ends[i][1]; len(ring) == 0 || v != ring[0]; {
				ring = append(ring, v)
				before, v = v, both[v]^before
			}
			for _, v := range ring {
				both[v] = 0
			}
			if !yield(ring) {
				return
			}
		}
	}
}
