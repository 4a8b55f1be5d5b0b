package lockstep

import (
	"slices"

	"github.com/netpad-go/netpad/internal/script"
	"github.com/netpad-go/netpad/maspar"
)

// listArithmetic joins or repeats lists, as + and * do in Python.
func (e *evaluator) listArithmetic(op script.Operator, x, y value) value {
	if kindOf(x) != notNumber {
		x, y = y, x
	}
	items, isList := itemsOnACU(x)
	more, isJoined := itemsOnACU(y)
	_, isTuple := x.(tuple)
	switch {
	case op == "+" && isList && isJoined:
		items = slices.Concat(items, more)
	case op == "*" && isList && kindOf(y) != notNumber:
		times := max(0, e.needScalar("repeating a list", y))
		if len(items) == 1 && !isTuple && kindOf(items[0]) != notNumber && e.region == nil {
			size, _ := y.(whole)
			size.n = times
			on := e.parallel(size)
			e.spend(stepsOn(on.size()))
			return e.newArray(on, on.as(kindOf(items[0]), items[0]))
		}
		times = min(times, maxItems+1)
		e.spendItems(times * int64(len(items)))
		items = slices.Repeat(items, int(times))
	case op == "+" && isArray(x) && isArray(y) && (isList || isJoined):
		return e.join(x, y)
	default:
		e.failArithmetic(op, x)
	}
	if isTuple {
		return e.newTuple(items)
	}
	return e.newList(items)
}

func isArray(v value) bool {
	_, ok := v.(*array)
	return ok
}

func itemsOnACU(v value) (items []value, ok bool) {
	switch v := v.(type) {
	case tuple:
		return v, true
	case *array:
		return v.items, v.cells == nil
	}
	return nil, false
}

func (e *evaluator) failArithmetic(op script.Operator, operand value) {
	if isArray(operand) {
		e.fail(string(op)+" needs a number, not "+operand.describe(),
			"work cell by cell, as in [a[v] "+string(op)+" 1 for v in vertices], or reduce it with sum, min or max")
	}
	e.failNeeds(string(op), aNumber, operand)
}

// join lays a list and a plural variable end to end, as in [0] + scan(a).
func (e *evaluator) join(x, y value) (joined *array) {
	e.onACU(func() {
		parts := []*plural{e.cellsOf("+", e.copyOf(x)), e.cellsOf("+", e.copyOf(y))}
		on := e.parallel(number(parts[0].on.size() + parts[1].on.size()))
		joined = e.newArray(on, on.as(max(kindOf(parts[0]), kindOf(parts[1])), truth(false)))
		offset := 0
		for _, part := range parts {
			joined.cells.send(part.on, part.on.shape.IProc().Plus(int32(offset)), part, writing{})
			offset += part.on.size()
		}
	})
	return joined
}

// copyOf is list(v).
func (e *evaluator) copyOf(v value) (copied value) {
	a, _ := v.(*array)
	_, isSet := v.(*pes)
	if !isSet && (a == nil || a.cells == nil) {
		if e.region != nil {
			return e.newTuple(e.itemsOf(e.sequence("list", v)))
		}
		return e.listOf("list", v)
	}
	e.onACU(func() { copied = &array{cells: e.own(e.cellsOf("list", v)).(*plural), written: e.serial} })
	return copied
}

func (e *evaluator) slice(x *script.Slice) value {
	list := e.eval(x.X)
	return e.sliceOf(list, e.eval(x.Start), e.eval(x.Stop), e.eval(x.Step))
}

// sliceOf is list[from:to:by], where any of the three may be none.
func (e *evaluator) sliceOf(list, from, to, by value) (sliced value) {
	s := e.sequence("a slice", list)
	length, step := int64(s.length()), int64(1)
	if by != (none{}) {
		step = e.needScalar("a slice", by)
	}
	if step == 0 {
		e.fail("a slice's step is 0", "step by another number")
	}
	lowest, highest := int64(0), length
	if step < 0 {
		lowest, highest = -1, length-1
	}
	bound := func(v value, forwards, backwards int64) int64 {
		switch {
		case v == none{} && step > 0:
			return forwards
		case v == none{}:
			return backwards
		}
		i := e.needScalar("a slice", v)
		if i < 0 {
			i += length
		}
		return min(max(i, lowest), highest)
	}
	start := bound(from, lowest, highest)
	count := spanLength(start, bound(to, highest, lowest), step)

	a, _ := list.(*array)
	_, isTuple := list.(tuple)
	if a == nil || a.cells == nil {
		items := e.itemsOf(fixed(count, func(i int) value { return s.item(int(start) + i*int(step)) }))
		if isTuple {
			return tuple(items)
		}
		return e.newList(items)
	}
	if int64(count) == length && step == 1 {
		return e.copyOf(a)
	}
	e.onACU(func() {
		on := a.cells.on
		if count != on.size() {
			on = e.parallel(number(count))
		}
		sliced = e.newArray(on, e.cellsOf("a slice", a).fetch(strided(on, start, step)))
	})
	return sliced
}

func strided(on *pes, start, step int64) maspar.Int {
	return on.shape.IProc().Times(int32(step)).Plus(int32(start))
}
