package lockstep_test

import (
	"errors"
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/netpad-go/netpad/cli/internal/lockstep"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/script"
)

// The model is lockstep in plain loops: it visits the active PEs one after another for each part of a statement.
// A random program is made as text for the evaluator and as closures for the model, at once.

// state is the model's memory.
type state struct {
	arrays map[string][]int64
	k      int64 // the ACU's variable
	size   int   // of the running set of PEs
	own    map[string][]int64
	exit   []string // "", "continue", "break" or "return", for each PE
}

// stopped is the model's panic at an index out of range or a division by zero.
type stopped struct{}

type expression struct {
	text string
	// eval returns a cell for every PE, of which those of the active ones count.
	eval func(s *state, active []int) []int64
}

type statement struct {
	lines []string
	run   func(s *state, active []int)
}

func (s *state) each(active []int, f func(pe int) int64) []int64 {
	cells := make([]int64, s.size)
	for _, pe := range active {
		cells[pe] = f(pe)
	}
	return cells
}

func split(active []int, condition []int64) (holds, fails []int) {
	for _, pe := range active {
		if condition[pe] != 0 {
			holds = append(holds, pe)
		} else {
			fails = append(fails, pe)
		}
	}
	return holds, fails
}

func (s *state) cell(name string, i int64) *int64 {
	if i < 0 || i >= int64(len(s.arrays[name])) {
		panic(stopped{})
	}
	return &s.arrays[name][i]
}

func (s *state) running(active []int) []int {
	return slices.DeleteFunc(slices.Clone(active), func(pe int) bool { return s.exit[pe] != "" })
}

func bit(holds bool) int64 {
	if holds {
		return 1
	}
	return 0
}

func floorDivide(x, y int64) int64 {
	if y == 0 {
		panic(stopped{})
	}
	quotient := new(big.Rat).SetFrac(big.NewInt(x), big.NewInt(y))
	return new(big.Int).Div(quotient.Num(), quotient.Denom()).Int64()
}

var binaries = []struct {
	form  string
	apply func(x, y int64) int64
}{
	{"(%s + %s)", func(x, y int64) int64 { return x + y }},
	{"(%s - %s)", func(x, y int64) int64 { return x - y }},
	{"(%s * %s)", func(x, y int64) int64 { return x * y }},
	{"(%s & %s)", func(x, y int64) int64 { return x & y }},
	{"(%s | %s)", func(x, y int64) int64 { return x | y }},
	{"(%s ^ %s)", func(x, y int64) int64 { return x ^ y }},
	{"(%s // (%s | 1))", func(x, y int64) int64 { return floorDivide(x, y|1) }},
	{"(%s %% (%s | 2))", func(x, y int64) int64 { return x - (y|2)*floorDivide(x, y|2) }},
	{"(%s << (%s & 31))", func(x, y int64) int64 { return x << (y & 31) }},
	{"(%s >> (%s & 7))", func(x, y int64) int64 { return x >> (y & 7) }},
	{"(%s < %s)", func(x, y int64) int64 { return bit(x < y) }},
	{"(%s >= %s)", func(x, y int64) int64 { return bit(x >= y) }},
	{"(%s == %s)", func(x, y int64) int64 { return bit(x == y) }},
	{"(%s != %s)", func(x, y int64) int64 { return bit(x != y) }},
	{"min(%s, %s)", func(x, y int64) int64 { return min(x, y) }},
	{"max(%s, %s)", func(x, y int64) int64 { return max(x, y) }},
}

var arrayNames = []string{"a", "b", "c", "d"}

// author makes a random program.
type author struct {
	*rand.Rand
	sets      map[string]string // of each array
	functions []function
	names     []string // the PEs' own variables that may be read; all but the first may be assigned
	inLoop    bool
	inDef     bool
	loops     int
}

type function struct {
	name string
	body statement
}

func oneOf[T any](a *author, choices ...T) T { return choices[a.IntN(len(choices))] }

func constant(text string, n int64) expression {
	return expression{text, func(s *state, active []int) []int64 {
		return s.each(active, func(int) int64 { return n })
	}}
}

func own(name string) expression {
	return expression{name, func(s *state, _ []int) []int64 { return slices.Clone(s.own[name]) }}
}

func combined(form string, x, y expression, apply func(x, y int64) int64) expression {
	return expression{fmt.Sprintf(form, x.text, y.text), func(s *state, active []int) []int64 {
		left := x.eval(s, active)
		right := y.eval(s, active)
		return s.each(active, func(pe int) int64 { return apply(left[pe], right[pe]) })
	}}
}

