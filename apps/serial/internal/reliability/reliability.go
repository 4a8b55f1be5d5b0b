// Package reliability finds the chance that the terminals of a network stay joined while its links fail independently.
package reliability

import (
	"math"
	"slices"

	"github.com/netpad-go/netpad/internal/unionfind"
)

const none = -1

// Link is an edge with its chances of working and of failing. Both are kept, since either may be tiny.
type Link struct {
	U, V     int32
	Up, Down float64
}

// Network has a mark for each vertex that must stay joined.
type Network struct {
	Terminal []bool
	Links    []Link
}

// Answer gives the chances that the terminals are joined, and that they are split.
type Answer struct {
	Joined, Split float64

	// Importance is how much likelier they are to be joined with each link working than with it failed,
	// or NaN where that is not known.
	Importance []float64

	// An estimate has samples, and a 95% interval for Joined.
	Samples   int
	Low, High float64
}

// Options steers an estimate.
type Options struct {
	Samples int // above 0, it asks for an estimate even if the network is narrow
	Seed    uint64
	Tick    func(done float64) error
}

// Solve answers exactly if the network is narrow enough, and otherwise with an estimate.
func Solve(whole Network, o Options) (Answer, error) {
	const steps, stepsPerLink = 30_000_000, 30
	core, kept := whole.core()
	if core.terminals() < whole.terminals() {
		return Answer{Split: 1, Importance: make([]float64, len(whole.Links))}, nil
	}
	var stopped error
	try := func(n Network) (Answer, bool) {
		if o.Samples > 0 {
			return Answer{}, false
		}
		orders := min(16, 1+20_000/(1+len(n.Links)))
		return n.exact(steps+stepsPerLink*len(n.Links), orders, func(done float64) bool {
			stopped = o.Tick(done / 2)
			return stopped == nil
		})
	}
	answer, solved := try(core)
	if !solved && stopped == nil {
		// Links that never fail, or never work, may be all that makes the network wide.
		isCertain := func(l Link) bool { return l.Up == 0 || l.Down == 0 }
		uncertain, places := core.contract(func(l Link) (Link, fate) {
			switch {
			case l.Up == 0:
				return l, failed
			case l.Down == 0:
				return l, working
			}
			return l, open
		})
		if slices.ContainsFunc(core.Links, isCertain) {
			answer, solved = try(uncertain)
		}
		if !solved && stopped == nil {
			answer, stopped = uncertain.estimate(o)
		}
		answer.Importance = spread(answer.Importance, places, len(core.Links))
		for i, l := range core.Links {
			if isCertain(l) {
				answer.Importance[i] = math.NaN()
			}
		}
	}
	answer.Importance = spread(answer.Importance, kept, len(whole.Links))
	if answer.Split < answer.Joined { // the smaller has more correct digits
		answer.Joined = 1 - answer.Split
	} else {
		answer.Split = 1 - answer.Joined
	}
	if answer.Samples == 0 {
		answer.Low = answer.Joined
		answer.High = answer.Joined
	}
	return answer, stopped
}

// spread puts values at their places among so many zeros.
func spread(values []float64, places []int32, length int) []float64 {
	all := make([]float64, length)
	for i, x := range values {
		all[places[i]] = x
	}
	return all
}

func (n Network) terminals() (count int) {
	for _, is := range n.Terminal {
		if is {
			count++
		}
	}
	return count
}

// core keeps the component of the first terminal, without its self-loops, and says which links those are.
func (n Network) core() (core Network, kept []int32) {
	first := int32(slices.Index(n.Terminal, true))
	if first == none {
		return Network{}, nil
	}
	sets := unionfind.New(len(n.Terminal))
	for _, l := range n.Links {
		sets.Join(l.U, l.V)
	}
	core.Terminal = make([]bool, len(n.Terminal))
	for v, is := range n.Terminal {
		core.Terminal[v] = is && sets.Find(int32(v)) == sets.Find(first)
	}
	for i, l := range n.Links {
		if l.U != l.V && sets.Find(l.U) == sets.Find(first) {
			core.Links = append(core.Links, l)
			kept = append(kept, int32(i))
		}
	}
	return core, kept
}

// fate is what is known of a link.
type fate int

const (
	open fate = iota
	working
	failed
)

// contract shrinks the working links and drops the failed ones. It returns the open links that are left between
// different vertices, as decide changed them, and their places.
func (n Network) contract(decide func(Link) (Link, fate)) (minor Network, places []int32) {
	sets := unionfind.New(len(n.Terminal))
	var undecided []Link
	for i, l := range n.Links {
		switch changed, outcome := decide(l); outcome {
		case working:
			sets.Join(l.U, l.V)
		case open:
			undecided = append(undecided, changed)
			places = append(places, int32(i))
		}
	}
	name := make([]int32, len(n.Terminal))
	for v, is := range n.Terminal {
		root := sets.Find(int32(v)) // which is never above v
		if int(root) == v {
			name[v] = int32(len(minor.Terminal))
			minor.Terminal = append(minor.Terminal, false)
		}
		name[v] = name[root]
		minor.Terminal[name[v]] = minor.Terminal[name[v]] || is
	}
	minor.Links = undecided[:0]
	for i, l := range undecided {
		if name[l.U] != name[l.V] {
			places[len(minor.Links)] = places[i]
			minor.Links = append(minor.Links, Link{name[l.U], name[l.V], l.Up, l.Down})
		}
	}
	return minor, places[:len(minor.Links)]
}
