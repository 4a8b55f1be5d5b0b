package lockstep

import (
	"fmt"
	"slices"

	"github.com/netpad-go/netpad/internal/script"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/maspar"
)

// newArray makes a plural variable of cells that every PE has just worked out.
func (e *evaluator) newArray(on *pes, v maspar.Variable) *array {
	return &array{cells: e.hold(&plural{on: on, v: v}), written: e.serial}
}

// cellsOf returns the cells of what must be a plural variable, for an instruction on all of them.
func (e *evaluator) cellsOf(who string, v value) *plural {
	switch v := v.(type) {
	case *array:
		e.moveToPEs(v)
		e.spend(stepsOn(v.length()))
		return v.cells
	case *pes:
		return e.fresh(v, v.shape.IProc())
	case tuple, span:
		if !isPlural(v) {
			return e.cellsOf(who, e.listOf(who, v))
		}
	}
	e.failNeeds(who, "a plural variable", v)
	return nil
}

// cellsBeside is cellsOf for a variable that must have a cell for each PE of a set.
func (e *evaluator) cellsBeside(who string, v value, on *pes) *plural {
	cells := e.cellsOf(who, v)
	switch {
	case cells.on == on:
		return cells
	case cells.on.size() != on.size():
		e.fail(fmt.Sprintf("%s needs %s here, not %s", who, words.Count(on.size(), "cell"),
			words.Number(cells.on.size())), "make the variable by a comprehension over "+on.shape.Name())
	}
	return e.fresh(on, cells.fetch(on.shape.IProc()))
}

// moveToPEs has the ACU write a list of numbers into the PEs, one at a time, if it is not there yet.
func (e *evaluator) moveToPEs(a *array) {
	if a.cells != nil {
		return
	}
	k, size := truths, number(len(a.items))
	for _, item := range a.items {
		k = max(k, e.needNumber("each cell of a plural variable", item))
	}
	if len(a.items) == 0 {
		k = narrow
	}
	if a.counts != nil && a.counts.size() == len(a.items) {
		size.counts = a.counts
	}
	a.cells = e.spreadOver(e.parallel(size), k, truth(false))
	for pe, item := range a.items {
		n, _ := scalar(item)
		a.cells.put(pe, n)
	}
	a.items = nil
}

// index works out a subscript. One that is written as a negative number counts from the end, as in Python.
// One that merely comes out negative does so only in a list on the ACU, since in a PE it is nearly always a slip.
func (e *evaluator) index(list value, subscript script.Expr) value {
	index := e.evalSubscript(subscript)
	n, _ := scalar(index)
	if n >= 0 {
		return index
	}
	_, written := subscript.(script.Number)
	if a, ok := list.(*array); ok && (a.cells != nil || e.region != nil) && !written {
		return index
	}
	if length := int64(e.sequence("an index", list).length()); n >= -length {
		return whole{n: n + length}
	}
	return index
}

// load reads list[index], where name is the expression that gave the list.
func (e *evaluator) load(name script.Expr, list, index value) value {
	e.needNumber("an index", index)
	a, isArray := list.(*array)
	if isArray && e.region != nil && (a.cells != nil || isPlural(index) && holdsNumbers(a.items)) {
		e.moveToPEs(a)
		return e.fetch(name, a.cells, index)
	}
	if kindOf(list) != notNumber {
		e.fail(fmt.Sprintf("%s is %s, and has no cells to index", access{of: name}.name(), list.describe()),
			"use it without an index, or make it by a comprehension")
	}
	s := e.sequence("an index", list)
	at := access{verb: "read", of: name, length: s.length()}
	if isPlural(index) {
		return e.pick(at, s, index)
	}
	return s.item(e.inRange(at, index))
}

func holdsNumbers(items []value) bool {
	return !slices.ContainsFunc(items, func(v value) bool { return kindOf(v) == notNumber })
}

// inRange checks an index that the ACU knows.
func (e *evaluator) inRange(at access, index value) int {
	i, _ := scalar(index)
	if i < 0 || i >= int64(at.length) {
		e.failHere(at.outOfRange(i))
	}
	return int(i)
}