// chosen works out then only where a condition holds, and otherwise only where it fails. nil stands for the condition.
func chosen(text string, condition expression, then, otherwise *expression) expression {
	return expression{text, func(s *state, active []int) []int64 {
		cells := condition.eval(s, active)
		holds, fails := split(active, cells)
		for i, part := range [][]int{holds, fails} {
			if arm := []*expression{then, otherwise}[i]; arm != nil && len(part) > 0 {
				values := arm.eval(s, part)
				for _, pe := range part {
					cells[pe] = values[pe]
				}
			}
		}
		return cells
	}}
}

func (a *author) expression(depth int) expression {
	if depth == 0 {
		return a.leaf()
	}
	x := a.expression(a.IntN(depth))
	y := a.expression(a.IntN(depth))
	switch a.IntN(12) {
	case 0:
		return chosen("("+x.text+" and "+y.text+")", x, &y, nil)
	case 1:
		return chosen("("+x.text+" or "+y.text+")", x, nil, &y)
	case 2:
		c := a.expression(depth - 1)
		return chosen("("+x.text+" if "+c.text+" else "+y.text+")", c, &x, &y)
	case 3, 4, 5:
		name := oneOf(a, arrayNames...)
		return read(name, a.index(name, depth-1))
	case 6:
		if len(a.functions) > 0 {
			return call(oneOf(a, a.functions...), x, y)
		}
	}
	op := oneOf(a, binaries...)
	return combined(op.form, x, y, op.apply)
}

func (a *author) leaf() expression {
	switch a.IntN(8) {
	case 0:
		return oneOf(a, constant("True", 1), constant("False", 0), constant("5000000000", 5e9))
	case 1:
		n := a.Int64N(9) - 3
		return constant(fmt.Sprint(n), n)
	case 2:
		return expression{"k", func(s *state, active []int) []int64 { return constant("", s.k).eval(s, active) }}
	}
	return own(oneOf(a, a.names...))
}

// index is nearly always within the array.
func (a *author) index(name string, depth int) expression {
	if a.sets[name] == a.sets["i"] && a.IntN(2) == 0 || a.IntN(60) == 0 {
		return own(a.names[0])
	}
	length := expression{"len(" + name + ")", func(s *state, active []int) []int64 {
		return constant("", int64(len(s.arrays[name]))).eval(s, active)
	}}
	return combined("%s %% %s", a.expression(depth), length, func(x, y int64) int64 { return x - y*floorDivide(x, y) })
}

func read(name string, index expression) expression {
	return expression{name + "[" + index.text + "]", func(s *state, active []int) []int64 {
		at := index.eval(s, active)
		return s.each(active, func(pe int) int64 { return *s.cell(name, at[pe]) })
	}}
}

func call(f function, x, y expression) expression {
	return expression{fmt.Sprintf("%s(%s, %s)", f.name, x.text, y.text), func(s *state, active []int) []int64 {
		inner := *s
		inner.own = map[string][]int64{"p": x.eval(s, active), "return": make([]int64, s.size)}
		inner.own["x"] = y.eval(s, active)
		inner.exit = make([]string, s.size)
		f.body.run(&inner, active)
		return inner.own["return"]
	}}
}

func set(name string, x expression) statement {
	return statement{[]string{name + " = " + x.text}, func(s *state, active []int) {
		s.write(name, active, x.eval(s, active))
	}}
}

func (s *state) write(name string, active []int, values []int64) {
	if s.own[name] == nil {
		s.own[name] = make([]int64, s.size)
	}
	for _, pe := range active {
		s.own[name][pe] = values[pe]
	}
}

// target is where an assignment writes. locate does its reads, and returns what does its writes.
type target struct {
	expression
	locate func(s *state, active []int) (write func(values []int64))
}

func (a *author) target() target {
	if a.IntN(3) == 0 {
		name := oneOf(a, a.names[1:]...)
		return target{own(name), func(s *state, active []int) func([]int64) {
			return func(values []int64) { s.write(name, active, values) }
		}}
	}
	name := oneOf(a, arrayNames...)
	index := a.index(name, 1)
	return target{read(name, index), func(s *state, active []int) func([]int64) {
		at := index.eval(s, active)
		return func(values []int64) {
			for _, pe := range active { // so the highest PE wins, as it does on the simulator
				*s.cell(name, at[pe]) = values[pe]
			}
		}
	}}
}

func (a *author) assignment() statement {
	first, second := a.target(), a.target()
	x, y := a.expression(3), a.expression(2)
	if a.IntN(3) > 0 {
		return statement{[]string{first.text + " = " + x.text}, func(s *state, active []int) {
			values := x.eval(s, active)
			first.locate(s, active)(values)
		}}
	}
	if a.IntN(2) == 0 {
		x, y = second.expression, first.expression
	}
	line := fmt.Sprintf("%s, %s = %s, %s", first.text, second.text, x.text, y.text)
	return statement{[]string{line}, func(s *state, active []int) {
		left := x.eval(s, active)
		right := y.eval(s, active)
		writeFirst := first.locate(s, active)
		writeSecond := second.locate(s, active)
		writeFirst(left)
		writeSecond(right)
	}}
}

