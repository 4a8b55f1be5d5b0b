package cluster

// CutEdges marks each edge whose loss would split its component. It lets go of the share's slices, without changing
// their contents.
//
// A spanning forest, with a second one of the edges that are left, has the same cut edges as the graph. This sparse
// certificate may still be most of a sparse graph, so it too stays spread over the ranks. An edge of the first forest
// is a cut edge if no edge of the second leaves the subtree below it, which is a range of the Euler tour.
//
// Cost: that of two spanning forests, then O(n) messages in O(log n) rounds. Each of P ranks takes about 70n/P bytes,
// and until it has the certificate 13 for each of its edges, besides the share.
// References: H. Nagamochi and T. Ibaraki, "A Linear-Time Algorithm for Finding a Sparse k-Connected Spanning
// Subgraph of a k-Connected Graph", 1992; R. Tarjan and U. Vishkin, "An Efficient Parallel Biconnectivity
// Algorithm", 1985. Prefix sums take the place of the second paper's range minima.
func CutEdges(w *World, share *Share) Marks {
	marked := w.startMarking(share)
	phases := 0
	growForest := func() (link []edgeID, ends []edge) {
		f := w.newForest(share, nil, marked)
		phases += f.grow()
		w.stage("certificate", func() {
			w.mark(f.link, marked)
			ends = w.endsOf(f.link, share)
		})
		return f.link, ends
	}
	link, tree := growForest()
	_, others := growForest()
	share.Source, share.Target = nil, nil

	var t *tour
	w.stage("tour", func() { t = w.eulerTour(w.blocks(share.Vertices), tree) })
	w.stage("cover", func() { t.dropCovered(link, t.sumSpans(others)) })
	clear(marked)
	w.stage("mark", func() { w.mark(link, marked) })
	return w.marks(marked, phases)
}

// endsOf asks the holders of some edges for their ends. Those of noLink are none.
func (w *World) endsOf(edges []edgeID, share *Share) []edge {
	ends := make([]edge, len(edges))
	ask := func(i int) (rank int, position int32) {
		if edges[i] == noLink {
			ends[i] = edge{none, none}
			return nobody, 0
		}
		return edges[i].rank(), edges[i].position()
	}
	answer := func(e int32) edge { return edge{share.Source[e], share.Target[e]} }
	fetch(w, len(edges), ask, answer, func(i int, e edge) { ends[i] = e })
	return ends
}

// spans sums the edges that are open at a position of the tour: one whose ends are at a < b opens at a and closes at b.
//
// The sums at the two ends of a range are equal only if no edge leaves it. For if the counts agree, as many leave it
// forwards as backwards, and each of the former has a greater a + b than any of the latter. The sums may wrap round,
// but a forest has too few edges for that difference to.
type spans struct {
	count int64
	ends  uint64 // the sum of a + b
}

func (s spans) plus(t spans) spans { return spans{s.count + t.count, s.ends + t.ends} }

// sumSpans returns the edges that are open just before each of this rank's positions.
func (t *tour) sumSpans(edges []edge) []spans {
	type span struct{ here, there uint32 }
	ends := make([]uint32, 2*len(edges))
	ask := func(end int) (rank int, v int32) { return t.ownerOfEnd(edges, end) }
	answer := func(v int32) uint32 { return t.visit[v-t.lo] }
	fetch(t.World, len(ends), ask, answer, func(end int, position uint32) { ends[end] = position })

	open := make([]spans, len(t.position))
	send := func(end int, p *post[span]) {
		if edges[end/2].u != none {
			p.add(t.holder(ends[end]), span{ends[end], ends[end^1]})
		}
	}
	receive := func(s span) {
		change := spans{1, uint64(s.here) + uint64(s.there)}
		if s.here > s.there {
			change = spans{-1, -change.ends}
		}
		cell := &open[t.cell(s.here)]
		*cell = cell.plus(change)
	}
	deliver(t.World, len(ends), send, receive)

	var mine, before spans
	for _, change := range open {
		mine = mine.plus(change)
	}
	for _, theirs := range Gather(t.World, mine)[:t.Rank] {
		before = before.plus(theirs)
	}
	for i, change := range open {
		open[i] = before
		before = before.plus(change)
	}
	return open
}

// dropCovered sets to noLink each of the tree's links whose subtree is left by another edge.
func (t *tour) dropCovered(link []edgeID, open []spans) {
	ask := func(arc int) (rank int, position uint32) {
		if link[arc/2] == noLink {
			return nobody, 0
		}
		return t.holder(t.position[arc]), t.position[arc]
	}
	answer := func(position uint32) spans { return open[t.cell(position)] }
	var atOpposite spans
	receive := func(arc int, s spans) {
		if arc%2 == 1 && s != atOpposite {
			link[arc/2] = noLink
		}
		atOpposite = s
	}
	fetch(t.World, len(t.position), ask, answer, receive)
}
