// Package planar tests graphs for planarity in linear time, with proof either way: a straight-line drawing
// or a Kuratowski subgraph. Directions, self-loops and parallel edges make no difference, and nothing recurses.
//
// The layouts draw with it, so it lies here and not under apps. Its front for other programs is in apps/serial.
//
// Reference: J. M. Boyer and W. J. Myrvold, "On the Cutting Edge: Simplified O(n) Planarity by Edge Addition", 2004.
package planar

import (
	"slices"

	"github.com/netpad-go/netpad/graph"
)

const none = -1

// A port is one of a node's two sides on the outer face of its block: 2·node + side.
type port = int32

// embedder adds the back edges to a depth-first forest, those with the latest upper end first, and keeps
// every vertex that still has work to do on the outer face of its block.
//
// Its nodes are the vertices, by preorder number, and for each vertex c a root n + c: the copy of c's parent
// in the block that begins with the tree edge to c. A root merges into the vertex when a cycle joins the blocks.
type embedder struct {
	*forest
	v int32 // the vertex whose edges from below are being added

	across []port // for each port, the port by which the outer face enters the next node that has work to do

	// The arcs round each node make a list from side 0 to side 1. Edge e has the arcs 2e, which runs down, and 2e + 1.
	end      []int32    // for each port, the arc at that end of the list
	beside   [][2]int32 // for each arc, its neighbours towards the two sides
	mirrored []bool     // whether a vertex's subtree is drawn the other way round from its parent

	pending []int32 // the edge from a vertex up to v that is still to be added: the paper's backedgeFlag
	visited []int32 // the v for which a node was last climbed through
	merged  []bool  // whether the root above a vertex has merged

	// The paper's pertinentRoots: the children whose unmerged blocks lead to a pending edge, the externally
	// active ones last.
	firstPertinent, lastPertinent, nextPertinent []int32

	descent []port // where the walk left each block and entered the next
}

func newEmbedder(g *graph.Graph) *embedder {
	f := search(g)
	n := int(f.n)
	blank := func(length int) []int32 { return slices.Repeat([]int32{none}, length) }
	b := &embedder{
		forest:         f,
		across:         make([]port, 4*n),
		end:            blank(4 * n),
		beside:         make([][2]int32, len(f.head)),
		mirrored:       make([]bool, n),
		pending:        blank(n),
		visited:        blank(2 * n),
		merged:         make([]bool, n),
		firstPertinent: blank(n),
		lastPertinent:  blank(n),
		nextPertinent:  blank(n),
	}
	for c := range f.n {
		if root := f.n + c; f.parent[c] != none {
			b.addEdge(2*root, 2*c+1, f.parentEdge[c])
			b.face(2*root+1, 2*c)
		}
	}
	return b
}

// embed adds all the edges, or else returns the root of the block in which one could not be added.
func (b *embedder) embed() (blocked int32) {
	for b.v = b.n - 1; b.v >= 0; b.v-- {
		edges := b.fromBelow[b.firstFromBelow[b.v]:b.firstFromBelow[b.v+1]]
		for _, e := range edges {
			b.walkUp(e)
		}
		for ; b.firstPertinent[b.v] != none; b.firstPertinent[b.v] = b.nextPertinent[b.firstPertinent[b.v]] {
			blocked = b.walkDown(b.n + b.firstPertinent[b.v])
			if blocked != none {
				return blocked
			}
		}
		for _, e := range edges {
			if c := b.head[2*e]; b.pending[c] != none {
				for b.parent[c] != b.v {
					c = b.parent[c]
				}
				return b.n + c
			}
		}
	}
	return none
}

// walkUp notes which blocks lie between the ends of a back edge. It goes round each block both ways at once,
// and so pays only for the shorter.
func (b *embedder) walkUp(e int32) {
	w := b.head[2*e]
	b.pending[w] = e
	for x, y := 2*w, 2*w+1; x/2 != b.v && b.visited[x/2] != b.v && b.visited[y/2] != b.v; {
		b.visited[x/2], b.visited[y/2] = b.v, b.v
		c := max(x, y)/2 - b.n
		if c < 0 {
			x, y = b.across[x^1], b.across[y^1]
			continue
		}
		w = b.parent[c]
		switch {
		case b.firstPertinent[w] == none:
			b.firstPertinent[w] = c
			b.lastPertinent[w] = c
			b.nextPertinent[c] = none
		case b.low[c] < b.v:
			b.nextPertinent[b.lastPertinent[w]] = c
			b.lastPertinent[w] = c
			b.nextPertinent[c] = none
		default:
			b.nextPertinent[c] = b.firstPertinent[w]
			b.firstPertinent[w] = c
		}
		x = 2 * w
		y = 2*w + 1
	}
}

