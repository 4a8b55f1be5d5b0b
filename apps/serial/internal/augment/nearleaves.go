package augment

import (
	"cmp"
	"slices"

	"github.com/netpad-go/netpad/graph"
)

// branches counts a node's neighbours in the tree of blocks and articulation points.
func (t *blockTree) branches(node int32) (count int) {
	for _, next := range t.around(node) {
		if next >= t.vertices || t.articulation[next] {
			count++
		}
	}
	return count
}

// edgesNeeded returns the fewest new edges that leave a connected graph with no articulation point.
func (t *blockTree) edgesNeeded() int {
	leaves, mostParts := 0, 1
	for node := range int32(len(t.root)) {
		if node < t.vertices {
			mostParts = max(mostParts, t.branches(node))
		} else if t.branches(node) == 1 {
			leaves++
		}
	}
	return max((leaves+1)/2, mostParts-1)
}

// joinNearLeaves adds short edges to a connected graph, in rounds. It keeps a round's edges only if each has brought
// the number that is still needed down by one, and otherwise tries the shorter half of them. Its work is bounded.
func (a *augmenter) joinNearLeaves(blocks Blocks) {
	t := newBlockTree(a.Graph, blocks)
	size := a.NumVertices() + a.NumEdges()
	ends := a.nearLeaves(t)
	for work := 2_000_000 - size; work > 0 && len(ends) > 0; work -= size + 2000 {
		source, target := a.Ends()
		tried := graph.New(a.NumVertices(), slices.Clone(source), slices.Clone(target))
		for _, pair := range ends {
			tried.AddEdge(int(pair[0]), int(pair[1]))
		}
		after := newBlockTree(tried, blocks)
		if after.edgesNeeded() != t.edgesNeeded()-len(ends) {
			ends = ends[:len(ends)/2]
			continue
		}
		a.Graph, t = tried, after
		ends = a.nearLeaves(t)
	}
}

// nearLeaves pairs off leaf blocks that lie close together, the nearest first. It spares two branches of each fork,
// since the edges would otherwise only make a new leaf.
func (a *augmenter) nearLeaves(t *blockTree) (ends [][2]int32) {
	forkOf, spare := t.forks()
	curve := a.alongCurve(func(v int32) bool { return forkOf[v] != none })
	reach := max(8, 20_000/(len(curve)+1))
	var pairs [][2]int32
	for i, u := range curve {
		for _, v := range curve[i+1 : min(i+1+reach, len(curve))] {
			if forkOf[u] != forkOf[v] || forkOf[u] >= t.vertices && spare[forkOf[u]] >= 2 {
				pairs = append(pairs, [2]int32{u, v})
			}
		}
	}
	slices.SortStableFunc(pairs, func(p, q [2]int32) int {
		return cmp.Compare(a.distance(p[0], p[1]), a.distance(q[0], q[1]))
	})
	paired := map[int32]bool{} // by leaf
	for _, p := range pairs[:min(len(pairs), len(curve))] {
		u, v := p[0], p[1]
		leafU, leafV := t.around(u)[0], t.around(v)[0]
		needed := 1
		if forkOf[u] == forkOf[v] {
			needed = 2
		}
		if leafU != leafV && !paired[leafU] && !paired[leafV] && min(spare[forkOf[u]], spare[forkOf[v]]) >= needed {
			paired[leafU], paired[leafV] = true, true
			spare[forkOf[u]]--
			spare[forkOf[v]]--
			ends = append(ends, p)
		}
	}
	return ends
}

// forks gives each inner vertex of a leaf block the nearest node with three or more branches, and any other vertex
// none. It also counts each node's branches beyond two.
func (t *blockTree) forks() (forkOf []int32, spare []int) {
	forkOf = slices.Repeat([]int32{none}, int(t.vertices))
	spare = make([]int, len(t.root))
	for node := range spare {
		spare[node] = t.branches(int32(node)) - 2
	}
	for leaf := t.vertices; int(leaf) < len(t.root); leaf++ {
		inner, isLeaf := t.inner(leaf)
		if !isLeaf {
			continue
		}
		previous, node := int32(none), leaf
		for node == leaf || spare[node] == 0 {
			onwards := func(next int32) bool { return next != previous && (next >= t.vertices || t.articulation[next]) }
			previous, node = node, t.around(node)[slices.IndexFunc(t.around(node), onwards)]
		}
		if spare[node] > 0 { // or else the tree is a path
			for _, v := range inner {
				forkOf[v] = node
			}
		}
	}
	return forkOf, spare
}

// freeSharedEnds looks at each vertex where several of the edges from first onwards end, although one may be all that
// it needs. It moves such an end as near to the other end as leaves a right answer. Its work is bounded.
func (a *augmenter) freeSharedEnds(first int, isRight func() bool) {
	const tries = 12
	source, target := a.Ends()
	ending := make([]int, a.NumVertices())
	for _, v := range slices.Concat(source[first:], target[first:]) {
		ending[v]++
	}
	byDistance := a.alongCurve(func(int32) bool { return true })
	work := 2_000_000
	move := func(e int, end *int32, other int32) {
		old := *end
		if ending[old] < 2 || work <= 0 {
			return
		}
		work -= (tries + 4) * (len(source) + a.NumVertices())
		slices.SortFunc(byDistance, func(u, v int32) int {
			return cmp.Or(cmp.Compare(a.distance(u, other), a.distance(v, other)), cmp.Compare(u, v))
		})
		for _, v := range byDistance[:min(tries, slices.Index(byDistance, old))] {
			*end = v
			if a.isSingle(e) && isRight() {
				ending[old]--
				ending[v]++
				return
			}
		}
		*end = old
	}
	for e := len(source) - 1; e >= first; e-- {
		move(e, &source[e], target[e])
		move(e, &target[e], source[e])
	}
}
