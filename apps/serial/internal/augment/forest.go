package augment

import (
	"slices"

	"github.com/netpad-go/netpad/internal/unionfind"
)

// forest is the bridge-block forest: a node for each 2-edge-connected piece, and the cut edges between them.
// It lies over a breadth-first forest of the graph, and each piece goes by the name of its highest vertex there.
type forest struct {
	source, target      []int32
	trees               int
	root, parent, depth []int32
	pieces              unionfind.Sets
	degree, incident    []int32 // the number of a piece's cut edges, and the exclusive or of them
}

func (a *augmenter) forest() *forest {
	n := a.NumVertices()
	adjacency := a.Adjacency()
	cut := a.cutEdges(a.Graph)
	f := &forest{
		root:     slices.Repeat([]int32{none}, n),
		parent:   make([]int32, n),
		depth:    make([]int32, n),
		pieces:   unionfind.New(n),
		degree:   make([]int32, n),
		incident: make([]int32, n),
	}
	f.source, f.target = a.Ends()
	queue := make([]int32, 0, n)
	for root := range int32(n) {
		if f.root[root] != none {
			continue
		}
		f.root[root] = root
		f.trees++
		for queue = append(queue, root); len(queue) > 0; queue = queue[1:] {
			u := queue[0]
			neighbours, edges := adjacency.At(int(u))
			for i, v := range neighbours {
				if cut[edges[i]] {
					f.degree[f.pieces[u]]++
					f.incident[f.pieces[u]] ^= edges[i]
				}
				if f.root[v] != none {
					continue
				}
				f.root[v] = root
				f.parent[v] = u
				f.depth[v] = f.depth[u] + 1
				queue = append(queue, v)
				if !cut[edges[i]] {
					f.pieces[v] = f.pieces[u]
				}
			}
		}
	}
	return f
}

// snapshot names the piece that each vertex is in now.
func (f *forest) snapshot() []int32 {
	piece := make([]int32, len(f.pieces))
	for v := range piece {
		piece[v] = f.pieces.Find(int32(v))
	}
	return piece
}

// leaves marks the vertices of the pieces that have one cut edge, and counts those pieces.
func (f *forest) leaves() (inLeaf []bool, count int) {
	inLeaf = make([]bool, len(f.pieces))
	for v := range int32(len(inLeaf)) {
		inLeaf[v] = f.degree[f.pieces.Find(v)] == 1
		if inLeaf[v] && f.pieces[v] == v {
			count++
		}
	}
	return inLeaf, count
}

// mergeUp contracts the cut edge above a piece.
func (f *forest) mergeUp(piece int32) {
	above := f.pieces.Find(f.parent[piece])
	f.pieces[piece] = above
	f.degree[above] += f.degree[piece] - 2
	f.incident[above] ^= f.incident[piece]
}

// forkOf returns the piece of degree three or more that is nearest to v's leaf, which swallows those on the way.
func (f *forest) forkOf(v int32) int32 {
	for {
		leaf := f.pieces.Find(v)
		e := f.incident[leaf]
		next := leaf ^ f.pieces.Find(f.source[e]) ^ f.pieces.Find(f.target[e])
		switch {
		case f.degree[next] != 2:
			return next
		case f.depth[next] > f.depth[leaf]:
			f.mergeUp(next)
		default:
			f.mergeUp(leaf)
		}
	}
}

// closeCycle contracts the path between two vertices.
func (f *forest) closeCycle(u, v int32) {
	for u, v = f.pieces.Find(u), f.pieces.Find(v); u != v; u, v = f.pieces.Find(u), f.pieces.Find(v) {
		if f.depth[u] < f.depth[v] {
			u, v = v, u
		}
		f.mergeUp(u)
	}
}
