package native

import (
	"math"
	"slices"
	"sync/atomic"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/cores"
	"github.com/netpad-go/netpad/internal/hugepage"
)

const noKey key = math.MaxUint64

// link is an edge between the roots of two trees.
type link struct {
	u, v int32
	key  key
}

// boruvka grows a minimum spanning forest. Its lists are kept in chunks that each shrink in place,
// so a round needs no prefix sums and no new memory.
type boruvka struct {
	order
	source, target []int32
	trees          sets
	lightest       []key // for each root, of the links that leave its tree
	inForest       []bool

	links [][]link
	roots [][]int32 // those that may still have a link

	rootSpace []int32
}

func newBoruvka(g *graph.Graph, o order) *boruvka {
	n, m := g.NumVertices(), g.NumEdges()
	b := &boruvka{
		order:     o,
		trees:     singletons(n),
		lightest:  hugepage.Make[key](n),
		inForest:  hugepage.Make[bool](m),
		links:     make([][]link, chunks(m)),
		roots:     make([][]int32, chunks(n)),
		rootSpace: hugepage.Make[int32](n),
	}
	b.source, b.target = g.Ends()
	return b
}

// grow adds the forest's edges whose keys are in [from, to). It must have added all the lighter ones.
func (b *boruvka) grow(from, to key) {
	b.listRoots()
	if from == 0 && to == noKey {
		// Most edges do not outlast the first round, so it goes without the memory for their links.
		b.offerEdges()
		b.merge()
	}
	b.listLinks(from, to)
	for slices.ContainsFunc(b.links, func(links []link) bool { return len(links) > 0 }) {
		cores.Each(len(b.links), func(i int) { b.offer(b.links[i]) })
		b.merge()
		cores.Each(len(b.links), func(i int) { b.links[i] = b.contract(b.links[i]) })
	}
}

func (b *boruvka) merge() {
	cores.Each(len(b.roots), func(i int) { b.roots[i] = b.hook(b.roots[i]) })
	cores.Each(len(b.roots), func(i int) { b.roots[i] = b.survivors(b.roots[i]) })
}

// offerEdges is offer for all the edges, while each vertex is a tree by itself.
func (b *boruvka) offerEdges() {
	cores.Chunks(len(b.source), grain, func(lo, hi int) {
		var links [batch]link
		for ; lo < hi; lo += batch {
			count := 0
			for e := lo; e < min(lo+batch, hi); e++ {
				links[uint8(count)] = link{b.source[e], b.target[e], b.key(e)}
				count += oneIf(b.source[e] != b.target[e])
			}
			b.offer(links[:count])
		}
	})
}

func (b *boruvka) listRoots() {
	cores.Chunks(len(b.trees), grain, func(lo, hi int) {
		roots := b.rootSpace[lo:hi]
		count := 0
		for v := lo; v < hi; v++ {
			roots[count] = int32(v)
			b.lightest[v] = noKey
			count += oneIf(b.trees[v] == int32(v))
		}
		b.roots[lo/grain] = roots[:count]
	})
}

// listLinks takes only as much memory as there are links.
func (b *boruvka) listLinks(from, to key) {
	scratch := make(chan []link, chunks(len(b.source)))
	cores.Chunks(len(b.source), grain, func(lo, hi int) {
		var links []link
		select {
		case links = <-scratch:
		default:
			links = make([]link, min(grain, len(b.source)))
		}
		count := 0
		for e := lo; e < hi; e++ {
			k := b.key(e)
			links[count] = link{b.source[e], b.target[e], k}
			count += oneIf(k-from < to-from)
		}
		b.links[lo/grain] = slices.Clone(b.contract(links[:count]))
		scratch <- links
	})
}

// offer leaves each root with the lightest of its links.
func (b *boruvka) offer(links []link) {
	type bid struct {
		root int32
		key  key
	}
	var bids [2 * batch]bid
	for links := range slices.Chunk(links, batch) {
		count := 0
		for _, l := range links { // as in sieve, the cache misses overlap
			bids[count] = bid{l.u, l.key}
			count += oneIf(l.key>>32 <= atomic.LoadUint64(&b.lightest[l.u])>>32)
			bids[count] = bid{l.v, l.key}
			count += oneIf(l.key>>32 <= atomic.LoadUint64(&b.lightest[l.v])>>32)
		}
		for _, bid := range bids[:count] {
			cell := &b.lightest[bid.root]
			for { // writeMin, in the order of the edges
				old := atomic.LoadUint64(cell)
				if !b.lighter(bid.key, old) {
					break
				}
				if atomic.CompareAndSwapUint64(cell, old, bid.key) {
					break
				}
			}
		}
	}
}

// hook joins each tree to another along its lightest link, and returns the roots that had one.
// Two trees may choose the same edge, but only one of their unions succeeds.
func (b *boruvka) hook(roots []int32) []int32 {
	var buffer [batch]pair
	kept := 0
	for some := range slices.Chunk(roots, batch) {
		first := kept
		for _, root := range some {
			roots[kept] = root
			kept += oneIf(b.lightest[root] != noKey)
		}
		pairs := buffer[:kept-first]
		for i, root := range roots[first:kept] {
			e := edgeOf(b.lightest[root])
			pairs[i] = pair{b.source[e], b.target[e], e}
			b.lightest[root] = noKey
		}
		pairs = b.trees.sieve(pairs)
		pairs = b.trees.sieve(pairs) // a second pass reaches the grandparents
		for _, p := range pairs {
			hooked := b.trees.unite(p.u, p.v)
			if hooked != none {
				b.inForest[p.edge] = true
			}
		}
	}
	return roots[:kept]
}

// survivors points the former roots at the new ones, and returns those that are still roots.
func (b *boruvka) survivors(roots []int32) []int32 {
	kept := 0
	for _, v := range roots {
		roots[kept] = v
		root := b.trees.shorten(v)
		kept += oneIf(root == v)
	}
	return roots[:kept]
}

// contract moves the links' ends to their roots, which must be their parents, and drops the loops.
func (b *boruvka) contract(links []link) []link {
	kept := 0
	parent := b.trees
	for _, l := range links {
		u, v := parent[l.u], parent[l.v]
		links[kept] = link{u, v, l.key}
		kept += oneIf(u != v)
	}
	return links[:kept]
}