// walkDown goes round the outer face from each side of a root, adding the pending edges that it meets. It may
// not pass a vertex that reaches above v. If that traps it in a lower block, it returns that block's root.
func (b *embedder) walkDown(root int32) (blocked int32) {
	for from := 2 * root; from <= 2*root+1; from++ {
		for at := b.across[from]; at/2 != root; {
			w := at / 2
			if b.pending[w] != none {
				b.mergeDescent()
				b.addEdge(from, at, b.pending[w])
				b.pending[w] = none
			}
			if c := b.firstPertinent[w]; c != none {
				out := 2 * (b.n + c)
				x := b.across[out] / 2
				y := b.across[out+1] / 2
				if !b.isPertinent(x) || b.externallyActive(x) && b.isPertinent(y) && !b.externallyActive(y) {
					out++
				}
				b.descent = append(b.descent, at, out)
				at = b.across[out]
			} else if !b.externallyActive(w) {
				at = b.across[at^1]
			} else if len(b.descent) > 0 {
				return b.descent[len(b.descent)-1] / 2
			} else {
				b.face(from, at) // later walks skip the vertices that are finished
				break
			}
		}
	}
	return none
}

func (b *embedder) isPertinent(w int32) bool {
	return b.pending[w] != none || b.firstPertinent[w] != none
}

// externallyActive reports whether w, or a block still to be merged into it, has an edge to an ancestor of v.
func (b *embedder) externallyActive(w int32) bool {
	c := b.lowestChild[w]
	for c != none && b.merged[c] {
		c = b.nextChild[c]
	}
	b.lowestChild[w] = c
	return b.leastAncestor[w] < b.v || c != none && b.low[c] < b.v
}

// mergeDescent merges the blocks that the walk went down through, so that the sides it took face inwards.
func (b *embedder) mergeDescent() {
	for i := 0; i < len(b.descent); i += 2 {
		in := b.descent[i]
		out := b.descent[i+1]
		w, root := in/2, out/2
		c := root - b.n
		b.face(in, b.across[out^1])
		if in&1 == out&1 {
			b.mirror(root)
			b.mirrored[c] = true
		}
		b.splice(in, root)
		b.merged[c] = true
		b.firstPertinent[w] = b.nextPertinent[c]
	}
	b.descent = b.descent[:0]
}

func (b *embedder) face(p, q port) { b.across[p], b.across[q] = q, p }

func (b *embedder) addEdge(upper, lower port, e int32) {
	b.attach(upper, 2*e, 2*e)
	b.attach(lower, 2*e+1, 2*e+1)
	b.face(upper, lower)
}

// attach extends a node's list at p by a list of arcs that runs from inner to outer.
func (b *embedder) attach(p port, inner, outer int32) {
	side := p & 1
	old := b.end[p]
	b.beside[inner][side^1] = old
	b.beside[outer][side] = none
	b.end[p] = outer
	if old == none {
		b.end[p^1] = inner
	} else {
		b.beside[old][side] = inner
	}
}

func (b *embedder) splice(p port, root int32) { b.attach(p, b.end[2*root+(p&1^1)], b.end[2*root+p&1]) }

func (b *embedder) mirror(node int32) {
	for a := b.end[2*node]; a != none; a = b.beside[a][0] {
		b.beside[a] = [2]int32{b.beside[a][1], b.beside[a][0]}
	}
	b.end[2*node], b.end[2*node+1] = b.end[2*node+1], b.end[2*node]
}

// orient carries out the mirrorings that merging put off, so that all the lists of a block turn the same way.
func (b *embedder) orient() {
	for c := range b.n {
		if b.merged[c] && b.merged[b.parent[c]] && b.mirrored[b.parent[c]] {
			b.mirrored[c] = !b.mirrored[c]
		}
		if b.mirrored[c] {
			b.mirror(c)
		}
	}
}

// turn returns the arc that follows a, which leaves the given node, in the cyclic order towards side 0.
func (b *embedder) turn(node, a int32) int32 {
	if next := b.beside[a][0]; next != none {
		return next
	}
	return b.end[2*node+1]
}
