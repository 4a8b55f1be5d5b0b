// Package check tests answers against their definitions, one program to a file.
//
// A checker shares no code with the algorithms, or with gonum, and works in another way than they do. From package
// serial it takes only the types of the answers. It returns nil or says what is wrong, with vertices and edges
// numbered from 1 as users see them. Its arguments index them from 0, and it changes none of them.
//
// Each is sequential, and takes near-linear time unless it says otherwise. One that takes float64 weights for an
// algorithm with [serial.Options] reads nil as a weight of 1 on every edge, and allows for rounding.
package check

import (
	"fmt"
	"math"
	"slices"

	"github.com/netpad-go/netpad/graph"
)

const none = -1

func wrongLength(what string, got, want int) error {
	return fmt.Errorf("there are %d %s, want %d", got, what, want)
}

// agree allows for rounding in sums as large as scale.
func agree(a, b, scale float64) bool { return a == b || isFinite(a-b) && math.Abs(a-b) <= 1e-9*scale }

func isFinite(x float64) bool { return !math.IsNaN(x) && !math.IsInf(x, 0) }

// haveLength says what is wrong, if cells has not the wanted length.
func haveLength[T any](what string, cells []T, want int) error {
	if len(cells) != want {
		return wrongLength(what, len(cells), want)
	}
	return nil
}

// inRange says which of some indices is not from least to limit − 1, if any is not.
func inRange[I int | int32](noun string, least, limit int, indices ...I) error {
	for _, i := range indices {
		if int(i) < least || int(i) >= limit {
			return fmt.Errorf("there is no %s %d", noun, i+1)
		}
	}
	return nil
}

// weightsOrOnes returns a weight for each edge of g, none of them below least.
func weightsOrOnes(g *graph.Graph, weights []float64, least float64) ([]float64, error) {
	if weights == nil {
		return slices.Repeat([]float64{1}, g.NumEdges()), nil
	}
	for e, w := range weights {
		if !isFinite(w) || w < least {
			return nil, fmt.Errorf("edge %d cannot weigh %g", e+1, w)
		}
	}
	return weights, haveLength("weights", weights, g.NumEdges())
}