// pick gives each PE the item that its own index names, by trying each in turn.
func (e *evaluator) pick(at access, s sequence, index value) value {
	on := e.region.on
	e.spendItems(int64(at.length))
	cells := on.longs(index)
	outside := func() maspar.Bool { return cells.Below(0).Or(cells.Below(int64(at.length)).Not()) }
	if pe, found := on.firstWhere(outside); found {
		deed, remedy := at.outOfRange(cells.Get(pe))
		e.failIn(on, pe, deed, remedy)
	}
	var picked private
	for i := range at.length {
		e.spendStatement()
		e.scope(func() {
			e.where(cells.Is(int64(i)), func() {
				item := s.item(i)
				if picked.value != nil && !canMerge(picked.value, item) {
					e.fail("the PEs choose different lists from "+at.name(),
						"lay the rows end to end in one plural variable, and index it with row * n + v")
				}
				e.put(&picked, item, 0)
			})
		})
	}
	return disown(picked.value)
}

// fetch reads cells[index] in each active PE.
func (e *evaluator) fetch(name script.Expr, cells *plural, index value) (fetched value) {
	on := e.region.on
	e.noteRead(cells, index)
	_, own := index.(ownIndex)
	if own && cells.on == on && e.place.CallsDef {
		return e.snapshot(cells)
	}
	if own && cells.on == on {
		return cells
	}
	e.route(access{"read", name, cells.on.size(), on}, cells, index, func(addr maspar.Int) {
		fetched = e.fresh(on, cells.fetch(addr))
	})
	return fetched
}

// route runs one access through the router. One by a PE's own index to a set of another size is local all the same,
// so long as the two sets put equal indices on the same physical PEs.
func (e *evaluator) route(at access, cells *plural, index value, move func(addr maspar.Int)) {
	e.access = at
	if _, uniform := scalar(index); uniform {
		e.inRange(at, index)
	}
	addr := at.from.addresses(index)
	if _, own := index.(ownIndex); own && cells.on.shape.Ratio() == at.from.shape.Ratio() {
		e.m.Aside(func() { move(addr) }) // making addr was the one local instruction
		return
	}
	move(addr)
	e.checkModel()
}

// store writes v to list[index].
func (e *evaluator) store(name script.Expr, list, index, v value, how writing) {
	a, ok := list.(*array)
	if _, isTuple := list.(tuple); isTuple {
		e.fail("a tuple, or a list made in parallel code, cannot be changed",
			"make a plural variable before the loop, with some cells for each PE")
	}
	if !ok {
		e.failNeeds("a write to a cell", "a plural variable", list)
	}
	e.needNumber("an index", index)
	at := access{verb: "write", of: name, length: a.length()}
	a.written = e.serial
	if e.region == nil {
		e.storeFromACU(a, e.inRange(at, index), v, how)
		return
	}
	e.moveToPEs(a)
	k := e.needNumber("a cell of a plural variable", v)
	if how.combine && how.op == maspar.Sum {
		k = wide
	}
	cells := e.widen(a, k)
	e.noteWrite(cells, index)
	at.from = e.region.on
	if _, own := index.(ownIndex); !own || cells.on != at.from {
		e.route(at, cells, index, func(addr maspar.Int) { cells.send(at.from, addr, v, how) })
		return
	}
	if how.combine {
		v = e.combine(how.op, cells, v)
	}
	cells.set(v)
}

func (e *evaluator) storeFromACU(a *array, i int, v value, how writing) {
	if how.combine {
		v = e.combine(how.op, e.sequence("a write", a).item(i), v)
	}
	if a.cells == nil {
		a.items[i] = v
		return
	}
	n := e.needScalar("a cell of a plural variable", v)
	e.widen(a, kindOf(v)).put(i, n)
}

// widen returns an array's cells, having made them able to take a value of some kind.
func (e *evaluator) widen(a *array, k kind) *plural {
	if old := a.cells; old.readOnly {
		e.m.Aside(func() { old.on.shape.Everywhere(func() { a.cells = e.own(old).(*plural) }) })
	}
	a.cells = e.spreadOver(a.cells.on, max(k, kindOf(a.cells)), a.cells)
	return a.cells
}