func (a *author) cellUpdate() statement {
	name, how := oneOf(a, arrayNames...), oneOf(a, "write_min", "write_max", "write_add", "+=")
	index, x := a.index(name, 2), a.expression(2)
	line := fmt.Sprintf("%s(%s, %s, %s)", how, name, index.text, x.text)
	if how == "+=" {
		line = fmt.Sprintf("%s[%s] += %s", name, index.text, x.text)
	}
	return statement{[]string{line}, func(s *state, active []int) {
		at := index.eval(s, active)
		before := s.each(active, func(pe int) int64 { return *s.cell(name, at[pe]) })
		values := x.eval(s, active)
		for _, pe := range active {
			cell, v := s.cell(name, at[pe]), values[pe]
			*cell = map[string]int64{
				"write_min": min(*cell, v), "write_max": max(*cell, v), "write_add": *cell + v, "+=": before[pe] + v,
			}[how]
		}
	}}
}

func nested(heading string, body statement) []string {
	lines := []string{heading}
	for _, line := range body.lines {
		lines = append(lines, "    "+line)
	}
	return lines
}

func sequence(parts ...statement) (all statement) {
	for _, part := range parts {
		all.lines = append(all.lines, part.lines...)
	}
	all.run = func(s *state, active []int) {
		for _, part := range parts {
			active = s.running(active)
			if len(active) > 0 {
				part.run(s, active)
			}
		}
	}
	return all
}

func (a *author) block(depth int) statement {
	var parts []statement
	for range 1 + a.IntN(3) {
		parts = append(parts, a.statement(depth))
	}
	return sequence(parts...)
}

func (a *author) statement(depth int) statement {
	switch choice := a.IntN(12); {
	case choice < 3 && depth > 0:
		return a.ifElse(depth)
	case choice < 5 && depth > 0:
		return a.loop(depth)
	case choice < 7 && depth < 2:
		return a.exit()
	case choice < 9:
		return a.cellUpdate()
	}
	return a.assignment()
}

func (a *author) exit() statement {
	word := "continue"
	if a.inLoop {
		word = oneOf(a, "continue", "break")
	}
	if a.inDef && (!a.inLoop || a.IntN(3) == 0) {
		return returning(a.expression(2))
	}
	return statement{[]string{word}, func(s *state, active []int) {
		for _, pe := range active {
			s.exit[pe] = word
		}
	}}
}

func returning(x expression) statement {
	return statement{[]string{"return " + x.text}, func(s *state, active []int) {
		set("return", x).run(s, active)
		for _, pe := range active {
			s.exit[pe] = "return"
		}
	}}
}

func (a *author) ifElse(depth int) statement {
	condition, then, otherwise := a.expression(2), a.block(depth-1), sequence()
	lines := nested("if "+condition.text+":", then)
	if a.IntN(2) == 0 {
		otherwise = a.block(depth - 1)
		lines = append(lines, nested("else:", otherwise)...)
	}
	return statement{lines, func(s *state, active []int) {
		holds, fails := split(active, condition.eval(s, active))
		then.run(s, holds)
		otherwise.run(s, fails)
	}}
}

// loop is a while or a for of up to three rounds, whose number may differ from PE to PE.
func (a *author) loop(depth int) statement {
	a.loops++
	counter, isFor := fmt.Sprint("j", a.loops), a.IntN(2) == 0
	bound := combined("%s & %s", a.expression(1), constant("3", 3), func(x, y int64) int64 { return x & y })
	inLoop := a.inLoop
	a.inLoop = true
	body := a.block(depth - 1)
	body = sequence(set("x", combined("%s + %s", own("x"), own(counter), binaries[0].apply)), body)
	a.inLoop = inLoop

	lines := nested(fmt.Sprintf("for %s in range(1, 1 + (%s)):", counter, bound.text), body)
	if !isFor {
		counted := sequence(statement{lines: []string{counter + " += 1"}}, body)
		lines = append([]string{counter + " = 0"}, nested("while "+counter+" < "+bound.text+":", counted)...)
	}
	return statement{lines, func(s *state, active []int) {
		var limit []int64
		for round := int64(0); len(active) > 0; round++ {
			if !isFor || round == 0 {
				limit = bound.eval(s, active)
			}
			active = slices.DeleteFunc(slices.Clone(active), func(pe int) bool { return round >= limit[pe] })
			set(counter, constant("", round+1)).run(s, active)
			body.run(s, active)
			var staying []int
			for _, pe := range active {
				if s.exit[pe] == "" || s.exit[pe] == "continue" {
					staying = append(staying, pe)
				}
				if s.exit[pe] != "return" {
					s.exit[pe] = ""
				}
			}
			active = staying
		}
	}}
}

