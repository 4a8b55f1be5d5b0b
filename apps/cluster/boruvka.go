package cluster

import "slices"

// Marks is one rank's part of a set of edges. Only Marked differs between ranks.
type Marks struct {
	Marked []bool // for each edge of the share
	Count  int
	Report *Report
}

// SpanningForest marks the lightest spanning forest. Of equal keys, the edge that comes earlier in the ranks' shares
// is lighter, and without keys all are equal. It lets go of the share's slices, without changing their contents.
//
// Cost: at most log₂ n phases, each with a few messages for each edge that still joins two trees. Edges stay where
// they are. Each of P ranks takes 13 bytes for each of its own, besides the share and keys, and about 50n/P.
// Reference: O. Borůvka, 1926, as in S. Chung and A. Condon, "Parallel Implementation of Borůvka's Minimum Spanning
// Tree Algorithm", 1996.
func SpanningForest(w *World, share *Share, keys []int64) Marks {
	marked := w.startMarking(share)
	f := w.newForest(share, keys, marked)
	share.Source, share.Target = nil, nil
	phases := f.grow()
	w.stage("mark", func() { w.mark(f.link, marked) })
	return w.marks(marked, phases)
}

// edgeID is a rank, above a position in its share. They sort in file order.
type edgeID int64

const noLink edgeID = -1

func (e edgeID) rank() int       { return int(e >> 32) }
func (e edgeID) position() int32 { return int32(e) }

// forest grows by hooking each tree's root under another's. A vertex is hooked only once, so it can keep the edge
// that did it, and the forest is then spread as evenly as the vertices are.
type forest struct {
	stars
	link []edgeID // for each own vertex; noLink for a root

	keys []int64
	live []int32 // the positions of the own edges that join two trees
	ends []int32 // the roots of those trees, in pairs
}

// offer tells a root of an edge that leaves its tree.
type offer struct {
	root int32
	choice
}

// choice is an edge, and the root of the tree to which it leads.
type choice struct {
	key   int64
	edge  edgeID
	other int32
}

func (c choice) lighter(than choice) bool {
	return c.key < than.key || c.key == than.key && c.edge < than.edge
}

// newForest makes each vertex a tree, to be joined by the share's edges that are not left out.
func (w *World) newForest(share *Share, keys []int64, leftOut []bool) *forest {
	f := &forest{stars: stars{World: w, blocks: w.blocks(share.Vertices)}, keys: keys}
	f.link = slices.Repeat([]edgeID{noLink}, f.size())
	f.parent = make([]int32, f.size())
	for i := range f.parent {
		f.parent[i] = f.lo + int32(i)
	}
	f.live = make([]int32, 0, len(share.Source))
	f.ends = make([]int32, 0, 2*len(share.Source))
	for e, u := range share.Source {
		if v := share.Target[e]; u != v && !leftOut[e] {
			f.live = append(f.live, int32(e))
			f.ends = append(f.ends, u, v)
		}
	}
	return f
}

func (f *forest) grow() (phases int) {
	lightest := make([]choice, f.size())
	for f.any(len(f.live) > 0) {
		var hooked []int32
		f.stage("choose", func() { f.choose(lightest) })
		f.stage("hook", func() { hooked = f.hook(lightest) })
		f.stage("jump", func() { f.formStars(hooked) })
		f.stage("contract", f.contract)
		phases++
	}
	f.live, f.ends = nil, nil
	return phases
}

// choose finds the lightest edge out of each own root's tree. An offer that a recent one beats is not sent, which
// spares the owner of a giant tree's root.
func (f *forest) choose(lightest []choice) {
	for i := range lightest {
		lightest[i].edge = noLink
	}
	recent := slices.Repeat([]offer{{root: none}}, recentSize)
	send := func(end int, p *post[offer]) {
		e := f.live[end/2]
		o := offer{f.ends[end], choice{edge: edgeID(f.Rank)<<32 | edgeID(e), other: f.ends[end^1]}}
		if f.keys != nil {
			o.key = f.keys[e]
		}
		if sent := &recent[recentSlot(uint64(o.root))]; sent.root != o.root || o.lighter(sent.choice) {
			*sent = o
			p.add(f.owner(o.root), o)
		}
	}
	receive := func(o offer) {
		if best := &lightest[o.root-f.lo]; best.edge == noLink || o.lighter(*best) {
			*best = o.choice
		}
	}
	deliver(f.World, len(f.ends), send, receive)
}

// hook hangs each own root under the one that it chose, and returns those that it hooked. No two edges weigh the
// same, so the only cycles would be of two roots that chose each other. The lesser of those stays a root.
func (f *forest) hook(lightest []choice) (hooked []int32) {
	var roots, theirChoice []int32
	for i, c := range lightest {
		if c.edge != noLink {
			roots = append(roots, f.lo+int32(i))
			theirChoice = append(theirChoice, c.other)
		}
	}
	f.lookUp(theirChoice, f.owner, func(root int32) int32 { return lightest[root-f.lo].other })
	hooked = roots[:0]
	for i, root := range roots {
		if c := lightest[root-f.lo]; theirChoice[i] != root || root > c.other {
			f.parent[root-f.lo] = c.other
			f.link[root-f.lo] = c.edge
			hooked = append(hooked, root)
		}
	}
	return hooked
}

// contract moves the edges' ends to their new roots, and drops the edges within a tree.
func (f *forest) contract() {
	f.lookUp(f.ends, f.owner, f.parentOf)
	live, ends := f.live[:0], f.ends[:0]
	for i, e := range f.live {
		if u, v := f.ends[2*i], f.ends[2*i+1]; u != v {
			live = append(live, e)
			ends = append(ends, u, v)
		}
	}
	f.live, f.ends = live, ends
}

// startMarking opens the account of a run, and returns a clear mark for each edge of the share.
func (w *World) startMarking(share *Share) []bool {
	w.account = account{load: Load{Vertices: w.blocks(share.Vertices).size(), Edges: len(share.Source)}}
	return make([]bool, len(share.Source))
}

// mark has the holders of some edges mark them. It passes over noLink.
func (w *World) mark(edges []edgeID, marked []bool) {
	send := func(i int, p *post[int32]) {
		if e := edges[i]; e != noLink {
			p.add(e.rank(), e.position())
		}
	}
	deliver(w, len(edges), send, func(position int32) { marked[position] = true })
}

func (w *World) marks(marked []bool, phases int) Marks {
	mine := 0
	for _, isMarked := range marked {
		if isMarked {
			mine++
		}
	}
	count, _ := w.Sum(mine)
	return Marks{Marked: marked, Count: count, Report: w.report(phases)}
}
