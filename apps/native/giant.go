package native

import (
	"math/bits"
	"math/rand/v2"
	"slices"
	"sync/atomic"

	"github.com/netpad-go/netpad/internal/cores"
)

// giant holds a bit for each element known to be in the largest set. The bits fit a cache that the
// parents do not, and in a dense graph they settle most edges.
//
// Reference: M. Sutton, T. Ben-Nun and A. Barak, "Optimizing Parallel Graph Connectivity Computation via
// Subgraph Sampling", 2018.
type giant struct {
	root    int32
	members []uint64
}

// majority returns the label that about half of n elements have or more, or none.
func majority(n int, labelOf func(int32) int32) int32 {
	var sample [63]int32
	if n < len(sample) {
		return none
	}
	random := rand.New(rand.NewPCG(1, 2))
	for i := range sample {
		sample[i] = labelOf(random.Int32N(int32(n)))
	}
	slices.Sort(sample[:])
	middle := len(sample) / 2
	if root := sample[middle]; sample[middle/2] == root || sample[middle+middle/2] == root {
		return root
	}
	return none
}

// findGiant returns nil unless one set has the majority. No union may run beside it.
func (s sets) findGiant() *giant {
	root := majority(len(s), s.find)
	if root == none {
		return nil
	}
	g := &giant{root: root, members: make([]uint64, (len(s)+63)/64)}

	// A member's parent comes before it, mostly long before. One whose parent is not marked yet goes
	// unmarked, which costs time but changes no answer.
	words := max(1, grain/64)
	first := min(words, len(g.members))
	g.mark(s, 0, first)
	cores.Chunks(len(g.members)-first, words, func(lo, hi int) { g.mark(s, first+lo, first+hi) })
	return g
}

// giantAmong returns nil unless one label has the majority. That label is the root.
func giantAmong(labels []int32) *giant {
	root := majority(len(labels), func(v int32) int32 { return labels[v] })
	if root == none {
		return nil
	}
	return &giant{root: root, members: bitsWhere(len(labels), func(lo, hi int) (word uint64) {
		for i, label := range labels[lo:hi] {
			word |= uint64(oneIf(label == root)) << (i & 63)
		}
		return word
	})}
}

// bitsWhere makes a set of n bits from its words.
func bitsWhere(n int, word func(lo, hi int) uint64) []uint64 {
	words := make([]uint64, (n+63)/64)
	cores.Chunks(len(words), max(1, grain/64), func(lo, hi int) {
		for w := lo; w < hi; w++ {
			words[w] = word(64*w, min(64*w+64, n))
		}
	})
	return words
}

// mark fills the words of members from lo to hi. Parents in the same word, which are near, take a second pass.
func (g *giant) mark(s sets, lo, hi int) {
	for w := lo; w < hi; w++ {
		var word, near uint64
		parents := s[64*w : min(64*w+64, len(s))]
		for i, p := range parents {
			parentInside := atomic.LoadUint64(&g.members[p>>6]) >> (p & 63) & 1
			word |= parentInside << (i & 63)
			near |= uint64(oneIf(int(p>>6) == w)) << (i & 63)
		}
		if int(g.root>>6) == w {
			word |= 1 << (g.root & 63)
		}
		for ; near != 0; near &= near - 1 {
			i := bits.TrailingZeros64(near)
			word |= word >> (parents[i] & 63) & 1 << (i & 63)
		}
		atomic.StoreUint64(&g.members[w], word)
	}
}

var wholeBatch = func() (indices [batch]uint8) {
	for i := range indices {
		indices[i] = uint8(i)
	}
	return indices
}()

// leaving fills kept with the indices of the edges, a batch at most, that have an end outside the giant.
// If g is nil, they all have.
func (g *giant) leaving(kept *[batch]uint8, source, target []int32) []uint8 {
	if g == nil {
		*kept = wholeBatch
		return kept[:len(source)]
	}
	count := 0
	members := g.members
	target = target[:len(source)] // spares the loop a bounds check
	for i, u := range source {
		v := target[i]
		kept[uint8(count)] = uint8(i)
		bothInside := members[u>>6] >> (u & 63) & (members[v>>6] >> (v & 63)) & 1
		count += int(bothInside ^ 1)
	}
	return kept[:count]
}

// outsiders fills buffer with the edges, numbered from first, that have an end outside the giant.
// An end inside it is replaced by its root.
func (g *giant) outsiders(buffer *[batch]pair, first int, source, target []int32) []pair {
	var kept [batch]uint8
	count := len(g.leaving(&kept, source, target))
	members := g.members
	standIn := func(v int32) int32 {
		inside := int32(members[v>>6] >> (v & 63) & 1)
		return v + (g.root-v)&-inside
	}
	for j, i := range kept[:count] {
		buffer[j] = pair{standIn(source[i]), standIn(target[i]), int32(first + int(i))}
	}
	return buffer[:count]
}
