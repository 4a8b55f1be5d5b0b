package lockstep

import (
	"github.com/netpad-go/netpad/internal/script"
	"github.com/netpad-go/netpad/maspar"
)

// compare returns a truth, or a plural of truths.
func (e *evaluator) compare(op script.Operator, x, y value) value {
	switch op {
	case "in":
		return e.contains(y, x)
	case "not in":
		return e.not(e.contains(y, x))
	case "is not":
		return e.not(e.compare("is", x, y))
	case "is":
		if kindOf(x) == notNumber || kindOf(y) == notNumber {
			return truth(identical(x, y))
		}
		op = "=="
	}
	k := max(kindOf(x), kindOf(y))
	if k == notNumber {
		return e.compareOthers(op, x, y)
	}
	a, leftUniform := scalar(x)
	b, rightUniform := scalar(y)
	if leftUniform && rightUniform {
		return compareScalars(op, a, b)
	}
	on := e.region.on
	if k == wide {
		return e.fresh(on, compareCells(op, on.longs(x), on.longs(y)))
	}
	return e.fresh(on, compareCells(op, on.ints(x), on.ints(y)))
}

func compareScalars(op script.Operator, x, y int64) truth {
	switch op {
	case "==":
		return x == y
	case "!=":
		return x != y
	case "<":
		return x < y
	case "<=":
		return x <= y
	case ">":
		return x > y
	}
	return x >= y
}

func compareCells[T maspar.Number](op script.Operator, x, y maspar.Plural[T]) maspar.Bool {
	switch op {
	case "==":
		return x.Eq(y)
	case "!=":
		return x.Ne(y)
	case "<":
		return x.Lt(y)
	case "<=":
		return x.Le(y)
	case ">":
		return x.Gt(y)
	}
	return x.Ge(y)
}

func (e *evaluator) compareOthers(op script.Operator, x, y value) value {
	leftParts, leftIsTuple := x.(tuple)
	rightParts, rightIsTuple := y.(tuple)
	if leftIsTuple && rightIsTuple {
		return e.compareInOrder(op, leftParts, rightParts)
	}
	if op == "!=" {
		return e.not(e.compareOthers("==", x, y))
	}
	left, leftIsList := x.(*array)
	right, rightIsList := y.(*array)
	switch {
	case op == "==" && leftIsList && rightIsList:
		return e.sameLists(left, right)
	case op == "==" && (isPlain(x) || isPlain(y)):
		return truth(identical(x, y))
	case kindOf(x) == notNumber:
		e.failNeeds(string(op), aNumber, x)
	}
	e.failNeeds(string(op), aNumber, y)
	return nil
}

// isPlain reports whether it makes sense to ask if anything at all equals v.
func isPlain(v value) bool {
	switch v.(type) {
	case none, text:
		return true
	}
	return false
}

// compareInOrder compares tuples by the first parts that differ.
func (e *evaluator) compareInOrder(op script.Operator, x, y tuple) value {
	switch {
	case len(x) == 0 || len(y) == 0:
		return compareScalars(op, int64(len(x)), int64(len(y)))
	case len(x) == 1 && len(y) == 1:
		return e.compare(op, x[0], y[0])
	}
	byRest := func() value { return e.compareInOrder(op, x[1:], y[1:]) }
	byFirst := func() value { return e.compare(op, x[0], y[0]) }
	return e.choose(e.compare("==", x[0], y[0]), byRest, byFirst)
}

func (e *evaluator) sameLists(x, y *array) (same truth) {
	if x.length() != y.length() {
		return false
	}
	if x.cells != nil || y.cells != nil {
		e.onACU(func() {
			left := e.cellsOf("==", x)
			right := e.cellsBeside("==", y, left.on)
			same = truth(left.on.longs(left).Eq(left.on.longs(right)).All())
		})
		return same
	}
	same = true
	e.within(e.frame(), nil, func(*frame) { // which bounds the depth, should a list hold itself
		for i := 0; i < len(x.items) && same; i++ {
			e.spend(1)
			same = e.compare("==", x.items[i], y.items[i]).(truth)
		}
	})
	return same
}

// contains is item in container.
func (e *evaluator) contains(container, item value) (found value) {
	switch c := container.(type) {
	case *pes:
		return e.contains(span{number(0), number(c.size()), number(1)}, item)
	case span:
		offset := e.arithmetic("-", item, c.start)
		place := e.arithmetic("//", offset, c.step)
		onStep := e.compare("==", e.arithmetic("%", offset, c.step), number(0))
		inside := e.arithmetic("&", e.compare(">=", place, number(0)), e.before(item, c))
		return e.arithmetic("&", onStep, inside)
	case *array:
		if c.cells != nil {
			wanted := e.needScalar("a search of a plural variable", item)
			e.onACU(func() {
				cells := e.cellsOf("in", c)
				found = truth(cells.on.longs(cells).Is(wanted).Any())
			})
			return found
		}
	}
	found = truth(false)
	for _, other := range e.itemsOf(e.sequence("in", container)) {
		e.spendStatement()
		found = e.arithmetic("|", found, e.compare("==", item, other))
	}
	return found
}

// before reports whether i has yet to reach the end of a range.
func (e *evaluator) before(i value, s span) value {
	upwards := func() value { return e.compare("<", i, s.stop) }
	downwards := func() value { return e.compare(">", i, s.stop) }
	return e.choose(e.compare(">", s.step, number(0)), upwards, downwards)
}