// program returns a script's text, and what runs it on the model given the size of each set.
func (a *author) program(sizes map[string]int) (text string, run func(s *state)) {
	var lines []string
	var steps []func(*state)
	inParallel := func(set string, body statement) {
		steps = append(steps, func(s *state) {
			s.size = sizes[set]
			all := make([]int, s.size)
			for pe := range all {
				all[pe] = pe
			}
			s.own = map[string][]int64{"i": s.each(all, func(pe int) int64 { return int64(pe) })}
			s.exit = make([]string, s.size)
			body.run(s, all)
		})
	}
	a.sets = map[string]string{"a": "vertices", "b": "vertices", "c": "edges", "d": "parallel(5)"}
	for _, name := range arrayNames {
		x := oneOf(a, own("i"), constant("0", 0), combined("%s < %s", own("i"), constant("2", 2), binaries[10].apply))
		lines = append(lines, fmt.Sprintf("%s = [%s for i in %s]", name, x.text, a.sets[name]))
		inParallel(a.sets[name], statement{run: func(s *state, all []int) { s.arrays[name] = x.eval(s, all) }})
	}
	lines = append(lines, "k = 1")
	for _, name := range []string{"f", "g"}[:a.IntN(3)] {
		a.names, a.inDef = []string{"p", "x"}, true
		body := sequence(a.block(2), returning(a.expression(1)))
		lines = append(lines, nested("def "+name+"(p, x):", body)...)
		a.functions = append(a.functions, function{name, body})
	}
	a.inDef = false
	for range 1 + a.IntN(3) {
		over := a.sets[oneOf(a, arrayNames...)]
		a.sets["i"], a.names = over, []string{"i"}
		start := sequence(set("x", a.expression(1)), set("y", a.leaf()))
		a.names = []string{"i", "x", "y"}
		body := sequence(start, a.block(3))
		lines = append(lines, nested("for i in "+over+":", body)...)
		inParallel(over, body)

		name := oneOf(a, arrayNames...)
		lines = append(lines, "k = sum("+name+")")
		steps = append(steps, func(s *state) {
			s.k = 0
			for _, x := range s.arrays[name] {
				s.k += x
			}
		})
	}
	lines = append(lines, "output(a=a, b=b, c=c)", "result(d0=d[0], d1=d[1], d2=d[2], d3=d[3], d4=d[4])")
	return strings.Join(lines, "\n"), func(s *state) {
		for _, step := range steps {
			step(s)
		}
	}
}

func runModel(run func(*state)) (s *state, finished bool) {
	defer func() {
		if cause := recover(); cause != nil && cause != (stopped{}) {
			panic(cause)
		}
	}()
	s = &state{arrays: map[string][]int64{}, k: 1}
	run(s)
	return s, true
}

func TestEvaluatorAgreesWithAPlainModelOfLockstep(t *testing.T) {
	const programs = 1200
	finishing := 0
	for seed := range uint64(programs) {
		a := &author{Rand: rand.New(rand.NewPCG(seed, 16))}
		n, m := oneOf(a, 1, 3, 5, 8, 70), oneOf(a, 0, 2, 3, 5, 8, 8, 9, 130)
		text, run := a.program(map[string]int{"vertices": n, "edges": m, "parallel(5)": 5})
		want, finished := runModel(run)

		options := lockstep.Options{}
		options.PEs = oneOf(a, 1, 4, 0)
		answer, _, err := runOn(t, graph.New(n, make([]int32, m), make([]int32, m)), text, options)
		if _, isFault := errors.AsType[*script.Fault](err); !finished && isFault {
			continue
		}
		if err != nil || !finished {
			t.Fatalf("seed %d: the model finished: %v; the evaluator gave %v\n%s", seed, finished, err, text)
		}
		finishing++
		got := map[string][]int64{}
		for _, c := range answer.Columns {
			got[c.Name()] = numbers(c.Column)
		}
		for i := range 5 {
			got["d"] = append(got["d"], numberOf(answer.Result[fmt.Sprint("d", i)]))
		}
		for _, name := range arrayNames {
			if !slices.Equal(got[name], want.arrays[name]) {
				t.Fatalf("seed %d: %s is %v, want %v\n%s", seed, name, got[name], want.arrays[name], text)
			}
		}
	}
	if finishing < programs/2 || finishing == programs {
		t.Errorf("%d of %d programs ran to the end; most should, and some should not", finishing, programs)
	}
}
