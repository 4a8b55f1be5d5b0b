package augment

import (
	"cmp"
	"hash/maphash"
	"math"
	"slices"
)

// Solution is a choice of candidates, with the prices of needs that prove its lower bound.
type Solution struct {
	Chosen           []bool
	Cost, LowerBound float64
	Needs            [][]int32
	Prices           []float64
}

// cover is a set cover problem whose needs come to light as choices are tried.
type cover struct {
	Problem
	needs  [][]int32
	meets  [][]int32 // the needs of each candidate
	known  map[uint64][]int32
	seed   maphash.Seed
	prices []float64
	work   int
	tick   func(done float64) error
}

// mostWork ends the search for better solutions, though never that for the first.
const mostWork = 400_000_000

// Cheapest finds a solution from which no candidate can be dropped. The cheapest is NP-hard to find.
//
// Any prices on the needs give a lower bound, by Lagrangian relaxation. Subgradient steps raise it, and the prices
// steer a greedy choice, until the two meet or the work is spent.
//
// Reference: A. Caprara, M. Fischetti and P. Toth, "A Heuristic Method for the Set Covering Problem", 1999.
func Cheapest(p Problem, tick func(done float64) error) (Solution, error) {
	const rounds, stepsPerRound = 80, 15
	c := &cover{
		Problem: p,
		meets:   make([][]int32, len(p.Ends)),
		known:   map[uint64][]int32{},
		seed:    maphash.MakeSeed(),
		tick:    tick,
	}
	best := Solution{Cost: math.Inf(1)}
	pace := 1.0
	for round := 0; round == 0 || round < rounds && c.work < mostWork && !best.isProven(); round++ {
		chosen, err := c.solve()
		if err != nil {
			return Solution{}, err
		}
		if cost := c.cost(chosen); cost < best.Cost {
			best.Chosen = chosen
			best.Cost = cost
		}
		c.raisePrices()
		for range stepsPerRound {
			bound, slope := c.relax()
			if proven := c.roundUp(bound); proven > best.LowerBound {
				best.LowerBound = proven
				best.Prices = slices.Clone(c.prices)
			}
			c.step(slope, pace*(best.Cost-bound))
		}
		pace *= 0.92
	}
	best.Needs = c.needs[:len(best.Prices)]
	best.LowerBound = min(best.LowerBound, best.Cost)
	return best, nil
}

func (s Solution) isProven() bool { return s.LowerBound >= s.Cost*(1-1e-9) }

func (c *cover) cost(chosen []bool) (total float64) {
	for candidate, cost := range c.Costs {
		if chosen[candidate] {
			total += cost
		}
	}
	return total
}

// roundUp strengthens a bound where every cost is a whole number.
func (c *cover) roundUp(bound float64) float64 {
	if slices.ContainsFunc(c.Costs, func(cost float64) bool { return cost != math.Trunc(cost) }) {
		return bound
	}
	return math.Ceil(bound)
}

// isSolution tests a choice, and learns the needs that it leaves unmet.
func (c *cover) isSolution(chosen []bool) (bool, error) {
	needs, work := c.unmet(chosen)
	c.work += work
	for _, need := range needs {
		var hash maphash.Hash
		hash.SetSeed(c.seed)
		for _, candidate := range need {
			maphash.WriteComparable(&hash, candidate)
		}
		key := hash.Sum64()
		if slices.Equal(c.known[key], need) {
			continue
		}
		c.known[key] = need
		for _, candidate := range need {
			c.meets[candidate] = append(c.meets[candidate], int32(len(c.needs)))
		}
		c.needs = append(c.needs, need)
		c.prices = append(c.prices, 0)
	}
	return len(needs) == 0, c.tick(float64(c.work) / float64(c.work+mostWork/4))
}

func (c *cover) solve() ([]bool, error) {
	chosen := make([]bool, len(c.Ends))
	for solved := false; !solved; {
		c.chooseGreedily(chosen)
		var err error
		solved, err = c.isSolution(chosen)
		if err != nil {
			return nil, err
		}
	}
	for {
		spare := c.spare(chosen)
		if len(spare) == 0 {
			return chosen, nil
		}
		if err := c.drop(chosen, spare); err != nil {
			return nil, err
		}
	}
}

// timesMet counts the chosen candidates of each need.
func (c *cover) timesMet(chosen []bool) []int {
	times := make([]int, len(c.needs))
	for candidate, needs := range c.meets {
		if chosen[candidate] {
			for _, need := range needs {
				times[need]++
			}
		}
	}
	return times
}

// chooseGreedily meets the known needs, those with the fewest candidates first.
func (c *cover) chooseGreedily(chosen []bool) {
	times := c.timesMet(chosen)
	net := slices.Clone(c.Costs) // less the prices of the unmet needs that a candidate would meet
	gain := make([]float64, len(net))
	tally := func(need int32, sign float64) {
		for _, candidate := range c.needs[need] {
			net[candidate] -= sign * c.prices[need]
			gain[candidate] += sign
		}
		c.work += len(c.needs[need])
	}
	score := func(candidate int32) float64 {
		if net[candidate] > 0 {
			return net[candidate] / gain[candidate]
		}
		return net[candidate] * gain[candidate]
	}
	order := c.shortestFirst()
	for _, need := range order {
		if times[need] == 0 {
			tally(need, 1)
		}
	}
	for _, need := range order {
		if times[need] > 0 {
			continue
		}
		best := slices.MinFunc(c.needs[need], func(a, b int32) int { return cmp.Compare(score(a), score(b)) })
		chosen[best] = true
		for _, met := range c.meets[best] {
			if times[met] == 0 {
				tally(met, -1)
			}
			times[met]++
		}
	}
}

func (c *cover) shortestFirst() []int32 {
	order := make([]int32, len(c.needs))
	for i := range order {
		order[i] = int32(i)
	}
	slices.SortStableFunc(order, func(a, b int32) int { return len(c.needs[a]) - len(c.needs[b]) })
	return order
}

// spare lists chosen candidates, the dearest first, that the known needs can do without all at once.
func (c *cover) spare(chosen []bool) (spare []int32) {
	var dearestFirst []int32
	for candidate, is := range chosen {
		if is {
			dearestFirst = append(dearestFirst, int32(candidate))
		}
	}
	slices.SortStableFunc(dearestFirst, func(a, b int32) int { return cmp.Compare(c.Costs[b], c.Costs[a]) })
	times := c.timesMet(chosen)
	for _, candidate := range dearestFirst {
		if !slices.ContainsFunc(c.meets[candidate], func(need int32) bool { return times[need] == 1 }) {
			spare = append(spare, candidate)
			for _, need := range c.meets[candidate] {
				times[need]--
			}
		}
	}
	return spare
}

// drop takes candidates out of a solution, by halves where it cannot do without them all.
func (c *cover) drop(chosen []bool, candidates []int32) error {
	for _, candidate := range candidates {
		chosen[candidate] = false
	}
	solved, err := c.isSolution(chosen)
	if solved || err != nil {
		return err
	}
	for _, candidate := range candidates {
		chosen[candidate] = true
	}
	if len(candidates) == 1 {
		return nil
	}
	half := len(candidates) / 2
	if err := c.drop(chosen, candidates[:half]); err != nil {
		return err
	}
	return c.drop(chosen, candidates[half:])
}
