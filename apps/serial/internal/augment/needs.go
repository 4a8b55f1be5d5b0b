package augment

import (
	"slices"

	"github.com/netpad-go/netpad/graph"
)

// Problem asks for candidate edges with which the graph withstands each failure as well as with them all.
type Problem struct {
	Graph    *graph.Graph
	Ends     [][2]int32
	Costs    []float64
	Vertices bool // may fail, as well as edges
	Blocks   Blocks
}

// unmet returns needs that a choice leaves unmet, or none if it is a solution. A need lists the candidates that
// cross a cut which some failure opens, so every solution has one of them. It also says how much work that took.
func (p Problem) unmet(chosen []bool) (needs [][]int32, work int) {
	source, target := p.Graph.Ends()
	g := graph.New(p.Graph.NumVertices(), slices.Clone(source), slices.Clone(target))
	var others []int32
	for c, ends := range p.Ends {
		if chosen[c] {
			g.AddEdge(int(ends[0]), int(ends[1]))
		} else {
			others = append(others, int32(c))
		}
	}
	t := newBlockTree(g, p.Blocks)
	crossings := p.crossesWeakPoints
	if slices.ContainsFunc(others, func(c int32) bool { return t.root[p.Ends[c][0]] != t.root[p.Ends[c][1]] }) {
		crossings = crossesComponents
	}

	count := make([]int, 2*len(t.root))
	total := 0
	for _, c := range others {
		crossings(t, p.Ends[c], func(cut int32) {
			count[cut]++
			total++
		})
	}
	// Where the lists would be too long to hold, a sample of the cuts will do for this round.
	const mostEntries = 4_000_000
	stride := 1 + total/mostEntries
	place := slices.Repeat([]int{none}, len(count))
	seen := 0
	for cut, size := range count {
		if size > 0 && seen%stride == 0 {
			place[cut] = len(needs)
			needs = append(needs, make([]int32, 0, size))
		}
		seen += min(size, 1)
	}
	for _, c := range others {
		crossings(t, p.Ends[c], func(cut int32) {
			if i := place[cut]; i != none {
				needs[i] = append(needs[i], c)
			}
		})
	}
	return needs, 2*total + 20*(g.NumEdges()+len(t.root)) + len(p.Ends)
}

// crossesComponents names the components that a candidate leaves.
func crossesComponents(t *blockTree, ends [2]int32, cross func(cut int32)) {
	if u, v := t.root[ends[0]], t.root[ends[1]]; u != v {
		cross(u)
		cross(v)
	}
}

// crossesWeakPoints names the cuts on the tree's path between a candidate's ends. A cut edge goes by its block, and
// a branch of an articulation point by the lower node of the link to it, counted on from the last node.
func (p Problem) crossesWeakPoints(t *blockTree, ends [2]int32, cross func(cut int32)) {
	isEnd := func(node int32) bool { return node == ends[0] || node == ends[1] }
	u, v := ends[0], ends[1]
	for u != v {
		if t.depth[u] < t.depth[v] {
			u, v = v, u
		}
		if t.edges[u] == 1 {
			cross(u)
		}
		if p.Vertices && !isEnd(u) && !isEnd(t.parent[u]) {
			cross(int32(len(t.root)) + u)
		}
		u = t.parent[u]
	}
	if t.edges[u] == 1 {
		cross(u)
	}
}
