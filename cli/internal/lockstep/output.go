package lockstep

import (
	"fmt"
	"slices"
	"strings"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/script"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/maspar"
	"github.com/netpad-go/netpad/netpadfmt"
)

// named returns the arguments of a call on the ACU that takes only name=value.
func (e *evaluator) named(who, example string, call *script.Call) []script.Keyword {
	e.needACU(who)
	if len(call.Arguments) > 0 {
		e.fail(who+" needs a name for each argument", "call it as "+who+"("+example+")")
	}
	return call.Keywords
}

// structural lists the columns in which a file holds the graph itself.
var structural = map[netpadfmt.Part][]string{netpadfmt.Vertices: {"id"}, netpadfmt.Edges: {"source", "target"}}

func (e *evaluator) output(call *script.Call) value {
	for _, k := range e.named("output", "name=variable", call) {
		v := e.eval(k.Value)
		if kindOf(v) != notNumber {
			e.fail("output needs a plural variable, not "+v.describe(), "write result("+k.Name+"=…) for one value")
		}
		cells := e.cellsOf("output", v)
		column := Column{Column: columnOf(k.Name, cells), Of: e.partOf(k.Name, cells.on)}
		if slices.Contains(structural[column.Of], k.Name) {
			e.fail(fmt.Sprintf("the column %s holds the graph itself", k.Name), "choose another name")
		}
		variable, _ := k.Value.(script.Name)
		column.View = e.outputView(k.Name, string(variable), cells)
		same := func(other Column) bool { return other.Of == column.Of && other.Name() == k.Name }
		e.answer.Columns = append(slices.DeleteFunc(e.answer.Columns, same), column)
		e.note("The column " + k.Name + " is the answer.")
	}
	return none{}
}

func columnOf(name string, cells *plural) *graph.Column {
	if flags, ok := cells.v.(maspar.Bool); ok {
		return graph.BoolColumn(name, flags.BlockOut())
	}
	return graph.IntColumn(name, cells.copyOut())
}

func (e *evaluator) partOf(name string, on *pes) netpadfmt.Part {
	if on == e.edges {
		return netpadfmt.Edges
	}
	if on != e.vertices {
		e.fail(fmt.Sprintf("%s has %s, but the graph has %s and %s", name, words.Count(on.size(), "cell"),
			words.Count(e.vertices.size(), "vertex"), words.Count(e.edges.size(), "edge")),
			"output a variable made over vertices or edges, as in [a[v] for v in vertices]")
	}
	return netpadfmt.Vertices
}

func (e *evaluator) result(call *script.Call) value {
	for _, k := range e.named("result", "name=value", call) {
		switch v := e.eval(k.Value).(type) {
		case truth:
			e.answer.Result[k.Name] = graph.BoolValue(bool(v))
		case text:
			e.answer.Result[k.Name] = graph.TextValue(string(v))
		default:
			e.answer.Result[k.Name] = graph.IntValue(e.needScalar("result", v))
		}
		e.note(fmt.Sprintf("The result %s is %v.", k.Name, e.answer.Result[k.Name]))
	}
	return none{}
}

func (e *evaluator) print(call *script.Call) value {
	e.needACU("print")
	if len(call.Keywords) > 0 {
		e.fail("print has no parameter "+call.Keywords[0].Name, "give it the values alone")
	}
	var parts []string
	for _, v := range e.evalAll(call.Arguments) {
		parts = append(parts, format(v, 2))
	}
	line := strings.Join(parts, " ")
	e.spend(len(line) / itemsPerStep)
	e.note("It prints: " + line)
	e.printed++
	if e.printed == maxPrinted+1 {
		e.warn("print stops after " + words.Count(maxPrinted, "line"))
	}
	if e.printed <= maxPrinted && e.options.Print != nil {
		e.options.Print(line)
	}
	return none{}
}
