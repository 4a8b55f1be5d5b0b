package lockstep

import "github.com/netpad-go/netpad/maspar"

// reduction is any, all, sum, min, max or len.
type reduction struct {
	name     string
	op       maspar.Op
	logical  bool  // it takes its elements as truth values
	counts   bool  // it takes each as 1
	identity value // nil for min and max
	usual    value // what min or max gives for no elements, or nil
}

var reductions = map[string]reduction{
	"any": {op: maspar.Max, logical: true, identity: truth(false)},
	"all": {op: maspar.Min, logical: true, identity: truth(true)},
	"sum": {op: maspar.Sum, identity: whole{}},
	"len": {op: maspar.Sum, counts: true, identity: whole{}},
	"min": {op: maspar.Min},
	"max": {op: maspar.Max},
}

// term returns what an element adds to a reduction.
func (e *evaluator) term(r *reduction, element value) value {
	switch {
	case r.counts:
		return number(1)
	case r.logical:
		return e.truthOf(r.name, element)
	}
	return element
}

func (e *evaluator) reduceNothing(r *reduction) value {
	switch {
	case r.identity != nil:
		return r.identity
	case r.usual == nil:
		e.failHere("takes the "+r.name+" of nothing", "say what it is then, as in "+r.name+"(a, default=0)")
	}
	return r.usual
}

// reduceActive gives the ACU the reduction of an element in each active PE.
func (e *evaluator) reduceActive(r *reduction, on *pes, element value) value {
	if r.counts {
		return number(on.shape.NumActive())
	}
	k := e.needCell(element)
	switch {
	case r.logical && k != truths:
		return e.reduceActive(r, on, e.fresh(on, on.longs(element).IsNot(0)))
	case k == truths && r.op == maspar.Sum:
		return number(on.flags(element).Count())
	case k == truths && r.op == maspar.Min:
		return truth(on.flags(element).All())
	case k == truths:
		return truth(on.flags(element).Any())
	case k == narrow && r.op != maspar.Sum:
		return whole{n: int64(on.ints(element).Reduce(r.op))}
	}
	return whole{n: on.longs(element).Reduce(r.op)}
}

// reduce applies a reduction to a whole sequence.
func (e *evaluator) reduce(r *reduction, v value) (result value) {
	s := e.sequence(r.name, v)
	_, isZip := v.(zipped)
	on := setOf(v)
	switch {
	case r.counts && on != nil:
		return whole{n: int64(s.length()), counts: on}
	case r.counts:
		return number(s.length())
	case s.length() == 0:
		return e.reduceNothing(r)
	case on != nil && !isZip:
		e.onACU(func() { result = e.reduceActive(r, on, e.cellsOf(r.name, v)) })
		return result
	}
	result = r.identity
	for i := range s.length() {
		e.spend(1)
		term := e.term(r, s.item(i))
		if result == nil {
			result = term
		} else {
			result = e.combine(r.op, result, term)
		}
	}
	return result
}

// reduceInEachPE has every active PE reduce a sequence of its own.
func (e *evaluator) reduceInEachPE(r *reduction, f *frame, run func(yield func(value))) value {
	read := func(name string) value { return e.readPrivate(name, f.privates[name]) }
	e.assignIn(f, nonEmpty, truth(r.identity != nil))
	if r.identity != nil {
		e.assignIn(f, gathered, r.identity)
	}
	run(func(element value) {
		term := e.term(r, element)
		combined := func() value { return e.combine(r.op, read(gathered), term) }
		e.assignIn(f, gathered, e.choose(read(nonEmpty), combined, func() value { return term }))
		e.assignIn(f, nonEmpty, truth(true))
	})
	return e.choose(read(nonEmpty), func() value { return read(gathered) }, func() value { return e.reduceNothing(r) })
}
