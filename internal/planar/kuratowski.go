package planar

import (
	"slices"

	"github.com/netpad-go/netpad/graph"
)

// Kuratowski marks the edges of a subdivision of K₅ or K₃,₃ in g, or returns nil if g is planar.
// It takes O(n + m) time.
//
// It departs from Boyer and Myrvold in not telling their cases apart. It gathers every path that any
// case could use, which is a handful, and then drops each that the rest can do without.
func Kuratowski(g *graph.Graph) []bool {
	b := newEmbedder(g)
	root := b.embed()
	if root == none {
		return nil
	}
	b.orient()
	o := obstruction{embedder: b, marked: make([]bool, g.NumEdges())}
	o.gather(root)
	prune(g, o.marked)
	return o.marked
}

// obstruction collects a subgraph that is not planar.
type obstruction struct {
	*embedder
	marked []bool // by the graph's own edge numbers
}

func (o obstruction) markArc(a int32) { o.marked[o.edge[a/2]] = true }

func (o obstruction) markTreePath(lower, upper int32) {
	for ; lower != upper && o.parent[lower] != none; lower = o.parent[lower] {
		o.markArc(2 * o.parentEdge[lower])
	}
}

// gather starts from a block whose outer face runs root, x, w, y. The vertex w must be joined to v, and
// x and y, which must be joined to vertices above v, shut it in.
func (o obstruction) gather(root int32) {
	top := o.parent[root-o.n]
	o.markTreePath(top, none)
	rim := []int32{top}
	place := make([]int32, o.n) // place is 0 off the rim
	for a := o.end[2*root]; ; a = o.end[2*o.head[a]] {
		o.markArc(a)
		if o.head[a] == top {
			break
		}
		place[o.head[a]] = int32(len(rim))
		rim = append(rim, o.head[a])
	}
	x := 1 + slices.IndexFunc(rim[1:], o.externallyActive)
	y := len(rim) - 1
	for !o.externallyActive(rim[y]) {
		y--
	}
	w := x + 1 + slices.IndexFunc(rim[x+1:y], o.isPertinent)
	o.markWayAbove(rim[x])
	o.markWayAbove(rim[y])

	pertinentChild := o.firstPertinent[rim[w]]
	if pertinentChild == none {
		o.markArc(2 * o.pending[rim[w]])
	} else {
		pertinentChild = o.lastPertinent[rim[w]]
		lower := pertinentChild
		for o.pending[lower] == none {
			lower++
		}
		o.markArc(2 * o.pending[lower])
		o.markTreePath(lower, rim[w])
	}
	switch {
	case top != o.v:
	case pertinentChild != none && o.low[pertinentChild] < o.v:
		o.markWayFromSubtree(pertinentChild)
	default:
		from, to := o.markXYPath(root, place, int32(w))
		if o.externallyActive(rim[w]) {
			o.markWayAbove(rim[w])
		} else if z := slices.IndexFunc(rim[max(from, x)+1:min(to, y)], o.externallyActive); z >= 0 {
			o.markWayAbove(rim[max(from, x)+1+z])
		}
	}
}

// markWayAbove marks a path outside the block from w to an ancestor of v.
func (o obstruction) markWayAbove(w int32) {
	if o.leastAncestor[w] < o.v {
		o.markLowestEdge(w)
	} else {
		o.markWayFromSubtree(o.lowestChild[w])
	}
}

func (o obstruction) markWayFromSubtree(c int32) {
	lower := c
	for o.leastAncestor[lower] != o.low[c] {
		lower++
	}
	o.markLowestEdge(lower)
	o.markTreePath(lower, o.parent[c])
}

func (o obstruction) markLowestEdge(w int32) {
	upper := o.leastAncestor[w]
	for _, e := range o.fromBelow[o.firstFromBelow[upper]:o.firstFromBelow[upper+1]] {
		if o.head[2*e] == w {
			o.markArc(2 * e)
		}
	}
}

