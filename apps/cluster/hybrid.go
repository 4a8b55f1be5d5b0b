package cluster

import (
	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/graph"
)

// Hybrid searches each rank's own subgraph, hooks the pieces together across ranks, and relabels locally.
// Ranks own consecutive vertices, so it does best when neighbours have nearby numbers, as in a mesh.
//
// Unlike the paper's, its remote reads are batched and mostly asked once, and edges stay where they are
// rather than move to their component's owner. The paper blames those two for its poor load balance.
//
// Cost: O((n + m)/P) local work on P ranks, then O(log n) phases, each with up to log n rounds of pointer
// jumping and a few messages for each edge that still joins two components.
// Reference: S. Lumetta, A. Krishnamurthy and D. Culler, "Towards Modeling the Performance of a Fast
// Connected Components Algorithm on Parallel Machines", 1995.
func Hybrid(w *World, share *Share, _ uint64) Answer {
	w.account = account{}
	h := &hybrid{stars: stars{World: w, blocks: w.blocks(share.Vertices)}}
	var own *graph.Graph
	w.stage("distribute", func() { own = h.distribute(share) })
	w.stage("local", func() { h.search(own) })

	phases := 0
	w.stage("global", func() {
		h.removeSelfLoops()
		for w.any(len(h.ends) > 0) {
			hooked := h.hook()
			h.formStars(hooked)
			h.removeSelfLoops()
			phases++
		}
		h.formStars(h.hooked)
	})
	var totals tally
	w.stage("relabel", func() { totals = h.relabel() })
	return w.answer(h.parent, totals, phases)
}

type hybrid struct {
	stars // no parent is greater than its child

	representative []int32 // for each own vertex, the least that the local search reached from it, counted from lo
	hooked         []int32 // the own vertices that represent a piece and are not roots
	ends           []int32 // of the edges that may still join two components, in pairs
}

// distribute sends each edge to the owner of its source, and returns the subgraph that lies wholly here.
func (h *hybrid) distribute(share *Share) *graph.Graph {
	var source, target []int32
	send := func(e int, p *post[edge]) {
		p.add(h.owner(share.Source[e]), edge{share.Source[e], share.Target[e]})
	}
	receive := func(e edge) {
		if h.mine(e.v) {
			source = append(source, e.u-h.lo)
			target = append(target, e.v-h.lo)
		} else {
			h.ends = append(h.ends, e.u, e.v)
		}
	}
	deliver(h.World, len(share.Source), send, receive)
	share.Source, share.Target = nil, nil
	h.load.Vertices = h.size()
	h.load.Edges = len(source) + len(h.ends)/2
	return graph.New(h.size(), source, target)
}

// search is the paper's local phase. It collapses each piece of the own subgraph into its least vertex.
func (h *hybrid) search(own *graph.Graph) {
	h.representative = serial.ConnectedComponents(own)
	h.parent = make([]int32, h.size())
	for i, least := range h.representative {
		h.parent[i] = h.lo + least
	}
}

// removeSelfLoops moves the edges' ends to their roots, and drops the loops and most repeats.
func (h *hybrid) removeSelfLoops() {
	h.lookUp(h.ends, h.owner, h.parentOf)
	kept := h.ends[:0]
	recent := make([]edge, recentSize)
	for i := 0; i < len(h.ends); i += 2 {
		e := edge{max(h.ends[i], h.ends[i+1]), min(h.ends[i], h.ends[i+1])}
		seen := &recent[recentSlot(uint64(e.u)<<32|uint64(e.v))]
		if e.u != e.v && *seen != e {
			*seen = e
			kept = append(kept, e.u, e.v)
		}
	}
	h.ends = kept
}

// hook hangs each root under its least neighbour, if that is less than it, so no cycle can form.
// It returns the own roots that it hooked.
func (h *hybrid) hook() []int32 {
	before := len(h.hooked)
	recent := make([]edge, recentSize)
	send := func(i int, p *post[edge]) {
		e := edge{h.ends[2*i], h.ends[2*i+1]}
		if offered := &recent[recentSlot(uint64(e.u))]; offered.u != e.u || e.v < offered.v {
			*offered = e
			p.add(h.owner(e.u), e)
		}
	}
	receive := func(e edge) {
		parent := &h.parent[e.u-h.lo]
		if *parent == e.u {
			h.hooked = append(h.hooked, e.u)
		}
		*parent = min(*parent, e.v)
	}
	deliver(h.World, len(h.ends)/2, send, receive)
	return h.hooked[before:]
}

// relabel copies each piece's label to its vertices, and counts each component at its root.
func (h *hybrid) relabel() (totals tally) {
	size := make([]int32, h.size())
	for i, least := range h.representative {
		h.parent[i] = h.parent[least]
		size[least]++
	}
	type part struct{ root, size int32 }
	sizes := map[int32]int32{}
	for _, v := range h.hooked {
		sizes[h.parentOf(v)] += size[v-h.lo]
		size[v-h.lo] = 0
	}
	parts := make([]part, 0, len(sizes))
	for root, size := range sizes {
		parts = append(parts, part{root, size})
	}
	send := func(i int, p *post[part]) { p.add(h.owner(parts[i].root), parts[i]) }
	receive := func(p part) { size[p.root-h.lo] += p.size }
	deliver(h.World, len(parts), send, receive)
	for _, s := range size {
		totals.add(s)
	}
	return totals
}
