package hanwagner

import (
	"math"

	"github.com/netpad-go/netpad/maspar"
)

// supernodes is a partition of the nodes whose component is not yet known, with the arcs not yet seen to lie inside.
type supernodes struct {
	m      *maspar.Machine
	target maspar.Int // on the arcs
	owner  maspar.Int // each node's supernode, or None once its component is known

	// Each supernode has the least vertex in it, and the spans from start up to stop.
	least, start, stop maspar.Int
	spans              spans
}

// spans is the paper's array M: the unexamined arcs of each node, in the order of their supernodes.
type spans struct{ supernode, first, end maspar.Int }

// initialize is INITIALIZATION: each node is a supernode of its own.
func initialize(g nodes) *supernodes {
	self := g.least.Shape().IProc()
	return &supernodes{
		m:      self.Shape().Machine(),
		target: g.target,
		owner:  self.Clone(),
		least:  g.least,
		start:  self,
		stop:   self.Plus(1),
		spans:  spans{supernode: self, first: g.first.Clone(), end: g.end},
	}
}

func (s *supernodes) count() int { return s.least.Shape().Len() }

func (s *supernodes) whereUnfinished(body func()) {
	s.owner.Shape().Where(s.owner.IsNot(maspar.None), body)
}

// combine is COMBINENODES: supernodes with the same group become one, and the isolated ones tell
// their nodes the component and leave. The new variables outlive the current round.
func (s *supernodes) combine(found search, group, component maspar.Int) {
	old := group.Shape()
	spanCount, spanPlace := s.countSpansLeft()
	renamed := old.Const(maspar.None)
	newStart := old.Const(0)
	var least, start, stop maspar.Int
	old.Where(found.isolated.Not(), func() {
		place := group.Rank()
		sorted := s.m.Shape("sorted supernodes", old.NumActive())
		sortedGroup, sortedCount := scatter(group, place, sorted), scatter(spanCount, place, sorted)
		head, last := runEnds(sortedGroup)
		name := head.Int().Scan(maspar.Sum).Plus(-1)
		through := sortedCount.Scan(maspar.Sum)
		before := through.Sub(sortedCount)
		leastSoFar := scatter(s.least, place, sorted).SegmentedScan(maspar.Min, head)
		renamed.Set(name.At(place))
		newStart.Set(before.At(place))

		merged := s.m.Shape("supernodes", head.Count())
		least = merged.Const(0).Keep()
		start, stop = merged.Const(0).Keep(), merged.Const(0).Keep()
		sorted.Where(head, func() { start.Send(name, before) })
		sorted.Where(last, func() {
			least.Send(name, leastSoFar)
			stop.Send(name, through)
		})
	})
	s.whereUnfinished(func() {
		component.Set(s.least.At(s.owner))
		s.owner.Set(renamed.At(s.owner))
	})

	from := s.spans
	from.first.Shape().Where(from.first.Lt(from.end), func() {
		to := s.m.Shape("spans", from.first.Shape().NumActive())
		place := newStart.At(from.supernode).Add(spanPlace)
		s.spans = spans{
			supernode: scatter(renamed.At(from.supernode), place, to),
			first:     scatter(from.first, place, to),
			end:       scatter(from.end, place, to),
		}.keep()
	})
	s.least = least.Keep()
	s.start, s.stop = start.Keep(), stop.Keep()
	s.spans.keep()
	s.m.Mark("merge each group into one supernode, and retire the isolated ones", showMerged(s.count(), found))
}

func (s spans) keep() spans { return spans{s.supernode.Keep(), s.first.Keep(), s.end.Keep()} }

// countSpansLeft counts each supernode's spans that still hold an arc, and numbers them within it from 0.
func (s *supernodes) countSpansLeft() (count, place maspar.Int) {
	through, total := s.sumWithin(s.spans.first.Lt(s.spans.end).Int())
	return total, through.Plus(-1)
}

// sumWithin is GROUP_PARTIALSUM over the spans of each supernode, with each supernode's total.
func (s *supernodes) sumWithin(x maspar.Int) (through, total maspar.Int) {
	startsSupernode := x.Shape().IProc().Eq(s.start.At(s.spans.supernode))
	through = x.SegmentedScan(maspar.Sum, startsSupernode)
	return through, s.atLastSpan(through)
}

// atLastSpan gives each supernode x at its last span, or 0 if it has none.
func (s *supernodes) atLastSpan(x maspar.Int) maspar.Int {
	result := s.start.Shape().Const(0)
	s.start.Shape().Where(s.start.Lt(s.stop), func() { result.Set(x.At(s.stop.Plus(-1))) })
	return result
}

// collapse is the graph reduction of §4: each supernode becomes one node, and the arcs are renamed.
func (s *supernodes) collapse() nodes {
	e := s.extract(math.MaxInt32)
	return nodes{least: s.least, first: e.end.Sub(e.left), end: e.end, target: e.reaches}
}

// scatter sends x to the given places of a new variable.
func scatter(x, place maspar.Int, to *maspar.Shape) maspar.Int {
	result := to.Const(0)
	result.Send(place, x)
	return result
}

// runEnds marks the first and the last PE of each run of equal values.
func runEnds(x maspar.Int) (first, last maspar.Bool) {
	s := x.Shape()
	self := s.IProc()
	first, last = self.Is(0), self.Is(int32(s.Len()-1))
	s.Where(first.Not(), func() { first.Set(x.At(self.Plus(-1)).Ne(x)) })
	s.Where(last.Not(), func() { last.Set(first.At(self.Plus(1))) })
	return first, last
}
