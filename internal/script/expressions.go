package script

import (
	"math"
	"math/big"
	"slices"
	"strings"

	"go.starlark.net/syntax"
)

// nameOf returns the name that x is, or "".
func nameOf(x syntax.Expr) string {
	name, ok := x.(*syntax.Ident)
	switch {
	case !ok:
		return ""
	case name.Name == loadMarker:
		return "load"
	}
	return name.Name
}

func (b *builder) optional(x syntax.Expr) Expr {
	if x == nil {
		return None{}
	}
	return b.expr(x)
}

func (b *builder) exprs(list []syntax.Expr) (built []Expr) {
	for _, x := range list {
		built = append(built, b.expr(x))
	}
	return built
}

func (b *builder) expr(x syntax.Expr) Expr {
	switch x := x.(type) {
	case *syntax.ParenExpr:
		return b.expr(x.X)
	case *syntax.Ident:
		return b.name(nameOf(x))
	case *syntax.Literal:
		return b.literal(x)
	case *syntax.TupleExpr:
		return Tuple(b.exprs(x.List))
	case *syntax.ListExpr:
		return List(b.exprs(x.List))
	case *syntax.UnaryExpr:
		return b.unary(x)
	case *syntax.BinaryExpr:
		return b.binary(x)
	case *syntax.CondExpr:
		return &Choice{Condition: b.expr(x.Cond), Then: b.expr(x.True), Else: b.expr(x.False)}
	case *syntax.IndexExpr:
		if inner, ok := x.Y.(*syntax.IndexExpr); ok && nameOf(inner.X) == nameOf(x.X) {
			b.script.Pointers[nameOf(x.X)] = true
		}
		if _, computed := x.Y.(*syntax.BinaryExpr); computed {
			b.script.Arrays[nameOf(x.X)] = true
		}
		return &Index{X: b.expr(x.X), Index: b.expr(x.Y)}
	case *syntax.SliceExpr:
		return &Slice{X: b.expr(x.X), Start: b.optional(x.Lo), Stop: b.optional(x.Hi), Step: b.optional(x.Step)}
	case *syntax.DotExpr:
		return &Field{X: b.expr(x.X), Name: nameOf(x.Name)}
	case *syntax.CallExpr:
		return b.call(x)
	case *syntax.Comprehension:
		return b.comprehension(x)
	case *syntax.LambdaExpr:
		return b.function("lambda", x.Params, func() []Statement {
			only := &Return{Place: *b.place}
			b.place = &only.Place
			only.Value = b.expr(x.Body)
			return []Statement{only}
		})
	}
	b.refuse("a script cannot hold this expression", "use numbers, truth values and plural variables")
	return nil
}

func (b *builder) name(name string) Expr {
	b.script.Linked = b.script.Linked || name == "source" || name == "target"
	switch {
	case name == "True" || name == "False":
		return Truth(name == "True")
	case name == "None":
		return None{}
	case strings.HasPrefix(name, marker):
		b.refuse("the syntax is wrong", "look for a missing or extra operator, comma or colon")
	}
	b.names = append(b.names, name)
	return Name(name)
}

func (b *builder) literal(x *syntax.Literal) Expr {
	switch value := x.Value.(type) {
	case string:
		return Text(value)
	case int64:
		return Number(value)
	case *big.Int:
		if value.IsUint64() && strings.HasPrefix(strings.ToLower(x.Raw), "0x") {
			return Number(value.Uint64()) // a pattern of 64 bits
		}
		b.refuse(x.Raw+" does not fit in 64 bits", "keep numbers below 2**63")
	}
	b.refuse(x.Raw+" is not a whole number, and a script has no others", "use whole numbers, scaled up if need be")
	return nil
}

func (b *builder) unary(x *syntax.UnaryExpr) Expr {
	if x.Op == syntax.STAR || x.Op == syntax.STARSTAR {
		b.refuse("a script cannot unpack arguments with *", "pass them one by one")
	}
	if literal, ok := x.X.(*syntax.Literal); ok && x.Op == syntax.MINUS && literal.Raw == "9223372036854775808" {
		return Number(math.MinInt64)
	}
	operand := b.expr(x.X)
	if number, ok := operand.(Number); ok && x.Op == syntax.MINUS {
		return -number
	}
	return &Unary{Op: Operator(x.Op.String()), X: operand}
}

var products = []syntax.Token{syntax.STAR, syntax.SLASHSLASH, syntax.PERCENT}

func (b *builder) binary(x *syntax.BinaryExpr) Expr {
	op := Operator(x.Op.String())
	switch {
	case x.Op == syntax.PIPE:
		return b.comparison(x)
	case slices.Contains(products, x.Op):
		return b.product(x)
	case x.Op == syntax.IN || x.Op == syntax.NOT_IN:
		return b.membership(op, x)
	}
	return &Binary{Op: op, X: b.expr(x.X), Y: b.expr(x.Y)}
}

