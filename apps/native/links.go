package native

import (
	"sync"
	"sync/atomic"

	"github.com/netpad-go/netpad/internal/cores"
	"github.com/netpad-go/netpad/internal/hugepage"
)

// link is an edge between two trees.
type link struct {
	u, v int32
	key  key
}

// listLinks takes the edges whose keys are in [from, to) and that join two trees. Without tree, each vertex is one.
// With it, the edges out of that range must lie within trees. It takes only as much memory as there are links.
func (b *boruvka) listLinks(from, to key, tree []int32) {
	m := len(b.source)
	b.links = make([][]link, chunks(m))
	scratch := make(chan []link, chunks(m))
	largest := giantAmong(tree)
	store := slabs{size: min(m, 2*b.vertices)}
	cores.Chunks(m, grain, func(lo, hi int) {
		var links []link
		select {
		case links = <-scratch:
		default:
			links = make([]link, min(grain, m))
		}
		var kept []link
		if largest == nil {
			kept = b.edgesAsLinks(links, lo, hi, from, to)
		} else {
			kept = b.outsidersAsLinks(links, lo, hi, largest)
		}
		if tree != nil {
			kept = contract(kept, tree)
		}
		b.links[lo/grain] = append(store.take(len(kept)), kept...)
		scratch <- links
	})
}

// edgesAsLinks fills links with the edges from lo to hi that are no loops, and whose keys are in [from, to).
func (b *boruvka) edgesAsLinks(links []link, lo, hi int, from, to key) []link {
	count := 0
	o, target := b.order, b.target[lo:hi]
	for i, u := range b.source[lo:hi] {
		v, k := target[i], o.key(lo+i)
		links[count] = link{u, v, k}
		count += oneIf(k-from < to-from) & oneIf(u != v)
	}
	return links[:count]
}

// outsidersAsLinks fills links with the edges from lo to hi that have an end outside the largest tree.
func (b *boruvka) outsidersAsLinks(links []link, lo, hi int, largest *giant) []link {
	var kept [batch]uint8
	links = links[:0]
	for ; lo < hi; lo += batch {
		for _, i := range largest.leaving(&kept, b.source[lo:min(lo+batch, hi)], b.target[lo:]) {
			e := lo + int(i)
			links = append(links, link{b.source[e], b.target[e], b.key(e)})
		}
	}
	return links
}

// slabs deals out room for links from allocations that are large enough for huge pages.
type slabs struct {
	sync.Mutex
	size int
	free []link
}

func (s *slabs) take(n int) []link {
	s.Lock()
	defer s.Unlock()
	if len(s.free) < n {
		s.free = hugepage.Make[link](max(n, s.size))
	}
	room := s.free[:0:n]
	s.free = s.free[n:]
	return room
}

// contract moves the links' ends to their new trees, and drops the loops.
func contract(links []link, tree []int32) []link {
	for i := range links { // by itself, so that no store's address waits for a cache miss
		l := &links[i]
		l.u, l.v = tree[l.u], tree[l.v]
	}
	kept := 0
	for _, l := range links {
		links[kept] = l
		kept += oneIf(l.u != l.v)
	}
	return links[:kept]
}

// lookUp takes pairs of a tree and the place of one of its links, and fills in the other tree and the edge.
func (b *boruvka) lookUp(chosen []pair) {
	if b.links == nil {
		for i, p := range chosen {
			chosen[i].v = b.source[p.edge] ^ b.target[p.edge] ^ p.u
		}
		return
	}
	for i, p := range chosen {
		l := b.linkAt(p.edge)
		chosen[i] = pair{p.u, l.u ^ l.v ^ p.u, placeOf(l.key)}
	}
}

func (b *boruvka) linkAt(place int32) *link {
	return &b.links[place>>(b.indexBits&31)][place&(1<<(b.indexBits&31)-1)]
}

// findLightest leaves each tree with the lightest of its links.
func (b *boruvka) findLightest(trees int) {
	cores.Chunks(trees, hugePage/2, func(lo, hi int) {
		for v := lo; v < hi; v++ {
			b.lightest[v] = noKey
		}
	})
	each, offer := cores.Each, b.offerAtomically
	if hasFewCores(len(b.source)) {
		each, offer = inTurn, b.offer
	}
	each(chunks(len(b.source)), func(c int) {
		if b.links != nil {
			offer(b.links[c], c<<b.indexBits)
			return
		}
		var links [batch]link
		o := b.order
		for lo, end := c*grain, min((c+1)*grain, len(b.source)); lo < end; lo += batch {
			source := b.source[lo:min(lo+batch, end)]
			for i, u := range source {
				links[uint8(i)] = link{u, b.target[lo+i], o.key(lo + i)}
			}
			offer(links[:len(source)], lo)
		}
	})
}

func inTurn(n int, body func(i int)) {
	for i := range n {
		body(i)
	}
}

// offer bids with the links, whose places start at first, for the trees at their ends. Nothing may run beside it.
func (b *boruvka) offer(links []link, first int) {
	lightest, exact := b.lightest, b.shift == 0
	for i, l := range links {
		if l.u == l.v {
			continue
		}
		bid := withPlace(l.key, first+i)
		atU, atV := lightest[l.u], lightest[l.v]
		if exact || (bid^atU)>>32 != 0 && (bid^atV)>>32 != 0 {
			lightest[l.u], lightest[l.v] = min(atU, bid), min(atV, bid)
			continue
		}
		if b.lighter(bid, atU) {
			lightest[l.u] = bid
		}
		if b.lighter(bid, atV) {
			lightest[l.v] = bid
		}
	}
}

// offerAtomically is offer for many cores at once.
func (b *boruvka) offerAtomically(links []link, first int) {
	type bid struct {
		tree int32
		key  key
	}
	var bids [2 * batch]bid
	for lo := 0; lo < len(links); lo += batch {
		count := 0
		for i, l := range links[lo:min(lo+batch, len(links))] { // as in sieve, the cache misses overlap
			k := withPlace(l.key, first+lo+i)
			bids[count] = bid{l.u, k}
			count += oneIf(k>>32 <= atomic.LoadUint64(&b.lightest[l.u])>>32) & oneIf(l.u != l.v)
			bids[count] = bid{l.v, k}
			count += oneIf(k>>32 <= atomic.LoadUint64(&b.lightest[l.v])>>32) & oneIf(l.u != l.v)
		}
		for _, bid := range bids[:count] {
			cell := &b.lightest[bid.tree]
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

// lighter compares two bids. It looks the weights up only if the keys cannot tell them apart.
func (b *boruvka) lighter(x, y key) bool {
	if b.shift > 0 && (x^y)>>32 == 0 && y != noKey {
		if p, q := b.weightAt(placeOf(x)), b.weightAt(placeOf(y)); p != q {
			return p < q
		}
	}
	return x < y
}

func (b *boruvka) weightAt(place int32) int64 {
	if b.links == nil {
		return b.weight[place]
	}
	return b.weight[placeOf(b.linkAt(place).key)]
}
