package native

import (
	"sync"

	"github.com/netpad-go/netpad/internal/cores"
	"github.com/netpad-go/netpad/internal/hugepage"
)

// stem sums up the tree edges that a vertex has left. Once it is a leaf, they are just the edge to its parent.
type stem struct {
	neighbour, edge int32 // each the exclusive or of all
	degree          int32 // once the vertex is peeled, how far behind its parent it comes in preorder
	descendants     int32
}

// numberByPeeling fills in the preorder by taking leaves off until only the roots of trees are left.
// Most of it runs on one core, but it needs no atomic operation, and a fraction of an Euler tour's work.
func (f *rooted) numberByPeeling(trees sets) {
	stems := f.stems(trees)
	if len(stems) <= grain {
		numberStems(stems, trees, f.edge)
	} else {
		var faults sync.WaitGroup
		faults.Go(func() { // an idle core takes the page faults of the steps to come
			clear(f.nodes)
			clear(f.fromStart)
		})
		numberStems(stems, trees, f.edge)
		faults.Wait()
	}
	preorder := trees
	f.preorder = preorder
	cores.Chunks(len(stems), grain, func(lo, hi int) {
		for v := lo; v < hi; v++ {
			s, i := stems[v], preorder[v]
			parent := preorder[s.neighbour]
			if s.edge == none {
				parent = none
			}
			f.nodes[i] = node{parent: parent, end: i + s.descendants + 1, low: i, high: i}
			f.edge[i] = s.edge
		}
	})
}

// numberStems replaces each vertex's parent in trees by its number in preorder. queue is scratch space.
func numberStems(stems []stem, trees sets, queue []int32) {
	peeled := peel(stems, queue)
	preorder := trees
	next := int32(0)
	for v, parent := range trees {
		if parent == int32(v) {
			preorder[v] = next
			next += stems[v].descendants + 1
		}
	}
	for i := len(peeled) - 1; i >= 0; i-- {
		s := &stems[peeled[i]]
		preorder[peeled[i]] = preorder[s.neighbour] + s.degree
	}
}

func (f *rooted) stems(trees sets) []stem {
	stems := hugepage.Make[stem](len(trees))
	cores.Chunks(len(stems), hugePage/4, func(lo, hi int) {
		for v := lo; v < hi; v++ {
			isRoot := int32(oneIf(trees[v] == int32(v)))
			stems[v] = stem{edge: none * isRoot, degree: 2 * isRoot} // so a root never looks like a leaf
		}
	})
	var treeEdges [batch]int32
	for lo := 0; lo < len(f.inForest); lo += batch {
		count := 0
		for i, inForest := range f.inForest[lo:min(lo+batch, len(f.inForest))] {
			treeEdges[uint8(count)] = int32(lo + i)
			count += oneIf(inForest)
		}
		for _, e := range treeEdges[:count] {
			u, v := f.source[e], f.target[e]
			stems[u].add(v, e)
			stems[v].add(u, e)
		}
	}
	return stems
}

func (s *stem) add(neighbour, edge int32) {
	s.neighbour ^= neighbour
	s.edge ^= edge
	s.degree++
}

// peel fills queue with all vertices but the roots, each before its parent. It takes in the leaves of a stretch
// at a time, which keeps near vertices together and lets the cache misses of far ones overlap.
func peel(stems []stem, queue []int32) []int32 {
	const stretch = 8 * batch
	head, tail := 0, 0 // a root is never queued, so tail stays within the queue
	for lo := 0; lo < len(stems); lo += stretch {
		hi := min(lo+stretch, len(stems))
		for v := lo; v < hi; v++ {
			queue[tail] = int32(v)
			tail += oneIf(stems[v].degree == 1)
		}
		for head < tail {
			leaves := queue[head:tail]
			head = tail
			for _, v := range leaves {
				leaf := &stems[v]
				parent := &stems[leaf.neighbour]
				leaf.degree = parent.descendants + 1
				parent.descendants += leaf.descendants + 1
				parent.neighbour ^= v
				parent.edge ^= leaf.edge
				parent.degree--
			}
			// A second pass queues the parents, so that no store's address waits for a cache miss.
			for _, v := range leaves {
				p := stems[v].neighbour
				isLeaf := oneIf(stems[p].degree == 1) & oneIf(int(p) < hi)
				stems[p].degree -= int32(isLeaf) // or a sibling would queue it again
				queue[tail] = p
				tail += isLeaf
			}
		}
	}
	return queue[:tail]
}
