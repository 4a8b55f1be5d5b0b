package player

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt/trace"
)

// PhaseTime is the machine's time in one phase, without the phases inside it.
type PhaseTime struct {
	Phase   string
	Seconds float64
	Costs   []trace.Cost // in the order of the totals
}

// Times says where the whole run's time went: by phase in order of first appearance, and by kind, greatest first.
func (p *Player) Times() (phases []PhaseTime, totals []trace.Cost) {
	for step, mark := range p.Marks {
		title := p.phaseOf(step)
		i := slices.IndexFunc(phases, func(t PhaseTime) bool { return t.Phase == title })
		if i < 0 {
			i = len(phases)
			phases = append(phases, PhaseTime{Phase: title})
		}
		phases[i].Costs = trace.AddCosts(phases[i].Costs, mark.Costs)
		totals = trace.AddCosts(totals, mark.Costs)
		for _, c := range mark.Costs {
			phases[i].Seconds += c.Seconds
		}
	}
	slices.SortStableFunc(totals, func(a, b trace.Cost) int { return cmp.Compare(b.Seconds, a.Seconds) })
	place := func(c trace.Cost) int {
		return slices.IndexFunc(totals, func(total trace.Cost) bool { return total.Kind == c.Kind })
	}
	for _, t := range phases {
		slices.SortFunc(t.Costs, func(a, b trace.Cost) int { return place(a) - place(b) })
	}
	return phases, totals
}

// Phase returns the title of the current step's innermost phase.
func (p *Player) Phase() string { return p.phaseOf(p.index) }

// WorkAndDepth says how much of the run's work and depth is done by the end of the current step.
// It returns nothing if the trace does not count them.
func (p *Player) WorkAndDepth() string {
	whole := p.Marks[p.Len()-1]
	if whole.Depth == 0 {
		return ""
	}
	return fmt.Sprintf("Work %s of %s  ·  Depth %s of %s",
		words.Number(p.step.Work), words.Number(whole.Work), words.Number(p.step.Depth), words.Number(whole.Depth))
}
