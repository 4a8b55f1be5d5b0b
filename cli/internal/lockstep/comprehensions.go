package lockstep

import (
	"slices"

	"github.com/netpad-go/netpad/internal/script"
)

// comprehend works out a comprehension, or what a reduction makes of it if one is given.
// It runs in parallel over a set of PEs or a plural variable, and in sequence over anything else.
func (e *evaluator) comprehend(c *script.Comprehension, r *reduction) (result value) {
	over := e.eval(c.Clauses[0].Value)
	on := setOf(over)
	if on == nil || e.mentionsPlural(c) {
		e.within(e.frame(), c.Binds, func(f *frame) { result = e.comprehendInSequence(c, over, r, f) })
		return result
	}
	if slices.ContainsFunc(c.Clauses[1:], func(clause script.Clause) bool { return clause.Target != nil }) {
		e.fail("a parallel comprehension can have only one for",
			"use one over parallel(j * k) and split its index with // and %, or reduce an inner comprehension")
	}
	e.onACU(func() {
		e.within(e.frame(), c.Binds, func(*frame) { result = e.comprehendInParallel(c, on, over, r) })
	})
	return result
}

// setOf returns the PEs that hold a sequence's items, or nil if the ACU does.
func setOf(over value) (on *pes) {
	switch over := over.(type) {
	case *pes:
		return over
	case *array:
		if over.cells != nil {
			return over.cells.on
		}
	case zipped:
		for _, part := range over {
			set := setOf(part)
			if set == nil {
				return nil
			}
			if on == nil || set.size() < on.size() {
				on = set
			}
		}
	}
	return on
}

// mentionsPlural reports whether a comprehension in parallel code differs from PE to PE.
func (e *evaluator) mentionsPlural(c *script.Comprehension) bool {
	return e.region != nil && slices.ContainsFunc(c.Mentions, func(name string) bool {
		p := e.owner(name).privates[name]
		return p != nil && c.Binds[name] != script.Local && isPlural(p.value)
	})
}

// ownItem returns each PE's item of a sequence that setOf accepts.
func (e *evaluator) ownItem(over value) value {
	switch over := over.(type) {
	case *array:
		return e.fetch(nil, over.cells, ownIndex{})
	case zipped:
		var row tuple
		for _, part := range over {
			row = append(row, e.ownItem(part))
		}
		return row
	}
	return ownIndex{}
}

func (e *evaluator) comprehendInParallel(c *script.Comprehension, on *pes, over value, r *reduction) (result value) {
	e.spend(stepsOn(on.size()))
	e.inParallel(on, func() {
		e.assignAll([]script.Expr{c.Clauses[0].Target}, e.ownItem(over))
		e.clauses(c.Clauses[1:], func() {
			element := e.eval(c.Element)
			switch {
			case r != nil:
				result = e.reduceActive(r, on, element)
			case len(c.Clauses) > 1:
				result = e.pack(element)
			default:
				cells := e.ownCells(element)
				e.noteWrite(cells, ownIndex{})
				result = &array{cells: cells, written: e.serial}
			}
		})
	})
	switch {
	case result != nil:
		return result
	case r != nil:
		return e.reduceNothing(r)
	case len(c.Clauses) > 1:
		on = e.parallel(number(0))
	}
	return e.newArray(on, on.as(e.likelyKind(c.Element), truth(false)))
}

// ownCells returns the storage for a variable that has the number v in each active PE.
func (e *evaluator) ownCells(v value) *plural {
	on, k := e.region.on, e.needCell(v)
	if _, ok := v.(*plural); !ok {
		v = e.fresh(on, on.as(k, v))
	}
	return e.own(v).(*plural)
}

func (e *evaluator) needCell(v value) kind {
	k := kindOf(v)
	if _, isNone := v.(none); isNone {
		e.fail("a cell holds a number or a truth value, not None",
			"use a number such as -1, and see that each way through a def ends in a return")
	}
	if _, isTuple := v.(tuple); isTuple {
		e.fail("a cell holds one number or truth value, not several",
			"use a plural variable for each, or pack them into one number, as in a * n + b")
	}
	e.needNumber("a cell of a plural variable", v)
	return k
}

// pack moves the active PEs' values onto as many PEs, in order.
func (e *evaluator) pack(v value) *array {
	from, k := e.region.on, e.needCell(v)
	to := from
	if count := from.shape.NumActive(); count < from.size() {
		to = e.parallel(number(count))
	}
	cells := e.spreadOver(to, k, truth(false))
	cells.send(from, from.shape.Enumerate(), v, writing{})
	return &array{cells: cells, written: e.serial}
}

// likelyKind says what an expression would give, when no PE is there to work it out.
func (e *evaluator) likelyKind(expr script.Expr) kind {
	switch x := expr.(type) {
	case script.Truth, *script.Comparison:
		return truths
	case *script.Unary:
		if x.Op == "not" {
			return truths
		}
	case *script.Binary:
		if x.Op == "and" || x.Op == "or" || operators[x.Op].onTruths != nil {
			return max(e.likelyKind(x.X), e.likelyKind(x.Y))
		}
	case *script.Choice:
		return max(e.likelyKind(x.Then), e.likelyKind(x.Else))
	case *script.Index:
		name, _ := x.X.(script.Name)
		if a, ok := e.owner(string(name)).variables[string(name)].(*array); ok && a.cells != nil {
			return kindOf(a.cells)
		}
	}
	return narrow
}

// clauses runs yield wherever and whenever a comprehension's clauses call for an element.
func (e *evaluator) clauses(clauses []script.Clause, yield func()) flow {
	if len(clauses) == 0 {
		yield()
		return onward
	}
	first := clauses[0]
	rest := func() flow { return e.clauses(clauses[1:], yield) }
	if first.Target != nil {
		return e.each(e.place, first.Target, e.eval(first.Value), rest)
	}
	return e.branch(e.truthOf("if", e.eval(first.Value)), rest, nil)
}

// The variables in which a comprehension's frame gathers its result. No script can name them.
const (
	gathered = "for"
	nonEmpty = "in"
)

func (e *evaluator) comprehendInSequence(c *script.Comprehension, over value, r *reduction, f *frame) value {
	run := func(yield func(element value)) {
		e.each(e.place, c.Clauses[0].Target, over, func() flow {
			return e.clauses(c.Clauses[1:], func() { yield(e.eval(c.Element)) })
		})
	}
	if r != nil && e.region != nil {
		return e.reduceInEachPE(r, f, run)
	}
	list := &array{counts: counted(over)}
	f.variables[gathered] = list
	run(func(element value) {
		if e.region != nil && e.mask() != f.base {
			e.fail("each PE would make a list of a different length",
				"give the comprehension straight to any, all, sum, min, max or len")
		}
		list.items = append(list.items, e.own(element))
		if e.region != nil {
			e.newTuple(list.items)
		} else if len(list.items) > maxItems {
			e.spendItems(int64(len(list.items)))
		}
	})
	switch {
	case r != nil:
		return e.reduce(r, list)
	case e.region != nil:
		return tuple(list.items)
	}
	return list
}
