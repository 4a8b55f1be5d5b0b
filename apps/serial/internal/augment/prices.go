package augment

import (
	"math"
	"slices"
)

// netCosts gives each candidate its cost, less the prices of the needs that it meets.
func (c *cover) netCosts() []float64 {
	net := slices.Clone(c.Costs)
	for candidate, needs := range c.meets {
		for _, need := range needs {
			net[candidate] -= c.prices[need]
		}
		c.work += 1 + len(needs)
	}
	return net
}

// raisePrices raises each price until one of the need's candidates is paid for, which can only raise the bound.
func (c *cover) raisePrices() {
	net := c.netCosts()
	for _, need := range c.shortestFirst() {
		rise := math.Inf(1)
		for _, candidate := range c.needs[need] {
			rise = min(rise, max(0, net[candidate]))
		}
		c.prices[need] += rise
		for _, candidate := range c.needs[need] {
			net[candidate] -= rise
		}
	}
}

// relax returns the lower bound that the prices give, and its slope in each of them.
// A solution is paid at least every price, and gains only on the candidates whose net cost is negative.
func (c *cover) relax() (bound float64, slope []float64) {
	const rounding = 1e-12
	slope = slices.Repeat([]float64{1}, len(c.needs))
	for _, price := range c.prices {
		bound += price * (1 - rounding)
	}
	for candidate, net := range c.netCosts() {
		if net < 0 {
			bound += net * (1 + rounding)
			for _, need := range c.meets[candidate] {
				slope[need]--
			}
		}
	}
	return bound, slope
}

// step moves the prices up the slope, far enough to gain so much if the slope stayed the same.
func (c *cover) step(slope []float64, gain float64) {
	steepness := 0.0
	for need, s := range slope {
		if s > 0 || c.prices[need] > 0 {
			steepness += s * s
		}
	}
	if steepness == 0 || math.IsInf(gain, 0) || math.IsNaN(gain) {
		return
	}
	for need, s := range slope {
		c.prices[need] = max(0, c.prices[need]+s/steepness*gain)
	}
}
