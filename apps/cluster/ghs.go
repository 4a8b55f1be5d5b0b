package cluster

import (
	"math"
	"slices"
)

// GHS grows a tree in each component by messages between vertices. In each phase every fragment finds its
// least outgoing edge and merges along it. An edge weighs as its lesser end, and then as its greater.
// A census then counts each tree, and also names it by its least vertex, which the paper's does not.
//
// Cost: at most log₂ n phases and O(m + n log n) messages. A phase takes exchanges in proportion to the
// depth of the deepest tree and to the greatest degree, so long paths are slow.
// References: R. Gallager, P. Humblet and P. Spira, "A Distributed Algorithm for Minimum-Weight Spanning
// Trees", 1983; M. Yantosca, "COSC6326 Programming Assignment 2", 2019.
func GHS(w *World, share *Share, seed uint64) Answer {
	g := &ghs{network: newNetwork(w, share, seed)}
	g.nodes = make([]ghsNode, len(g.label))
	g.inTree = make([]bool, len(g.neighbours))
	for i := range int32(len(g.nodes)) {
		g.nodes[i] = ghsNode{parent: none, untested: g.start[i], joining: none}
		if len(g.around(i)) == 0 {
			g.totals.add(1)
		} else {
			g.roots = append(g.roots, i)
		}
	}
	phases := 0
	w.stage("find", g.findPhase)
	for w.any(len(g.joiners) > 0) {
		w.stage("merge", g.mergePhase)
		w.stage("find", g.findPhase)
		phases++
	}
	w.stage("census", g.census)
	return g.finish(g.totals, phases)
}

// The kinds of message. From find to join, they have Yantosca's names.
const (
	find    kind = iota // look for an outgoing edge
	ping                // x asks which fragment you are in
	pong                // the neighbour is in fragment x
	found               // the least outgoing edge under a child runs from x to y
	mwoe                // the fragment's minimum-weight outgoing edge runs from x to y
	join                // x's fragment joins yours along this edge
	regroup             // x is your parent now, in fragment y
	count               // the census begins
	counted             // a child's subtree has x vertices, of which y is the least
	rename              // the component's least vertex is x
)

// In ghs a vertex's label is its fragment's root, until the census.
type ghs struct {
	*network
	nodes  []ghsNode
	inTree []bool // beside neighbours

	roots, finished []int32 // of the fragments that may have an outgoing edge, and of those that have none
	joiners         []int32 // the inner ends of this phase's chosen edges
	totals          tally
}

type ghsNode struct {
	parent   int32
	untested int32 // the first of its neighbours that may be in another fragment
	waiting  int32 // for how many replies
	joining  int32 // the outer end of the chosen edge, if that starts here
	best     edge  // outgoing, from inside
	size     int32
}

var noEdge = edge{math.MaxInt32, math.MaxInt32}

func (e edge) weight() uint64 { return uint64(min(e.u, e.v))<<32 | uint64(max(e.u, e.v)) }

// tellChildren returns how many there are.
func (g *ghs) tellChildren(i int32, k kind, x, y int32) (told int32) {
	inTree := g.inTree[g.start[i]:]
	parent := g.nodes[i].parent
	for j, v := range g.around(i) {
		if inTree[j] && v != parent {
			g.send(k, v, x, y)
			told++
		}
	}
	return told
}

// findPhase leaves each fragment's least outgoing edge with its inner end.
func (g *ghs) findPhase() {
	for _, root := range g.roots {
		g.startFinding(root)
	}
	g.roots = g.roots[:0]
	g.converse(func(i int32, m message) {
		switch x := &g.nodes[i]; m.kind {
		case find:
			g.startFinding(i)
		case ping:
			g.send(pong, m.x, g.label[i], 0)
		case pong:
			if m.x != g.label[i] {
				g.consider(i, edge{m.to, g.neighbours[x.untested]})
				break
			}
			x.untested++
			g.test(i)
		case found:
			g.consider(i, edge{m.x, m.y})
		case mwoe:
			g.announce(i, edge{m.x, m.y})
		}
	})
}

