package lockstep

import (
	"fmt"
	"slices"
	"strings"

	"github.com/netpad-go/netpad/internal/script"
	"github.com/netpad-go/netpad/internal/words"
)

// builtin is a function that every script has.
type builtin struct {
	name string
	// parameters lists them as in "a op? start?", where ? marks one that may be left out and is then nil.
	parameters string
	run        func(e *evaluator, arguments []value) value

	// special, if set, takes the call as it is written instead.
	special func(e *evaluator, call *script.Call) value
}

func (e *evaluator) call(call *script.Call) value {
	switch f := e.eval(call.Function).(type) {
	case *function:
		return e.callDef(f, call)
	case *builtin:
		if f.special != nil {
			return f.special(e, call)
		}
		return f.run(e, e.builtinArguments(f, call))
	case method:
		return f.run(e, append([]value{f.receiver}, e.builtinArguments(f.builtin, call)...))
	default:
		name := access{of: call.Function}.name()
		remedy := "index with square brackets, as in a[v]"
		if builtins[name] != nil {
			remedy = "rename the variable, which hides the function " + name
		}
		e.fail(fmt.Sprintf("%s is %s, and cannot be called", name, f.describe()), remedy)
		return nil
	}
}

func (e *evaluator) builtinArguments(f *builtin, call *script.Call) []value {
	parameters := strings.Fields(f.parameters)
	names := make([]string, len(parameters))
	for i, parameter := range parameters {
		names[i] = strings.TrimSuffix(parameter, "?")
	}
	return e.arguments(f.name, names, call, func(i int) bool { return names[i] != parameters[i] })
}

// arguments works out a call's arguments, in the order of the parameters. Those left out are nil.
func (e *evaluator) arguments(callee string, parameters []string, call *script.Call, optional func(int) bool) []value {
	refuse := func(cause string) {
		e.fail(callee+" "+cause, fmt.Sprintf("call it as %s(%s)", callee, strings.Join(parameters, ", ")))
	}
	if len(call.Arguments) > len(parameters) {
		refuse(fmt.Sprintf("takes %s, not %d", words.Count(len(parameters), "argument"), len(call.Arguments)))
	}
	arguments := make([]value, len(parameters))
	copy(arguments, e.evalAll(call.Arguments))
	for _, k := range call.Keywords {
		i := slices.Index(parameters, k.Name)
		if i < 0 {
			refuse("has no parameter " + k.Name)
		}
		if arguments[i] != nil {
			refuse("is given " + k.Name + " twice")
		}
		arguments[i] = e.eval(k.Value)
	}
	for i, argument := range arguments {
		if argument == nil && !optional(i) {
			refuse("needs its argument " + parameters[i])
		}
	}
	return arguments
}

func (e *evaluator) define(f *script.Function) *function {
	defined := &function{Function: f, enclosing: e.frame(), defaults: make([]value, len(f.Parameters))}
	for i, parameter := range f.Parameters {
		if parameter.Value == nil {
			continue
		}
		defined.defaults[i] = e.eval(parameter.Value)
		if isPlural(defined.defaults[i]) {
			e.failPlural("a parameter's default", defined.defaults[i])
		}
	}
	return defined
}

// callDef runs one of the script's functions: on the ACU, or from parallel code in each active PE.
func (e *evaluator) callDef(f *function, call *script.Call) (result value) {
	names := make([]string, len(f.Parameters))
	for i, parameter := range f.Parameters {
		names[i] = parameter.Name
	}
	arguments := e.arguments(f.Name, names, call, func(i int) bool { return f.defaults[i] != nil })
	caller := e.place
	e.within(f.enclosing, f.Binds, func(callee *frame) {
		for i, argument := range arguments {
			if argument == nil {
				argument = f.defaults[i]
			}
			e.assignIn(callee, names[i], argument)
		}
		phase := e.m.Phase(f.Name)
		e.block(f.Body)
		phase.End()
		result = e.resultOf(callee)
	})
	e.place = caller
	return result
}

// resultOf returns what a call gave, which is None unless every active PE returned a value.
func (e *evaluator) resultOf(callee *frame) value {
	if v, found := callee.variables[returned]; found {
		return v
	}
	p := callee.privates[returned]
	if p == nil {
		return none{}
	}
	if _, lacks := e.firstWithout(p); lacks {
		return none{}
	}
	return disown(p.value)
}

// field is x.name.
func (e *evaluator) field(x value, name string) value {
	if t, ok := x.(*tree); ok {
		return e.treeField(t, name)
	}
	m, found := methods[name]
	if !found {
		e.fail(fmt.Sprintf("%s has no .%s", x.describe(), name),
			"a number has .bit_length() and .bit_count(), and a list .copy(), .append(x) and .pop()")
	}
	return method{m, x}
}
