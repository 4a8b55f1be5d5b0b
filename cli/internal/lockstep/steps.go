package lockstep

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/netpad-go/netpad/internal/script"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/maspar"
)

// tracer turns each statement into a step. All that it asks of the machine is aside, and costs nothing.
type tracer struct {
	shown  []*shown
	notes  []string // for the running statement's caption
	marked bool
	diagram
}

// shown is a plural variable that the trace follows.
type shown struct {
	name    string
	cells   *plural
	view    maspar.View
	written int
	stop    func() // nil while it is not followed
	before  []int64
}

// drop stops following cells that are about to be freed.
func (t *tracer) drop(cells *plural) {
	for _, s := range t.shown {
		if s.cells == cells && s.stop != nil {
			s.stop()
			s.stop = nil
		}
	}
}

// visible lists the plural variables that the running code can name, the most recently written first.
// Of those that would be drawn over each other, only that one keeps its view.
func (e *evaluator) visible() (list []*shown) {
	for _, f := range []*frame{e.frames[0], e.running()} {
		for _, name := range slices.Sorted(maps.Keys(f.variables)) {
			a, ok := f.variables[name].(*array)
			if !ok || a.cells == nil || name == returned {
				continue
			}
			view := e.viewOf(name, a.cells)
			if view != Hidden && !slices.ContainsFunc(list, func(s *shown) bool { return s.cells == a.cells }) {
				list = slices.DeleteFunc(list, func(s *shown) bool { return s.name == name })
				list = append(list, &shown{name: name, cells: a.cells, view: view, written: a.written})
			}
		}
	}
	slices.SortStableFunc(list, func(a, b *shown) int { return cmp.Compare(b.written, a.written) })
	for i, s := range list {
		rival := func(other *shown) bool { return other.cells.on == s.cells.on && overlap(other.view, s.view) }
		if slices.ContainsFunc(list[:i], rival) {
			s.view = maspar.Plain
		}
	}
	return list
}

// running returns the innermost frame that has plural variables of its own.
func (e *evaluator) running() *frame {
	for _, f := range slices.Backward(e.frames) {
		for _, v := range f.variables {
			if a, ok := v.(*array); ok && a.cells != nil {
				return f
			}
		}
	}
	return e.frames[0]
}

func overlap(a, b maspar.View) bool {
	tagged := func(v maspar.View) bool { return v == maspar.Label || v == maspar.Name }
	return a == b || tagged(a) && tagged(b)
}

// follow brings the trace's variables up to date, and says how they have changed.
func (e *evaluator) follow() (changes []string) {
	current := e.visible()
	for _, s := range current {
		i := slices.IndexFunc(e.tracer.shown, func(old *shown) bool { return old.name == s.name })
		old := &shown{}
		if i >= 0 {
			old = e.tracer.shown[i]
		}
		if old.cells == s.cells && old.view == s.view {
			s.stop, old.stop = old.stop, nil
		}
		if s.stop == nil {
			s.stop = e.m.Follow(s.name, s.cells.v, s.view)
		}
		s.before = old.before
		if old.cells == s.cells && old.written == s.written {
			continue
		}
		s.before = s.cells.copyOut()
		if change := e.describeChange(s, old); change != "" {
			changes = append(changes, change)
		}
	}
	for _, old := range e.tracer.shown {
		if old.stop != nil {
			old.stop()
		}
	}
	e.tracer.shown = current
	return changes
}

func (e *evaluator) describeChange(s, old *shown) string {
	on := s.cells.on
	if old.cells != nil && old.cells.on == on {
		changed := 0
		for i, x := range s.before {
			if x != old.before[i] {
				changed++
			}
		}
		return fmt.Sprintf("%s changes at %s.", s.name, e.countOf(changed, on))
	}
	switch {
	case s.written != e.serial || on.size() == 0:
		return ""
	case kindOf(s.cells) == truths:
		holding := len(slices.DeleteFunc(slices.Clone(s.before), func(x int64) bool { return x == 0 }))
		return fmt.Sprintf("%s holds at %s.", s.name, e.countOf(holding, on))
	case slices.Min(s.before) == slices.Max(s.before):
		return fmt.Sprintf("%s is %d at every %s.", s.name, s.before[0], e.noun(on))
	}
	return fmt.Sprintf("%s runs from %d to %d.", s.name, slices.Min(s.before), slices.Max(s.before))
}

// countOf words a number of a set's PEs, as in "3 of the 8 edges".
func (e *evaluator) countOf(count int, on *pes) string {
	switch noun := e.noun(on); count {
	case 0:
		return "no " + noun
	case on.size():
		return "every " + noun
	default:
		return fmt.Sprintf("%s of the %s", words.Number(count), words.Count(on.size(), noun))
	}
}

// note adds a sentence to the caption of a statement on the ACU.
func (e *evaluator) note(sentence string) {
	if e.tracer != nil {
		e.tracer.notes = append(e.tracer.notes, sentence)
	}
}