func (g *ghs) startFinding(i int32) {
	children := g.tellChildren(i, find, 0, 0)
	g.nodes[i].best = noEdge
	g.nodes[i].waiting = 1 + children // the vertex's own test replies too
	g.test(i)
}

// test pings the least neighbour that may be in another fragment.
func (g *ghs) test(i int32) {
	x := &g.nodes[i]
	end := g.start[i+1]
	for x.untested < end && g.inTree[x.untested] {
		x.untested++
	}
	if x.untested == end {
		g.consider(i, noEdge)
		return
	}
	g.send(ping, g.neighbours[x.untested], g.vertex(i), 0)
}

// consider takes the outcome of the vertex's own test or of a child's, and passes on the best of all.
func (g *ghs) consider(i int32, e edge) {
	x := &g.nodes[i]
	if e.weight() < x.best.weight() {
		x.best = e
	}
	x.waiting--
	switch {
	case x.waiting > 0:
	case x.parent != none:
		g.send(found, x.parent, x.best.u, x.best.v)
	case x.best == noEdge:
		g.finished = append(g.finished, i)
	default:
		g.announce(i, x.best)
	}
}

func (g *ghs) announce(i int32, e edge) {
	g.tellChildren(i, mwoe, e.u, e.v)
	if e.u == g.vertex(i) {
		g.nodes[i].joining = e.v
		g.joiners = append(g.joiners, i)
	}
}

// mergePhase adds the chosen edges to the trees. In each new fragment exactly one was chosen from both
// ends, and the lesser of those becomes the root.
func (g *ghs) mergePhase() {
	for _, i := range g.joiners {
		g.addBranch(i, g.nodes[i].joining)
		g.send(join, g.nodes[i].joining, g.vertex(i), 0)
	}
	g.converse(func(i int32, m message) {
		if g.nodes[i].joining != m.x {
			g.addBranch(i, m.x)
		} else if m.to < m.x {
			g.roots = append(g.roots, i)
		}
	})
	for _, i := range g.joiners {
		g.nodes[i].joining = none
	}
	g.joiners = g.joiners[:0]

	adopt := func(i, parent, fragment int32) {
		g.nodes[i].parent = parent
		g.label[i] = fragment
		g.tellChildren(i, regroup, g.vertex(i), fragment)
	}
	for _, root := range g.roots {
		adopt(root, none, g.vertex(root))
	}
	g.converse(func(i int32, m message) { adopt(i, m.x, m.y) })
}

func (g *ghs) addBranch(i, neighbour int32) {
	at, _ := slices.BinarySearch(g.around(i), neighbour)
	g.inTree[int(g.start[i])+at] = true
}

// census sends a question down each tree, the sizes and least vertices up, and the component's name down.
func (g *ghs) census() {
	name := func(i, least int32) {
		g.label[i] = least
		g.tellChildren(i, rename, least, 0)
	}
	passUp := func(i int32) {
		switch x := &g.nodes[i]; {
		case x.waiting > 0:
		case x.parent != none:
			g.send(counted, x.parent, x.size, g.label[i])
		default:
			g.totals.add(x.size)
			name(i, g.label[i])
		}
	}
	begin := func(i int32) {
		g.nodes[i].size = 1
		g.label[i] = g.vertex(i)
		g.nodes[i].waiting = g.tellChildren(i, count, 0, 0)
		passUp(i)
	}
	for _, root := range g.finished {
		begin(root)
	}
	g.converse(func(i int32, m message) {
		switch x := &g.nodes[i]; m.kind {
		case count:
			begin(i)
		case counted:
			x.size += m.x
			g.label[i] = min(g.label[i], m.y)
			x.waiting--
			passUp(i)
		case rename:
			name(i, m.x)
		}
	})
}
