package serial

import (
	"fmt"
	"math"
	"slices"

	"github.com/netpad-go/netpad/graph"
)

// WeightError names an edge whose weight an algorithm cannot use.
type WeightError struct {
	Edge   int
	Weight float64
	Needs  string // in words, such as "finite weights above 0"
}

func (e *WeightError) Error() string {
	return fmt.Sprintf("edge %d weighs %g, but the algorithm needs %s", e.Edge+1, e.Weight, e.Needs)
}

// weightRule says which weights an algorithm can use, and what it calls them.
type weightRule struct {
	least float64
	needs string
}

var (
	anyWeight         = weightRule{math.Inf(-1), "finite weights"}
	noNegativeWeights = weightRule{0, "finite weights of 0 or more"}
	positiveWeights   = weightRule{math.SmallestNonzeroFloat64, "finite weights above 0"}
)

// weights returns a weight for each edge of g, for reading only. They keep the rule, and their sums cannot overflow.
func (o Options) weights(g *graph.Graph, rule weightRule) ([]float64, error) {
	if o.Weights == nil {
		return slices.Repeat([]float64{1}, g.NumEdges()), nil
	}
	if len(o.Weights) != g.NumEdges() {
		return nil, fmt.Errorf("there are %d weights for %d edges", len(o.Weights), g.NumEdges())
	}
	var total float64
	for e, w := range o.Weights {
		if math.IsNaN(w) || math.IsInf(w, 0) || w < rule.least {
			return nil, &WeightError{Edge: e, Weight: w, Needs: rule.needs}
		}
		total += math.Abs(w)
		if math.IsInf(4*total, 0) {
			return nil, fmt.Errorf("the weights up to edge %d are too large to add up; scale them down", e+1)
		}
	}
	return o.Weights, nil
}

// totalWeight leaves out the self-loops.
func totalWeight(g *graph.Graph, weights []float64) (total float64) {
	source, target := g.Ends()
	for e, w := range weights {
		if source[e] != target[e] {
			total += w
		}
	}
	return total
}