// step ends a step. describe may show more variables for that step alone, and returns what to say of it.
func (e *evaluator) step(describe func(changes []string) []string) {
	if e.tracer == nil {
		return
	}
	e.tracer.marked = true
	e.spend(stepsOn(e.elements()))
	e.m.Scope(func() {
		var sentences []string
		e.m.Aside(func() { sentences = describe(e.follow()) })
		if comment := e.place.Comment; comment != "" && strings.ContainsAny(comment[len(comment)-1:], ".!?:") {
			sentences = slices.Insert(sentences, 0, comment)
		} else if comment != "" {
			sentences = slices.Insert(sentences, 0, comment+".")
		}
		e.tracer.own = true
		e.m.Step(e.place.Text, strings.Join(sentences, " "))
	})
}

func (e *evaluator) markAssignment(targets ...script.Expr) {
	e.step(func(sentences []string) []string {
		names := namesIn(targets)
		if e.region != nil {
			e.showPrivates(names)
			return append(sentences, e.showActive(names)...)
		}
		for _, name := range names {
			if v := e.owner(name).variables[name]; setOf(v) == nil {
				sentences = append(sentences, name+" is "+format(v, 1)+".")
			}
		}
		sentences = append(sentences, e.tracer.notes...)
		e.tracer.notes = nil
		return sentences
	})
}

func namesIn(targets []script.Expr) (names []string) {
	for _, target := range targets {
		switch target := target.(type) {
		case script.Name:
			names = append(names, string(target))
		case script.Tuple:
			names = append(names, namesIn(target)...)
		}
	}
	return names
}

// showPrivates shows the PEs' own variables. One that was assigned alone is drawn.
func (e *evaluator) showPrivates(assigned []string) {
	privates := e.frame().privates
	for _, name := range slices.Sorted(maps.Keys(privates)) {
		cells, ok := privates[name].value.(*plural)
		if !ok || name == returned || e.views[name] == Hidden {
			continue
		}
		view := maspar.Plain
		if len(assigned) == 1 && assigned[0] == name {
			view = e.viewOf(name, cells)
			e.noteAssigned(name)
		}
		e.m.Watch(name, e.inActivePEs(cells, privates[name]), view)
	}
}

// showActive fades the idle PEs, unless that would hide what the statement has done, and says how many assigned names.
func (e *evaluator) showActive(assigned []string) (sentences []string) {
	on := e.region.on
	active := on.shape.NumActive()
	justFaded := func(s *shown) bool { return s.view == maspar.Live && s.cells.on == on && s.written == e.serial }
	if active < on.size() && !slices.ContainsFunc(e.tracer.shown, justFaded) {
		e.m.Watch("active", on.shape.Flag(true), maspar.Live)
	}
	if len(assigned) == 0 {
		return nil
	}
	verb := "is"
	if len(assigned) > 1 {
		verb = "are"
	}
	return []string{fmt.Sprintf("%s %s worked out at %s.", words.List(assigned, "and"), verb, e.countOf(active, on))}
}

// inActivePEs returns a copy of a private variable that is blank where it means nothing.
func (e *evaluator) inActivePEs(cells *plural, p *private) maspar.Variable {
	if kindOf(cells) == truths {
		return cells.clone()
	}
	s := cells.on.shape
	var blank maspar.Long
	s.Everywhere(func() { blank = maspar.Const[int64](s, maspar.None).Keep() })
	known := s.Flag(true)
	if p.defined != nil {
		known = cells.on.flags(p.defined)
	}
	s.Where(known, func() { blank.Set(cells.on.longs(cells)) })
	return blank
}

func (e *evaluator) markTest(keyword string, condition value) {
	e.step(func(changes []string) []string {
		if e.region != nil {
			e.showPrivates(nil)
		}
		cells, isPlural := condition.(*plural)
		switch {
		case isPlural:
			holds := cells.on.flags(cells).Clone()
			e.m.Watch("active", holds, maspar.Live)
			return append(changes, "The condition holds at "+e.countOf(holds.Count(), cells.on)+".")
		case condition == truth(true):
			return append(changes, "The condition holds.")
		case keyword == "while":
			return append(changes, "The condition fails, so the loop ends.")
		}
		return append(changes, "The condition fails.")
	})
}

// markEnd gives a script that ran no statement the one step that a trace needs.
func (e *evaluator) markEnd() {
	if e.tracer != nil && !e.tracer.marked {
		e.m.Step("pass", "The script does nothing.")
	}
}

// markFault shows the state at a fault, with the PE that met it.
func (e *evaluator) markFault(f *script.Fault) {
	if e.tracer == nil {
		return
	}
	e.m.Aside(func() {
		e.follow()
		on := e.vertices
		if f.Edge != nil {
			on = e.edges
		}
		if (f.Vertex != "" || f.Edge != nil) && e.m.Violation() == nil {
			culprit := on.shape.Flag(false)
			culprit.Put(*f.PE, true)
			e.m.Watch("at fault", culprit, maspar.Highlight)
		}
	})
	e.m.Step(cmp.Or(e.place.Text, "pass"), "Stopped: "+f.Cause+".")
}

// isSilent reports whether a statement is a call of show, which is no step of the algorithm.
func isSilent(x script.Expr) bool {
	call, ok := x.(*script.Call)
	return ok && call.Function == script.Name("show")
}
