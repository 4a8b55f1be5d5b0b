package lockstep

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/netpad-go/netpad/internal/script"
	"github.com/netpad-go/netpad/maspar"
)

// frame holds the names of the top level, of one call or of one comprehension.
type frame struct {
	enclosing *frame
	binds     map[string]script.Scope // nil for the top level

	variables map[string]value    // the ACU's
	privates  map[string]*private // those that parallel code has assigned; they hide the ACU's

	// base is the active set that entered the frame, or 0 if the ACU did.
	base mask
	// exits says why each PE has stopped running the frame's code for now, once any has.
	exits   *plural
	returns int // counts the times that only some PEs returned
	swept   int
}

func newFrame(enclosing *frame, binds map[string]script.Scope, base mask) *frame {
	return &frame{
		enclosing: enclosing,
		binds:     binds,
		variables: map[string]value{},
		privates:  map[string]*private{},
		base:      base,
	}
}

func (e *evaluator) frame() *frame { return e.frames[len(e.frames)-1] }

// within runs body in a new frame.
func (e *evaluator) within(enclosing *frame, binds map[string]script.Scope, body func(*frame)) {
	if len(e.frames) > maxCalls {
		e.fail(fmt.Sprintf("calls are nested over the limit of %d deep", maxCalls), "check that the recursion can end")
	}
	f := newFrame(enclosing, binds, 0)
	if e.region != nil {
		f.base = e.mask()
	}
	e.frames = append(e.frames, f)
	e.pinning(func() { body(f) })
	e.frames = e.frames[:len(e.frames)-1]
}

// owner returns the frame to which a name belongs.
func (e *evaluator) owner(name string) *frame {
	f := e.frame()
	for ; f.enclosing != nil; f = f.enclosing {
		switch f.binds[name] {
		case script.Local:
			return f
		case script.Global:
			return e.frames[0]
		}
	}
	return f
}

func (e *evaluator) lookUp(name string) value {
	f := e.owner(name)
	if p := f.privates[name]; p != nil {
		return e.readPrivate(name, p)
	}
	v, bound := f.variables[name]
	if gone, ok := v.(perPE); ok {
		e.failPerPE(name, gone)
	}
	switch {
	case bound && e.region != nil:
		e.region.read[slot{f, name}] = e.serial
	case bound:
	case f.enclosing != nil:
		e.fail(name+" is used before this def gives it a value",
			fmt.Sprintf("assign it first, or write global %s to mean the top level's", name))
	default:
		return e.predeclared(name)
	}
	return v
}

func (e *evaluator) failPerPE(name string, gone perPE) {
	const remedy = "write each PE's value into a plural variable, and reduce that with any, all, sum, min or max"
	if !gone.wasACU {
		e.fail(fmt.Sprintf("%s is a plural value that ended with the parallel code at line %d", name, gone.line),
			remedy)
	}
	f := e.newFault(fmt.Sprintf("%s takes a plural value here, but the ACU needs one value for it at line %d",
		name, e.place.Line), remedy)
	f.Line = gone.line
	panic(f)
}

// assign gives a name a value: on the ACU, or in parallel code in each active PE.
func (e *evaluator) assign(name string, v value) { e.assignIn(e.owner(name), name, v) }

func (e *evaluator) assignIn(f *frame, name string, v value) {
	if e.region == nil {
		f.variables[name] = v
		return
	}
	p := f.privates[name]
	if p == nil {
		p = e.newPrivate(f, name, v)
	}
	if p.region != e.region {
		e.failNested()
	}
	base := max(f.base, e.region.mask)
	p.line = e.place.Line
	p.noteAgreement(v, e.mask() == base)
	e.put(p, v, base)
}

// private is a variable of parallel code, of which each PE has its own.
type private struct {
	region *region
	line   int // of the last assignment

	// value stays on the ACU for as long as it is the same in all the PEs that have one.
	value value
	// defined marks the PEs that have one, unless all do.
	defined *plural
	// filled is the active set that gave the value, if one assignment gave all of it.
	filled mask
	// uniform is what the active set uniformIn last assigned, if that needs no cells.
	uniform   value
	uniformIn mask

	// If the name was the ACU's, it goes back there with the value on which all that assigned it agree.
	wasACU            bool
	agreed            value
	disagree, counter bool
}

func (e *evaluator) newPrivate(f *frame, name string, v value) *private {
	p := &private{region: e.region}
	old, bound := f.variables[name]
	if _, gone := old.(perPE); bound && !gone {
		readAt, read := e.region.read[slot{f, name}]
		if read && isPlural(v) {
			e.fail(name+" is one value on the ACU, but is given a plural value",
				"reduce a plural variable with sum, min or max, or give each PE's own value a new name")
		}
		p.value, p.wasACU = old, true
		p.counter = read && readAt == e.serial // as in count += 1, which does not count the PEs
	}
	f.privates[name] = p
	if f.base == 0 {
		e.region.assigned = append(e.region.assigned, slot{f, name})
	}
	return p
}

func (p *private) noteAgreement(v value, byAll bool) {
	switch {
	case isPlural(v):
		p.disagree = true
	case byAll:
		p.agreed, p.disagree = v, false
	case p.agreed == nil:
		p.agreed = v
	case !identical(p.agreed, v):
		p.disagree = true
	}
}

