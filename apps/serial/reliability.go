package serial

import (
	"context"
	"fmt"
	"slices"

	"github.com/netpad-go/netpad/apps/serial/internal/reliability"
	"github.com/netpad-go/netpad/graph"
)

// ReliabilityRequest describes edges that fail independently, and vertices that never do.
type ReliabilityRequest struct {
	Availability []float64 // the chance that each edge works
	Terminals    []bool    // the vertices that must stay joined; nil for all

	// Samples, if it is above 0, asks for an estimate from so many, even where an exact answer could be had.
	Samples int
}

// Survival is the chance that the terminals stay joined.
type Survival struct {
	Reliability   float64
	Unreliability float64 // 1 − Reliability, with all its digits

	// Samples is 0 if the answer is exact. Otherwise Low and High are a 95% confidence interval for Reliability.
	Samples   int
	Low, High float64

	// Importance is Birnbaum's: the reliability with an edge working, less that with it failed. On a wide graph it
	// is NaN for an edge whose availability is 0 or 1.
	Importance []float64
}

// Reliability is exact if the graph is narrow, with a treewidth of up to about 8, and is otherwise an estimate by
// the seed. It ignores directions.
//
// Cost: linear in the edges, for a fixed width or number of samples. It stops when ctx ends.
//
// References: T. Wolle, "A Framework for Network Reliability Problems on Graphs of Bounded Treewidth", 2002;
// D. R. Karger, "A Fast and Simple Unbiased Estimator for Network (Un)reliability", 2016.
func Reliability(ctx context.Context, g *graph.Graph, r ReliabilityRequest, o Options) (Survival, error) {
	n, m := g.NumVertices(), g.NumEdges()
	network := reliability.Network{Terminal: r.Terminals, Links: make([]reliability.Link, m)}
	if r.Terminals == nil {
		network.Terminal = slices.Repeat([]bool{true}, n)
	}
	if len(r.Availability) != m || len(network.Terminal) != n {
		return Survival{}, fmt.Errorf("there are %d availabilities for %d edges, and %d marks for %d vertices",
			len(r.Availability), m, len(network.Terminal), n)
	}
	source, target := g.Ends()
	for e, up := range r.Availability {
		if !(up >= 0 && up <= 1) {
			return Survival{}, fmt.Errorf("edge %d has the availability %g, which is not from 0 to 1", e+1, up)
		}
		network.Links[e] = reliability.Link{U: source[e], V: target[e], Up: up, Down: 1 - up}
	}
	if err := ctx.Err(); err != nil {
		return Survival{}, err
	}
	a, err := reliability.Solve(network, reliability.Options{
		Samples: max(r.Samples, 0),
		Seed:    o.Seed,
		Tick:    o.ticker(ctx),
	})
	if err != nil {
		return Survival{}, err
	}
	return Survival{
		Reliability:   a.Joined,
		Unreliability: a.Split,
		Samples:       a.Samples,
		Low:           a.Low,
		High:          a.High,
		Importance:    a.Importance,
	}, nil
}
