package script

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/netpad-go/netpad/internal/catalogue"
	"github.com/netpad-go/netpad/internal/param"
)

// declareParameter notes a call of param or vertex_param, so that a menu can ask for the value before the run.
func (b *builder) declareParameter(callee Name, call *Call) {
	if callee != "param" && callee != "vertex_param" || b.bound[string(callee)] {
		return
	}
	arguments := slices.Clone(call.Arguments)
	for _, k := range call.Keywords {
		arguments = append(arguments, k.Value)
	}
	spec, ok := parameterSpec(callee, arguments)
	if !ok {
		b.refuse("a parameter's name and default must be written out",
			`write param("rounds", 3), param("verbose", False) or vertex_param("from")`)
	}
	if spec.Name == catalogue.PRAMParameter.Name || spec.Name == StepLimit.Name {
		b.refuse(fmt.Sprintf("every script has the parameter %q already", spec.Name), "choose another name")
	}
	declared := b.script.Parameters
	twin := slices.IndexFunc(declared, func(other param.Spec) bool { return other.Name == spec.Name })
	if twin < 0 {
		b.script.Parameters = append(declared, spec)
	} else if declared[twin].Type != spec.Type || declared[twin].Default != spec.Default {
		b.refuse(fmt.Sprintf("the parameter %q has two different defaults", spec.Name), "read it once, into a variable")
	}
}

func parameterSpec(callee Name, arguments []Expr) (spec param.Spec, ok bool) {
	if len(arguments) == 0 {
		return spec, false
	}
	name, _ := arguments[0].(Text)
	if name == "" || strings.Contains(string(name), "=") {
		return spec, false
	}
	spec = param.Spec{Name: string(name), Title: string(name)}
	if callee == "vertex_param" {
		spec.Type = param.Vertex
		spec.Help = "The default is the first selected vertex, or else the first of all."
		return spec, len(arguments) == 1
	}
	switch usual := arguments[len(arguments)-1].(type) {
	case Number:
		spec.Type, spec.Default = param.Int, strconv.FormatInt(int64(usual), 10)
	case Truth:
		spec.Type, spec.Default = param.Bool, strconv.FormatBool(bool(usual))
	}
	return spec, len(arguments) == 2 && spec.Type != ""
}
