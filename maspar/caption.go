package maspar

import "slices"

// Caption is what a viewer is told of one step: a sentence, and the variables to show beside it.
// A function that returns one keeps that text out of the algorithm.
type Caption struct {
	sentence string
	figures  []Figure
	shown    []shown
	flows    []flow
}

type shown struct {
	name     string
	variable Variable
	view     View
}

// Say begins a caption. The sentence takes its figures as in [Machine.Step].
func Say(sentence string, figures ...Figure) Caption {
	return Caption{sentence: sentence, figures: figures}
}

// Show returns c with one more variable, which is watched for that step alone.
// [Changed] needs a [Machine.Watch] from before the change instead.
func (c Caption) Show(name string, v Variable, view View) Caption {
	c.shown = append(slices.Clip(c.shown), shown{name, v, view})
	return c
}

// Mark is a [Machine.Step] that also shows the caption's variables, after those that are watched:
//
//	m.Mark("rank the edges", maspar.Say("The lightest has 0.").Show("rank", rank, maspar.Label))
func (m *Machine) Mark(line string, c Caption) {
	m.Scope(func() {
		for _, s := range c.shown {
			m.Watch(s.name, s.variable, s.view)
		}
		if m.watching != nil {
			m.watching.addFlows(c.flows)
		}
		m.Step(line, c.sentence, c.figures...)
	})
}
