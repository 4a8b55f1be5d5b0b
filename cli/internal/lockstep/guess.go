package lockstep

import (
	"maps"
	"slices"
	"strings"

	"github.com/netpad-go/netpad/internal/script"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/maspar"
)

// Hidden is the view of a variable that a trace leaves out.
const Hidden maspar.View = "hidden"

// row asks for a row of cells, and leaves the variable's view on the graph to the guess.
const row maspar.View = "row"

// viewNames lists what show accepts.
var viewNames = map[string]maspar.View{
	"pointer": maspar.Pointer, "label": maspar.Label, "name": maspar.Name, "colour": maspar.Colour,
	"highlight": maspar.Highlight, "live": maspar.Live, "order": maspar.Order, "arrow": maspar.Arrow,
	"from": maspar.From, "to": maspar.To, "plain": maspar.Plain, "hidden": Hidden,
	"forest": maspar.Forest, "row": row,
}

// The words in a variable's name that suggest a view.
var (
	liveWords    = []string{"live", "alive", "active", "open", "undecided", "free", "remaining"}
	colourWords  = []string{"colour", "color", "component", "comp", "label", "group", "cluster", "block"}
	parentWords  = []string{"parent", "par", "father", "root", "leader"}
	listWords    = []string{"next", "nxt", "succ", "successor"}
	pointerWords = slices.Concat(parentWords, listWords,
		[]string{"prev", "previous", "pred", "predecessor", "pointer", "ptr", "jump", "link", "mate", "partner"})
)

// suggests reports whether the last word of a name is one of some.
func suggests(name string, some []string) bool {
	return slices.Contains(some, strings.ToLower(name[strings.LastIndex(name, "_")+1:]))
}

// viewOf says how to draw a variable: as show has asked, or else by its kind, its name and its use.
func (e *evaluator) viewOf(name string, cells *plural) maspar.View {
	switch asked := e.views[name]; {
	case asked == maspar.Forest:
		return maspar.Pointer
	case asked != "" && asked != row:
		return asked
	case kindOf(cells) == truths && suggests(name, liveWords):
		return maspar.Live
	case kindOf(cells) == truths:
		return maspar.Highlight
	case suggests(name, colourWords):
		return maspar.Colour
	case cells.on != e.edges && (e.script.Pointers[name] || suggests(name, pointerWords)):
		return maspar.Pointer
	}
	return maspar.Label
}

// isForest reports whether a variable holds parent pointers: by its name, or because the script jumps along it.
func (e *evaluator) isForest(s *shown) bool {
	if asked := e.views[s.name]; asked != "" {
		return asked == maspar.Forest
	}
	jumped := e.script.Pointers[s.name] && !suggests(s.name, pointerWords)
	return kindOf(s.cells) != truths && s.cells.on != e.edges && (jumped || suggests(s.name, parentWords))
}

// isRow reports whether a variable is better seen as an array than on the graph alone. It is if it lies off the
// graph, if it is indexed by arithmetic, or if the script is about a list or about no edges at all.
func (e *evaluator) isRow(s *shown) bool {
	on := s.cells.on
	beside := func(is func(*shown) bool) bool {
		return slices.ContainsFunc(e.tracer.shown, func(other *shown) bool { return other.cells.on == on && is(other) })
	}
	switch asked := e.views[s.name]; {
	case asked == row:
		return true
	case asked == maspar.Plain || e.isForest(s) || e.viewOf(s.name, s.cells) == maspar.Live:
		return false
	case on != e.vertices && on != e.edges || e.script.Arrays[s.name]:
		return true
	case beside(e.isForest):
		return false
	}
	return !e.script.Linked || beside(func(other *shown) bool { return suggests(other.name, listWords) })
}

// outputView is viewOf for a column, whose own name says most about it.
func (e *evaluator) outputView(column, variable string, cells *plural) maspar.View {
	if view := e.viewOf(column, cells); view != maspar.Label || variable == "" {
		return view
	}
	return e.viewOf(variable, cells)
}

func (e *evaluator) show(call *script.Call) value {
	for _, k := range e.named("show", `parent="pointer"`, call) {
		name, _ := e.eval(k.Value).(text)
		view, known := viewNames[strings.Replace(string(name), "color", "colour", 1)]
		if !known {
			e.fail("show needs the name of a view for "+k.Name+", in quotes",
				"use "+words.List(slices.Sorted(maps.Keys(viewNames)), "or"))
		}
		e.views[k.Name] = view
	}
	return none{}
}
