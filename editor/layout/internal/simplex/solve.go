package simplex

import (
	"context"
	"math"
	"slices"
)

const none = -1

// basis is a spanning tree of arcs without slack. Every other arc is empty or full.
type basis struct {
	arcs  []arc
	x     []int64
	nodes []node
	work  int // the arcs priced and the nodes visited so far
	next  int // the arc at which pricing goes on
}

type node struct{ parent, arc, depth, child, before, after int32 }

// Solve returns an optimal solution by the network simplex method, or nil if that takes more than so many
// steps or ctx is cancelled. It may be called once.
//
// Reference: Ahuja, Magnanti and Orlin, "Network Flows", 1993, chapter 11.
func (p *Program) Solve(ctx context.Context, steps int) []int64 {
	b := p.artificialBasis()
	for pivots := 0; b.work <= steps; pivots++ {
		if pivots%256 == 0 && ctx.Err() != nil {
			return nil
		}
		entering := b.price(len(p.arcs))
		if entering == none {
			p.arcs = b.arcs[:len(p.arcs)]
			return b.x[:len(p.cost)]
		}
		b.pivot(entering)
	}
	return nil
}

// artificialBasis joins every variable to a new root, by an arc too costly to keep any flow.
func (p *Program) artificialBasis() *basis {
	const far = 1 << 44
	root := int32(len(p.cost))
	b := &basis{arcs: slices.Grow(p.arcs, len(p.cost)), x: make([]int64, root+1), nodes: make([]node, root+1)}
	for v := range b.nodes {
		b.nodes[v] = node{parent: none, child: none, depth: 1}
	}
	b.nodes[root].depth = 0
	for v := range root {
		a := arc{tail: v, head: root, capacity: unbounded, flow: -p.cost[v]}
		if p.cost[v] > 0 {
			a = arc{tail: root, head: v, gap: -far, capacity: unbounded, flow: p.cost[v]}
			b.x[v] = -far
		}
		b.attach(v, root, int32(len(b.arcs)))
		b.arcs = append(b.arcs, a)
	}
	return b
}

// price returns the worst arc in the first block of the m real ones to have a bad one, or none.
func (b *basis) price(m int) int32 {
	block := int(math.Sqrt(float64(m)))/2 + 8
	entering, worst := int32(none), int64(0)
	for left := m; left > 0 && entering == none; {
		end := min(b.next+block, m)
		for i := b.next; i < end; i++ {
			a := &b.arcs[i]
			fault := a.slack(b.x)
			if a.flow == 0 {
				fault = -fault
			}
			if fault > worst {
				entering, worst = int32(i), fault
			}
		}
		left -= end - b.next
		b.work += end - b.next
		b.next = end % m
	}
	return entering
}

// pivot sends flow round the cycle that an arc closes, and drops an arc that is then empty or full.
func (b *basis) pivot(entering int32) {
	a := &b.arcs[entering]
	from, to := a.tail, a.head
	if a.flow > 0 {
		from, to = to, from
	}
	join := b.commonAncestor(from, to)

	// Taking the last of the tightest arcs from the join keeps the tree strongly feasible, so no cycling occurs.
	amount := a.capacity
	leaving, inner, outer := int32(none), from, to
	for v := from; v != join; v = b.nodes[v].parent {
		if room := b.arcs[b.nodes[v].arc].roomFrom(b.nodes[v].parent); room < amount {
			amount, leaving = room, v
		}
	}
	for v := to; v != join; v = b.nodes[v].parent {
		if room := b.arcs[b.nodes[v].arc].roomFrom(v); room <= amount {
			amount, leaving = room, v
			inner, outer = to, from
		}
	}
	if amount > 0 {
		a.sendFrom(from, amount)
		for v := from; v != join; v = b.nodes[v].parent {
			b.arcs[b.nodes[v].arc].sendFrom(b.nodes[v].parent, amount)
		}
		for v := to; v != join; v = b.nodes[v].parent {
			b.arcs[b.nodes[v].arc].sendFrom(v, amount)
		}
	}
	if leaving == none {
		return
	}
	shift := a.slack(b.x)
	if inner == a.head {
		shift = -shift
	}
	b.rehang(leaving, inner, outer, entering)
	b.shiftSubtree(inner, shift)
}

func (a *arc) roomFrom(v int32) int64 {
	if v == a.tail {
		return a.capacity - a.flow
	}
	return a.flow
}

func (a *arc) sendFrom(v int32, amount int64) {
	if v == a.tail {
		a.flow += amount
	} else {
		a.flow -= amount
	}
}

func (b *basis) commonAncestor(u, v int32) int32 {
	for u != v {
		if b.nodes[u].depth < b.nodes[v].depth {
			u, v = v, u
		}
		u = b.nodes[u].parent
		b.work++
	}
	return u
}

// rehang cuts off the subtree of top, and hangs it by its node v from parent.
func (b *basis) rehang(top, v, parent, arc int32) {
	for parent != top {
		old := b.nodes[v]
		b.detach(v)
		b.attach(v, parent, arc)
		v, parent, arc = old.parent, v, old.arc
	}
}

func (b *basis) attach(v, parent, arc int32) {
	n := &b.nodes[v]
	n.parent, n.arc = parent, arc
	n.before, n.after = none, b.nodes[parent].child
	if n.after != none {
		b.nodes[n.after].before = v
	}
	b.nodes[parent].child = v
}

func (b *basis) detach(v int32) {
	n := b.nodes[v]
	if n.before == none {
		b.nodes[n.parent].child = n.after
	} else {
		b.nodes[n.before].after = n.after
	}
	if n.after != none {
		b.nodes[n.after].before = n.before
	}
}

// shiftSubtree moves the variables below top, and renews their depths.
func (b *basis) shiftSubtree(top int32, shift int64) {
	nodes := b.nodes
	for v := top; ; {
		b.work++
		b.x[v] += shift
		nodes[v].depth = nodes[nodes[v].parent].depth + 1
		if nodes[v].child != none {
			v = nodes[v].child
			continue
		}
		for v != top && nodes[v].after == none {
			v = nodes[v].parent
		}
		if v == top {
			return
		}
		v = nodes[v].after
	}
}
