package lockstep

import (
	"math"

	"github.com/netpad-go/netpad/internal/script"
)

// sequence is anything whose items can be taken one at a time.
type sequence struct {
	length func() int // a list may grow meanwhile
	item   func(i int) value
}

func fixed(length int, item func(int) value) sequence {
	return sequence{func() int { return length }, item}
}

func (e *evaluator) sequence(who string, v value) sequence {
	switch v := v.(type) {
	case tuple:
		return fixed(len(v), func(i int) value { return v[i] })
	case *pes:
		return fixed(v.size(), func(i int) value { return number(i) })
	case span:
		start, step := e.needScalar(who, v.start), e.needScalar(who, v.step)
		length := spanLength(start, e.needScalar(who, v.stop), step)
		return fixed(length, func(i int) value { return whole{n: start + int64(i)*step} })
	case *array:
		return sequence{v.length, func(i int) value { return e.itemOf(v, i) }}
	case zipped:
		return e.zip(who, v)
	}
	e.failNeeds(who, "a range, a list or a plural variable", v)
	return sequence{}
}

func spanLength(start, stop, step int64) int {
	if step < 0 {
		start, stop, step = stop, start, -step
	}
	if start >= stop {
		return 0
	}
	return int(min((uint64(stop-start)-1)/uint64(step)+1, math.MaxInt))
}

func (e *evaluator) itemOf(a *array, i int) value {
	switch {
	case a.cells == nil:
		return a.items[i]
	case e.region == nil:
		return a.cells.get(i)
	}
	return e.fetch(nil, a.cells, number(i))
}

func (e *evaluator) zip(who string, parts zipped) sequence {
	var sequences []sequence
	for _, part := range parts {
		sequences = append(sequences, e.sequence(who, part))
	}
	length := func() int {
		shortest := sequences[0].length()
		for _, s := range sequences {
			shortest = min(shortest, s.length())
		}
		return shortest
	}
	return sequence{length, func(i int) value {
		var row tuple
		for _, s := range sequences {
			row = append(row, s.item(i))
		}
		return e.newTuple(row)
	}}
}

func (e *evaluator) itemsOf(s sequence) []value {
	e.spendItems(int64(s.length()))
	items := make([]value, s.length())
	for i := range items {
		items[i] = s.item(i)
	}
	return items
}

// listOf copies a sequence that does not differ from PE to PE into a list on the ACU.
func (e *evaluator) listOf(who string, v value) *array {
	return &array{items: e.itemsOf(e.sequence(who, v)), counts: counted(v)}
}

// counted returns the set whose size a range runs up to, if it is known to.
func counted(v value) *pes {
	s, _ := v.(span)
	stop, _ := s.stop.(whole)
	return stop.counts
}

// each runs body for one item after another. In parallel code, each PE may have a range of its own.
func (e *evaluator) each(place *script.Place, target script.Expr, over value, body func() flow) (ended flow) {
	over = mapPlurals(e.snapshot(over), func(p *plural) *plural {
		p.owned = true // so that the loop's variable takes a copy
		return p
	})
	var more, next func() value
	if s, ok := over.(span); ok && isPlural(s) {
		more, next = e.countInPEs(s)
	} else {
		more, next = countOnACU(e.sequence("for", over))
	}
	targets := []script.Expr{target}
	e.pinning(func() {
		ended = e.loop(place, more, func() flow {
			e.assignAll(targets, next())
			return body()
		})
	})
	return ended
}

func countOnACU(s sequence) (more, next func() value) {
	i := 0
	more = func() value { return truth(i < s.length()) }
	next = func() value {
		i++
		return s.item(i - 1)
	}
	return more, next
}

func (e *evaluator) countInPEs(s span) (more, next func() value) {
	on := e.region.on
	counter := e.fresh(on, on.longs(s.start).Clone())
	counter.owned = true
	more = func() value { return e.before(counter, s) }
	next = func() value {
		i := e.snapshot(counter)
		counter.set(e.arithmetic("+", counter, s.step))
		return i
	}
	return more, next
}
