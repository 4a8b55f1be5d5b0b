package check

import (
	"cmp"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/graph"
)

// Reliability checks the answer against a plain simulation, and against sure bounds from a sweep over the edges that
// follows only the likeliest outcomes. The bounds meet on small graphs, and lie further apart the wider the graph is.
// An estimate may be off by three times its interval. An exact answer's importances are checked in the same way: all
// on a small graph, and otherwise the greatest. It takes a few seconds at most, beyond near-linear time.
func Reliability(g *graph.Graph, r serial.ReliabilityRequest, s serial.Survival) error {
	n, m := g.NumVertices(), g.NumEdges()
	if r.Terminals == nil {
		r.Terminals = slices.Repeat([]bool{true}, n)
	}
	err := cmp.Or(
		haveLength("availabilities", r.Availability, m),
		haveLength("terminal marks", r.Terminals, n),
		haveLength("importances", s.Importance, m),
	)
	if err != nil {
		return err
	}
	ordered := 0 <= s.Low && s.Low <= s.Reliability && s.Reliability <= s.High && s.High <= 1
	if !ordered || !agree(s.Reliability+s.Unreliability, 1, 1) || s.Samples == 0 && s.Low != s.High {
		return fmt.Errorf("a reliability of %g, from %g to %g, does not go with an unreliability of %g",
			s.Reliability, s.Low, s.High, s.Unreliability)
	}
	slack := 3*(s.High-s.Low) + 1e-9*s.Unreliability
	if s.Samples > 0 {
		slack += 1e-15 // an interval so near 1 is lost in rounding
	}
	least, most := splitBounds(g, r)
	if s.Unreliability+slack < least || s.Unreliability-slack > most {
		return fmt.Errorf("the chance of a split is from %g to %g, not %g", least, most, s.Unreliability)
	}
	splits, trials := simulate(g, r)
	expected := trials * s.Unreliability
	if math.Abs(splits-expected) > trials*slack+7*math.Sqrt(expected*s.Reliability)+15 {
		return fmt.Errorf("%g of %g trials split the graph, where %g were to be expected", splits, trials, expected)
	}
	for e, importance := range s.Importance {
		mayLack := math.IsNaN(importance) && (r.Availability[e] == 0 || r.Availability[e] == 1)
		if !(importance >= 0 && importance <= 1) && !mayLack {
			return fmt.Errorf("edge %d cannot have the importance %g", e+1, importance)
		}
	}
	if s.Samples > 0 || m == 0 {
		return nil
	}
	const small = 24
	greatest := slices.MaxFunc(s.Importance, cmp.Compare)
	for e, importance := range s.Importance {
		if m > small && e != slices.Index(s.Importance, greatest) || math.IsNaN(importance) {
			continue
		}
		if err := hasImportance(g, r, e, importance); err != nil {
			return err
		}
	}
	return nil
}

func hasImportance(g *graph.Graph, r serial.ReliabilityRequest, e int, importance float64) error {
	r.Availability = slices.Clone(r.Availability)
	r.Availability[e] = 0
	leastWithout, mostWithout := splitBounds(g, r)
	r.Availability[e] = 1
	leastWith, mostWith := splitBounds(g, r)
	least, most := leastWithout-mostWith, mostWithout-leastWith
	if slack := 1e-9 * mostWithout; importance < least-slack || importance > most+slack {
		return fmt.Errorf("the importance of edge %d is from %g to %g, not %g", e+1, least, most, importance)
	}
	return nil
}

func simulate(g *graph.Graph, r serial.ReliabilityRequest) (splits, trials float64) {
	random := rand.New(rand.NewPCG(1, 1))
	source, target := g.Ends()
	for range min(20*len(source), 20_000_000/(1+len(source)+len(r.Terminals))) {
		parts := newSets(len(r.Terminals))
		for e, u := range source {
			if random.Float64() < r.Availability[e] {
				parts[parts.find(u)] = parts.find(target[e])
			}
		}
		first := int32(slices.Index(r.Terminals, true))
		for v, is := range r.Terminals {
			if is && parts.find(int32(v)) != parts.find(first) {
				splits++
				break
			}
		}
		trials++
	}
	return splits, trials
}
