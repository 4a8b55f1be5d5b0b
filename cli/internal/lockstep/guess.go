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

// viewNames lists what show accepts.
var viewNames = map[string]maspar.View{
	"pointer": maspar.Pointer, "label": maspar.Label, "name": maspar.Name, "colour": maspar.Colour,
	"highlight": maspar.Highlight, "live": maspar.Live, "order": maspar.Order, "arrow": maspar.Arrow,
	"from": maspar.From, "to": maspar.To, "plain": maspar.Plain, "hidden": Hidden,
}

// The words in a variable's name that suggest a view.
var (
	liveWords    = []string{"live", "alive", "active", "open", "undecided", "free", "remaining"}
	colourWords  = []string{"colour", "color", "component", "comp", "label", "group", "cluster", "block"}
	pointerWords = []string{
		"parent", "par", "next", "nxt", "succ", "successor", "prev", "previous", "pred", "predecessor",
		"pointer", "ptr", "jump", "link", "mate", "partner", "root", "leader",
	}
)

// viewOf says how to draw a variable: as show has asked, or else by its kind, its name and its use.
func (e *evaluator) viewOf(name string, cells *plural) maspar.View {
	if view, asked := e.views[name]; asked {
		return view
	}
	parts := strings.Split(strings.ToLower(name), "_")
	suggests := func(list []string) bool { return slices.Contains(list, parts[len(parts)-1]) }
	switch {
	case kindOf(cells) == truths && suggests(liveWords):
		return maspar.Live
	case kindOf(cells) == truths:
		return maspar.Highlight
	case suggests(colourWords):
		return maspar.Colour
	case cells.on != e.edges && (e.script.Pointers[name] || suggests(pointerWords)):
		return maspar.Pointer
	}
	return maspar.Label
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
