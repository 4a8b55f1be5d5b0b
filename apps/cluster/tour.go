package cluster

import (
	"math"
	"slices"
)

// tour is the Euler tour of a forest whose roots are taken for one vertex. The edge that vertex v keeps has the
// arcs 2v and 2v + 1. Positions count back from the tour's end, and are dealt out to the ranks as the arcs are.
//
// If an edge's arcs are at l < r, the subtree below it has the vertices that are visited from l to r − 1.
type tour struct {
	*World
	blocks
	position []uint32 // for each own arc
	visit    []uint32 // for each own vertex, the position of an arc that leaves it
}

const noArc = math.MaxUint32

func (t *tour) holder(arc uint32) int { return t.owner(int32(arc / 2)) }
func (t *tour) cell(arc uint32) int   { return int(arc - 2*uint32(t.lo)) }
func (t *tour) arc(cell int) uint32   { return 2*uint32(t.lo) + uint32(cell) }

// ownerOfEnd returns one of the edges' ends, counted in pairs, and its owner.
func (t *tour) ownerOfEnd(edges []edge, end int) (rank int, v int32) {
	v = edges[end/2].u
	if end%2 == 1 {
		v = edges[end/2].v
	}
	if v == none {
		return nobody, none
	}
	return t.owner(v), v
}

// eulerTour takes the edge that each own vertex keeps, whose ends are none for the one root of each tree.
func (w *World) eulerTour(b blocks, tree []edge) *tour {
	t := &tour{World: w, blocks: b}
	next, leaving := t.linkArcs(tree)
	var arcs []uint32
	for cell := range next {
		if tree[cell/2].u != none {
			arcs = append(arcs, t.arc(cell))
		}
	}
	length, _ := w.Sum(len(arcs))
	t.position = t.rankList(arcs, next)

	t.visit = slices.Repeat([]uint32{uint32(length - 1)}, t.size()) // the first arc leaves the roots
	ask := func(i int) (rank int, arc uint32) {
		if tree[i].u == none {
			return nobody, 0
		}
		return t.holder(leaving[i]), leaving[i]
	}
	fetch(w, t.size(), ask, t.positionOf, func(i int, position uint32) { t.visit[i] = position })
	return t
}

func (t *tour) positionOf(arc uint32) uint32 { return t.position[t.cell(arc)] }

// linkArcs returns the successor of each own arc, and an arc that leaves each own vertex but the roots.
// The arcs that leave a vertex form a ring, of which its owner keeps only the latest, so a hub costs no memory.
func (t *tour) linkArcs(tree []edge) (next, latest []uint32) {
	type departure struct {
		v   int32
		arc uint32
	}
	roots := t.size()
	latest = slices.Repeat([]uint32{noArc}, roots+1)
	latestAt := func(v int32) *uint32 {
		if tree[v-t.lo].u == none {
			return &latest[roots]
		}
		return &latest[v-t.lo]
	}
	next = slices.Repeat([]uint32{noArc}, 2*t.size())
	followOpposite := func(cell int, arc uint32) { next[cell^1] = arc }

	depart := func(cell int) (int, departure) {
		rank, v := t.ownerOfEnd(tree, cell)
		return rank, departure{v, t.arc(cell)}
	}
	join := func(d departure) (earlier uint32) {
		earlier = *latestAt(d.v)
		*latestAt(d.v) = d.arc
		return earlier
	}
	fetch(t.World, len(next), depart, join, followOpposite)

	// Close each ring, except that this rank's roots lead on to an earlier rank's, or else end the tour.
	earlierRoots := Gather(t.World, latest[roots])[:t.Rank]
	latest[roots] = noArc
	for _, arc := range earlierRoots {
		if arc != noArc {
			latest[roots] = arc
		}
	}
	askIfFirst := func(cell int) (rank int, v int32) {
		if next[cell^1] != noArc {
			return nobody, none
		}
		return t.ownerOfEnd(tree, cell)
	}
	fetch(t.World, len(next), askIfFirst, func(v int32) uint32 { return *latestAt(v) }, followOpposite)
	return next, latest
}

// rankList returns the distance from each of the listed own arcs to the end of the list. It uses up its arguments.
//
// Each round splices out the arcs that draw a lower number than both neighbours, which is a third of them, and they
// come back in the opposite order. That takes four messages an arc, where pointer jumping takes 2 log₂ n.
// Reference: R. Anderson and G. Miller, "A Simple Randomized Parallel Algorithm for List-Ranking", 1990.
func (t *tour) rankList(arcs, next []uint32) []uint32 {
	distance := make([]uint32, len(next)) // to the next arc, until the arc comes back
	for _, arc := range arcs {
		if next[t.cell(arc)] != noArc {
			distance[t.cell(arc)] = 1
		}
	}
	previous := t.predecessors(next)
	var rounds [][]uint32
	for left, _ := t.Sum(len(arcs)); left > 1; left, _ = t.Sum(len(arcs)) {
		draw := func(arc uint32) uint64 { return scramble(uint64(len(rounds))<<32 | uint64(arc)) }
		leaving := 0
		for i, arc := range arcs {
			before, after := previous[t.cell(arc)], next[t.cell(arc)]
			if after != noArc && draw(arc) < draw(after) && (before == noArc || draw(arc) < draw(before)) {
				arcs[i], arcs[leaving] = arcs[leaving], arc
				leaving++
			}
		}
		t.spliceOut(arcs[:leaving], previous, next, distance)
		rounds = append(rounds, arcs[:leaving])
		arcs = arcs[leaving:]
	}
	for _, returning := range slices.Backward(rounds) {
		ask := func(i int) (rank int, after uint32) {
			after = next[t.cell(returning[i])]
			return t.holder(after), after
		}
		answer := func(arc uint32) uint32 { return distance[t.cell(arc)] }
		fetch(t.World, len(returning), ask, answer, func(i int, rest uint32) { distance[t.cell(returning[i])] += rest })
	}
	return distance
}

func (t *tour) predecessors(next []uint32) []uint32 {
	type step struct{ from, to uint32 }
	previous := slices.Repeat([]uint32{noArc}, len(next))
	send := func(cell int, p *post[step]) {
		if to := next[cell]; to != noArc {
			p.add(t.holder(to), step{t.arc(cell), to})
		}
	}
	deliver(t.World, len(next), send, func(s step) { previous[t.cell(s.to)] = s.from })
	return previous
}

// spliceOut joins the two neighbours of each arc. No two of the arcs may be neighbours themselves.
func (t *tour) spliceOut(arcs, previous, next, distance []uint32) {
	type splice struct{ to, neighbour, skipped uint32 } // skipped is 0 for the arc that follows
	send := func(i int, p *post[splice]) {
		cell := t.cell(arcs[i/2])
		before, after := previous[cell], next[cell]
		switch {
		case i%2 == 0:
			p.add(t.holder(after), splice{after, before, 0})
		case before != noArc:
			p.add(t.holder(before), splice{before, after, distance[cell]})
		}
	}
	receive := func(s splice) {
		if cell := t.cell(s.to); s.skipped == 0 {
			previous[cell] = s.neighbour
		} else {
			next[cell] = s.neighbour
			distance[cell] += s.skipped
		}
	}
	deliver(t.World, 2*len(arcs), send, receive)
}
