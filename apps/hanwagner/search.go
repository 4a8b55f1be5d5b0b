package hanwagner

import "github.com/netpad-go/netpad/maspar"

// search is the state of the edge loop, on the supernodes. One is OK once it has a way out or is isolated.
type search struct {
	onto     maspar.Int // a neighbour, or the supernode itself if it has found none
	isolated maspar.Bool
}

// edgeLoop calls look until half the supernodes are OK.
func (s *supernodes) edgeLoop(line string, look func(found search)) search {
	shape := s.least.Shape()
	self := shape.IProc()
	found := search{onto: self.Clone(), isolated: shape.Flag(false)}
	ok := shape.Flag(false)
	s.watchSearch(found, ok)
	fewOK := func() bool { return 2*ok.Count() < shape.Len() }
	for range s.m.While("while fewer than half the supernodes are OK", fewOK) {
		look(found)
		ok.Set(found.isolated.Or(found.onto.Ne(self)))
		s.m.Mark(line, showOK(shape, ok))
	}
	return found
}

// searchInBatches shares a budget of edges evenly among the supernodes in each pass. After GETEDGE,
// it does REDUCEEDGE: a supernode whose edges all lie inside deletes them.
func (s *supernodes) searchInBatches(budget int) search {
	k := int32(max(1, budget/s.count()))
	const line = "each supernode looks at its next k edges, and deletes them if none leads out"
	return s.edgeLoop(line, func(found search) {
		e := s.extract(k)
		shape := s.least.Shape()
		leadsOut := maspar.Select(e.reaches.Ne(e.supernode), e.reaches, e.reaches.Shape().Const(-1))
		head, _ := runEnds(e.supernode)
		best := leadsOut.SegmentedScan(maspar.Max, head)
		exit := shape.Const(-1)
		shape.Where(e.left.IsNot(0), func() { exit.Set(best.At(e.end.Plus(-1))) })

		stuck := exit.Below(0)
		found.onto.Set(maspar.Select(stuck, found.onto, exit))
		found.isolated.Set(stuck.And(e.left.Plus(-1).Below(k)))
		first := s.spans.first
		first.Shape().Where(stuck.At(s.spans.supernode), func() { first.Set(first.Add(e.taken)) })
	})
}

// extraction is the paper's array EE, with no empty cells.
type extraction struct {
	supernode, reaches maspar.Int // on the extracted arcs: the supernodes at their tails and heads
	taken              maspar.Int // on the spans: how many arcs each gave
	left, end          maspar.Int // on the supernodes: how many arcs each had, and where its share ends
}

// extract is GETEDGE: it copies the next k arcs of each supernode, or all if it has fewer.
func (s *supernodes) extract(k int32) extraction {
	spans := s.spans.first.Shape()
	count := s.spans.end.Sub(s.spans.first)
	through, left := s.sumWithin(count)
	allowance := spans.Const(k).Sub(through.Sub(count))
	taken := count.Min(allowance).Max(spans.Const(0))
	end := taken.Scan(maspar.Sum)
	offset := end.Sub(taken)

	// Each span marks where its share starts, and a scan fills the rest: the paper's TAKING.
	slots := s.m.Shape("extracted edges", int(taken.Reduce(maspar.Sum)))
	marks := slots.Const(0)
	spans.Where(taken.IsNot(0), func() { marks.Send(offset, spans.IProc()) })
	span := marks.Scan(maspar.Max)
	arc := s.spans.first.Sub(offset).At(span).Add(slots.IProc())
	return extraction{
		supernode: s.spans.supernode.At(span),
		reaches:   s.owner.At(s.target.At(arc)),
		taken:     taken,
		left:      left,
		end:       s.atLastSpan(end),
	}
}

// searchSingly looks at one edge of each supernode in a pass, at a cost that does not depend on the nodes (§4).
func (s *supernodes) searchSingly() search {
	shape := s.least.Shape()
	self := shape.IProc()
	span := s.start.Clone()
	return s.edgeLoop("each supernode looks at its next edge, and deletes it if it lies inside", func(found search) {
		shape.Where(found.onto.Eq(self).And(span.Lt(s.stop)), func() {
			arc, end := s.spans.first.At(span), s.spans.end.At(span)
			shape.Where(arc.Lt(end), func() { found.onto.Set(s.owner.At(s.target.At(arc))) })
			shape.Where(found.onto.Eq(self), func() {
				next := arc.Plus(1).Min(end)
				s.spans.first.Send(span, next)
				span.Set(span.Add(next.Eq(end).Int()))
			})
		})
		found.isolated.Set(span.Eq(s.stop))
	})
}
