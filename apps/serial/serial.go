// Package serial holds the sequential algorithms, one program to a file. Package check has their checkers.
//
// Each takes any multigraph and leaves it as it is. Vertices and edges are indexed from 0, but the text of an error
// numbers them from 1, as users see them. Costs are for n vertices and m edges.
//
// The functions that take no context are the baselines of the parallel algorithms. They ignore directions, and
// answer as a namesake in package apps does.
//
// The others take a context and [Options], and follow the graph's directions unless they say otherwise: an
// undirected edge runs both ways, in a mixed graph too. They answer bad input with an error. They return the
// context's error if it has ended when they start, and those that say so also stop on the way. Options and results
// may gain fields, so name the fields in a literal. Where several answers are right, equal calls give the same one,
// but releases may differ.
package serial

import (
	"fmt"

	"github.com/netpad-go/netpad/graph"
)

const none = -1

// Options holds what a caller may leave out. An algorithm ignores the fields that it has no use for.
type Options struct {
	// Weights has a finite number for each edge: its length, capacity or strength. If it is nil, every edge weighs 1.
	// A weight that the algorithm cannot use gives a [*WeightError].
	Weights []float64

	// Seed fixes the choices of a randomised algorithm.
	Seed uint64

	// Progress, if it is set, may be told the fraction of the work that is done. Calls never overlap.
	Progress func(done float64)
}

func (o Options) report(done float64) {
	if o.Progress != nil {
		o.Progress(done)
	}
}

// requireVertices says which of some indices is no vertex of g, if any is.
func requireVertices(g *graph.Graph, vertices ...int) error {
	for _, v := range vertices {
		if v < 0 || v >= g.NumVertices() {
			return fmt.Errorf("there is no vertex %d in a graph of %d", v+1, g.NumVertices())
		}
	}
	return nil
}
