package lockstep

import (
	"fmt"
	"math"
	"math/bits"
	"math/rand/v2"
	"slices"

	"github.com/netpad-go/netpad/internal/script"
	"github.com/netpad-go/netpad/maspar"
)

// builtins and methods are filled by init, since the functions in them lead back to them.
var builtins, methods map[string]*builtin

func init() {
	builtins = byName([]*builtin{
		{name: "range", parameters: "start stop? step?", run: (*evaluator).rangeOf},
		{name: "parallel", parameters: "k", run: (*evaluator).parallelOf},
		{name: "abs", parameters: "x", run: onNumber("abs", func(n int64) int64 { return max(n, -n) })},
		{name: "int", parameters: "x", run: onNumber("int", func(n int64) int64 { return n })},
		{name: "bool", parameters: "x", run: func(e *evaluator, a []value) value { return e.truthOf("bool", a[0]) }},
		{name: "divmod", parameters: "x y", run: (*evaluator).divmod},
		{name: "pow", parameters: "x y", run: (*evaluator).pow},
		{name: "random", parameters: "k", run: (*evaluator).random},

		{name: "list", parameters: "a", run: func(e *evaluator, a []value) value { return e.copyOf(a[0]) }},
		{name: "reversed", parameters: "a", run: (*evaluator).reversed},
		{name: "enumerate", parameters: "a", run: (*evaluator).enumerate},
		{name: "zip", special: (*evaluator).zipOf},

		combiningWrite("write_min", maspar.Min),
		combiningWrite("write_max", maspar.Max),
		combiningWrite("write_add", maspar.Sum),
		reducer("any"), reducer("all"), reducer("sum"), reducer("min"), reducer("max"), reducer("len"),
		{name: "scan", parameters: "a op? starts?", run: wholeArrays((*evaluator).scan)},
		{name: "sorted", parameters: "a", run: wholeArrays((*evaluator).sorted)},
		{name: "rank", parameters: "a", run: wholeArrays((*evaluator).rank)},

		routine("list_rank", "next", (*evaluator).listRank),
		routine("rotate", "a d starts?", (*evaluator).rotate),
		rangeQuery("range_min", maspar.Min),
		rangeQuery("range_max", maspar.Max),
		routine("spanning_forest", "", (*evaluator).spanningForest),
		routine("euler_tour", "in_forest is_root", (*evaluator).eulerTour),
		overTree("subtree_min", subtreeMin),
		overTree("subtree_max", subtreeMax),
		overTree("subtree_total", subtreeTotal),
		overTree("path_total", pathTotal),
		routine("lowest_common_ancestor", "tree a b", (*evaluator).lowestCommonAncestor),

		{name: "vertex_column", parameters: "name default? scale?", run: wholeArrays((*evaluator).vertexColumn)},
		{name: "edge_column", parameters: "name default? scale?", run: wholeArrays((*evaluator).edgeColumn)},
		{name: "param", parameters: "name default", run: (*evaluator).param},
		{name: "vertex_param", parameters: "name", run: (*evaluator).vertexParam},

		{name: "output", special: (*evaluator).output},
		{name: "result", special: (*evaluator).result},
		{name: "show", special: (*evaluator).show},
		{name: "print", special: (*evaluator).print},
	})
	methods = byName([]*builtin{
		{name: "bit_length", run: onMagnitude("bit_length", bits.Len64)},
		{name: "bit_count", run: onMagnitude("bit_count", bits.OnesCount64)},
		{name: "copy", run: builtins["list"].run},
		{name: "append", parameters: "x", run: (*evaluator).appendTo},
		{name: "pop", parameters: "i?", run: (*evaluator).pop},
	})
}

func byName(list []*builtin) map[string]*builtin {
	table := map[string]*builtin{}
	for _, b := range list {
		table[b.name] = b
	}
	return table
}

type implementation = func(e *evaluator, arguments []value) value

func onNumber(name string, f func(int64) int64) implementation {
	return func(e *evaluator, a []value) value { return e.mapNumber(name, a[0], f) }
}

func onMagnitude(name string, f func(uint64) int) implementation {
	return onNumber(name, func(n int64) int64 { return int64(f(uint64(max(n, -n)))) })
}

// wholeArrays marks a function of whole plural variables, in which every PE takes part wherever it is called from.
func wholeArrays(run implementation) implementation {
	return func(e *evaluator, arguments []value) (result value) {
		if i := slices.IndexFunc(arguments, isPlural); i >= 0 {
			e.fail("a function of whole plural variables is given one PE's value",
				"call it outside the parallel code, on the variable itself")
		}
		e.onACU(func() { result = run(e, arguments) })
		return result
	}
}

func (e *evaluator) rangeOf(a []value) value {
	s := span{a[0], a[1], a[2]}
	if s.stop == nil {
		s.start, s.stop = number(0), s.start
	}
	if s.step == nil {
		s.step = number(1)
	}
	for _, bound := range []value{s.start, s.stop, s.step} {
		if e.region == nil {
			e.needScalar("range", bound)
		}
		e.needNumber("range", bound)
	}
	e.branch(e.compare("==", s.step, number(0)), func() flow {
		e.failHere("asks for a range whose step is 0", "step by another number")
		return onward
	}, nil)
	return s
}

