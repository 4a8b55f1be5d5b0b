package lockstep

import (
	"math/bits"

	"github.com/netpad-go/netpad/internal/script"
	"github.com/netpad-go/netpad/maspar"
)

// operator is arithmetic on 64 bits, which wraps round on overflow.
type operator struct {
	// apply gives some number even for operands that are refused.
	apply func(x, y int64) int64

	// onCells, withScalar and onTruths are the machine's own instructions, where it has them.
	onCells    func(x, y maspar.Long) maspar.Long
	withScalar func(x maspar.Long, y int64) maspar.Long
	onTruths   func(x, y maspar.Bool) maspar.Bool

	refuses      func(x, y int64) bool
	deed, remedy string
}

var operators = map[script.Operator]*operator{
	"+": {apply: func(x, y int64) int64 { return x + y }, onCells: maspar.Long.Add, withScalar: maspar.Long.Plus},
	"-": {
		apply:      func(x, y int64) int64 { return x - y },
		onCells:    maspar.Long.Sub,
		withScalar: func(x maspar.Long, y int64) maspar.Long { return x.Plus(-y) },
	},
	"*":  {apply: func(x, y int64) int64 { return x * y }, onCells: maspar.Long.Mul, withScalar: maspar.Long.Times},
	"&":  {apply: func(x, y int64) int64 { return x & y }, onCells: maspar.Long.And, onTruths: maspar.Bool.And},
	"^":  {apply: func(x, y int64) int64 { return x ^ y }, onCells: maspar.Long.Xor, onTruths: maspar.Bool.Xor},
	"|":  {apply: func(x, y int64) int64 { return x | y }, onTruths: maspar.Bool.Or},
	"//": {apply: floorDivide, refuses: byZero, deed: "divides by zero", remedy: "test the divisor first"},
	"%":  {apply: floorModulo, refuses: byZero, deed: "divides by zero", remedy: "test the divisor first"},
	"<<": {
		apply:   func(x, y int64) int64 { return x << uint64(y) },
		refuses: func(_, y int64) bool { return y < 0 || y > 63 },
		deed:    "shifts by too many or too few places", remedy: "shift by 0 to 63, since numbers have 64 bits",
	},
	">>": {
		apply:   func(x, y int64) int64 { return x >> uint64(y) },
		refuses: func(_, y int64) bool { return y < 0 },
		deed:    "shifts by a negative number", remedy: "shift the other way",
	},
	"**": {
		apply:   power,
		refuses: func(x, y int64) bool { return y < 0 || powerOverflows(x, y) },
		deed:    "takes a power that is a fraction or does not fit in 64 bits", remedy: "keep it from 1 to 2**63",
	},
}

func byZero(_, y int64) bool { return y == 0 }

func floorDivide(x, y int64) int64 {
	if y == 0 {
		return 0
	}
	if x%y != 0 && x^y < 0 {
		return x/y - 1
	}
	return x / y
}

func floorModulo(x, y int64) int64 { return x - y*floorDivide(x, y) }

func power(x, y int64) int64 {
	result := int64(1)
	for ; y > 0; y >>= 1 {
		if y&1 == 1 {
			result *= x
		}
		x *= x
	}
	return result
}

// powerOverflows lets 2**63 itself pass, so that 2**63 - 1 is the largest number.
func powerOverflows(x, y int64) bool {
	base, result := uint64(max(x, -x)), uint64(1)
	for ; y > 0 && base > 1; y-- {
		var high uint64
		high, result = bits.Mul64(result, base)
		if high != 0 || result > 1<<63 {
			return true
		}
	}
	return false
}

func (e *evaluator) arithmetic(symbol script.Operator, x, y value) value {
	if kindOf(x) == notNumber || kindOf(y) == notNumber {
		return e.listArithmetic(symbol, x, y)
	}
	op := operators[symbol]
	logical := op.onTruths != nil && kindOf(x) == truths && kindOf(y) == truths
	a, leftUniform := scalar(x)
	b, rightUniform := scalar(y)
	if leftUniform && rightUniform {
		if op.refuses != nil && op.refuses(a, b) {
			e.failHere(op.deed, op.remedy)
		}
		if logical {
			return truth(op.apply(a, b) != 0)
		}
		return whole{n: op.apply(a, b)}
	}
	on := e.region.on
	switch {
	case logical:
		return e.fresh(on, op.onTruths(on.flags(x), on.flags(y)))
	case rightUniform && op.withScalar != nil:
		return e.fresh(on, op.withScalar(on.longs(x), b))
	case op.onCells != nil:
		return e.fresh(on, op.onCells(on.longs(x), on.longs(y)))
	}
	left, right := on.longs(x), on.longs(y)
	if op.refuses != nil && (!rightUniform || op.refuses(1<<62, b)) {
		e.checkOperands(op, left, right)
	}
	return e.fresh(on, left.Apply(op.apply, right))
}

func (e *evaluator) checkOperands(op *operator, x, y maspar.Long) {
	refused := func(x, y int64) int64 {
		n, _ := scalar(truth(op.refuses(x, y)))
		return n
	}
	on := e.region.on
	if pe, found := on.firstWhere(func() maspar.Bool { return x.Apply(refused, y).Is(1) }); found {
		e.failIn(on, pe, op.deed, op.remedy)
	}
}

// combine is the sum, minimum or maximum of two numbers.
func (e *evaluator) combine(op maspar.Op, x, y value) value {
	if op == maspar.Sum {
		return e.arithmetic("+", x, y)
	}
	k := max(kindOf(x), kindOf(y))
	if k == notNumber || !isPlural(x) && !isPlural(y) {
		better := e.compare("<", y, x)
		if op == maspar.Max {
			better = e.compare(">", y, x)
		}
		return e.choose(better, func() value { return y }, func() value { return x })
	}
	switch on := e.region.on; {
	case k == narrow:
		return e.fresh(on, extreme(op, on.ints(x), on.ints(y)))
	case k == wide:
		return e.fresh(on, extreme(op, on.longs(x), on.longs(y)))
	case op == maspar.Min:
		return e.arithmetic("&", x, y)
	}
	return e.arithmetic("|", x, y)
}

func extreme[T maspar.Number](op maspar.Op, x, y maspar.Plural[T]) maspar.Plural[T] {
	if op == maspar.Min {
		return x.Min(y)
	}
	return x.Max(y)
}

// mapNumber applies a function of one number, as one instruction where the number is plural.
func (e *evaluator) mapNumber(who string, x value, f func(int64) int64) value {
	e.needNumber(who, x)
	if n, uniform := scalar(x); uniform {
		return whole{n: f(n)}
	}
	cells := e.region.on.longs(x)
	return e.fresh(e.region.on, cells.Apply(func(n, _ int64) int64 { return f(n) }, cells))
}