// put writes v into p in the active PEs. base is the set of all that could have a value.
func (e *evaluator) put(p *private, v value, base mask) {
	on, current := e.region.on, e.mask()
	p.uniform, p.uniformIn = nil, current
	if _, own := v.(ownIndex); own || !isPlural(v) {
		p.uniform = v
	}
	switch {
	case current == base:
		p.value, p.defined, p.filled = e.own(v), nil, current
	case p.filled == current:
		p.value = e.own(v)
	case p.value != nil && canMerge(p.value, v):
		p.value, p.filled = e.merge(p.value, e.snapshotParts(v)), 0
		if p.defined != nil {
			e.m.Aside(func() { p.defined.set(truth(true)) })
		}
	default:
		p.value, p.filled = e.own(v), current
		e.m.Aside(func() { p.defined = e.hold(&plural{on: on, v: on.shape.Flag(true)}) })
	}
}

// snapshotParts guards a tuple whose parts are written one after another.
func (e *evaluator) snapshotParts(v value) value {
	if _, isTuple := v.(tuple); isTuple {
		return e.snapshot(v)
	}
	return v
}

// canMerge reports whether some PEs can hold one value while the others hold another.
func canMerge(old, v value) bool {
	oldParts, wasTuple := old.(tuple)
	parts, isTuple := v.(tuple)
	if wasTuple && isTuple {
		return slices.EqualFunc(oldParts, parts, canMerge)
	}
	return identical(old, v) || kindOf(old) != notNumber && kindOf(v) != notNumber
}

// merge returns old, whose storage it may reuse, with v in the active PEs.
func (e *evaluator) merge(old, v value) value {
	if identical(old, v) {
		return old
	}
	if parts, ok := v.(tuple); ok {
		merged := make(tuple, len(parts))
		for i, part := range parts {
			merged[i] = e.merge(old.(tuple)[i], part)
		}
		return merged
	}
	cells := e.spreadOver(e.region.on, max(kindOf(old), kindOf(v)), old)
	cells.set(v)
	return cells
}

func (e *evaluator) readPrivate(name string, p *private) value {
	v := p.value
	if p.uniform != nil && slices.Contains(e.masks, p.uniformIn) {
		v = p.uniform
	} else if pe, lacks := e.firstWithout(p); lacks {
		e.failIn(p.region.on, pe, fmt.Sprintf("reads %s, which has no value there", name),
			"give it one before the if or loop; only numbers and truth values can differ from PE to PE")
	}
	if p.region != e.region && isPlural(v) {
		e.failNested()
	}
	if e.place.CallsDef {
		return e.snapshot(v)
	}
	return v
}

// firstWithout finds an active PE that has never assigned p.
func (e *evaluator) firstWithout(p *private) (pe int, found bool) {
	if p.defined == nil || p.region != e.region || slices.Contains(e.masks, p.filled) {
		return 0, false
	}
	return p.defined.on.firstWhere(p.defined.v.(maspar.Bool).Not)
}

// retire ends the private variable in a slot, along with its parallel loop.
func (s slot) retire() {
	p := s.frame.privates[s.name]
	delete(s.frame.privates, s.name)
	if (p.wasACU || s.name == returned) && !p.disagree && !p.counter {
		s.frame.variables[s.name] = p.agreed
	} else {
		s.frame.variables[s.name] = perPE{line: p.line, wasACU: p.wasACU}
	}
}

// slot is a name in a frame.
type slot struct {
	frame *frame
	name  string
}

// hints are the remedies for names that other languages have.
var hints = map[string]string{
	"true": "write True", "false": "write False",
	"log2": log2Hint, "log": log2Hint, "ceil": log2Hint, "floor": log2Hint, "math": log2Hint,
	"inf": infinityHint, "float": infinityHint,
	"randint": randomHint, "randrange": randomHint, "choice": randomHint,
	"open": sealedHint, "input": sealedHint, "exec": sealedHint, "eval": sealedHint, "load": sealedHint,
	"set": tableHint, "dict": tableHint,
	"map": "write a comprehension", "filter": "write a comprehension",
	"degree": edgesHint, "neighbours": edgesHint, "neighbors": edgesHint, "adj": edgesHint,
}

const (
	log2Hint     = "numbers are whole, and (x - 1).bit_length() is the logarithm of x to base 2, rounded up"
	infinityHint = "numbers are whole, so use one that is larger than any other, such as n or 2**62"
	randomHint   = "random(k) draws a number from 0 to k - 1"
	sealedHint   = "a script reaches nothing but its graph and its parameters"
	tableHint    = "use a plural variable"
	edgesHint    = "loop over the edges, and use source[e] and target[e]"
)

func (e *evaluator) failUnknown(name string) {
	remedy, found := hints[name]
	known := slices.Concat(slices.Sorted(maps.Keys(e.frame().privates)), slices.Sorted(maps.Keys(e.frame().variables)),
		slices.Sorted(maps.Keys(e.frames[0].variables)), givenNames, slices.Sorted(maps.Keys(builtins)))
	switch near := slices.IndexFunc(known, func(other string) bool { return oneSlipApart(name, other) }); {
	case found:
	case near >= 0:
		remedy = "write " + known[near] + " if you meant that, or assign it first"
	default:
		remedy = "assign it before this line"
	}
	e.fail(name+" is not defined", remedy)
}

// oneSlipApart reports whether a letter added, dropped or changed, or two swapped, turns one long name into another.
func oneSlipApart(a, b string) bool {
	a, b = strings.ToLower(a), strings.ToLower(b)
	if min(len(a), len(b)) < 3 {
		return false
	}
	for a != "" && b != "" && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	for a != "" && b != "" && a[len(a)-1] == b[len(b)-1] {
		a, b = a[:len(a)-1], b[:len(b)-1]
	}
	swapped := len(a) == 2 && len(b) == 2 && a[0] == b[1] && a[1] == b[0]
	return len(a) <= 1 && len(b) <= 1 || swapped
}
