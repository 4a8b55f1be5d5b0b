package cluster

import "slices"

const none = -1

// Share is any part of a graph's edges. Between them the ranks' shares hold each edge once.
type Share struct {
	Vertices       int // in the whole graph
	Source, Target []int32
}

// Answer is one rank's part of the components. The labels are for a run of vertices that follows the
// previous rank's, and each is the least vertex in the component. The other fields are alike on all ranks.
type Answer struct {
	Labels              []int32
	Components, Largest int
	Report              *Report
}

// Algorithm finds connected components. It lets go of the share's slices as soon as it can, without
// changing their contents. The seed affects only where vertices are placed.
type Algorithm func(w *World, share *Share, seed uint64) Answer

// tally counts components on one rank.
type tally struct{ components, largest int }

func (t *tally) add(size int32) {
	if size > 0 {
		t.components++
		t.largest = max(t.largest, int(size))
	}
}

func (w *World) answer(labels []int32, totals tally, phases int) Answer {
	components, _ := w.Sum(totals.components)
	largest := slices.Max(Gather(w, totals.largest))
	report := w.report(phases)
	return Answer{Labels: labels, Components: components, Largest: largest, Report: report}
}

// AllLabels returns every rank's labels on rank 0, and nothing on the others.
func (w *World) AllLabels(a Answer) []int32 { return Collect(w, a.Labels) }

// edge is also a message about one.
type edge struct{ u, v int32 }

type labelled struct{ v, label int32 }
