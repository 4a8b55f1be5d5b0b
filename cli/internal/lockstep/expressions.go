package lockstep

import (
	"github.com/netpad-go/netpad/internal/script"
	"github.com/netpad-go/netpad/maspar"
)

func (e *evaluator) eval(expr script.Expr) value {
	switch x := expr.(type) {
	case script.Number:
		return whole{n: int64(x)}
	case script.Truth:
		return truth(x)
	case script.Text:
		return text(x)
	case script.Name:
		return e.lookUp(string(x))
	case script.Tuple:
		return e.newTuple(e.evalAll(x))
	case script.List:
		return e.newList(e.evalAll(x))
	case *script.Unary:
		return e.unary(x.Op, e.eval(x.X))
	case *script.Binary:
		return e.binary(x)
	case *script.Comparison:
		return e.chain(e.eval(x.Operands[0]), x.Ops, x.Operands[1:])
	case *script.Choice:
		return e.choose(e.truthOf("if", e.eval(x.Condition)), e.later(x.Then), e.later(x.Else))
	case *script.Index:
		list := e.eval(x.X)
		return e.load(x.X, list, e.index(list, x.Index))
	case *script.Slice:
		return e.slice(x)
	case *script.Field:
		return e.field(e.eval(x.X), x.Name)
	case *script.Call:
		return e.call(x)
	case *script.Comprehension:
		return e.comprehend(x, nil)
	case *script.Function:
		return e.define(x)
	}
	return none{}
}

func (e *evaluator) later(x script.Expr) func() value { return func() value { return e.eval(x) } }

func (e *evaluator) evalAll(list []script.Expr) []value {
	values := make([]value, len(list))
	for i, x := range list {
		values[i] = e.eval(x)
	}
	return values
}

// newList makes a list on the ACU. In parallel code, where each PE would need its own, it makes a tuple.
func (e *evaluator) newList(items []value) value {
	if e.region != nil {
		return e.newTuple(items)
	}
	e.spendItems(int64(len(items)))
	return &array{items: items}
}

func (e *evaluator) unary(op script.Operator, x value) value {
	switch op {
	case "not":
		return e.not(e.truthOf("not", x))
	case "~":
		return e.arithmetic("-", number(-1), x)
	}
	return e.arithmetic(op, number(0), x)
}

func (e *evaluator) binary(x *script.Binary) value {
	left := e.eval(x.X)
	switch x.Op {
	case "and":
		return e.and(left, e.later(x.Y))
	case "or":
		return e.or(left, e.later(x.Y))
	}
	return e.arithmetic(x.Op, left, e.eval(x.Y))
}

func (e *evaluator) and(left value, right func() value) value {
	holds := e.truthOf("and", left)
	return e.replaceWhere(holds, left, right)
}

func (e *evaluator) or(left value, right func() value) value {
	fails := e.not(e.truthOf("or", left))
	return e.replaceWhere(fails, left, right)
}

// replaceWhere gives what replacement does where a truth value holds, and the number v elsewhere.
func (e *evaluator) replaceWhere(condition, v value, replacement func() value) value {
	if holds, uniform := condition.(truth); uniform && bool(holds) {
		return replacement()
	} else if uniform {
		return v
	}
	result := e.own(v)
	e.where(e.region.on.flags(condition), func() {
		other := replacement()
		e.needNumber("the right side of a plural condition", other)
		result = e.merge(result, other)
	})
	return disown(result)
}

// chain works out left < a <= b …, in which each operand is read once, and only where all before it hold.
func (e *evaluator) chain(left value, ops []script.Operator, operands []script.Expr) value {
	right := e.eval(operands[0])
	holds := e.compare(ops[0], left, right)
	if len(ops) == 1 {
		return holds
	}
	return e.and(holds, func() value { return e.chain(right, ops[1:], operands[1:]) })
}

// truthOf returns a truth, or a plural of truths.
func (e *evaluator) truthOf(who string, v value) value {
	switch v := v.(type) {
	case truth:
		return v
	case whole:
		return truth(v.n != 0)
	case none:
		return truth(false)
	case text:
		return truth(v != "")
	case tuple:
		return truth(len(v) > 0)
	case *array:
		if v.cells == nil {
			return truth(len(v.items) > 0)
		}
		if e.region == nil {
			e.failPlural(who, v)
		}
	}
	if e.needNumber(who, v) == truths {
		return v
	}
	return e.compare("!=", v, number(0))
}

// not negates what truthOf gave.
func (e *evaluator) not(v value) value {
	if p, ok := v.(*plural); ok {
		return e.fresh(p.on, p.v.(maspar.Bool).Not())
	}
	return !v.(truth)
}
