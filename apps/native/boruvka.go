package native

import (
	"math"
	"math/bits"
	"slices"
	"sync/atomic"

	"github.com/netpad-go/netpad/internal/cores"
	"github.com/netpad-go/netpad/internal/hugepage"
)

const noKey key = math.MaxUint64

// boruvka grows a minimum spanning forest. Each round numbers its trees afresh from 0, so that their arrays
// soon fit the cache.
type boruvka struct {
	order
	edgeList
	inForest []bool

	// links holds the edges between trees, in chunks that each shrink in place and keep the edges' order.
	// A link's place is its chunk, above indexBits for its index. While links is nil, the edges stand for them.
	links     [][]link
	indexBits int

	lightest []key   // for each tree, the leading weight and the place of its lightest link
	spare    []int32 // a cell for each tree
}

func newBoruvka(g edgeList, o order) *boruvka {
	return &boruvka{
		order:     o,
		edgeList:  g,
		indexBits: bits.Len(uint(grain - 1)),
		inForest:  hugepage.Make[bool](len(g.source)),
		lightest:  hugepage.Make[key](g.vertices),
		spare:     hugepage.Make[int32](g.vertices),
	}
}

// merger says which tree each became in a round. The first live ones may still have links.
type merger struct {
	into        []int32
	live, trees int
}

// grow merges the trees until no link is left, and returns the rounds.
func (b *boruvka) grow(trees int) (rounds []merger) {
	for slices.ContainsFunc(b.links, func(links []link) bool { return len(links) > 0 }) {
		round := b.merge(trees)
		cores.Each(len(b.links), func(i int) { b.links[i] = contract(b.links[i], round.into) })
		rounds = append(rounds, round)
		trees = round.live
	}
	return rounds
}

// compose makes one merger of some consecutive ones, which it uses up.
func compose(rounds []merger) merger {
	first := rounds[0]
	if len(rounds) == 1 {
		return first
	}
	rest := compose(rounds[1:])
	final := slices.Grow(rest.into, first.trees-first.live)
	for done := range first.trees - first.live {
		final = append(final, int32(rest.trees+done))
	}
	cores.Chunks(len(first.into), grain, func(lo, hi int) {
		for v := lo; v < hi; v++ {
			first.into[v] = final[first.into[v]]
		}
	})
	return merger{into: first.into, trees: rest.trees + first.trees - first.live}
}

// merge is one round: it joins each tree to another along its lightest link.
func (b *boruvka) merge(trees int) merger {
	b.findLightest(trees)
	parent := hugepage.Make[int32](trees)
	live := make([]int32, chunks(trees)+1)
	done := make([]int32, chunks(trees)+1)
	cores.Chunks(trees, grain, func(lo, hi int) { live[lo/grain], done[lo/grain] = b.hook(parent, lo, hi) })
	exclusiveScan(live)
	exclusiveScan(done)
	allLive := live[len(live)-1]

	number := b.lightest // of each root
	cores.Chunks(trees, grain, func(lo, hi int) {
		nextLive, nextDone := int(live[lo/grain]), int(allLive+done[lo/grain])
		for v := lo; v < hi; v++ {
			isDone := oneIf(b.lightest[v] == noKey)
			number[v] = key(nextLive + (nextDone-nextLive)&-isDone)
			nextDone += isDone
			nextLive += oneIf(int(parent[v]) == v) - isDone
		}
	})
	root := roots(parent, b.spare[:trees])
	cores.Chunks(trees, grain, func(lo, hi int) {
		for v := lo; v < hi; v++ {
			parent[v] = int32(number[root[v]])
		}
	})
	return merger{into: parent, live: int(allLive), trees: int(allLive + done[len(done)-1])}
}

// hook points the trees from lo to hi across their lightest links. Of two that chose the same, the lesser stays
// a root. It counts those roots, and the trees that have no link.
func (b *boruvka) hook(parent []int32, lo, hi int) (live, done int32) {
	var chosen [batch]pair
	lightest := b.lightest
	for ; lo < hi; lo += batch {
		size := min(batch, hi-lo)
		count := 0
		for v := int32(lo); v < int32(lo+size); v++ {
			parent[v] = v
			chosen[uint8(count)] = pair{u: v, edge: placeOf(lightest[v])}
			count += oneIf(lightest[v] != noKey)
		}
		b.lookUp(chosen[:count])
		var added [batch]int32
		hooked := 0
		for _, p := range chosen[:count] {
			hooks := oneIf(lightest[p.u] != lightest[p.v]) | oneIf(p.u > p.v)
			parent[p.u] = p.u + (p.v-p.u)&-int32(hooks)
			added[uint8(hooked)] = p.edge
			hooked += hooks
		}
		for _, e := range added[:hooked] {
			b.inForest[e] = true
		}
		live += int32(count - hooked)
		done += int32(size - count)
	}
	return live, done
}

// roots jumps pointers, four at a time, until each leads to its root. It returns one of the two slices.
func roots(parent, spare []int32) []int32 {
	for {
		var unsettled atomic.Bool
		cores.Chunks(len(parent), grain, func(lo, hi int) {
			if jump(parent, parent[lo:hi], spare[lo:hi]) {
				unsettled.Store(true)
			}
		})
		if !unsettled.Load() {
			return spare
		}
		parent, spare = spare, parent
	}
}

func jump(parent, from, to []int32) (moved bool) {
	var last int32
	to = to[:len(from)]
	for i, p := range from {
		p = parent[parent[p]]
		to[i] = parent[p]
		last |= p ^ to[i]
	}
	return last != 0
}