// markXYPath marks the path across the block, nearest to the root, that parts the root from the rim's place w,
// and returns the places of its ends. It also marks a path from there to the root, if there is one.
func (o obstruction) markXYPath(root int32, place []int32, w int32) (from, to int) {
	// Follow the face that would lie under the root if its inner edges were gone, and cut out the detours.
	var chord []int32
	onChord := make([]bool, o.n)
	for a := o.end[2*root]; to == 0; {
		u := o.head[a]
		switch {
		case place[u] > w:
			chord = append(chord, a)
			to = int(place[u])
		case place[u] > 0 || onChord[u]:
			for len(chord) > 0 && o.head[chord[len(chord)-1]] != u {
				onChord[o.head[chord[len(chord)-1]]] = false
				chord = chord[:len(chord)-1]
			}
			if place[u] > 0 {
				from = int(place[u])
			}
		default:
			chord = append(chord, a)
			onChord[u] = true
		}
		a = o.turn(u, a^1)
		if o.head[a] == o.v {
			a = o.turn(u, a)
		}
	}
	for _, a := range chord {
		o.markArc(a)
	}

	reachedBy := slices.Repeat([]int32{none}, int(o.n))
	for queue := []int32{root}; len(queue) > 0; queue = queue[1:] {
		for a := o.end[2*queue[0]]; a != none; a = o.beside[a][1] {
			u := o.head[a]
			if u == o.v || place[u] > 0 || reachedBy[u] != none {
				continue
			}
			reachedBy[u] = a
			queue = append(queue, u)
			if onChord[u] {
				for ; u != o.v; u = o.head[reachedBy[u]^1] {
					o.markArc(reachedBy[u])
				}
				return from, to
			}
		}
	}
	return from, to
}

// chain is a path of marked edges whose inner vertices have no others.
type chain struct {
	from, to int32 // its ends, numbered among the ends of all the chains
	edges    []int32
}

// prune unmarks each chain without which the marked edges are still not planar. What is left is minimal,
// and so a Kuratowski subgraph.
func prune(g *graph.Graph, marked []bool) {
	chains, ends := markedChains(g, marked)
	for i := len(chains) - 1; i >= 0; i-- {
		others := slices.Delete(slices.Clone(chains), i, i+1)
		small := graph.New(len(ends), nil, nil)
		for _, c := range others {
			small.AddEdge(int(c.from), int(c.to))
		}
		if newEmbedder(small).embed() != none {
			for _, e := range chains[i].edges {
				marked[e] = false
			}
			chains = others
		}
	}
}

func markedChains(g *graph.Graph, marked []bool) (chains []chain, ends []int32) {
	source, target := g.Ends()
	degree := make([]int32, g.NumVertices())
	both := make([]int32, g.NumVertices()) // both is the exclusive or of the edges
	for e := range int32(len(marked)) {
		for _, v := range [...]int32{source[e], target[e]} {
			if marked[e] {
				degree[v]++
				both[v] = both[v] ^ e
			}
		}
	}
	number := map[int32]int32{}
	taken := make([]bool, len(marked))
	for first := range int32(len(marked)) {
		v := source[first]
		if degree[v] == 2 {
			v = target[first]
		}
		if !marked[first] || taken[first] || degree[v] == 2 {
			continue
		}
		name := func(v int32) int32 {
			if _, known := number[v]; !known {
				number[v] = int32(len(ends))
				ends = append(ends, v)
			}
			return number[v]
		}
		c := chain{from: name(v)}
		for e := first; len(c.edges) == 0 || degree[v] == 2; e ^= both[v] {
			c.edges = append(c.edges, e)
			taken[e] = true
			v = v ^ source[e] ^ target[e]
		}
		c.to = name(v)
		chains = append(chains, c)
	}
	return chains, ends
}

// BranchVertices returns those of a Kuratowski subgraph: five, or one side's three and then the other's.
func BranchVertices(g *graph.Graph, marked []bool) []int32 {
	chains, vertices := markedChains(g, marked)
	var near, far []int32
	for corner, v := range vertices {
		if slices.ContainsFunc(chains, func(c chain) bool {
			return min(c.from, c.to) == 0 && int(max(c.from, c.to)) == corner
		}) {
			far = append(far, v)
		} else {
			near = append(near, v)
		}
	}
	return append(near, far...)
}
