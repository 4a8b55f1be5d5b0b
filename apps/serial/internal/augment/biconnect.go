package augment

import (
	"cmp"
	"slices"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/unionfind"
)

// Biconnect returns the ends of the fewest new edges that leave a graph of three or more vertices connected with no
// articulation point, in near-linear time. If g is drawn, bounded searches make them shorter.
//
// Each leaf block needs a new edge, and a vertex that leaves d parts needs d − 1. The greater bound is met by joining
// leaves in different branches of the block tree's centroid (Rosenthal and Goldner, 1977).
func Biconnect(g *graph.Graph, blocks Blocks) [][2]int32 {
	a := newAugmenter(g)
	a.chainComponents(newBlockTree(a.Graph, blocks))
	if a.drawn {
		a.joinNearLeaves(blocks)
	}
	a.joinBranches(newBlockTree(a.Graph, blocks))
	if a.drawn {
		isRight := func() bool {
			block, articulation := blocks(a.Graph)
			return !slices.Contains(articulation, true) && slices.Max(block) == 1 && a.touchesEveryVertex()
		}
		before := newBlockTree(g, blocks)
		for range 2 {
			a.shorten(g.NumEdges(), isRight)
			a.slideEnds(g.NumEdges(), before, isRight)
		}
		a.freeSharedEnds(g.NumEdges(), isRight)
	}
	return a.edgesFrom(g.NumEdges())
}

func (a *augmenter) touchesEveryVertex() bool {
	touched := make([]bool, a.NumVertices())
	source, target := a.Ends()
	for e, u := range source {
		if u != target[e] {
			touched[u] = true
			touched[target[e]] = true
		}
	}
	return !slices.Contains(touched, false)
}

// chainComponents links the components in a row. Each link ends at two places that needed an edge anyway.
func (a *augmenter) chainComponents(t *blockTree) {
	needy := make([][]int32, t.vertices) // by root
	for block := t.vertices; int(block) < len(t.root); block++ {
		root := t.root[block]
		switch inner, isLeaf := t.inner(block); {
		case isLeaf:
			needy[root] = append(needy[root], inner[0])
		case len(inner) == len(t.around(block)):
			needy[root] = inner
		}
	}
	previous := int32(none)
	for _, root := range a.alongCurve(func(v int32) bool { return t.root[v] == v }) {
		ends := needy[root]
		if ends == nil {
			ends = []int32{root, root}
		}
		if previous != none {
			a.AddEdge(int(previous), int(ends[0]))
		}
		previous = ends[1]
	}
}

// stub is one end of a new edge: a vertex of a leaf block, and the branch of the centroid that it lies in.
type stub struct{ vertex, branch int32 }

// joinBranches gives every leaf an edge to another branch, which mends every vertex but the centroid.
// If that is a vertex, the new edges must also join all its branches.
func (a *augmenter) joinBranches(t *blockTree) {
	branches, centreIsVertex := t.leavesByBranch()
	ends := 0
	for _, leaves := range branches {
		ends += len(leaves)
	}
	edges := (ends + 1) / 2
	if centreIsVertex {
		edges = max(edges, len(branches)-1)
	}
	for b := 0; ends < 2*edges; b = (b + 1) % len(branches) {
		if len(branches[b]) < edges {
			branches[b] = append(branches[b], branches[b][0])
			ends++
		}
	}
	var stubs []stub
	for b, leaves := range branches {
		for _, v := range leaves {
			stubs = append(stubs, stub{v, int32(b)})
		}
	}
	// No branch has more than half of the stubs, so those that lie half the list apart are in different ones.
	from, to := stubs[:edges], stubs[edges:]
	if centreIsVertex {
		connect(from, to, len(branches))
	}
	for i := range from {
		a.AddEdge(int(from[i].vertex), int(to[i].vertex))
	}
}

// leavesByBranch finds a node none of whose branches has more than half of the leaf blocks,
// and lists a vertex of each leaf by its branch.
func (t *blockTree) leavesByBranch() (branches [][]int32, centreIsVertex bool) {
	var leaves []int32
	below := make([]int, len(t.root))
	for block := t.vertices; int(block) < len(t.root); block++ {
		if inner, isLeaf := t.inner(block); isLeaf {
			leaves = append(leaves, inner[0])
			below[inner[0]] = 1
		}
	}
	if len(leaves) == 0 {
		return nil, false
	}
	centre := int32(none)
	for _, node := range slices.Backward(t.order) {
		if 2*below[node] > len(leaves) {
			centre = node
			break
		}
		below[t.parent[node]] += below[node]
	}
	// With two leaves that may be the root, which is then in one of them, and alone in its branch.
	branch := make([]int32, len(t.root)) // 0 is the one that holds the root
	count := int32(1)
	for _, node := range t.order[1:] {
		branch[node] = branch[t.parent[node]]
		if t.parent[node] == centre {
			branch[node] = count
			count++
		}
	}
	branches = make([][]int32, count)
	for _, v := range leaves {
		branches[branch[v]] = append(branches[branch[v]], v)
	}
	return slices.DeleteFunc(branches, func(leaves []int32) bool { return leaves == nil }), centre < t.vertices
}

// connect makes edges trade ends until they join all the branches. An edge that closes a cycle can be spared, and
// trading with an edge of another component joins the two.
func connect(from, to []stub, branches int) {
	type component struct {
		treeEdge int
		spare    []int
	}
	sets := unionfind.New(branches)
	closesCycle := make([]bool, len(from))
	for i := range from {
		closesCycle[i] = !sets.Join(from[i].branch, to[i].branch)
	}
	byRoot := make([]component, branches)
	for i, closes := range closesCycle {
		if c := &byRoot[sets.Find(from[i].branch)]; closes {
			c.spare = append(c.spare, i)
		} else {
			c.treeEdge = i
		}
	}
	var components []component
	for root, c := range byRoot {
		if int(sets[root]) == root {
			components = append(components, c)
		}
	}
	slices.SortStableFunc(components, func(c, d component) int { return cmp.Compare(len(d.spare), len(c.spare)) })
	spare := components[0].spare
	for _, c := range components[1:] {
		to[spare[0]], to[c.treeEdge] = to[c.treeEdge], to[spare[0]]
		spare = append(spare[1:], c.spare...)
	}
}

// slideEnds moves each end of the edges from first onwards to the vertex of its block that is nearest to the other
// end, wherever that leaves a right answer. Its work is bounded.
func (a *augmenter) slideEnds(first int, t *blockTree, isRight func() bool) {
	source, target := a.Ends()
	work := 20_000_000
	slide := func(end *int32, other int32) {
		if len(t.around(*end)) != 1 {
			return
		}
		inner, _ := t.inner(t.around(*end)[0])
		work -= len(inner)
		old := *end
		*end = slices.MinFunc(inner, func(u, v int32) int {
			return cmp.Compare(a.distance(u, other), a.distance(v, other))
		})
		if *end != old {
			work -= 3 * (len(source) + a.NumVertices())
			if !isRight() {
				*end = old
			}
		}
	}
	for e := first; e < len(source) && work > 0; e++ {
		slide(&source[e], target[e])
		slide(&target[e], source[e])
	}
}