// membership joins in or not in to the chains of comparisons on either side of it.
func (b *builder) membership(op Operator, x *syntax.BinaryExpr) Expr {
	chain := func(side syntax.Expr) *Comparison {
		built := b.expr(side)
		_, bracketed := side.(*syntax.ParenExpr)
		if comparison, ok := built.(*Comparison); ok && !bracketed {
			return comparison
		}
		return &Comparison{Operands: []Expr{built}}
	}
	left, right := chain(x.X), chain(x.Y)
	return &Comparison{
		Ops:      slices.Concat(left.Ops, []Operator{op}, right.Ops),
		Operands: slices.Concat(left.Operands, right.Operands),
	}
}

// term is an operand with the operator before it.
type term struct {
	op      syntax.Token
	operand syntax.Expr
}

// flatten lists the terms of a run of the given operators, from the left.
func flatten(x syntax.Expr, ops ...syntax.Token) (terms []term) {
	for {
		binary, ok := x.(*syntax.BinaryExpr)
		if !ok || !slices.Contains(ops, binary.Op) {
			break
		}
		terms = append(terms, term{binary.Op, binary.Y})
		x = binary.X
	}
	terms = append(terms, term{operand: x})
	slices.Reverse(terms)
	return terms
}

// comparison builds a run of |, in which markers may stand for comparisons.
func (b *builder) comparison(x syntax.Expr) Expr {
	var chain Comparison
	var operand Expr
	for _, t := range flatten(x, syntax.PIPE) {
		op, isMarker := markedComparison(nameOf(t.operand))
		switch {
		case isMarker:
			chain.Ops = append(chain.Ops, op)
			chain.Operands = append(chain.Operands, operand)
			operand = nil
		case operand == nil:
			operand = b.expr(t.operand)
		default:
			operand = &Binary{Op: "|", X: operand, Y: b.expr(t.operand)}
		}
	}
	if len(chain.Ops) == 0 {
		return operand
	}
	chain.Operands = append(chain.Operands, operand)
	return &chain
}

func markedComparison(name string) (op Operator, found bool) {
	for op, marker := range comparisonMarkers {
		if marker == name {
			return Operator(op), true
		}
	}
	return "", false
}

// product builds a run of *, // and %, in which markers may stand for **.
func (b *builder) product(x syntax.Expr) (product Expr) {
	for terms := flatten(x, products...); len(terms) > 0; {
		op := Operator(terms[0].op.String())
		var factor Expr
		factor, terms = b.power(terms[0].operand, terms[1:])
		if product == nil {
			product = factor
		} else {
			product = &Binary{Op: op, X: product, Y: factor}
		}
	}
	return product
}

// power builds base with the exponents that follow it. They group from the right, and bind tighter than its sign.
func (b *builder) power(base syntax.Expr, following []term) (built Expr, rest []term) {
	if len(following) < 2 || nameOf(following[0].operand) != powerMarker {
		return b.expr(base), following
	}
	if signed, ok := base.(*syntax.UnaryExpr); ok {
		built, rest = b.power(signed.X, following)
		return &Unary{Op: Operator(signed.Op.String()), X: built}, rest
	}
	built = b.expr(base)
	exponent, rest := b.power(following[1].operand, following[2:])
	return &Binary{Op: "**", X: built, Y: exponent}, rest
}

func (b *builder) keyword(x syntax.Expr) (k Keyword, found bool) {
	pair, ok := x.(*syntax.BinaryExpr)
	if !ok || pair.Op != syntax.EQ {
		return Keyword{}, false
	}
	return Keyword{Name: nameOf(pair.X), Value: b.expr(pair.Y)}, true
}

func (b *builder) call(x *syntax.CallExpr) Expr {
	call := &Call{Function: b.expr(x.Fn)}
	for _, argument := range x.Args {
		k, isKeyword := b.keyword(argument)
		switch {
		case !isKeyword && len(call.Keywords) > 0:
			b.refuse("an argument without a name follows one with a name", "put the named ones last")
		case !isKeyword:
			call.Arguments = append(call.Arguments, b.expr(argument))
		case slices.ContainsFunc(call.Keywords, func(other Keyword) bool { return other.Name == k.Name }):
			b.refuse(k.Name+" is given twice", "give it once")
		default:
			call.Keywords = append(call.Keywords, k)
		}
	}
	switch callee := call.Function.(type) {
	case Name:
		b.callees[b.place] = append(b.callees[b.place], string(callee))
		b.declareParameter(callee, call)
	case *Field:
	default:
		b.place.CallsDef = true
	}
	return call
}

func (b *builder) comprehension(x *syntax.Comprehension) Expr {
	built := &Comprehension{Binds: map[string]Scope{}}
	outer, firstMention := b.binds, len(b.names)
	b.binds = built.Binds
	for _, clause := range x.Clauses {
		switch c := clause.(type) {
		case *syntax.ForClause:
			built.Clauses = append(built.Clauses, Clause{Target: b.target(c.Vars), Value: b.expr(c.X)})
		case *syntax.IfClause:
			built.Clauses = append(built.Clauses, Clause{Value: b.expr(c.Cond)})
		}
	}
	built.Element = b.expr(x.Body)
	b.binds = outer
	built.Mentions = slices.Clip(b.names[firstMention:])
	return built
}
