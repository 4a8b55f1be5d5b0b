package maspar

import (
	"iter"
	"slices"
)

// Place is a phase or a round of a loop that the program is in.
type Place struct {
	Title string // a phase's title or a loop's line of pseudocode
	Round int    // from 1 in a loop, and 0 for a phase
}

// Phase is a named part of a program, and a scope.
type Phase struct {
	m            *Machine
	scope, depth int
}

// Phase begins a part of the program that a viewer can step over or into. Phases nest. Write
//
//	defer m.Phase("List ranking").End()
//
// and Keep the variables that the function returns.
func (m *Machine) Phase(title string) Phase { return m.enter(Place{Title: title}) }

// End ends the phase and frees the variables that it made and did not keep.
func (p Phase) End() {
	p.m.closeScopes(p.scope)
	p.m.path = p.m.path[:min(p.depth, len(p.m.path))]
}

func (m *Machine) enter(place Place) Phase {
	if m.violation != nil {
		m.Stop(m.violation)
	}
	m.path = append(m.path, place)
	if place.Round > 0 {
		m.report.Iterations++
		m.report.Rounds[m.phase()]++
	}
	if m.config.Progress != nil {
		m.config.Progress(m.phase(), place.Round)
	}
	return Phase{m, m.openScope(), len(m.path) - 1}
}

// phase returns the title of the innermost phase.
func (m *Machine) phase() string {
	for _, place := range slices.Backward(m.path) {
		if place.Round == 0 {
			return place.Title
		}
	}
	return ""
}

// While is a loop that the machine counts. It yields rounds from 0 for as long as more says so.
// Each round is a scope. line is the loop's pseudocode:
//
//	for range m.While("while some edge is live", live.Any) { … }
func (m *Machine) While(line string, more func() bool) iter.Seq[int] {
	return func(yield func(int) bool) {
		for round, going := 0, true; going; round++ {
			m.Scope(func() { going = more() })
			if going {
				phase := m.enter(Place{line, round + 1})
				going = yield(round)
				phase.End()
			}
		}
	}
}

// Repeat is a While that runs a given number of rounds.
func (m *Machine) Repeat(line string, rounds int) iter.Seq[int] {
	return func(yield func(int) bool) {
		left := rounds
		more := func() bool {
			left--
			return left >= 0
		}
		m.While(line, more)(yield)
	}
}

// Step marks the end of a step: all the instructions since the last mark. It costs the machine nothing,
// and the host nothing unless the run is observed.
//
// line is the step's pseudocode and should be the same each time round. sentence says what happened this
// time. Each pair of braces in it takes the next figure: {} is the number alone, and {star hooks|stars hook}
// is the number, or "no", followed by the words that agree with it.
func (m *Machine) Step(line, sentence string, figures ...Figure) {
	m.lastLine = line
	if m.violation != nil {
		m.violation.Step = line
		sentence, figures = "Stopped: "+m.violation.cause+".", nil
	}
	if m.watching != nil {
		step := m.watching.step(m, line, fill(sentence, figures))
		if m.violation != nil {
			step.Watched = append(step.Watched, m.watching.evidence(m.violation)...)
		}
		if err := m.config.Observe(step); err != nil {
			m.Stop(err)
		}
	}
	if m.violation != nil {
		m.Stop(m.violation)
	}
}
