package lockstep

import (
	"errors"
	"fmt"
	"math"
	"runtime"
	"strings"

	"github.com/netpad-go/netpad/internal/script"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/maspar"
)

// fail ends the run at the running statement.
func (e *evaluator) fail(cause, remedy string) { panic(e.newFault(cause, remedy)) }

func (e *evaluator) newFault(cause, remedy string) *script.Fault {
	return &script.Fault{File: e.script.Path, Line: e.place.Line, Cause: cause, Remedy: remedy}
}

// failIn is fail for what one PE does. The deed follows the PE's name, as in "divides by zero".
func (e *evaluator) failIn(on *pes, pe int, deed, remedy string) {
	panic(e.faultIn(on.shape, pe, deed, remedy))
}

func (e *evaluator) faultIn(s *maspar.Shape, pe int, deed, remedy string) *script.Fault {
	f := e.newFault(e.namePE(s, pe)+" "+deed, remedy)
	f.PE = &pe
	switch s {
	case e.vertices.shape:
		f.Vertex = e.graph.ID(pe)
	case e.edges.shape:
		f.Edge = &pe
	}
	return f
}

// failHere is fail for what the ACU does, or in parallel code every active PE.
func (e *evaluator) failHere(deed, remedy string) {
	if e.region == nil {
		e.fail("the ACU "+deed, remedy)
	}
	on := e.region.on
	pe, _ := on.firstWhere(func() maspar.Bool { return on.shape.Flag(true) })
	e.failIn(on, pe, deed, remedy)
}

func (e *evaluator) namePE(s *maspar.Shape, pe int) string {
	source, target := e.graph.Ends()
	switch s {
	case e.vertices.shape:
		return fmt.Sprintf("PE %d (vertex %s)", pe, e.graph.ID(pe))
	case e.edges.shape:
		return fmt.Sprintf("PE %d (edge %s–%s)", pe, e.graph.ID(int(source[pe])), e.graph.ID(int(target[pe])))
	}
	return fmt.Sprintf("PE %d of %s", pe, s.Name())
}

// failNeeds refuses a value of the wrong sort: "range needs a number".
func (e *evaluator) failNeeds(who, what string, got value) {
	remedy := "give it " + what
	switch got := got.(type) {
	case none:
		remedy = "if a def gave it, see that each way through the def ends in a return with a value"
	case fractions:
		remedy = fmt.Sprintf("use its order with rank(…), or round it with %s_column(%q, scale=1000)",
			e.noun(got.on), got.column)
	case *array:
		if what == aNumber {
			remedy = "take one cell, as in a[v], or reduce it with any, all, sum, min or max"
		}
	}
	e.fail(fmt.Sprintf("%s needs %s, not %s", who, what, got.describe()), remedy)
}

// noun is the word for what a PE of the set holds.
func (e *evaluator) noun(on *pes) string {
	switch on {
	case e.vertices:
		return "vertex"
	case e.edges:
		return "edge"
	}
	return "PE"
}

const aNumber = "a number"

// needNumber returns the kind of a value that must be a number, plural or not.
func (e *evaluator) needNumber(who string, v value) kind {
	k := kindOf(v)
	if k == notNumber {
		e.failNeeds(who, aNumber, v)
	}
	return k
}

// needScalar returns a number that the ACU must know.
func (e *evaluator) needScalar(who string, v value) int64 {
	n, ok := scalar(v)
	if a, isArray := v.(*array); isPlural(v) || isArray && a.cells != nil {
		e.failPlural(who, v)
	}
	if !ok {
		e.failNeeds(who, aNumber, v)
	}
	return n
}

func (e *evaluator) failPlural(who string, v value) {
	e.fail(fmt.Sprintf("%s needs one value on the ACU, but is given %s", who, v.describe()),
		"reduce a plural variable with any, all, sum, min or max, or take one cell, as in a[0]")
}

// access is a read or write of an array, for an error message.
type access struct {
	verb   string // "read" or "write"
	of     script.Expr
	length int
	from   *pes
}

func (a access) name() string {
	switch x := a.of.(type) {
	case script.Name:
		return string(x)
	case *script.Field:
		return x.Name
	case *script.Index:
		return access{of: x.X}.name() + "[…]"
	}
	return "the list"
}

// outOfRange words an access to a cell that is not there.
func (a access) outOfRange(index int64) (deed, remedy string) {
	deed = fmt.Sprintf("%ss %s[%d], which is out of range, since %s has %s", a.verb, a.name(), index, a.name(),
		words.Count(a.length, "cell"))
	if a.length == 0 {
		return deed, "test its len first"
	}
	return deed, fmt.Sprintf("keep the index from 0 to %d, with an if where need be", a.length-1)
}

// checkModel ends the run if the latest access needed a PRAM model that the user has ruled out.
func (e *evaluator) checkModel() {
	if violation := e.m.Violation(); violation != nil {
		panic(e.translate(violation))
	}
}

// translate puts an error of the machine or the kernel in the script's terms.
func (e *evaluator) translate(err error) *script.Fault {
	cause, ok := errors.AsType[*maspar.Error](err)
	clashes := ok && cause.Fault == maspar.PRAMViolation
	switch {
	case e.routine != "" && clashes:
		return e.newFault(fmt.Sprintf("%s makes a concurrent access that %s forbids", e.routine, e.model()),
			"allow more with the parameter pram, or write the routine out")
	case e.routine != "":
		return e.newFault(fmt.Sprintf("%s cannot use its input (%v)", e.routine, err), "check what it is given")
	case clashes:
		return e.clash(cause)
	case ok && cause.Fault == maspar.BadAddress && len(cause.PEs) > 0:
		deed, remedy := e.access.outOfRange(int64(cause.Cell))
		if cause.Cell == math.MaxInt32 || cause.Cell == math.MinInt32 {
			deed = strings.Replace(deed, "],", " or beyond],", 1)
		}
		return e.faultIn(e.access.from.shape, cause.PEs[0], deed, remedy)
	}
	return nil
}

func (e *evaluator) model() string { return strings.ToUpper(e.options.PRAM) }

func (e *evaluator) clash(cause *maspar.Error) *script.Fault {
	needed := maspar.CREW
	if e.access.verb == "write" {
		needed = maspar.CRCW
	}
	deed := fmt.Sprintf("and %s both %s %s[%d], a concurrent %[2]s that %[5]s forbids",
		e.namePE(cause.From, cause.PEs[1]), e.access.verb, e.access.name(), cause.Cell, e.model())
	remedy := fmt.Sprintf("let one PE at a time %s each cell, or allow it with the parameter pram=%s",
		e.access.verb, strings.ToLower(needed.String()))
	return e.faultIn(cause.From, cause.PEs[0], deed, remedy)
}

// stopAtFault is deferred. It turns the panic of a fault into the trace's last step and the run's error.
func (e *evaluator) stopAtFault() {
	cause := recover()
	if cause == nil {
		return
	}
	err, isError := cause.(error)
	if _, isBug := cause.(runtime.Error); isBug || !isError || e.ctx.Err() != nil {
		panic(cause)
	}
	fault, isFault := errors.AsType[*script.Fault](err)
	if !isFault {
		fault = e.translate(err)
	}
	if fault == nil {
		panic(cause)
	}
	e.fault = fault
	if violation := e.m.Violation(); violation == nil || violation.Step == "" {
		e.markFault(fault)
	}
	e.m.Stop(fault)
}
