package check

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/graph"
)

// CheapRepair checks that the chosen candidates mend all that every candidate together would, and that the needs are
// real and prove the lower bound. That takes near-linear time for each need.
func CheapRepair(g *graph.Graph, r serial.RepairRequest, repair serial.Repair) error {
	_, err := withEdges(g, r.Ends)
	err = cmp.Or(err, haveLength("costs", r.Costs, len(r.Ends)), inRange("candidate", 0, len(r.Ends), repair.Chosen...))
	if err != nil {
		return err
	}
	// partsWith counts the components, the 2-edge-connected ones and perhaps the blocks, with or without some
	// candidates. Adding edges can only merge them, so a choice that leaves as few as all do mends as much.
	partsWith := func(listed []int32, wanted bool) (parts [3]int) {
		var added [][2]int32
		isListed := make([]bool, len(r.Ends))
		for _, c := range listed {
			isListed[c] = true
		}
		for c, ends := range r.Ends {
			if isListed[c] == wanted {
				added = append(added, ends)
			}
		}
		after, _ := withEdges(g, added)
		onCycle, components := onCycles(after)
		parts[0] = components
		parts[1] = breadthFirst(after, func(e, _ int32) bool { return onCycle[e] }).trees
		if r.SurviveVertex {
			_, blocks := blocksOf(after)
			parts[2] = int(blocks)
		}
		return parts
	}
	fewest := partsWith(nil, false)
	if partsWith(repair.Chosen, true) != fewest {
		return fmt.Errorf("the %d chosen candidates leave a weakness that others would mend", len(repair.Chosen))
	}
	cost := 0.0
	for _, c := range repair.Chosen {
		cost += r.Costs[c]
	}
	if !agree(cost, repair.Cost, cost) {
		return fmt.Errorf("the chosen candidates cost %g, not %g", cost, repair.Cost)
	}

	bound := 0.0
	paid := make([]float64, len(r.Ends))
	for i, need := range repair.Needs {
		if err := inRange("candidate", 0, len(r.Ends), need.Candidates...); err != nil {
			return err
		}
		if !(need.Price >= 0) || partsWith(need.Candidates, false) == fewest {
			return fmt.Errorf("need %d has a negative price, or a repair can do without its candidates", i+1)
		}
		bound += need.Price
		for _, c := range need.Candidates {
			paid[c] += need.Price
		}
	}
	for c, price := range paid {
		bound -= max(0, price-r.Costs[c])
	}
	if !slices.ContainsFunc(r.Costs, func(x float64) bool { return x != math.Floor(x) }) {
		bound = math.Ceil(bound)
	}
	if !(repair.LowerBound <= max(bound, 0)*(1+1e-9)) {
		return fmt.Errorf("the prices prove a lower bound of %g, not %g", bound, repair.LowerBound)
	}
	return nil
}
