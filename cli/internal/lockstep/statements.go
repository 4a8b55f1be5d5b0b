package lockstep

import (
	"fmt"
	"slices"

	"github.com/netpad-go/netpad/internal/script"
	"github.com/netpad-go/netpad/internal/words"
)

// returned is the variable that holds a call's result. No script can name it.
const returned = "return"

func (e *evaluator) block(statements []script.Statement) flow {
	for i, s := range statements {
		switch ended := e.statement(s); {
		case ended == onward:
		case ended == parted && i+1 < len(statements):
			e.where(e.exits().Is(int32(onward)), func() { e.part(e.block(statements[i+1:])) })
			return parted
		default:
			return ended
		}
	}
	return onward
}

func (e *evaluator) statement(s script.Statement) (ended flow) {
	e.place = s.At()
	e.serial++
	e.spendStatement()
	e.scope(func() { ended = e.execute(s) })
	e.sweep()
	return ended
}

func (e *evaluator) execute(statement script.Statement) flow {
	switch s := statement.(type) {
	case *script.Assign:
		e.assignAll(s.Targets, e.eval(s.Value))
		e.markAssignment(s.Targets...)
	case *script.Update:
		e.update(s)
		e.markAssignment(s.Target)
	case *script.Evaluate:
		e.eval(s.Value)
		if !isSilent(s.Value) {
			e.markAssignment()
		}
	case *script.If:
		return e.ifElse(s)
	case *script.While:
		return e.loop(&s.Place, func() value { return e.test("while", s.Condition) }, e.blockOf(s.Body))
	case *script.For:
		return e.forEach(s)
	case *script.Def:
		e.assign(s.Function.Name, e.eval(s.Function))
	case *script.Return:
		e.assignIn(e.frame(), returned, e.eval(s.Value))
		e.markAssignment()
		return returning
	case *script.Break:
		return broke
	case *script.Continue:
		return continued
	case *script.Assert:
		e.assert(s)
	}
	return onward
}

func (e *evaluator) blockOf(statements []script.Statement) func() flow {
	return func() flow { return e.block(statements) }
}

// test works out the condition of an if or while, which is a step of its own.
func (e *evaluator) test(keyword string, condition script.Expr) value {
	holds := e.truthOf(keyword, e.eval(condition))
	e.markTest(keyword, holds)
	return holds
}

func (e *evaluator) ifElse(s *script.If) flow {
	var otherwise func() flow
	if len(s.Else) > 0 {
		otherwise = e.blockOf(s.Else)
	}
	return e.branch(e.test("if", s.Condition), e.blockOf(s.Then), otherwise)
}

func (e *evaluator) assert(s *script.Assert) {
	fails := func() flow {
		deed := "finds that the assertion fails"
		if s.Message != "" {
			deed += ": " + s.Message
		}
		e.failHere(deed, "watch the steps that lead here")
		return onward
	}
	e.branch(e.not(e.truthOf("assert", e.eval(s.Condition))), fails, nil)
}

func (e *evaluator) forEach(s *script.For) (ended flow) {
	over := e.eval(s.Over)
	on, isParallel := over.(*pes)
	if !isParallel {
		return e.each(&s.Place, s.Target, over, e.blockOf(s.Body))
	}
	if e.region != nil {
		e.failNested()
	}
	if stray := breakOf(s.Body); stray != nil {
		e.place = stray.At()
		e.fail("break cannot end a parallel for, whose PEs all run at once", "write continue to end this PE's part")
	}
	e.inParallel(on, func() {
		e.assignAll([]script.Expr{s.Target}, ownIndex{})
		e.block(s.Body)
	})
	result, someReturned := e.frame().variables[returned]
	if gone, ok := result.(perPE); ok {
		e.place = &script.Place{Line: gone.line, Text: s.Text}
		e.failPlural("a return from a parallel for", gone)
	}
	if someReturned {
		return returning
	}
	return onward
}

// breakOf finds a break that belongs to the loop whose body is given.
func breakOf(body []script.Statement) script.Statement {
	for _, statement := range body {
		switch s := statement.(type) {
		case *script.Break:
			return s
		case *script.If:
			if found := breakOf(slices.Concat(s.Then, s.Else)); found != nil {
				return found
			}
		}
	}
	return nil
}

// destination is a target whose array and index have been worked out.
type destination struct {
	target      script.Expr
	list, index value
	parts       []destination
}

// assignAll writes v to each target. In parallel code, all the reads come before the first write.
func (e *evaluator) assignAll(targets []script.Expr, v value) {
	if _, isTuple := targets[0].(script.Tuple); !isTuple && len(targets) == 1 {
		e.write(e.locate(targets[0]), v)
		return
	}
	v = e.snapshot(v)
	destinations := make([]destination, len(targets))
	for i, target := range targets {
		destinations[i] = e.locateEarly(target)
	}
	for _, d := range destinations {
		e.write(d, v)
	}
}

func (e *evaluator) locate(target script.Expr) destination {
	d := destination{target: target}
	if cell, ok := target.(*script.Index); ok {
		d.list = e.eval(cell.X)
		d.index = e.index(d.list, cell.Index)
	}
	return d
}

// locateEarly is locate for one of several targets. The ACU leaves each until its turn, as Python does.
func (e *evaluator) locateEarly(target script.Expr) destination {
	d := destination{target: target}
	if parts, ok := target.(script.Tuple); ok {
		for _, part := range parts {
			d.parts = append(d.parts, e.locateEarly(part))
		}
	} else if e.region != nil {
		d = e.locate(target)
		d.index = e.snapshot(d.index)
	}
	return d
}

func (e *evaluator) write(d destination, v value) {
	switch target := d.target.(type) {
	case script.Name:
		e.assign(string(target), v)
	case *script.Index:
		if d.list == nil {
			d = e.locate(target)
		}
		e.store(target.X, d.list, d.index, v, writing{})
	case script.Tuple:
		for i, part := range e.unpack(v, len(target)) {
			e.write(d.parts[i], part)
		}
	}
}

func (e *evaluator) unpack(v value, count int) []value {
	s := e.sequence("an assignment to several names", v)
	if s.length() != count {
		e.fail(fmt.Sprintf("%s cannot fill %s", words.Count(s.length(), "value"), words.Count(count, "name")),
			"give each name one value")
	}
	return e.itemsOf(s)
}

func (e *evaluator) update(s *script.Update) {
	d := e.locate(s.Target)
	var old value
	if cell, ok := s.Target.(*script.Index); ok {
		old = e.load(cell.X, d.list, d.index)
	} else {
		old = e.eval(s.Target)
	}
	updated := e.arithmetic(s.Op, old, e.eval(s.Value))
	if list, ok := old.(*array); ok && list.cells == nil {
		// A list changes in place, for all that name it.
		e.needACU("changing a list's length")
		*list = *updated.(*array)
		return
	}
	e.write(d, updated)
}

func (e *evaluator) needACU(what string) {
	if e.region != nil {
		e.fail(what+" is for the ACU, and this is parallel code", "move it out of the parallel loop")
	}
}