func (e *evaluator) parallelOf(a []value) value {
	k, _ := a[0].(whole)
	k.n = e.needScalar("parallel", a[0])
	return e.parallel(k)
}

func (e *evaluator) pow(a []value) value { return e.arithmetic("**", a[0], a[1]) }

func (e *evaluator) divmod(a []value) value {
	return tuple{e.arithmetic("//", a[0], a[1]), e.arithmetic("%", a[0], a[1])}
}

// random draws a number from 0 to k − 1, which depends only on the seed, the draws before it and the PE.
func (e *evaluator) random(a []value) value {
	e.needNumber("random", a[0])
	e.branch(e.compare("<", a[0], number(1)), func() flow {
		e.failHere("asks random for a number below 0", "give random(k) a k of at least 1")
		return onward
	}, nil)
	e.draws++
	drawn := rand.NewPCG(e.options.Seed, e.draws).Uint64()
	var noise value = whole{n: int64(drawn)}
	if e.region != nil {
		noise = e.fresh(e.region.on, e.region.on.shape.Random(drawn))
	}
	return e.arithmetic("%", e.arithmetic("&", noise, whole{n: math.MaxInt64}), a[0])
}

func (e *evaluator) reversed(a []value) value {
	s, isRange := a[0].(span)
	if !isRange {
		return e.sliceOf(a[0], none{}, none{}, number(-1))
	}
	// The last item is the start, plus as many steps as fit short of the stop.
	short := e.choose(e.compare(">", s.step, number(0)), constant(number(1)), constant(number(-1)))
	steps := e.arithmetic("//", e.arithmetic("-", e.arithmetic("-", s.stop, short), s.start), s.step)
	last := e.arithmetic("+", s.start, e.arithmetic("*", steps, s.step))
	return span{last, e.arithmetic("-", s.start, short), e.unary("-", s.step)}
}

func constant(v value) func() value { return func() value { return v } }

func (e *evaluator) enumerate(a []value) value {
	e.sequence("enumerate", a[0])
	if on := setOf(a[0]); on != nil {
		return zipped(e.newTuple(tuple{on, a[0]}))
	}
	return zipped(e.newTuple(tuple{span{number(0), whole{n: math.MaxInt64}, number(1)}, a[0]}))
}

func (e *evaluator) zipOf(call *script.Call) value {
	if len(call.Arguments) == 0 || len(call.Keywords) > 0 {
		e.fail("zip takes one sequence or more, and nothing else", "call it as zip(a, b)")
	}
	return zipped(e.newTuple(e.evalAll(call.Arguments)))
}

func (e *evaluator) listOnACU(who string, v value) *array {
	e.needACU(who)
	a, ok := v.(*array)
	if !ok {
		e.failNeeds(who, "a list", v)
	}
	if a.cells != nil {
		e.fail("a plural variable cannot change its length", "make a new one, with a comprehension")
	}
	return a
}

func (e *evaluator) appendTo(a []value) value {
	list := e.listOnACU("append", a[0])
	if len(list.items) >= maxItems {
		e.spendItems(maxItems + 1)
	}
	list.items = append(list.items, a[1])
	return none{}
}

func (e *evaluator) pop(a []value) value {
	list := e.listOnACU("pop", a[0])
	i := int64(-1)
	if a[1] != nil {
		i = e.needScalar("pop", a[1])
	}
	if i < 0 {
		i += int64(len(list.items))
	}
	at := e.inRange(access{verb: "pop", length: len(list.items)}, whole{n: i})
	item := list.items[at]
	e.spend((len(list.items) - at) / itemsPerStep)
	list.items = slices.Delete(list.items, at, at+1)
	return item
}

func combiningWrite(name string, op maspar.Op) *builtin {
	b := &builtin{name: name, parameters: "a i x"}
	b.special = func(e *evaluator, call *script.Call) value {
		a := e.builtinArguments(b, call)
		var target script.Expr
		if len(call.Arguments) > 0 {
			target = call.Arguments[0]
		}
		e.needNumber(name, a[2])
		e.store(target, a[0], a[1], a[2], writing{combine: true, op: op})
		return none{}
	}
	return b
}

func reducer(name string) *builtin {
	return &builtin{name: name, special: func(e *evaluator, call *script.Call) value {
		r := reductions[name]
		r.name = name
		isExtreme := r.identity == nil
		for _, k := range call.Keywords {
			if k.Name != "default" || !isExtreme {
				e.fail(fmt.Sprintf("%s has no parameter %s", name, k.Name), "give it a comprehension of the values")
			}
			r.usual = e.eval(k.Value)
		}
		switch {
		case len(call.Arguments) > 1 && isExtreme:
			return e.reduce(&r, tuple(e.evalAll(call.Arguments)))
		case len(call.Arguments) != 1:
			e.fail(name+" takes one plural variable", "call it as "+name+"(a), or give it a comprehension")
		}
		if c, ok := call.Arguments[0].(*script.Comprehension); ok {
			return e.comprehend(c, &r)
		}
		return e.reduce(&r, e.eval(call.Arguments[0]))
	}}
}
